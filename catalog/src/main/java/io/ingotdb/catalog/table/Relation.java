package io.ingotdb.catalog.table;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Anything with columns: a table, a view or a composite type. A table's rows are stored under its oid. A stored row may
 * be shorter than the list of columns, and then the columns past its end are NULL.
 *
 * @param query the definition of a view or materialized view
 * @param options storage parameters and view options, as written in WITH; or the OPTIONS of a foreign table
 */
public record Relation(
        Header header,
        Kind kind,
        Persistence persistence,
        List<Column> columns,
        CompositeType rowType,
        @Nullable ResolvedStatement query,
        Hierarchy hierarchy,
        Map<String, String> options,
        Set<Flag> flags)
        implements TypeDefinition {
    /** The kind of relation. The rows of a SYSTEM one are computed from the catalog or the server. */
    public enum Kind {
        TABLE,
        PARTITIONED_TABLE,
        VIEW,
        MATERIALIZED_VIEW,
        COMPOSITE_TYPE,
        SYSTEM,
        FOREIGN_TABLE
    }

    /** How long the rows last. */
    public enum Persistence {
        PERMANENT,
        UNLOGGED,
        TEMPORARY
    }

    /** Properties that most relations lack. */
    public enum Flag {
        ROW_SECURITY,
        FORCE_ROW_SECURITY,
        UNPOPULATED,
        DELETE_ROWS_ON_COMMIT,
        DROP_ON_COMMIT,
        /** After DISABLE TRIGGER ALL, changes to its rows neither check nor act on foreign keys. */
        FOREIGN_KEYS_DISABLED,
        /** A partition whose DETACH CONCURRENTLY has begun. Newer snapshots do not see it in its parent. */
        DETACH_PENDING
    }

    /** The position of the live column with this name, or -1. */
    public int position(String column) {
        for (int i = 0; i < columns.size(); i++) {
            if (!columns.get(i).dropped() && columns.get(i).name().equals(column)) {
                return i;
            }
        }
        return -1;
    }

    /** As {@link #position}, but it fails if there is no such column. */
    public int requirePosition(String column) {
        int position = position(column);
        if (position < 0) {
            throw new SqlException(
                    SqlState.UNDEFINED_COLUMN, "column \"%s\" of relation \"%s\" does not exist", column, name());
        }
        return position;
    }

    /** As {@link #requirePosition}, but {@code tableoid} and {@code ctid} count too, under their ids in stored form. */
    public int grantablePosition(String column) {
        if (isStored() && column.equals("tableoid")) {
            return Var.STORED_TABLE_OID;
        }
        return isStored() && column.equals("ctid") ? Var.STORED_ROW_ID : requirePosition(column);
    }

    /** The name at any {@linkplain #grantablePosition grantable position}. */
    public String columnName(int position) {
        return switch (position) {
            case Var.STORED_TABLE_OID -> "tableoid";
            case Var.STORED_ROW_ID -> "ctid";
            default -> column(position).name();
        };
    }

    public Column column(int position) {
        return columns.get(position);
    }

    /** The positions of the columns that have not been dropped. */
    public List<Integer> livePositions() {
        return IntStream.range(0, columns.size())
                .filter(i -> !column(i).dropped())
                .boxed()
                .toList();
    }

    /** Whether it is an ordinary or a partitioned table. */
    public boolean isTable() {
        return kind == Kind.TABLE || kind == Kind.PARTITIONED_TABLE;
    }

    /** The value of a boolean option. */
    public boolean isOn(String option) {
        return options.containsKey(option)
                && Boolean.TRUE.equals(Types.BOOL.read(options.get(option), PlainEnvironment.INSTANCE));
    }

    public boolean isPartitioned() {
        return kind == Kind.PARTITIONED_TABLE;
    }

    public boolean isPartition() {
        return hierarchy.bound() != null;
    }

    public boolean isBeingDetached() {
        return flags.contains(Flag.DETACH_PENDING);
    }

    public boolean isTemporary() {
        return persistence == Persistence.TEMPORARY;
    }

    /** Whether the store has a table for it. That of a partitioned or foreign table stays empty. */
    public boolean isStored() {
        return isTable() || kind == Kind.MATERIALIZED_VIEW || kind == Kind.FOREIGN_TABLE;
    }

    /** The variables by which the expressions stored with it refer to its row. */
    public Source.Table storedForm() {
        List<Var> variables = IntStream.range(0, columns.size())
                .mapToObj(i -> column(i).variable(i))
                .toList();
        Source.Binding binding = new Source.Binding(null, List.of(), variables, Var.of(Var.STORED_WHOLE_ROW, rowType));
        return new Source.Table(
                oid(), true, binding, Var.of(Var.STORED_ROW_ID, Types.TID), Var.of(Var.STORED_TABLE_OID, Types.OID));
    }

    public List<Field> fields() {
        return Lists.map(columns, Column::field);
    }

    @Override
    public List<SqlType> types() {
        return TypeDefinition.withArray(rowType);
    }

    @Override
    public ObjectClass objectClass() {
        return switch (kind) {
            case TABLE, PARTITIONED_TABLE, SYSTEM -> ObjectClass.TABLE;
            case VIEW -> ObjectClass.VIEW;
            case FOREIGN_TABLE -> ObjectClass.FOREIGN_TABLE;
            case MATERIALIZED_VIEW -> ObjectClass.MATERIALIZED_VIEW;
            case COMPOSITE_TYPE -> ObjectClass.COMPOSITE_TYPE;
        };
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent());
        for (int parent : hierarchy.parents()) {
            needs.add(
                    needs.self(),
                    Address.of(parent),
                    isPartition() ? Dependency.Kind.AUTOMATIC : Dependency.Kind.NORMAL);
        }
        needs.on(hierarchy.ofType(), hierarchy.server());
        if (hierarchy.key() != null) {
            for (Expr key : hierarchy.key().expressions()) {
                needs.onExpression(key);
                Trees.freeVariables(key).stream()
                        .forEach(position ->
                                needs.add(Address.of(oid(), position), needs.self(), Dependency.Kind.INTERNAL));
            }
        }
        if (query != null) {
            needs.onStatement(query);
        }
        for (int position = 0; position < columns.size(); position++) {
            if (!column(position).dropped()) {
                declareColumn(position, needs);
            }
        }
    }

    /** A view cannot lose a column, so there the whole view depends on what its columns need. */
    private void declareColumn(int position, Dependencies needs) {
        Column column = column(position);
        Address address = query != null ? needs.self() : Address.of(oid(), position);
        needs.add(address, Address.of(column.type().oid()), Dependency.Kind.NORMAL);
        needs.add(address, Address.of(column.collation().oid()), Dependency.Kind.NORMAL);
        if (!column.isIdentity()) {
            Address holder = new Address(oid(), position, !column.isGenerated());
            needs.onExpression(holder, column.expression(), oid(), Dependency.Kind.NORMAL);
        } else if (!isPartition()) {
            needs.add(Address.of(Dependencies.sequenceOf(column.expression())), address, Dependency.Kind.INTERNAL);
        }
    }

    @Override
    public List<Key> keys() {
        List<Key> keys = new ArrayList<>(TypeDefinition.super.keys());
        keys.add(new Key(Key.Space.RELATION, header.parent(), name()));
        hierarchy.parents().forEach(parent -> keys.add(Key.of(Key.Space.CHILD, parent)));
        return keys;
    }

    @Override
    public Relation withHeader(Header newHeader) {
        return new Relation(newHeader, kind, persistence, columns, rowType, query, hierarchy, options, flags);
    }

    public Relation withKind(Kind newKind) {
        return new Relation(header, newKind, persistence, columns, rowType, query, hierarchy, options, flags);
    }

    public Relation withPersistence(Persistence newPersistence) {
        return new Relation(header, kind, newPersistence, columns, rowType, query, hierarchy, options, flags);
    }

    public Relation withColumns(List<Column> newColumns) {
        return new Relation(header, kind, persistence, newColumns, rowType, query, hierarchy, options, flags);
    }

    public Relation withQuery(@Nullable ResolvedStatement newQuery) {
        return new Relation(header, kind, persistence, columns, rowType, newQuery, hierarchy, options, flags);
    }

    public Relation withHierarchy(Hierarchy newHierarchy) {
        return new Relation(header, kind, persistence, columns, rowType, query, newHierarchy, options, flags);
    }

    public Relation withOptions(Map<String, String> newOptions) {
        return new Relation(header, kind, persistence, columns, rowType, query, hierarchy, newOptions, flags);
    }

    public Relation withFlags(Set<Flag> newFlags) {
        return new Relation(header, kind, persistence, columns, rowType, query, hierarchy, options, newFlags);
    }

    /** With a column replaced, or added at the end. */
    public Relation withColumn(int position, Column column) {
        List<Column> changed = new ArrayList<>(columns);
        changed.subList(position, Math.min(position + 1, columns.size())).clear();
        changed.add(position, column);
        return withColumns(List.copyOf(changed));
    }

    public Relation withFlag(Flag flag, boolean set) {
        return withFlags(Arrays.stream(Flag.values())
                .filter(each -> each == flag ? set : flags.contains(each))
                .collect(Collectors.toUnmodifiableSet()));
    }
}
