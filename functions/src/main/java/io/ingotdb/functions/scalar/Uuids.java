package io.ingotdb.functions.scalar;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes UUIDs and reads their fields, by RFC 9562. */
public final class Uuids {
    private Uuids() {}
    /** 1970-01-01 in the tenths of a microsecond since 1582 that version 1 counts. */
    public static final long GREGORIAN_OFFSET = 0x01B21DD213814000L;

    private static final int STANDARD_VARIANT = 2;
    /** Version 7 divides a millisecond into so many ticks. */
    private static final int TICKS = 4096;
    /** Sets the version and the variant. */
    public static UUID of(int version, long high, long low) {
        return new UUID((high & ~0xF000L) | ((long) version << 12), (low & (-1L >>> 2)) | Long.MIN_VALUE);
    }

    @Builtin(value = "gen_random_uuid() -> uuid", isVolatile = true)
    @Builtin(value = "uuidv4() -> uuid", isVolatile = true)
    static UUID random() {
        return UUID.randomUUID();
    }

    @Builtin(value = "uuidv7() -> uuid", isVolatile = true)
    static UUID timeOrdered(Call call) {
        return atTick(nextTick(call));
    }

    @Builtin(value = "uuidv7(shift interval) -> uuid", isVolatile = true)
    static UUID shifted(Call call, Interval shift) {
        long tick = nextTick(call);
        long now = tick / TICKS * 1000 + Timestamps.UNIX_EPOCH;
        long moved = Timestamps.plus(now, shift, call.session().timeZone()) - Timestamps.UNIX_EPOCH;
        return atTick(moved / 1000 * TICKS + moved % 1000 * TICKS / 1000 + tick % TICKS);
    }

    private static UUID atTick(long tick) {
        return of(7, ((tick / TICKS) << 16) | (tick % TICKS), UUID.randomUUID().getLeastSignificantBits());
    }

    private static long nextTick(Call call) {
        return call.session()
                .state(AscendingClock.class, AscendingClock::new)
                .next(call.session().clockTime());
    }
    /** Gives a session ever later times, also while its clock stands still. */
    private static final class AscendingClock {
        private static final long LONGEST_LEAD = 60_000L * TICKS;

        private long last;

        long next(long now) {
            long micros = now - Timestamps.UNIX_EPOCH;
            long tick = micros / 1_000 * TICKS + micros % 1_000 * TICKS / 1_000;
            // A clock that has been set back is followed.
            last = last - tick > LONGEST_LEAD ? tick : Math.max(last + 1, tick);
            return last;
        }
    }

    @Builtin("uuid_extract_version(uuid) -> int2")
    static @Nullable Integer version(UUID uuid) {
        return uuid.variant() == STANDARD_VARIANT ? uuid.version() : null;
    }

    @Builtin("uuid_extract_timestamp(uuid) -> timestamptz")
    static @Nullable Long timestamp(UUID uuid) {
        return switch (uuid.variant() == STANDARD_VARIANT ? uuid.version() : 0) {
            case 1 -> uuid.timestamp() / 10 - GREGORIAN_OFFSET / 10 + Timestamps.UNIX_EPOCH;
            case 7 -> (uuid.getMostSignificantBits() >>> 16) * 1000 + Timestamps.UNIX_EPOCH;
            default -> null;
        };
    }
}
