package io.ingotdb.functions.format;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.datetime.Clock;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import org.jspecify.annotations.Nullable;

/** The formatting functions. Each call site keeps its last template parsed. */
final class Formatting {
    private Formatting() {}

    @Builtin(value = "to_char(timestamp, text) -> text", stable = true)
    static @Nullable String ofTimestamp(Call call, long timestamp, String template) {
        return template.isEmpty() || !Timestamps.isFinite(timestamp)
                ? null
                : DateWriter.of(timestamp, null).write(dates(call, template));
    }

    @Builtin(value = "to_char(timestamptz, text) -> text", stable = true)
    static @Nullable String ofInstant(Call call, long instant, String template) {
        return template.isEmpty() || !Timestamps.isFinite(instant)
                ? null
                : DateWriter.of(instant, call.session().timeZone()).write(dates(call, template));
    }

    @Builtin(value = "to_char(interval, text) -> text", stable = true)
    static @Nullable String ofInterval(Call call, Interval interval, String template) {
        return template.isEmpty() || !interval.isFinite()
                ? null
                : DateWriter.of(interval).write(dates(call, template));
    }

    @Builtin(value = "to_timestamp(text, text) -> timestamptz", stable = true)
    static long toInstant(Call call, String text, String template) {
        return new DateScanner(dates(call, template), text, call.session().timeZone())
                .scan()
                .instant(call.session().timeZone());
    }

    @Builtin(value = "to_date(text, text) -> date", stable = true)
    static int toDate(Call call, String text, String template) {
        return new DateScanner(dates(call, template), text, call.session().timeZone())
                .scan()
                .date();
    }

    @Builtin(value = "timeofday() -> text", isVolatile = true)
    static String timeOfDay(Call call) {
        return DateWriter.of(Clock.read(call), call.session().timeZone())
                .write(dates(call, "Dy Mon DD HH24:MI:SS.US YYYY TZ"));
    }

    @Builtin(value = "to_char(numeric, text) -> text", stable = true)
    static String ofNumeric(Call call, Numeric value, String template) {
        return NumberWriter.exact(numbers(call, template), value);
    }

    @Builtin(value = "to_char(int4, text) -> text", stable = true)
    @Builtin(value = "to_char(int8, text) -> text", stable = true)
    static String ofInteger(Call call, long value, String template) {
        return ofNumeric(call, Numeric.of(value), template);
    }

    @Builtin(value = "to_char(float4, text) -> text", stable = true)
    static String ofReal(Call call, float value, String template) {
        return NumberWriter.approximate(numbers(call, template), value, true);
    }

    @Builtin(value = "to_char(float8, text) -> text", stable = true)
    static String ofFloat(Call call, double value, String template) {
        return NumberWriter.approximate(numbers(call, template), value, false);
    }

    @Builtin(value = "to_number(text, text) -> numeric", stable = true)
    static @Nullable Numeric toNumber(Call call, String text, String template) {
        return template.isEmpty() ? null : new NumberScanner(numbers(call, template), text).scan();
    }

    private static DateTemplate dates(Call call, String template) {
        return call.memoized(template, DateTemplate.class, text -> DateTemplate.parse(text, false));
    }

    private static NumberTemplate numbers(Call call, String template) {
        return call.memoized(template, NumberTemplate.class, NumberTemplate::new);
    }
}
