package io.ingotdb.cast.standard;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.CastContext.IMPLICIT;
import static io.ingotdb.cast.CastRule.Trait.INFALLIBLE;
import static io.ingotdb.cast.CastRule.Trait.MONOTONIC;
import static io.ingotdb.cast.CastRule.Trait.RELABEL;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Converter;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.network.Inet;
import io.ingotdb.types.network.InetType;
import io.ingotdb.types.network.MacAddressType;
import org.jspecify.annotations.Nullable;

/** Casts between the two kinds of IP address, and between the two sizes of MAC address. */
final class NetworkCasts {
    private NetworkCasts() {}

    static @Nullable CastRule find(SqlType source, SqlType target) {
        if (source instanceof InetType && target instanceof InetType) {
            return target.equals(Types.INET)
                    ? CastRule.from(IMPLICIT, Converter.IDENTITY, RELABEL, INFALLIBLE, MONOTONIC)
                    : CastRule.from(ASSIGNMENT, (value, modifier, environment) -> ((Inet) value).network(), INFALLIBLE);
        }
        if (source instanceof MacAddressType && target instanceof MacAddressType) {
            return target.equals(Types.MACADDR8)
                    ? CastRule.from(
                            IMPLICIT,
                            (value, modifier, environment) -> MacAddressType.widen((Long) value),
                            INFALLIBLE,
                            MONOTONIC)
                    : CastRule.from(IMPLICIT, (value, modifier, environment) -> MacAddressType.narrow((Long) value));
        }
        return null;
    }
}
