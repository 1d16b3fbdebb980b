package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.ddl.direct.DirectChanges;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a system table: a row for each of some objects, and for each column in order its name, its type,
 * whether it can be NULL, its getter, and a setter if tools update it. A getter's value is converted to the column's form: a Character to {@code
 * "char"}, and a List to an array or vector.
 */
final class Listing<T> {
    private final Supplier<List<? extends T>> objects;
    private final List<Column> columns = new ArrayList<>();
    private final List<Function<? super T, @Nullable Object>> getters = new ArrayList<>();
    private final Map<String, Setter<T>> setters = new LinkedHashMap<>();
    private @Nullable BiConsumer<DirectChanges, T> deletion;

    /** How many of the first columns tell one row from another. */
    private int keyWidth = 1;

    /** What an UPDATE of one column does. The value is in the column's form, and is never NULL. */
    interface Setter<T> {
        void set(DirectChanges changes, T object, Object value);
    }

    Listing(Supplier<List<? extends T>> objects) {
        this.objects = objects;
    }

    Listing<T> notNull(String name, String type, Function<? super T, @Nullable Object> getter) {
        return add(column(name, type, true), getter);
    }

    Listing<T> nullable(String name, String type, Function<? super T, @Nullable Object> getter) {
        return add(column(name, type, false), getter);
    }

    /** A column that has the same value in every row. */
    Listing<T> constant(String name, String type, Object value) {
        return notNull(name, type, object -> value);
    }

    /** A column that is NULL in every row. */
    Listing<T> absent(String name, String type) {
        return nullable(name, type, object -> null);
    }

    /** Lets UPDATE change the column that was declared last. */
    Listing<T> setter(Setter<T> setter) {
        setters.put(columns.get(columns.size() - 1).name(), setter);
        return this;
    }

    /** Lets DELETE remove rows. */
    Listing<T> deletion(BiConsumer<DirectChanges, T> action) {
        deletion = action;
        return this;
    }

    /** For a table that can be changed, and whose first column is not enough to find a row. */
    Listing<T> keyedByFirst(int width) {
        keyWidth = width;
        return this;
    }

    Set<String> settableColumns() {
        return setters.keySet();
    }

    boolean allowsDeletion() {
        return deletion != null;
    }

    /** Sets one column of a row that was read earlier. Returns false if its object has gone. */
    boolean set(DirectChanges changes, @Nullable Object[] row, String column, Object value) {
        T object = objectOf(row);
        if (object != null) {
            requireNonNull(setters.get(column)).set(changes, object, value);
        }
        return object != null;
    }

    /** Returns false if the row's object has gone. */
    boolean delete(DirectChanges changes, @Nullable Object[] row) {
        T object = objectOf(row);
        if (object != null) {
            requireNonNull(deletion).accept(changes, object);
        }
        return object != null;
    }

    List<Column> columns() {
        return List.copyOf(columns);
    }

    List<@Nullable Object[]> rows() {
        return List.copyOf(new Rows(objects.get()));
    }

    /** The rows in the order of a column that is never NULL. Each is computed when it is first read, so a search computes few. */
    List<@Nullable Object[]> sortedRows(int position, Comparator<Object> order) {
        record Keyed<T>(Object key, T object) {}
        List<Keyed<T>> keyed = new ArrayList<>();
        for (T object : objects.get()) {
            keyed.add(new Keyed<>(requireNonNull(value(object, position)), object));
        }
        keyed.sort((left, right) -> order.compare(left.key, right.key));
        return new Rows(Lists.map(keyed, Keyed::object));
    }

    /** The type is a catalog name, with {@code []} after it for an array. */
    static Column column(String name, String type, boolean notNull) {
        String typeName = type.endsWith("[]") ? "_" + type.substring(0, type.length() - 2) : type;
        return Column.of(name, requireNonNull(Types.byName(typeName), type), SqlType.NO_MODIFIER, Collation.DEFAULT)
                .withNotNull(notNull);
    }

    /** NULL for no elements, as the catalogs have it for options and the like. */
    static <E> @Nullable List<E> unlessEmpty(List<E> elements) {
        return elements.isEmpty() ? null : elements;
    }

    /** Columns as the catalogs number them, from 1. */
    static List<Integer> numbers(List<Integer> positions) {
        return Lists.map(positions, position -> position + 1);
    }

    static @Nullable List<String> options(Map<String, String> options) {
        return unlessEmpty(options.entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue())
                .toList());
    }

    private static @Nullable Object stored(@Nullable Object value, SqlType type) {
        if (value instanceof List<?> list) {
            int first = type.equals(Types.INT2VECTOR) || type.equals(Types.OIDVECTOR) ? 0 : 1;
            return new ArrayValue(
                    list.stream().map(element -> stored(element, type)).toArray(),
                    new int[] {list.size()},
                    new int[] {first});
        }
        return value instanceof Character letter ? Integer.valueOf(letter) : value;
    }

    private Listing<T> add(Column column, Function<? super T, @Nullable Object> getter) {
        columns.add(column);
        getters.add(getter);
        return this;
    }

    private @Nullable T objectOf(@Nullable Object[] row) {
        for (T object : objects.get()) {
            if (IntStream.range(0, keyWidth)
                    .allMatch(position -> Objects.equals(value(object, position), row[position]))) {
                return object;
            }
        }
        return null;
    }

    private @Nullable Object value(T object, int position) {
        Column column = columns.get(position);
        Object value = stored(getters.get(position).apply(object), column.type());
        return column.notNull() ? requireNonNull(value, column.name()) : value;
    }

    private final class Rows extends AbstractList<@Nullable Object[]> implements RandomAccess {
        private final List<? extends T> listed;
        private final @Nullable Object[] @Nullable [] computed;

        Rows(List<? extends T> listed) {
            this.listed = listed;
            computed = new Object[listed.size()][];
        }

        @Override
        public int size() {
            return listed.size();
        }

        @Override
        public @Nullable Object[] get(int index) {
            @Nullable Object[] row = computed[index];
            if (row == null) {
                row = new Object[columns.size()];
                for (int i = 0; i < row.length; i++) {
                    row[i] = value(listed.get(index), i);
                }
                computed[index] = row;
            }
            return row;
        }
    }
}
