package io.ingotdb.routines;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts the values that routines assign and return: by an assignment cast, or else through text. */
public final class ValueCasts {
    private record Pair(SqlType source, SqlType target) {}

    private final ExecutionContext session;
    private final Map<Pair, Optional<Conversion>> conversions = new HashMap<>();
    private @Nullable Catalog catalog;
    private @Nullable CastProfile profile;

    public ValueCasts(ExecutionContext session) {
        this.session = session;
    }

    public static List<Field> live(List<Field> fields) {
        for (Field field : fields) {
            if (field.dropped()) {
                return fields.stream().filter(each -> !each.dropped()).toList();
            }
        }
        return fields;
    }

    /** The values of the fields that have not been dropped. */
    public static @Nullable Object[] liveValues(RowValue row) {
        return IntStream.range(0, row.fields().size())
                .filter(i -> !row.fields().get(i).dropped())
                .mapToObj(row::get)
                .toArray();
    }

    public static boolean isRow(SqlType type) {
        return type.base() instanceof CompositeType || type.equals(Types.RECORD);
    }

    public boolean hasAssignmentCast(SqlType source, SqlType target) {
        return source.equals(target) || conversion(source, target).isPresent();
    }

    public @Nullable Object convert(@Nullable Object value, SqlType source, SqlType target, int modifier) {
        if (source.equals(target) && modifier == SqlType.NO_MODIFIER) {
            return value;
        } else if (value == null) {
            return checked(null, target);
        } else if (value instanceof RowValue row && isRow(target)) {
            boolean fits = target.equals(Types.RECORD) || row.type().equals(target.base());
            return fits ? checked(row, target) : toRow(liveValues(row), live(row.fields()), target);
        }
        Conversion conversion = conversion(source, target).orElse(null);
        return conversion != null
                ? conversion.applyOrThrow(value, modifier, session)
                : Rejection.orThrow(target.read(source.format(value, session), modifier, session));
    }

    /** A row of a composite type, or an anonymous one, from values in order. Missing ones are NULL and extra ones ignored. */
    public RowValue toRow(@Nullable Object[] values, List<Field> sources, SqlType target) {
        if (!(target.base() instanceof CompositeType composite)) {
            return new RowValue(Types.RECORD, sources, values);
        }
        RowValue row = toRow(values, sources, composite, session.fields(composite));
        checked(row, target);
        return row;
    }

    public RowValue toRow(@Nullable Object[] values, List<Field> sources, SqlType type, List<Field> fields) {
        @Nullable Object[] converted = new Object[fields.size()];
        int next = 0;
        for (int i = 0; i < converted.length; i++) {
            Field field = fields.get(i);
            if (!field.dropped()) {
                converted[i] = next < sources.size()
                        ? convert(values[next], sources.get(next).type(), field.type(), field.modifier())
                        : checked(null, field.type());
                next++;
            }
        }
        return new RowValue(type, fields, converted);
    }

    private @Nullable Object checked(@Nullable Object value, SqlType type) {
        Rejection violation = type instanceof DomainType domain ? session.checkDomain(domain, value) : null;
        if (violation != null) {
            throw violation.toException();
        }
        return value;
    }

    private Optional<Conversion> conversion(SqlType source, SqlType target) {
        if (catalog != session.catalog() || !session.castProfile().equals(profile)) {
            catalog = session.catalog();
            profile = session.castProfile();
            conversions.clear();
        }
        return conversions.computeIfAbsent(
                new Pair(source, target),
                pair -> Optional.ofNullable(session.catalog()
                        .casts()
                        .resolve(source, target, CastContext.ASSIGNMENT, session.castProfile())));
    }
}
