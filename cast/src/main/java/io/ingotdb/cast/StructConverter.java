package io.ingotdb.cast;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.StructType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Converts a struct by field name: a field that the source lacks is NULL, and one that the target lacks is dropped. */
record StructConverter(StructType target, List<Source> sources) implements Converter {
    /** Where one of the target's fields comes from. Without a conversion, it comes from nowhere. */
    record Source(int position, @Nullable Conversion conversion) {}

    /** Null if the two have no name in common, or a field that they share does not convert. */
    static @Nullable StructConverter between(
            StructType source, StructType target, BiFunction<SqlType, SqlType, @Nullable Conversion> fields) {
        List<String> names = source.fields().stream().map(Field::name).toList();
        List<Source> sources = new ArrayList<>();
        for (Field field : target.fields()) {
            int position = names.indexOf(field.name());
            Conversion conversion = position < 0
                    ? null
                    : fields.apply(source.fields().get(position).type(), field.type());
            if (position >= 0 && conversion == null) {
                return null;
            }
            sources.add(new Source(position, conversion));
        }
        return sources.stream().anyMatch(each -> each.position >= 0) ? new StructConverter(target, sources) : null;
    }

    @Override
    public Object convert(Object value, int modifier, Environment environment) {
        @Nullable Object[] values = new Object[sources.size()];
        for (int i = 0; i < values.length; i++) {
            Source source = sources.get(i);
            Object field = source.conversion == null ? null : ((RowValue) value).get(source.position);
            values[i] = field == null
                    ? null
                    : requireNonNull(source.conversion)
                            .apply(field, target.fields().get(i).modifier(), environment);
            if (values[i] instanceof Rejection rejection) {
                return rejection;
            }
        }
        return new RowValue(target, target.fields(), values);
    }
}
