package io.ingotdb.server.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.scalar.ObjectReferenceType;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;

/** The input functions. The first byte chooses the type and, by its top bit, the binary form. What is read must print and compare. */
public final class TypeInputTarget {
    private static final List<SqlType> TYPES = Stream.of(
                    Types.all().stream()
                            .filter(type -> !(type instanceof ArrayType)
                                    && type.category() != TypeCategory.PSEUDO
                                    && !(type instanceof ObjectReferenceType)),
                    Stream.<SqlType>of(
                            Types.INT4.array(),
                            Types.TEXT.array(),
                            Types.INT2VECTOR,
                            Types.OIDVECTOR,
                            new StructType(List.of(
                                    new Field("a", Types.INT4, -1, false),
                                    new Field("b", Types.TEXT.array(), -1, false)))),
                    Bundles.all().stream()
                            .flatMap(bundle -> bundle.typeNames().stream())
                            .map(name -> Bundles.type(CatalogObject.FIRST_USER_OID, 0, name)),
                    Types.extensions().stream().filter(type -> !(type instanceof ArrayType)))
            .flatMap(types -> types)
            .toList();
    private static final Environment ENVIRONMENT = new PlainEnvironment();

    private TypeInputTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            SqlType type = TYPES.get((input[0] & 0x7F) % TYPES.size());
            Fuzzing.allowRefusal(() -> use(
                    type,
                    input[0] < 0
                            ? type.readBinary(
                                    ByteBuffer.wrap(input, 1, input.length - 1).slice(), ENVIRONMENT)
                            : type.parse(Fuzzing.textAfterFirstByte(input), ENVIRONMENT)));
        }
    }

    private static void use(SqlType type, Object value) {
        type.format(value, ENVIRONMENT);
        type.writeBinary(value, new ByteSink(), ENVIRONMENT);
        if (type.hasEquality()) {
            type.hash(value);
            assertThat(type.equal(value, value)).isTrue();
        }
    }
}
