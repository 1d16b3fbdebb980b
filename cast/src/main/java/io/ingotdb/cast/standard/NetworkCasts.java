package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.RuleRow.cast;
import static io.ingotdb.cast.RuleRow.relabel;
import static io.ingotdb.cast.TypeSet.types;

import io.ingotdb.cast.RuleTable;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.network.Inet;
import io.ingotdb.types.network.MacAddressType;

/** Casts between the two kinds of IP address, and between the two sizes of MAC address. */
final class NetworkCasts {
    static final RuleTable TABLE = RuleTable.of(
            relabel(types(Types.CIDR), types(Types.INET), IMPLICIT.andUp(), MONOTONIC),
            cast(
                    types(Types.INET),
                    types(Types.CIDR),
                    ASSIGNMENT.andUp(),
                    value -> ((Inet) value).network(),
                    INFALLIBLE),
            cast(
                    types(Types.MACADDR),
                    types(Types.MACADDR8),
                    IMPLICIT.andUp(),
                    value -> MacAddressType.widen((Long) value),
                    INFALLIBLE,
                    MONOTONIC),
            cast(
                    types(Types.MACADDR8),
                    types(Types.MACADDR),
                    IMPLICIT.andUp(),
                    value -> MacAddressType.narrow((Long) value)));

    private NetworkCasts() {}
}
