package io.ingotdb.engine.stored;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.extension.Hstore;
import io.ingotdb.types.extension.LabelQuery;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.search.TextVector;
import io.ingotdb.types.vector.DenseVector;
import io.ingotdb.types.vector.SparseVector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A record that is stored in place of something that is not one, that holds code, or whose oid differs between releases. */
interface StoredForm {
    Object restore(Catalog catalog);

    /** What to store for an item: a stand-in, or else the item itself. */
    static Object of(Object item, Builtins builtins) {
        if (item instanceof UUID id) {
            return new Uuid(id.getMostSignificantBits(), id.getLeastSignificantBits());
        } else if (item instanceof Numeric number) {
            if (number.isFinite()) {
                return new LargeDecimal(number.toBigDecimal().unscaledValue(), number.scale());
            }
            return new SpecialDecimal(number.isNaN() ? 0 : number.signum());
        } else if (item instanceof ArrayValue array) {
            return new Array(Arrays.asList(array.elements()), boxed(array.dimensions()), boxed(array.lowerBounds()));
        } else if (item instanceof RowValue row) {
            return new Row(row.type(), row.fields(), Arrays.asList(row.values()));
        } else if (item instanceof TextVector vector) {
            return new Lexemes(vector.lexemes());
        } else if (item instanceof Hstore store) {
            return new Pairs(store.pairs());
        } else if (item instanceof DenseVector vector) {
            return new Dense(packed(vector.elements()));
        } else if (item instanceof SparseVector vector) {
            return new Sparse(vector.dimensions(), boxed(vector.indexes()), packed(vector.values()));
        } else if (item instanceof LabelQuery query) {
            return new LabelSearch(query.toString(), query.isOfWords());
        } else if (item instanceof Routine.Native body) {
            return new NativeBody(NativeBodies.nameOf(body));
        } else if (item instanceof SqlType type) {
            return StoredTypes.of(type, builtins);
        } else if (item instanceof Conversion cast) {
            return new Cast(cast.source(), cast.target(), cast.context(), cast.profile());
        }
        return item instanceof CastProfile profile ? new Profile(profile.name()) : item;
    }

    /** What to store for an oid: a name if it is that of a built-in routine or relation, or else the number. */
    static Object forOid(int oid, Builtins builtins) {
        CatalogObject builtin = oid > 0 && oid < CatalogObject.FIRST_USER_OID ? builtins.object(oid) : null;
        if (builtin instanceof Routine routine) {
            return new BuiltinRoutine(routine.name(), routine.inputTypes());
        }
        return builtin instanceof Relation && builtin.oid() == oid
                ? new SystemRelation(builtin.header().parent(), builtin.name())
                : oid;
    }

    static SqlException fromNewerRelease(String what) {
        return new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "the data directory holds %s", what)
                .hint("Open it with the release that wrote it, or a later one.");
    }

    private static List<Integer> boxed(int[] numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }

    private static int[] unboxed(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    private static byte[] packed(float[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Float.BYTES);
        bytes.asFloatBuffer().put(numbers);
        return bytes.array();
    }

    private static float[] unpacked(byte[] bytes) {
        float[] numbers = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).asFloatBuffer().get(numbers);
        return numbers;
    }

    @SuppressWarnings("ArrayRecordComponent") // It is only written and read.
    record Dense(byte[] elements) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new DenseVector(unpacked(elements));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // It is only written and read.
    record Sparse(int dimensions, List<Integer> indexes, byte[] values) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new SparseVector(dimensions, unboxed(indexes), unpacked(values));
        }
    }

    record Uuid(long high, long low) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new UUID(high, low);
        }
    }

    record LargeDecimal(BigInteger digits, int scale) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return Numeric.of(new BigDecimal(digits, scale));
        }
    }

    /** An infinity, or NaN if the sign is 0. */
    record SpecialDecimal(int sign) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            if (sign == 0) {
                return Numeric.NAN;
            }
            return sign > 0 ? Numeric.POSITIVE_INFINITY : Numeric.NEGATIVE_INFINITY;
        }
    }

    record Array(List<@Nullable Object> elements, List<Integer> dimensions, List<Integer> lowerBounds)
            implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new ArrayValue(elements.toArray(), unboxed(dimensions), unboxed(lowerBounds));
        }
    }

    /** Its reader restores it, because that knows the descriptions that it has seen before. */
    record Row(SqlType type, List<Field> fields, List<@Nullable Object> values) {
        Object restore(Map<Object, Object> shared) {
            Row first = (Row) shared.computeIfAbsent(List.of(type, fields), key -> new Row(type, fields, List.of()));
            return new RowValue(first.type, first.fields, values.toArray());
        }
    }

    record Lexemes(Map<String, List<TextVector.Occurrence>> occurrences) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            NavigableMap<String, List<TextVector.Occurrence>> sorted = new TreeMap<>(Utf8::compare);
            sorted.putAll(occurrences);
            return new TextVector(sorted);
        }
    }

    record Pairs(Map<String, @Nullable String> pairs) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            NavigableMap<String, @Nullable String> sorted = Hstore.newPairs();
            sorted.putAll(pairs);
            return new Hstore(sorted);
        }
    }

    record LabelSearch(String text, boolean isOfWords) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return isOfWords ? LabelQuery.ofWords(text) : LabelQuery.ofLevels(text);
        }
    }

    record NativeBody(String signature) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return NativeBodies.named(signature);
        }
    }

    record Profile(String name) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            CastProfile profile = CastProfiles.named(name);
            if (profile == null) {
                throw fromNewerRelease("the cast profile \"" + name + "\"");
            }
            return profile;
        }
    }

    /** The question that a conversion answered. If it has no answer now, only the expression fails and the data opens. */
    record Cast(SqlType source, SqlType target, CastContext context, CastProfile profile) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            Conversion found = catalog.casts().resolve(source, target, context, profile);
            Converter missing = (value, modifier, environment) -> {
                throw profile.dialect().impossibleCast(source, target);
            };
            return found != null
                    ? found
                    : new Conversion(
                            source, target, context, profile, CastRule.only(context, missing, CastRule.Trait.STABLE));
        }
    }

    record BuiltinRoutine(String name, List<SqlType> inputTypes) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return catalog.builtins().routines(name).stream()
                    .filter(routine -> routine.inputTypes().equals(inputTypes))
                    .findFirst()
                    .orElseThrow(() -> fromNewerRelease("a call of the function " + name + inputTypes))
                    .oid();
        }
    }

    record SystemRelation(int schema, String name) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return find(catalog).oid();
        }

        Relation find(Catalog catalog) {
            Relation relation = catalog.builtins().relation(schema, name);
            if (relation == null) {
                throw fromNewerRelease("a reference to the system relation " + name);
            }
            return relation;
        }
    }
}
