package io.ingotdb.ddl.constraint;

import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.edit.ConstraintNames;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.index.Indexes;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.IndexElement;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SortKey;
import io.ingotdb.planner.resolve.OperatorResolver;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** PRIMARY KEY, UNIQUE and EXCLUDE: the constraints that an index carries out. */
public record KeyConstraints(Editor editor) {
    void addKey(Relation table, ConstraintClause clause, ConstraintClause.Key key, boolean only) {
        if (key.existingIndex() != null) {
            adopt(table, clause, key, key.existingIndex());
            return;
        }
        for (String column : Lists.concat(key.columns(), key.index().include())) {
            if (table.position(column) < 0 && !Columns.isSystem(column)) {
                throw (key.primary()
                                ? new SqlException(
                                        SqlState.UNDEFINED_COLUMN,
                                        "column \"%s\" of relation \"%s\" does not exist",
                                        column,
                                        table.name())
                                : new SqlException(
                                        SqlState.UNDEFINED_COLUMN, "column \"%s\" named in key does not exist", column))
                        .at(clause.position());
            } else if (Collections.frequency(key.columns(), column) > 1) {
                throw new SqlException(
                                SqlState.DUPLICATE_COLUMN,
                                "column \"%s\" appears twice in %s constraint",
                                column,
                                key.primary() ? "primary key" : "unique")
                        .at(clause.position());
            }
        }
        List<IndexElement> elements = Lists.map(
                key.columns(),
                column -> new IndexElement(
                        column,
                        null,
                        null,
                        null,
                        List.of(),
                        SortKey.Direction.DEFAULT,
                        SortKey.Nulls.DEFAULT,
                        clause.position()));
        Indexes indexes = new Indexes(editor);
        Index defined;
        Constraint.Rule rule;
        if (key.withoutOverlaps()) {
            List<QualifiedName> operators = temporalOperators(table, key.columns(), clause.position());
            defined = indexes.define(table, "gist", elements, key.index(), null, Index.Uniqueness.NONE);
            rule = new Constraint.Exclusion(0, tests(defined, operators), true, key.primary());
        } else {
            defined = indexes.define(
                    table, "btree", elements, key.index(), null, Indexes.uniqueness(true, key.nullsNotDistinct()));
            rule = new Constraint.Unique(key.primary(), List.of(), 0);
        }
        Index index = indexes.add(table, defined, clause.name(), pattern(table, clause, rule), only);
        if (key.primary()) {
            requireValues(index, only);
        }
    }

