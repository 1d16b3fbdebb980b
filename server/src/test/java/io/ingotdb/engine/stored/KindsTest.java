package io.ingotdb.engine.stored;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Relational;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.EnumValue;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.extension.Hstore;
import io.ingotdb.types.extension.LabelQuery;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.search.TextVector;
import io.ingotdb.types.vector.DenseVector;
import io.ingotdb.types.vector.SparseVector;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KindsTest {
    /** What {@link ItemWriter} stores without a line in the table, and the places where it meets a SQL value. */
    private static final List<Class<?>> UNLISTED = List.of(
            String.class,
            Boolean.class,
            Number.class,
            byte[].class,
            Numeric.class,
            Routine.Native.class,
            SqlType.class,
            Conversion.class,
            CastProfile.class);

    /** The values that {@link StoredForm#of} replaces, and the class that pseudo-types give for having none. */
    private static final List<Class<?>> REPLACED = List.of(
            ArrayValue.class,
            RowValue.class,
            UUID.class,
            TextVector.class,
            Hstore.class,
            LabelQuery.class,
            DenseVector.class,
            SparseVector.class,
            Object.class);

    private final Set<Class<?>> reached = new LinkedHashSet<>();

    @Test
    void everyRecordAndEnumThatACatalogCanHoldHasATag() {
        List<Class<?>> roots = new ArrayList<>(List.of(StoredForm.Row.class, EnumValue.class));
        Stream<SqlType> ofExtensions = Bundles.all().stream()
                .flatMap(bundle -> bundle.typeNames().stream())
                .map(name -> Bundles.type(CatalogObject.FIRST_USER_OID, 0, name));
        Stream.concat(Types.all().stream(), ofExtensions)
                .map(type -> type.traits().valueClass())
                .filter(kind -> !REPLACED.contains(kind))
                .forEach(roots::add);
        for (JavaClass type : new ClassFileImporter()
                .importPackages("io.ingotdb.catalog", "io.ingotdb.functions", "io.ingotdb.engine")) {
            if (!type.isInterface()
                    && (type.isAssignableTo(CatalogObject.class) || type.isAssignableTo(StoredForm.class))) {
                roots.add(type.reflect());
            }
        }
        roots.forEach(this::reach);
        assertThat(reached).contains(Expr.Subquery.class, Windowing.Edge.class);
        String missing = reached.stream()
                .filter(type -> !type.isInterface() && Kinds.of(type) == null)
                .map(KindsTest::line)
                .sorted()
                .collect(Collectors.joining("\n"));
        assertThat(missing)
                .as("the lines that kinds.txt lacks, each of which needs an unused tag")
                .isEmpty();
    }

    private void reach(Type type) {
        if (type instanceof ParameterizedType generic) {
            reach(generic.getRawType());
            Arrays.stream(generic.getActualTypeArguments()).forEach(this::reach);
        } else if (type instanceof Class<?> plain && !isUnlisted(plain) && reached.add(plain)) {
            if (plain.isRecord()) {
                Arrays.stream(plain.getRecordComponents())
                        .map(RecordComponent::getGenericType)
                        .forEach(this::reach);
            } else if (plain.isInterface() && plain.isSealed()) {
                Arrays.stream(plain.getPermittedSubclasses()).forEach(this::reach);
            } else if (plain.isInterface()) {
                // All catalog objects are roots, and no catalog holds a plan, which is the other kind of Relational.
                assertThat(plain)
                        .as("an open interface in a stored record")
                        .isIn(Relational.class, CatalogObject.class);
            }
        }
    }

    private static boolean isUnlisted(Class<?> type) {
        return type.isPrimitive()
                || type == Object.class
                || List.of(List.class, Set.class, Map.class).contains(type)
                || UNLISTED.stream().anyMatch(known -> known.isAssignableFrom(type));
    }

    private static String line(Class<?> type) {
        Stream<String> members = type.isRecord()
                ? Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName)
                : type.isEnum()
                        ? Arrays.stream(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name())
                        : Stream.of("needs a stand-in");
        return Stream.concat(Stream.of(type.getCanonicalName()), members).collect(Collectors.joining(" "));
    }
}
