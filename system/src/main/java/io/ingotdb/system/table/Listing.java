package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a system table: a row for each of some objects, and for each column in order its name, its type,
 * whether it can be NULL, and its getter. A getter's value is converted to the column's form: a Character to {@code
 * "char"}, and a List to an array or vector.
 */
final class Listing<T> {
    private final Supplier<List<? extends T>> objects;
    private final List<Column> columns = new ArrayList<>();
    private final List<Function<? super T, @Nullable Object>> getters = new ArrayList<>();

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
