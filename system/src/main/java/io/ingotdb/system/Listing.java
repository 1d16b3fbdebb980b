package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of a system table: one for each of some objects, with a getter for each column. Other columns are NULL. */
final class Listing<T> {
    private final List<? extends T> objects;
    private final Map<String, Function<? super T, @Nullable Object>> getters = new HashMap<>();

    Listing(List<? extends T> objects) {
        this.objects = objects;
    }

    /** A value is converted to its column's form: a Character to {@code "char"}, and a List to an array or vector. */
    Listing<T> column(String name, Function<? super T, @Nullable Object> getter) {
        getters.put(name, getter);
        return this;
    }

    /** Columns that have the same value in every row. */
    Listing<T> constant(Object value, String... names) {
        for (String name : names) {
            getters.put(name, object -> value);
        }
        return this;
    }

    /** The columns that nearly every catalog has, under the prefix that it gives them. */
    Listing<T> identity(String prefix, Function<? super T, Header> header) {
        column("oid", object -> header.apply(object).oid())
                .column(prefix + "name", object -> header.apply(object).name());
        return column(prefix + "namespace", object -> header.apply(object).parent())
                .column(prefix + "owner", object -> header.apply(object).owner());
    }

    List<@Nullable Object[]> rows(Relation table) {
        return List.copyOf(new Rows(table, objects));
    }

    /** The rows in the order of a column that is never NULL. Each is computed when it is first read, so a search computes few. */
    List<@Nullable Object[]> sortedRows(Relation table, int position, Comparator<Object> order) {
        record Keyed<T>(Object key, T object) {}
        Column column = table.column(position);
        Function<? super T, @Nullable Object> getter = getter(column);
        return new Rows(
                table,
                objects.stream()
                        .map(object ->
                                new Keyed<T>(requireNonNull(stored(getter.apply(object), column.type())), object))
                        .sorted(Comparator.comparing(Keyed::key, order))
                        .map(Keyed::object)
                        .toList());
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

    private Function<? super T, @Nullable Object> getter(Column column) {
        return getters.getOrDefault(column.name(), object -> null);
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

    private final class Rows extends AbstractList<@Nullable Object[]> implements RandomAccess {
        private final List<Column> columns;
        private final List<Function<? super T, @Nullable Object>> columnGetters;
        private final List<? extends T> listed;
        private final @Nullable Object[] @Nullable [] computed;

        Rows(Relation table, List<? extends T> listed) {
            this.listed = listed;
            columns = table.columns();
            columnGetters = Lists.map(columns, Listing.this::getter);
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
                    row[i] = stored(
                            columnGetters.get(i).apply(listed.get(index)),
                            columns.get(i).type());
                }
                computed[index] = row;
            }
            return row;
        }
    }
}