    /** WITHOUT OVERLAPS excludes rows whose last columns overlap and whose others are equal. */
    private static List<QualifiedName> temporalOperators(Relation table, List<String> columns, int position) {
        String period = columns.get(columns.size() - 1);
        SqlType type = Columns.isSystem(period)
                ? Types.TID
                : table.column(table.position(period)).type().base();
        if (!(type instanceof RangeType || type instanceof MultirangeType)) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "column \"%s\" in WITHOUT OVERLAPS is not a range or multirange type",
                            period)
                    .at(position);
        } else if (columns.size() < 2) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR, "constraint using WITHOUT OVERLAPS needs at least two columns");
        }
        return Lists.map(columns, column -> QualifiedName.of(column.equals(period) ? "&&" : "=", position));
    }

    void addExclusion(Relation table, ConstraintClause clause, ConstraintClause.Exclusion exclusion, boolean only) {
        IndexMethod.named(editor.catalog(), exclusion.method())
                .require(IndexMethod.Ability.CAN_EXCLUDE, "exclusion constraints");
        Indexes indexes = new Indexes(editor);
        Index index = indexes.define(
                table,
                exclusion.method(),
                exclusion.keys(),
                exclusion.index(),
                exclusion.where(),
                Index.Uniqueness.NONE);
        indexes.add(
                table,
                index,
                clause.name(),
                pattern(table, clause, new Constraint.Exclusion(0, tests(index, exclusion.operators()), false, false)),
                only);
    }

    public List<Expr> tests(Index index, List<QualifiedName> operators) {
        OperatorResolver resolver = new OperatorResolver(editor.session, editor.coercions);
        List<Expr> tests = new ArrayList<>();
        for (Index.Part part : index.parts()) {
            SqlType type = part.expression().type();
            Expr test = resolver.apply(
                    operators.get(tests.size()),
                    new Expr.Placeholder(0, type, SqlType.NO_MODIFIER),
                    new Expr.Placeholder(1, type, SqlType.NO_MODIFIER));
            if (!test.type().equals(Types.BOOL)
                    || (test instanceof Expr.Comparison comparison
                            && comparison.operator().needsOrder())) {
                throw new SqlException(
                                SqlState.WRONG_OBJECT_TYPE,
                                "operator %s is not commutative",
                                operators.get(tests.size()))
                        .detail("Only commutative operators can be used in exclusion constraints.");
            }
            tests.add(test);
        }
        return List.copyOf(tests);
    }

    /** ADD CONSTRAINT ... USING INDEX. */
    private void adopt(Relation table, ConstraintClause clause, ConstraintClause.Key key, String indexName) {
        if (!(editor.catalog().relation(table.header().parent(), indexName) instanceof Index index)) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "index \"%s\" does not exist", indexName)
                    .at(clause.position());
        }
        List<Integer> columns = index.keyColumns();
        String fault = whyNoKey(index);
        if (editor.catalog().constraintOf(index) != null) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "index \"%s\" is already associated with a constraint",
                    indexName);
        } else if (index.table() != table.oid()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "index \"%s\" does not belong to table \"%s\"",
                    indexName,
                    table.name());
        } else if (fault != null) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, fault, indexName)
                    .detail("Cannot create a primary key or unique constraint using such an index.");
        } else if (key.primary() && index.uniqueness() == Index.Uniqueness.NULLS_NOT_DISTINCT) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION, "primary keys cannot use NULLS NOT DISTINCT indexes");
        } else if (table.isPartitioned()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "ALTER TABLE / ADD CONSTRAINT USING INDEX is not supported on partitioned tables");
        } else if (key.primary() && !editor.catalog().primaryKey(table.oid()).isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "multiple primary keys for table \"%s\" are not allowed",
                    table.name());
        }
        String name = ConstraintNames.claim(editor, table, Objects.requireNonNullElse(clause.name(), indexName));
        if (!name.equals(indexName)) {
            editor.notice(
                    "ALTER TABLE / ADD CONSTRAINT USING INDEX will rename index \"%s\" to \"%s\"", indexName, name);
            new Naming(editor).claimRelation(index.header().parent(), name, false);
            editor.put(index.withHeader(index.header().withName(name)));
        }
        editor.put(pattern(table, clause, new Constraint.Unique(key.primary(), columns, index.oid()))
                .withHeader(editor.header(table.oid(), name)));
        if (key.primary()) {
            requireValues(index, false);
        }
    }

    /** Makes the columns of a primary key NOT NULL. With ONLY, the tables below must have done so themselves. */
    private void requireValues(Index index, boolean only) {
        RowConstraints constraints = new RowConstraints(editor);
        for (int position : index.keyColumns()) {
            Relation table = editor.relation(index.table());
            String column = table.column(position).name();
            Constraint existing = constraints.notNullOf(table, position);
            if (existing != null && (!existing.validated() || !existing.isInheritable())) {
                throw new SqlException(
                                SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                                "cannot create primary key on column \"%s\"",
                                column)
                        .detail(
                                "The constraint \"%s\" on column \"%s\" of table \"%s\", marked %s, is incompatible with a primary key.",
                                existing.name(),
                                column,
                                table.name(),
                                existing.validated() ? "NO INHERIT" : "NOT VALID");
            }
            for (Relation child : only && existing == null ? editor.children(table) : List.<Relation>of()) {
                if (!child.column(child.position(column)).notNull()) {
                    throw new SqlException(
                            SqlState.INVALID_TABLE_DEFINITION,
                            "column \"%s\" of table \"%s\" is not marked NOT NULL",
                            column,
                            child.name());
                }
            }
            if (existing == null) {
                constraints.add(table, RowConstraints.notNull(column), false);
            }
        }
    }

    /** A constraint that still lacks its name and its index. */
    private static Constraint pattern(Relation table, ConstraintClause clause, Constraint.Rule rule) {
        return new Constraint(
                table.header(),
                rule,
                Constraint.Timing.of(
                        clause.attributes().deferrable(), clause.attributes().initiallyDeferred()),
                true,
                true,
                0,
                true,
                0);
    }

    /** The message for an index that cannot carry out a key, or null. */
    private static @Nullable String whyNoKey(Index index) {
        if (!index.isUnique()) {
            return "\"%s\" is not a unique index";
        } else if (index.keyColumns().contains(-1)) {
            return "index \"%s\" contains expressions";
        } else if (index.predicate() != null) {
            return "\"%s\" is a partial index";
        }
        for (int i = 0; i < index.parts().size(); i++) {
            Index.Part part = index.parts().get(i);
            if (part.descending()
                    || part.nullsFirst()
                    || part.operatorClass() != null
                    || !part.collation().equals(Collations.of(part.expression()))) {
                return "index \"%s\" column number " + (i + 1) + " does not have default sorting behavior";
            }
        }
        return null;
    }
}
