package io.ingotdb.ddl.table;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.column.TypedTables;
import io.ingotdb.ddl.constraint.ForeignKeys;
import io.ingotdb.ddl.constraint.KeyConstraints;
import io.ingotdb.ddl.edit.DefinitionContext;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.index.OperatorClasses;
import io.ingotdb.ddl.partition.Partitions;
import io.ingotdb.ddl.sequence.Sequences;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.query.SessionStatistics;
import io.ingotdb.executor.write.IndexKeys;
import io.ingotdb.executor.write.TableRewrite;
import io.ingotdb.executor.write.Validation;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.planner.optimize.RowOrigins;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** ALTER COLUMN ... TYPE. All of a statement's columns change at once, so that each USING sees the old row. */
record ColumnRetyping(Editor editor) {
    void run(Relation table, List<TableChange.SetType> changes, boolean only) {
        TypedTables.requireUntyped(table, "alter column type of");
        for (TableChange.SetType change : changes) {
            Columns.alterable(table, change.column(), "alter");
            new ColumnChanges(editor).inheriting(table, change.column(), "alter");
            if (only && !editor.children(table).isEmpty()) {
                throw new SqlException(
                        SqlState.INVALID_TABLE_DEFINITION,
                        "type of inherited column \"%s\" must be changed in child tables too",
                        change.column());
            }
        }
        List<Relation> tables =
                Lists.concat(
                                List.of(table),
                                new TypedTables(editor)
                                        .following(table, changes.get(0).cascade()))
                        .stream()
                        .flatMap(root -> editor.catalog().descendants(root).stream())
                        .toList();
        tables.forEach(each -> retype(each, changes));
        tables.forEach(each -> revalidateKeys(editor, each));
    }

    /** Checks the foreign keys from and to a table whose rows have been rewritten. */
    static void revalidateKeys(Editor editor, Relation table) {
        for (Constraint constraint : Lists.concat(
                editor.members(table, Constraint.class), editor.catalog().foreignKeysTo(table))) {
            if (constraint.rule() instanceof Constraint.ForeignKey key) {
                editor.lock(constraint, LockMode.SHARE_ROW_EXCLUSIVE);
                new ForeignKeys(editor)
                        .checkColumns(
                                constraint.name(),
                                editor.relation(constraint.header().parent()),
                                key);
                if (constraint.validated()) {
                    Validation.check(constraint, editor.session);
                }
            }
        }
    }

