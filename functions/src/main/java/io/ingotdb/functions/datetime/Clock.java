package io.ingotdb.functions.datetime;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;

/** The current time. Unless its name says otherwise, a function gives the start of the transaction. */
public final class Clock {
    private Clock() {}

    @Builtin(value = "now() -> timestamptz", stable = true)
    @Builtin(value = "transaction_timestamp() -> timestamptz", stable = true)
    @Builtin(value = "current_timestamp() -> timestamptz", stable = true)
    static long now(Call call) {
        return call.session().transactionStart();
    }

    @Builtin(value = "statement_timestamp() -> timestamptz", stable = true)
    static long statementStart(Call call) {
        return call.session().statementStart();
    }

    @Builtin(value = "clock_timestamp() -> timestamptz", isVolatile = true)
    public static long read(Call call) {
        return call.session().clockTime();
    }

    @Builtin(value = "localtimestamp() -> timestamp", stable = true)
    static long localTimestamp(Call call) {
        return Timestamps.toLocal(now(call), call.session().timeZone());
    }

    @Builtin(value = "current_date() -> date", stable = true)
    static int currentDate(Call call) {
        return Timestamps.date(localTimestamp(call));
    }

    @Builtin(value = "localtime() -> time", stable = true)
    static long localTime(Call call) {
        return Timestamps.timeOfDay(localTimestamp(call));
    }

    @Builtin(value = "current_time() -> timetz", stable = true)
    static TimeWithZone currentTime(Call call) {
        return new TimeWithZone(
                localTime(call), Timestamps.offset(now(call), call.session().timeZone()));
    }
}
