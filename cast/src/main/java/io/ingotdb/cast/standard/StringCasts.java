package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.RuleRow.relabel;
import static io.ingotdb.cast.TypeSet.types;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TextConverter;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.string.NameType;
import io.ingotdb.types.string.PaddedCharType;

/** Casts among the character types, and into them from the few types whose cast differs from their text form. */
final class StringCasts {
    private static final TypeSet TEXT = types(Types.TEXT);
    private static final TypeSet UNPADDED = types(Types.TEXT, Types.VARCHAR);
    private static final TypeSet PADDED = types(Types.BPCHAR);
    private static final TypeSet STRINGS = UNPADDED.or(PADDED);
    private static final TypeSet NAME = types(Types.NAME);
    private static final TypeSet BYTE = types(Types.CHAR);

    /** Strings that differ in trailing spaces become equal as {@code character}, so no cast to it is monotonic. */
    static final RuleTable TABLE = RuleTable.of(
            relabel(UNPADDED, UNPADDED, IMPLICIT.andUp(), MONOTONIC),
            relabel(UNPADDED, PADDED, IMPLICIT.andUp()),
            cast(
                    PADDED,
                    UNPADDED,
                    IMPLICIT.andUp(),
                    value -> PaddedCharType.unpad((String) value),
                    INFALLIBLE,
                    MONOTONIC),
            relabel(NAME, TEXT, IMPLICIT.andUp(), MONOTONIC),
            relabel(NAME, UNPADDED, ASSIGNMENT.andUp(), MONOTONIC),
            relabel(NAME, PADDED, ASSIGNMENT.andUp()),
            cast(UNPADDED, NAME, IMPLICIT.andUp(), StringCasts::toName, INFALLIBLE),
            cast(PADDED, NAME, IMPLICIT.andUp(), value -> PaddedCharType.unpad(toName(value)), INFALLIBLE),
            cast(BYTE, TEXT, IMPLICIT.andUp(), TextConverter::new, INFALLIBLE),
            cast(BYTE, STRINGS, ASSIGNMENT.andUp(), TextConverter::new, INFALLIBLE),
            cast(STRINGS, BYTE, ASSIGNMENT.andUp(), TextConverter::new, INFALLIBLE),
            cast(
                    types(Types.BOOL, Types.INET, Types.CIDR),
                    STRINGS,
                    ASSIGNMENT.andUp(),
                    value -> value.toString(),
                    INFALLIBLE),
            cast(
                    types(Types.TIMESTAMP_NS),
                    STRINGS,
                    ASSIGNMENT.andUp(),
                    value -> NanoTimestampType.formatExactly((Long) value),
                    INFALLIBLE),
            relabel(types(Types.XML), STRINGS, ASSIGNMENT.andUp()),
            cast(STRINGS, types(Types.XML), CastContext.EXPLICIT.andUp(), TextConverter::new, CastRule.Trait.STABLE),
            relabel(types(Types.PG_NODE_TREE), TEXT, IMPLICIT.andUp()));

    private StringCasts() {}

    private static String toName(Object value) {
        return Utf8.truncate((String) value, NameType.MAX_BYTES);
    }
}
