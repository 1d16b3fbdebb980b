package io.ingotdb.functions.datetime;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.zone.Zones;

/** AT TIME ZONE and AT LOCAL. */
final class TimeZones {
    private TimeZones() {}

    static Zone named(Call call, String name) {
        return Zones.resolve(name, call.session().timeZone());
    }

    static long toInstant(long local, Zone zone) {
        return Timestamps.isFinite(local) ? Timestamps.checked(Timestamps.toInstant(local, zone)) : local;
    }

    static long toLocal(long instant, Zone zone) {
        return Timestamps.isFinite(instant) ? Timestamps.checked(Timestamps.toLocal(instant, zone)) : instant;
    }

    /** The zone that an argument stands for, by its name or by its distance east of Greenwich. */
    private static Zone zone(Call call, Object argument) {
        if (!(argument instanceof Interval offset)) {
            return named(call, (String) argument);
        }
        if (offset.months() != 0 || offset.days() != 0) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "interval time zone \"%s\" must %s",
                    Types.INTERVAL.format(offset, call.session()),
                    offset.isFinite() ? "not include months or days" : "be finite");
        }
        return Zones.ofOffset((int) (offset.micros() / Timestamps.SECOND));
    }

    @Builtin("timezone(text, timestamp) -> timestamptz")
    @Builtin("timezone(interval, timestamp) -> timestamptz")
    static long instantIn(Call call, Object zone, long local) {
        return Timestamps.isFinite(local) ? toInstant(local, zone(call, zone)) : local;
    }

    @Builtin("timezone(text, timestamptz) -> timestamp")
    @Builtin("timezone(interval, timestamptz) -> timestamp")
    static long localIn(Call call, Object zone, long instant) {
        return Timestamps.isFinite(instant) ? toLocal(instant, zone(call, zone)) : instant;
    }

    @Builtin(value = "timezone(text, timetz) -> timetz", stable = true)
    @Builtin("timezone(interval, timetz) -> timetz")
    static TimeWithZone timeIn(Call call, Object zone, TimeWithZone time) {
        return moved(call, time, zone(call, zone));
    }

    @Builtin(value = "timezone(timestamp) -> timestamptz", stable = true)
    static long instantHere(Call call, long local) {
        return toInstant(local, call.session().timeZone());
    }

    @Builtin(value = "timezone(timestamptz) -> timestamp", stable = true)
    static long localHere(Call call, long instant) {
        return toLocal(instant, call.session().timeZone());
    }

    @Builtin(value = "timezone(timetz) -> timetz", stable = true)
    static TimeWithZone timeHere(Call call, TimeWithZone time) {
        return moved(call, time, call.session().timeZone());
    }

    private static TimeWithZone moved(Call call, TimeWithZone time, Zone zone) {
        int offset = Timestamps.offset(Clock.now(call), zone);
        return new TimeWithZone(Timestamps.timeOfDay(time.utcMicros() + offset * Timestamps.SECOND), offset);
    }
}