    private void retype(Relation table, List<TableChange.SetType> changes) {
        Columns.requireRowTypeUnused(editor, table);
        requireNotSpelledOut(table);
        Map<Integer, Expr> values = new LinkedHashMap<>();
        Relation changed = table;
        for (TableChange.SetType change : changes) {
            int position = table.position(change.column());
            Partitions.requireNotInKey(table, position, "alter");
            Column column = retyped(table, position, change);
            values.put(position, newValue(table, position, column, change));
            Column sofar = changed.column(position);
            if (!sofar.type().equals(table.column(position).type())
                    || sofar.modifier() != table.column(position).modifier()) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED, "cannot alter type of column \"%s\" twice", column.name());
            }
            requireNoUsers(table, position);
            changed = changed.withColumn(position, column);
        }
        // The dependents are put into words while the catalog still has the old columns.
        List<Runnable> rebuilding = new ArrayList<>();
        Relation after = changed;
        editor.members(table, Index.class).stream()
                .filter(index -> uses(index, table, values.keySet()))
                .forEach(index -> rebuilding.add(rebuilder(index, table, after)));
        for (Constraint constraint : editor.members(table, Constraint.class)) {
            if (constraint.rule() instanceof Constraint.Check check && uses(constraint, table, values.keySet())) {
                Expression written = new StoredExpressions(editor).written(check.condition(), table);
                rebuilding.add(() -> editor.put(constraint.withRule(new Constraint.Check(
                        reanalyzer().tableCondition(written, Clause.CHECK, after, "CHECK"), check.noInherit()))));
            }
        }
        editor.put(changed);
        rebuilding.forEach(Runnable::run);
        if (!table.isStored()) {
            return;
        }
        if (values.entrySet().stream().allMatch(each -> Widening.keepsValues(each.getValue(), each.getKey()))) {
            keepRows(table, changed, values.keySet());
        } else {
            editor.session.beforeRewrite(changed, DefinitionContext.REWRITE_FOR_TYPE);
            rewrite(changed, values);
        }
    }

    /** The values stay, but they may now be ordered differently, and the expressions over them may mean something else. */
    private void keepRows(Relation before, Relation after, Set<Integer> positions) {
        boolean onlyLimits = positions.stream()
                .allMatch(position -> before.column(position)
                                .type()
                                .equals(after.column(position).type())
                        && before.column(position)
                                .collation()
                                .equals(after.column(position).collation()));
        if (onlyLimits) {
            return;
        }
        for (Index index : editor.members(after, Index.class)) {
            if (uses(index, after, positions)) {
                new IndexKeys(index, editor.session).build();
            }
        }
        for (Constraint constraint : editor.members(after, Constraint.class)) {
            boolean concerned = constraint.rule() instanceof Constraint.Exclusion
                    || (constraint.rule() instanceof Constraint.Check && uses(constraint, after, positions));
            if (concerned && constraint.validated()) {
                Validation.check(constraint, editor.session);
            }
        }
    }

    private void rewrite(Relation table, Map<Integer, Expr> values) {
        Map<Integer, RowExpression.Bound> compiled = new LinkedHashMap<>();
        values.forEach((position, value) -> compiled.put(
                position, RowExpression.compile(value, editor.session).bind(editor.session, table.oid())));
        TableRewrite.run(table, editor.session, (old, rowId) -> {
            @Nullable Object[] row = old.clone();
            compiled.forEach((position, value) -> row[position] = value.evaluate(old, rowId));
            return row;
        });
        editor.members(table, Constraint.class).stream()
                .filter(each -> each.rule() instanceof Constraint.Exclusion)
                .forEach(each -> Validation.check(each, editor.session));
    }

    private Column retyped(Relation table, int position, TableChange.SetType change) {
        Column old = table.column(position);
        Column declared = Columns.declare(
                editor, old.name(), Columns.typeOf(editor, old.name(), change.type()), change.collation());
        Columns.requireNotRecursive(editor, table, declared.type());
        Column column =
                old.withType(declared.type()).withModifier(declared.modifier()).withCollation(declared.collation());
        if (old.isIdentity() && !table.isPartition()) {
            new Sequences(editor).changeType(new Sequences(editor).ofIdentity(old), column.type());
        }
        Expr expression = old.expression();
        AnalysisContext definer = editor.session.withoutForeignDialect();
        while (expression instanceof Expr.Cast cast && cast.form() == Expr.CastForm.IMPLICIT) {
            if (cast.conversion().profile().dialect().isForeign()) {
                definer = editor.session.under(cast.conversion().profile());
            }
            expression = cast.operand();
        }
        Expr converted = expression == null
                ? null
                : new Coercions(definer, Parameters.NONE)
                        .assignable(expression, new ModifiedType(column.type(), column.modifier()));
        if (expression != null && converted == null) {
            newValue(table, position, column, change);
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "%s for column \"%s\" cannot be cast automatically to type %s",
                    old.isGenerated() ? "generation expression" : "default",
                    old.name(),
                    editor.types.describe(column.type()));
        }
        return column.withExpression(converted);
    }

    private Expr newValue(Relation table, int position, Column column, TableChange.SetType change) {
        Expression using = change.using();
        if (using != null && column.isGenerated()) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_DEFINITION, "cannot specify USING when altering type of generated column");
        } else if (!table.isStored()) {
            return Expr.Constant.of(column.type(), null);
        }
        Expr value = editor.coercions.assignable(
                using == null
                        ? table.column(position).variable(position)
                        : editor.analyzer.tableExpression(using, Clause.TRANSFORM, table),
                new ModifiedType(column.type(), column.modifier()));
        if (value == null) {
            String type = editor.types.describe(column.type());
            throw using != null
                    ? new SqlException(
                                    SqlState.DATATYPE_MISMATCH,
                                    "result of USING clause for column \"%s\" cannot be cast automatically to type %s",
                                    column.name(),
                                    type)
                            .hint("You might need to add an explicit cast.")
                    : new SqlException(
                                    SqlState.DATATYPE_MISMATCH,
                                    "column \"%s\" cannot be cast automatically to type %s",
                                    column.name(),
                                    type)
                            .hint(
                                    "You might need to specify \"USING %s::%s\".",
                                    Identifiers.quote(column.name()),
                                    editor.types.describe(column.type(), column.modifier()));
        }
        return RowOrigins.attach(new Planning(new SessionStatistics(editor.session), 0), table, value);
    }

    /** Fails if the column is used by something that cannot simply be analysed again. */
    private void requireNoUsers(Relation table, int position) {
        for (Dependency dependency : editor.catalog().dependenciesAround(table)) {
            CatalogObject user = editor.catalog().find(dependency.dependent().oid());
            String kind = dependency.referenced().equals(Address.of(table.oid(), position)) ? useBy(user) : null;
            if (kind != null) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot alter type of a column used %s", kind)
                        .detail(
                                "%s depends on column \"%s\"",
                                new Descriptions(editor.session).of(dependency.dependent()),
                                table.column(position).name());
            } else if (user instanceof Constraint
                    && dependency.kind() == Dependency.Kind.NORMAL
                    && !table.isStored()
                    && dependency.referenced().column() == position) {
                throw inUse(table, dependency.dependent());
            }
        }
    }

    /** A stored expression that makes a value of the row type would go on making its fields as they were. */
    private void requireNotSpelledOut(Relation table) {
        Catalog catalog = editor.catalog();
        for (Dependency dependency : catalog.dependenciesAround(table)) {
            CatalogObject user = catalog.find(dependency.dependent().oid());
            for (Dependency use : user == null ? List.<Dependency>of() : Dependencies.onSpelledOutTypes(user)) {
                if (catalog.ofDefinition(use.referenced()).oid() == table.oid()) {
                    throw inUse(table, use.dependent());
                }
            }
        }
    }

    private SqlException inUse(Relation table, Address user) {
        return new SqlException(
                SqlState.FEATURE_NOT_SUPPORTED,
                table.isStored()
                        ? "cannot alter table \"%s\" because %s uses its row type"
                        : "cannot alter type \"%s\" because %s uses it",
                table.name(),
                new Descriptions(editor.session).of(user));
    }

    /** For a stored expression that has been put into words, in which any cast of another engine names its profile. */
    private Analyzer reanalyzer() {
        return new Analyzer(editor.session.withoutForeignDialect(), Parameters.NONE);
    }

    private static boolean uses(CatalogObject object, Relation table, Set<Integer> positions) {
        return Dependencies.of(object).stream()
                .map(Dependency::referenced)
                .anyMatch(address -> address.oid() == table.oid() && positions.contains(address.column()));
    }

    private Runnable rebuilder(Index index, Relation before, Relation after) {
        StoredExpressions expressions = new StoredExpressions(editor);
        List<Expression> keys = Lists.map(index.parts(), part -> expressions.written(part.expression(), before));
        Expression predicate = index.predicate() == null ? null : expressions.written(index.predicate(), before);
        return () -> {
            List<Index.Part> parts = new ArrayList<>();
            for (Index.Part part : index.parts()) {
                Expr key = reanalyzer().tableExpression(keys.get(parts.size()), Clause.INDEX_EXPRESSION, after);
                StoredExpressions.requireImmutable(
                        editor, key, "functions in index expression must be marked IMMUTABLE");
                OperatorClasses.resolve(
                        editor,
                        index.method(),
                        key.type(),
                        part.operatorClass() == null
                                ? null
                                : QualifiedName.of(part.operatorClass(), SqlException.NO_POSITION));
                parts.add(part.withExpression(
                        key,
                        part.collation().equals(Collations.of(part.expression()))
                                ? Collations.of(key)
                                : part.collation()));
            }
            Index rebuilt = editor.put(index.withParts(List.copyOf(parts))
                    .withPredicate(
                            predicate == null
                                    ? null
                                    : reanalyzer().tableCondition(predicate, Clause.INDEX_PREDICATE, after, "WHERE")));
            Constraint constraint = editor.catalog().constraintOf(index);
            if (constraint != null && constraint.rule() instanceof Constraint.Exclusion exclusion) {
                List<QualifiedName> operators =
                        Lists.map(exclusion.operators(), symbol -> QualifiedName.of(symbol, SqlException.NO_POSITION));
                editor.put(constraint.withRule(
                        exclusion.on(index.oid(), new KeyConstraints(editor).tests(rebuilt, operators))));
            }
        };
    }

    /** How an object that cannot follow a change of type uses the column; null for one that can. */
    private static @Nullable String useBy(@Nullable CatalogObject user) {
        if (user == null) {
            return null;
        }
        return switch (user.objectClass()) {
            case VIEW, MATERIALIZED_VIEW, RULE -> "by a view or rule";
            case TABLE, FOREIGN_TABLE -> "by a generated column";
            case TRIGGER -> "in a trigger definition";
            case POLICY -> "in a policy definition";
            case FUNCTION, PROCEDURE -> "by a function or procedure";
            case PUBLISHED_TABLE -> "by a publication";
            default -> null;
        };
    }
}
