package io.ingotdb.catalog.table;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency.Kind;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.Collation;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An index, stored under its oid. Expressions are over the table's columns; a plain column is a {@link Var}.
 *
 * @param method the access method as declared. A btree or hash index has stored entries, and any other is derived from the rows.
 * @param parent the partitioned index that this one is part of, or 0
 * @param invalid whether a concurrent build has yet to finish, or has failed. Until it is rebuilt it has no effect.
 */
public record Index(
        Header header,
        int table,
        String method,
        List<Part> parts,
        List<Integer> included,
        @Nullable Expr predicate,
        Uniqueness uniqueness,
        Map<String, String> options,
        int parent,
        boolean invalid)
        implements CatalogObject {
    /** A valid index. */
    public Index(
            Header header,
            int table,
            String method,
            List<Part> parts,
            List<Integer> included,
            @Nullable Expr predicate,
            Uniqueness uniqueness,
            Map<String, String> options,
            int parent) {
        this(header, table, method, parts, included, predicate, uniqueness, options, parent, false);
    }

    /** One key column. */
    public record Part(
            String name,
            Expr expression,
            Collation collation,
            boolean descending,
            boolean nullsFirst,
            @Nullable String operatorClass,
            Map<String, String> classOptions) {
        public Part withExpression(Expr newExpression, Collation newCollation) {
            return new Part(name, newExpression, newCollation, descending, nullsFirst, operatorClass, classOptions);
        }
    }

    /** Whether two rows may have the same key. */
    public enum Uniqueness {
        NONE,
        UNIQUE,
        NULLS_NOT_DISTINCT,
        /** NULLS NOT DISTINCT without UNIQUE, which means nothing and is only shown again. */
        NONE_WITH_NULLS_NOT_DISTINCT;

        public boolean isUnique() {
            return this == UNIQUE || this == NULLS_NOT_DISTINCT;
        }

        public boolean hasNullsNotDistinct() {
            return this == NULLS_NOT_DISTINCT || this == NONE_WITH_NULLS_NOT_DISTINCT;
        }
    }

    /** Whether it keeps its keys unique. */
    public boolean isUnique() {
        return !invalid && uniqueness.isUnique();
    }

    public boolean hasEntries() {
        return !invalid && (method.equals("btree") || method.equals("hash"));
    }

    /** Whether it is searched through a structure that is derived from the table's rows, and never stored. */
    public boolean isDerived() {
        return !invalid && !hasEntries();
    }

    /** The positions of the key columns, with -1 for an expression. */
    public List<Integer> keyColumns() {
        return Lists.map(
                parts,
                part -> part.expression() instanceof Var column && column.id() < Var.STORED_TABLE_OID
                        ? column.id()
                        : -1);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.INDEX;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.memberOf(table, parent);
        for (Part part : parts) {
            needs.onExpression(part.expression(), table, Kind.AUTOMATIC);
            needs.on(part.collation().oid());
        }
        needs.onColumns(table, included, Kind.AUTOMATIC);
        needs.onExpression(predicate, table, Kind.AUTOMATIC);
    }

    @Override
    public int holder() {
        return table;
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.RELATION, header.parent(), name()), Key.of(Key.Space.MEMBER, table));
    }

    @Override
    public Index withHeader(Header newHeader) {
        return new Index(newHeader, table, method, parts, included, predicate, uniqueness, options, parent, invalid);
    }

    public Index withParts(List<Part> newParts) {
        return new Index(header, table, method, newParts, included, predicate, uniqueness, options, parent, invalid);
    }

    public Index withIncluded(List<Integer> newIncluded) {
        return new Index(header, table, method, parts, newIncluded, predicate, uniqueness, options, parent, invalid);
    }

    public Index withPredicate(@Nullable Expr newPredicate) {
        return new Index(header, table, method, parts, included, newPredicate, uniqueness, options, parent, invalid);
    }

    public Index withOptions(Map<String, String> newOptions) {
        return new Index(header, table, method, parts, included, predicate, uniqueness, newOptions, parent, invalid);
    }

    public Index withParent(int newParent) {
        return new Index(header, table, method, parts, included, predicate, uniqueness, options, newParent, invalid);
    }

    public Index withInvalid(boolean isInvalid) {
        return new Index(header, table, method, parts, included, predicate, uniqueness, options, parent, isInvalid);
    }
}
