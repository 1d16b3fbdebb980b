package io.ingotdb.types;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.extension.CaselessTextType;
import io.ingotdb.types.extension.CubeType;
import io.ingotdb.types.extension.HstoreType;
import io.ingotdb.types.extension.IntegerQueryType;
import io.ingotdb.types.extension.LabelPathType;
import io.ingotdb.types.extension.LabelQueryType;
import io.ingotdb.types.extension.ProductNumberType;
import io.ingotdb.types.hash.PortableHash;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.vector.DenseVectorType;
import io.ingotdb.types.vector.SparseVectorType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TypePropertiesTest {
    private static final Environment PLAIN = PlainEnvironment.INSTANCE;
    private static final List<Environment> STYLES = List.of(
            PLAIN,
            new StyledEnvironment("America/New_York", "Postgres, MDY", IntervalStyle.POSTGRES_VERBOSE),
            new StyledEnvironment("-3.5", "SQL, DMY", IntervalStyle.SQL_STANDARD),
            new StyledEnvironment("CET-1CEST,M3.5.0,M10.5.0/3", "German", IntervalStyle.ISO_8601));

    static Stream<SqlType> types() {
        SqlType struct = new StructType(List.of(new Field("a", Types.NUMERIC), new Field("b", Types.TEXT.array())));
        return Stream.of(
                        Types.all(),
                        Types.extensions(),
                        List.of(struct, struct.array()),
                        List.of(
                                new CaselessTextType(header("citext")),
                                new HstoreType(header("hstore")),
                                new LabelPathType(header("ltree")),
                                LabelQueryType.ofLevels(header("lquery")),
                                LabelQueryType.ofWords(header("ltxtquery")),
                                new ProductNumberType(header("ean13"), ProductNumberType.Kind.EAN13, false),
                                new ProductNumberType(header("isbn"), ProductNumberType.Kind.ISBN, true),
                                new ProductNumberType(header("ismn"), ProductNumberType.Kind.ISMN, true),
                                new ProductNumberType(header("issn"), ProductNumberType.Kind.ISSN, true),
                                new ProductNumberType(header("upc"), ProductNumberType.Kind.UPC, true),
                                new CubeType(header("cube")),
                                new IntegerQueryType(header("query_int")),
                                DenseVectorType.ofSingles(header("vector")),
                                DenseVectorType.ofHalves(header("halfvec")),
                                new SparseVectorType(header("sparsevec"))))
                .<SqlType>flatMap(List::stream)
                .filter(type -> type.category() != TypeCategory.PSEUDO);
    }

    private static TypeHeader header(String name) {
        return TypeHeader.user(20_000, 20_001, name, name + "_", TypeCategory.USER, TypeHeader.VARIABLE);
    }

    static Stream<SqlType> orderedTypes() {
        return types().filter(SqlType::hasOrder);
    }

    private static List<Object> values(SqlType type) {
        RandomLiterals literals = new RandomLiterals(type.oid());
        List<Object> values = Stream.generate(() -> type.read(literals.next(type), PLAIN))
                .limit(2000)
                .filter(value -> !(value instanceof Rejection))
                .limit(40)
                .toList();
        assertThat(values).hasSize(40);
        return values;
    }

    private static void assertSame(SqlType type, Object actual, Object expected) {
        assertThat(type.format(actual, PLAIN)).isEqualTo(type.format(expected, PLAIN));
        // As in PostgreSQL, the text of a tsquery does not say how a run of one operator is grouped, and its equality
        // does.
        if (type.hasEquality() && !type.name().endsWith("tsquery")) {
            assertThat(type.equal(actual, expected)).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void textRoundTrips(SqlType type) {
        for (Object value : values(type)) {
            for (Environment style : STYLES) {
                ByteSink sink = new ByteSink(1);
                type.writeText(value, sink, style);
                String text = new String(sink.toByteArray(), StandardCharsets.UTF_8);
                assertThat(text).isEqualTo(type.format(value, style));
                assertSame(type, type.parse(text, style), value);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void binaryRoundTrips(SqlType type) {
        for (Object value : values(type)) {
            ByteSink sink = new ByteSink(1);
            type.writeBinary(value, sink, PLAIN);
            ByteBuffer buffer = ByteBuffer.wrap(sink.toByteArray());
            assertSame(type, type.readBinary(buffer, PLAIN), value);
            assertThat(buffer.remaining()).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void valuesAreAsTheTraitsSay(SqlType type) {
        TypeTraits traits = type.traits();
        assertThat(type instanceof FixedArray).isEqualTo(traits.subscripts() == TypeTraits.Subscripts.FIXED_ARRAY);
        assertThat(values(type)).hasOnlyElementsOfType(traits.valueClass());
        if (PortableHash.supports(type) && !(type instanceof ArrayType)) {
            assertThat(values(type).stream()
                            .map(value -> new PortableHash(0).of(type, value))
                            .distinct())
                    .hasSizeGreaterThan(1);
        }
    }

    @ParameterizedTest
    @MethodSource("orderedTypes")
    void orderEqualityAndHashAgree(SqlType type) {
        List<Object> sorted =
                values(type).stream().sorted(type.comparator(Collation.C)).toList();
        for (int i = 0; i < sorted.size(); i++) {
            Object low = sorted.get(i);
            for (Object high : sorted.subList(i, sorted.size())) {
                int order = Integer.signum(type.compare(low, high));
                assertThat(order).isNotPositive().isEqualTo(-Integer.signum(type.compare(high, low)));
                assertThat(type.equal(low, high)).isEqualTo(order == 0);
                if (order == 0) {
                    assertThat(type.hash(low)).isEqualTo(type.hash(high));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void damagedTextIsReadOrRejectedWithoutThrowing(SqlType type) {
        RandomLiterals literals = new RandomLiterals(1);
        Random random = new Random(2);
        String noise = "09-+.:/ ,\"\\eTPxj{}[]()";
        for (int i = 0; i < 200; i++) {
            StringBuilder text = new StringBuilder(literals.next(type));
            text.insert(random.nextInt(text.length() + 1), noise.charAt(random.nextInt(noise.length())));
            text.setLength(Math.min(text.length(), random.nextInt(2 * text.length())));
            Object result = type.read(text.toString(), PLAIN);
            assertThat(
                            result instanceof Rejection rejection
                                    ? rejection.toException().message()
                                    : type.format(result, PLAIN))
                    .isNotNull();
        }
    }

    @Test
    void numericArithmeticIsExact() {
        RandomLiterals literals = new RandomLiterals(3);
        for (int i = 0; i < 5000; i++) {
            BigDecimal a = new BigDecimal(literals.decimal());
            BigDecimal b = new BigDecimal(literals.decimal());
            Numeric x = Numeric.of(a);
            Numeric y = Numeric.of(b);
            assertThat(x.add(y).toBigDecimal()).isEqualTo(a.add(b));
            assertThat(x.subtract(y).toBigDecimal()).isEqualTo(a.subtract(b));
            assertThat(x.multiply(y).toBigDecimal()).isEqualTo(a.multiply(b));
            assertThat(x.round(3).toBigDecimal()).isEqualTo(a.setScale(3, RoundingMode.HALF_UP));
            assertThat(x.round(40)).isEqualTo(x).hasSameHashCodeAs(x);
            assertThat(x.compareTo(y)).isEqualTo(a.compareTo(b));
        }
    }
}
