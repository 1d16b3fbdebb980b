package io.ingotdb.ddl.table;

import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Statistics;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.constraint.RowConstraints;
import io.ingotdb.ddl.edit.ConstraintNames;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.index.Indexes;
import io.ingotdb.ddl.sequence.Sequences;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.TableElement.LikeOption;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What {@code LIKE source} brings to a new table. */
record TableCopy(Editor editor, Relation source, Set<LikeOption> including) {
    /** Their expressions are still over the source. */
    List<Column> columns() {
        if (editor.catalog().find(source.oid()) instanceof Sequence) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "relation \"%s\" is invalid in LIKE clause", source.name());
        }
        editor.require(source, source.kind() == Relation.Kind.COMPOSITE_TYPE ? Privilege.USAGE : Privilege.SELECT);
        return source.livePositions().stream()
                .map(source::column)
                .map(column -> including.contains(optionThatCopies(column))
                        ? column.withInherited(0).withLocal(true)
                        : Column.of(column.name(), column.type(), column.modifier(), column.collation()))
                .toList();
    }

    List<ConstraintClause> notNullConstraints() {
        List<ConstraintClause> clauses = new ArrayList<>();
        for (Constraint constraint : editor.members(source, Constraint.class)) {
            if (constraint.rule() instanceof Constraint.NotNull rule) {
                clauses.add(new ConstraintClause(
                        constraint.name(),
                        new ConstraintClause.NotNull(
                                source.column(rule.column()).name()),
                        new ConstraintClause.Attributes(false, false, false, rule.noInherit(), false),
                        SqlException.NO_POSITION));
            }
        }
        return clauses;
    }

    /** Copies the rest, once the table exists. */
    void complete(int oid) {
        for (int position : source.livePositions()) {
            Relation table = editor.relation(oid);
            int own = StoredExpressions.moved(position, source, table);
            if (table.column(own).isIdentity()) {
                Sequences sequences = new Sequences(editor);
                Expr next = sequences.createFor(
                        table, own, Sequences.optionsOf(sequences.ofIdentity(source.column(position))));
                editor.changeColumn(table, own, column -> column.withExpression(next));
            }
            copyRemarks(Address.of(source.oid(), position), Address.of(oid, own));
        }
        Relation table = editor.relation(oid);
        for (Constraint constraint : including.contains(LikeOption.CONSTRAINTS)
                ? editor.members(source, Constraint.class)
                : List.<Constraint>of()) {
            if (constraint.rule() instanceof Constraint.Check) {
                Constraint inherited = new Lookup(editor).member(table, Constraint.class, constraint.name());
                Constraint.Rule rule = RowConstraints.moved(constraint.rule(), source, table);
                Constraint copy = editor.put(
                        inherited != null
                                        && !inherited.local()
                                        && new RowConstraints(editor).agree(inherited.rule(), rule, table)
                                ? inherited.withLocal(true)
                                : constraint
                                        .withHeader(editor.header(
                                                oid, ConstraintNames.claim(editor, table, constraint.name())))
                                        .withRule(rule)
                                        .withValidated(constraint.enforced())
                                        .withInherited(0)
                                        .withLocal(true));
                copyRemarks(Address.of(constraint.oid()), Address.of(copy.oid()));
            }
        }
        for (Statistics statistics : including.contains(LikeOption.STATISTICS)
                ? editor.catalog().find(Key.of(Key.Space.DEPENDENCY, source.oid()), Statistics.class)
                : List.<Statistics>of()) {
            int schema = table.header().parent();
            List<String> columns = Lists.map(
                    statistics.expressions(),
                    key -> key instanceof Var column
                            ? source.column(column.id()).name()
                            : "expr");
            String name = Naming.choose(
                    table.name(),
                    columns,
                    "stat",
                    taken -> !editor.catalog()
                            .find(new Key(Key.Space.STATISTICS, schema, taken))
                            .isEmpty());
            editor.put(new Statistics(
                    editor.header(schema, name),
                    oid,
                    statistics.kinds(),
                    StoredExpressions.moving(source, table).applyAll(statistics.expressions())));
        }
        for (Index index :
                including.contains(LikeOption.INDEXES) ? editor.members(source, Index.class) : List.<Index>of()) {
            copyRemarks(
                    Address.of(index.oid()),
                    Address.of(new Indexes(editor).copy(index, table).oid()));
        }
    }

    private void copyRemarks(Address from, Address to) {
        Map.of(
                        LikeOption.COMMENTS,
                        Remark.Topic.COMMENT,
                        LikeOption.STORAGE,
                        Remark.Topic.STORAGE,
                        LikeOption.COMPRESSION,
                        Remark.Topic.COMPRESSION)
                .forEach((option, topic) -> {
                    Remark remark = editor.catalog().remark(from.oid(), from.column(), topic);
                    if (remark != null && including.contains(option)) {
                        editor.remark(to.oid(), to.column(), topic, remark.text());
                    }
                });
    }

    private static LikeOption optionThatCopies(Column column) {
        if (column.isIdentity()) {
            return LikeOption.IDENTITY;
        }
        return column.isGenerated() ? LikeOption.GENERATED : LikeOption.DEFAULTS;
    }
}
