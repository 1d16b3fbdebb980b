package io.ingotdb.planner.deparse;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Action;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.types.name.Identifiers;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints the INSERT, UPDATE, DELETE or MERGE in the body of a routine. */
final class ModificationPrinter {
    private final Printout out;
    private final FromPrinter from;
    private final QueryPrinter query;

    ModificationPrinter(Printout out, FromPrinter from, QueryPrinter query) {
        this.out = out;
        this.from = from;
        this.query = query;
    }

    void print(Modification statement) {
        Relation relation = out.context.catalog().relation(statement.table().relation());
        String alias = out.uniqueAlias(
                Objects.requireNonNullElse(statement.table().binding().alias(), relation.name()));
        String keyword = statement.command() == Command.INSERT ? " AS " : " ";
        String table = (statement.table().only() ? "ONLY " : "")
                + Descriptions.relationName(out.context, relation)
                + (alias.equals(relation.name()) ? "" : keyword + Identifiers.quote(alias));
        out.indent += Printout.STEP;
        out.nameColumns(statement.table(), alias);
        Action first = statement.actions().get(0);
        if (statement.command() == Command.INSERT) {
            insert(statement, relation, table);
        } else if (statement.command() == Command.MERGE) {
            out.add(" MERGE INTO " + table);
            from.list(" USING ", statement.from());
            query.condition(2, " ON ", statement.condition());
            statement.actions().forEach(action -> when(action, relation));
        } else {
            String sources = out.capture(
                    () -> from.list(first.command() == Command.UPDATE ? " FROM " : " USING ", statement.from()));
            out.add(
                            first.command() == Command.UPDATE
                                    ? " UPDATE " + table + " SET " + assignments(first, relation)
                                    : " DELETE FROM " + table)
                    .add(sources);
            query.condition(1, " WHERE ", statement.condition());
        }
        Modification.Images images = statement.images();
        if (images != null) {
            out.nameColumns(images.result(), alias);
            out.nameColumns(images.before(), "old");
            out.nameColumns(images.after(), "new");
            out.spell(images.command(), "MERGE_ACTION()");
            out.clause(1, " RETURNING");
            query.targets(statement.targets(), List.of());
        }
    }

    private void insert(Modification statement, Relation relation, String table) {
        Action action = statement.actions().get(0);
        out.add(" INSERT INTO " + table);
        if (statement.from().isEmpty()) {
            row(action, relation);
        } else {
            // The rows are selected from as a subquery, because the action has put their values in column order.
            Source.Leaf source = (Source.Leaf) statement.from().get(0);
            List<String> names = IntStream.rangeClosed(
                            1, source.binding().columns().size())
                    .mapToObj(i -> "column" + i)
                    .toList();
            String rows = out.capture(() -> {
                if (source instanceof Source.Values values) {
                    from.values(values);
                } else {
                    new QueryPrinter(out).print(((Source.Derived) source).query(), names);
                }
            });
            out.nameColumns(
                    new Source.Binding(
                            null,
                            names,
                            source.binding().columns(),
                            source.binding().row()),
                    "source");
            List<Modification.ColumnValue> given = action.values().stream()
                    .filter(value -> value.value() != null)
                    .toList();
            columns(given, relation)
                    .add(" SELECT ")
                    .list(given, each -> value(each.value()))
                    .add(" FROM (" + rows + ") source");
        }
        Modification.OnConflict conflict = statement.onConflict();
        if (conflict != null) {
            onConflict(conflict, relation);
        }
    }

    private void onConflict(Modification.OnConflict conflict, Relation relation) {
        out.nameColumns(conflict.excluded(), "excluded");
        out.add(" ON CONFLICT");
        if (conflict.constraint() != 0) {
            out.add(" ON CONSTRAINT ")
                    .identifier(out.context
                            .catalog()
                            .get(conflict.constraint(), Constraint.class)
                            .name());
        } else if (!conflict.keys().isEmpty()) {
            out.qualifies = false;
            out.add("(").list(conflict.keys(), new CallPrinter(out)::key).add(")");
            query.condition(1, " WHERE ", conflict.predicate());
            out.qualifies = true;
        }
        out.add(
                conflict.action().command() == Command.NOTHING
                        ? " DO NOTHING"
                        : " DO UPDATE SET " + assignments(conflict.action(), relation));
        query.condition(1, " WHERE ", conflict.action().condition());
    }

    private void when(Action action, Relation relation) {
        out.clause(
                2,
                switch (action.match()) {
                    case MATCHED -> " WHEN MATCHED";
                    case SOURCE_ONLY -> " WHEN NOT MATCHED";
                    case TARGET_ONLY -> " WHEN NOT MATCHED BY SOURCE";
                });
        query.condition(3, " AND ", action.condition());
        out.clause(3, " THEN ").add(action.command() == Command.NOTHING ? "DO NOTHING" : action.command());
        if (action.command() == Command.INSERT) {
            row(action, relation);
        } else if (action.command() == Command.UPDATE) {
            out.add(" SET " + assignments(action, relation));
        }
    }

    private void row(Action action, Relation relation) {
        if (action.values().isEmpty()) {
            out.add(" DEFAULT VALUES");
        } else {
            columns(action.values(), relation)
                    .clause(2, "VALUES (")
                    .list(action.values(), each -> value(each.value()))
                    .add(")");
        }
    }

    private Printout columns(List<Modification.ColumnValue> values, Relation relation) {
        boolean overrides = values.stream()
                .anyMatch(value -> value.value() != null
                        && relation.column(value.position()).generation() == Column.Generation.IDENTITY_ALWAYS);
        return out.add(" (")
                .list(
                        values,
                        value ->
                                out.identifier(relation.column(value.position()).name()))
                .add(overrides ? ") OVERRIDING SYSTEM VALUE" : ")");
    }

    private String assignments(Action action, Relation relation) {
        return out.capture(() -> out.list(
                action.values(),
                value -> assignment(relation.column(value.position()).name(), value.value())));
    }

    /** Assignments to the elements of one column lie inside each other, the first deepest. */
    private void assignment(String column, @Nullable Expr value) {
        if (!(value instanceof Expr.Subscript part) || part.replacement() == null) {
            out.identifier(column).add(" = ");
            value(value);
            return;
        }
        if (part.container() instanceof Expr.Subscript earlier && earlier.replacement() != null) {
            assignment(column, earlier);
            out.add(", ");
        }
        out.identifier(column).expressions.bounds(part).add(" = ");
        value(part.replacement());
    }

    private void value(@Nullable Expr value) {
        if (value == null) {
            out.add("DEFAULT");
        } else {
            out.expressions.top(value);
        }
    }
}
