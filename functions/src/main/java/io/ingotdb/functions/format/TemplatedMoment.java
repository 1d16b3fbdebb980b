package io.ingotdb.functions.format;

import io.ingotdb.types.SqlType;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.TimeWithZone;
import io.ingotdb.types.datetime.Timestamps;
import java.util.function.Function;

/** A date or time that was read by the SQL standard's strict rules, with the type that its template implies.
 *
 * @param offset seconds east of Greenwich, if the type has a zone */
public record TemplatedMoment(SqlType type, Object value, int offset) {
    /** Parses the template, and gives a reader for it. Either throws an {@link SqlException} at what is malformed. */
    public static Function<String, TemplatedMoment> reader(String template, Zone sessionZone) {
        DateTemplate parsed = DateTemplate.parse(template, true);
        return text -> of(parsed, new DateScanner(parsed, text, sessionZone).scan());
    }

    private static TemplatedMoment of(DateTemplate template, ScannedDate found) {
        boolean dated = template.has(DateField.Group.DATE)
                || template.has(DateField.Group.GREGORIAN)
                || template.has(DateField.Group.ISO);
        boolean zoned = template.has(DateField.Group.ZONE);
        if (!template.has(DateField.Group.CLOCK)) {
            if (!dated || zoned) {
                throw DateScanner.invalid(
                        dated
                                ? "datetime format is zoned but not timed"
                                : "datetime format is not dated and not timed");
            }
            return new TemplatedMoment(Types.DATE, found.date(), 0);
        }
        long instant = found.instant(Zone.UTC);
        int offset = Timestamps.offset(instant, found.zone(Zone.UTC));
        if (dated) {
            return new TemplatedMoment(zoned ? Types.TIMESTAMPTZ : Types.TIMESTAMP, instant, offset);
        }
        return zoned
                ? new TemplatedMoment(Types.TIMETZ, new TimeWithZone(found.roundedTime(), offset), offset)
                : new TemplatedMoment(Types.TIME, found.roundedTime(), 0);
    }
}
