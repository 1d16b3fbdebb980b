package io.ingotdb.cast.profile;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastResolver;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.CastTable;
import io.ingotdb.cast.Conversion;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every profile's rules, over all pairs of scalar types. */
class CastProfilesTest {
    private static final CastResolver RESOLVER = new CastResolver(CastTable.EMPTY);
    private static final List<SqlType> TYPES = Stream.concat(Types.all().stream(), Types.extensions().stream())
            .filter(type -> !(type instanceof ArrayType) && type.category() != TypeCategory.PSEUDO)
            .toList();

    static List<CastProfile> profiles() {
        return CastProfiles.all();
    }

    /** Splice's matrix leaves out some casts that functions still make of their arguments. */
    @ParameterizedTest
    @MethodSource("profiles")
    void anImplicitConversionIsAllowedInEveryOtherContext(CastProfile profile) {
        forEachPair((source, target) -> {
            if (RESOLVER.resolve(source, target, CastContext.IMPLICIT, profile) != null) {
                for (CastContext context :
                        List.of(CastContext.COMPARISON, CastContext.ASSIGNMENT, CastContext.EXPLICIT)) {
                    boolean refusedByMatrix = profile.rules().find(source, target, context) == CastRule.REFUSED
                            && (source.equals(Types.UNKNOWN) || profile.name().equals("splice"));
                    assertThat(refusedByMatrix || RESOLVER.resolve(source, target, context, profile) != null)
                            .as("%s to %s as %s", source, target, context)
                            .isTrue();
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void nullStaysNullExceptInStoolapsExplicitCasts(CastProfile profile) {
        forEachPair((source, target) -> {
            for (CastContext context : CastContext.values()) {
                Conversion conversion = RESOLVER.resolve(source, target, context, profile);
                if (conversion != null && !(profile.name().equals("stoolap") && context == CastContext.EXPLICIT)) {
                    assertThat(conversion.apply(null, SqlType.NO_MODIFIER, PlainEnvironment.INSTANCE))
                            .as("%s to %s", source, target)
                            .isNull();
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void aConversionGivesAValueOfItsTargetTypeOrARejection(CastProfile profile) {
        forEachPair((source, target) -> {
            Conversion conversion = RESOLVER.resolve(source, target, CastContext.EXPLICIT, profile);
            for (String text : List.of("1", "-300", "2.5", "NaN", "true", "2020-02-29 01:02:03", "infinity")) {
                Object value = source.read(text, PlainEnvironment.INSTANCE);
                Object result = conversion == null || value instanceof Rejection
                        ? null
                        : conversion.apply(value, SqlType.NO_MODIFIER, PlainEnvironment.INSTANCE);
                if (result instanceof Rejection) {
                    assertThat(conversion.has(CastRule.Trait.INFALLIBLE))
                            .as("%s %s to %s is refused", source, text, target)
                            .isFalse();
                } else if (result != null) {
                    assertThat(target.format(result, PlainEnvironment.INSTANCE))
                            .as("%s %s to %s", source, text, target)
                            .isNotNull();
                }
            }
        });
    }

    @Test
    void theDefaultProfileOnlyAddsToPostgres() {
        forEachPair((source, target) -> {
            for (CastContext context : CastContext.values()) {
                Conversion standard = RESOLVER.resolve(source, target, context, CastProfiles.POSTGRES);
                if (standard != null) {
                    assertThat(RESOLVER.resolve(source, target, context, CastProfiles.INGOT)
                                    .rule()
                                    .traits())
                            .isEqualTo(standard.rule().traits());
                }
            }
        });
    }

    private static void forEachPair(BiConsumer<SqlType, SqlType> check) {
        TYPES.forEach(source -> TYPES.forEach(target -> check.accept(source, target)));
    }
}
