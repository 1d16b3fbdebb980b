package io.ingotdb.executor.settings;

import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.SessionCommand.SetSetting;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.name.Identifiers;
import io.ingotdb.types.zone.Zones;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns the values of a SET clause into the text of the setting. */
public final class SettingText {
    private SettingText() {}

    /** Null for DEFAULT. The caller deals with FROM CURRENT. */
    public static @Nullable String of(SetSetting set) {
        if (set.values().isEmpty()) {
            return null;
        }
        Setting setting = KnownSettings.forChange(set.name());
        if (set.values().size() > 1 && !setting.isList()) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "SET %s takes only one argument", set.name());
        }
        StringJoiner text = new StringJoiner(", ");
        for (Expression value : set.values()) {
            if (value instanceof Expression.Literal literal) {
                boolean quoted = setting.isListOfNames() && literal.kind() == Expression.LiteralKind.STRING;
                text.add(quoted ? Identifiers.quote(literal.text()) : literal.text());
            } else {
                text.add(zoneOfInterval(setting, ((Expression.Literal) ((Expression.Cast) value).operand()).text()));
            }
        }
        return text.toString();
    }

    private static String zoneOfInterval(Setting setting, String text) {
        Interval offset = (Interval) Types.INTERVAL.parse(text, PlainEnvironment.INSTANCE);
        if (offset.months() != 0 || offset.days() != 0 || Math.abs(offset.micros()) >= 7 * Timestamps.DAY) {
            throw setting.invalid(text).detail("Cannot specify days or months in time zone interval.");
        }
        return Zones.ofOffset((int) (offset.micros() / Timestamps.SECOND)).name();
    }

    /**
     * The settings of a routine, role or database after one more SET or RESET clause, which is checked as the session's own
     * would be. RESET ALL leaves those that the role may not change.
     */
    public static Map<String, String> applied(
            Map<String, String> before,
            SessionCommand.SettingChange change,
            SettingValues values,
            Predicate<Setting> maySet,
            UnaryOperator<String> current) {
        String written = change instanceof SetSetting set ? set.name() : ((SessionCommand.Reset) change).name();
        Map<String, String> after = new LinkedHashMap<>(before);
        if (written == null) {
            after.keySet().removeIf(name -> maySet.test(KnownSettings.forChange(name)));
            return Collections.unmodifiableMap(after);
        }
        Setting known = KnownSettings.find(written);
        String name = known == null ? written : known.name();
        if (known != null && !maySet.test(known)) {
            throw known.denied();
        }
        String text = null;
        if (change instanceof SetSetting set) {
            text = set.fromCurrent() ? current.apply(name) : of(set);
        }
        if (text == null) {
            after.remove(name);
        } else {
            values.with(name, text);
            after.put(name, text);
        }
        return Collections.unmodifiableMap(after);
    }
}
