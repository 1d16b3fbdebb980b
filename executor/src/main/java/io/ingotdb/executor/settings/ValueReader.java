package io.ingotdb.executor.settings;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.DateStyle;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.Zone;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.name.Identifiers;
import io.ingotdb.types.string.Encodings;
import io.ingotdb.types.zone.Zones;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the text given for a setting. */
final class ValueReader {
    private static final int LONGEST_NAME = 63;

    private ValueReader() {}

    /** The date style is the present one, of which a new value may change only a part. */
    static Value read(Setting setting, String text, DateStyle dateStyle) {
        return switch (setting.type()) {
            case BOOL -> flag(setting, text);
            case INTEGER, REAL -> number(setting, text);
            case ENUM -> choice(setting, text);
            case STRING -> string(setting, text, dateStyle);
        };
    }

    /** Permissions are shown in octal, and read in it if they start with a zero. */
    private static Value number(Setting setting, String text) {
        if (!setting.isOctal()) {
            return new Quantities(setting).read(text);
        }
        String decimal = text.matches("0[0-7]{1,9}") ? Integer.toString(Integer.parseInt(text, 8)) : text;
        int mode = ((Number) new Quantities(setting).read(decimal).meaning()).intValue();
        String digits = Integer.toOctalString(mode);
        return new Value("0".repeat(4 - digits.length()) + digits, mode);
    }

    private static @Nullable Value libraries(String text) {
        List<String> names = Identifiers.split(text, ',');
        if (names == null) {
            return null;
        }
        for (String name : names) {
            if (!name.isEmpty() && !name.equals("pg_stat_statements")) {
                throw SqlException.unsupported("loading the library \"" + name + "\"");
            }
        }
        return new Value(text, names);
    }

    private static Value flag(Setting setting, String text) {
        if (Types.BOOL.read(text, PlainEnvironment.INSTANCE) instanceof Boolean on) {
            return new Value(on ? "on" : "off", on);
        }
        throw new SqlException(
                SqlState.INVALID_PARAMETER_VALUE, "parameter \"%s\" requires a Boolean value", setting.name());
    }

    private static Value choice(Setting setting, String text) {
        List<String> choices = setting.choices();
        String choice = text.toLowerCase(Locale.ROOT);
        for (String declared : choices) {
            if (declared.equalsIgnoreCase(text)) {
                return Value.text(declared);
            }
        }
        if (choices.contains("logical") && (choice.equals("archive") || choice.equals("hot_standby"))) {
            return Value.text("replica");
        } else if (choices.contains("debug2") && choice.equals("info")) {
            return Value.text(choice);
        } else if (choices.contains("debug2") && choice.equals("debug")) {
            return Value.text("debug2");
        } else if (choices.contains("on") && Types.BOOL.read(text, PlainEnvironment.INSTANCE) instanceof Boolean on) {
            return Value.text(on ? "on" : "off");
        }
        throw setting.invalid(text).hint("Available values: %s.", String.join(", ", choices));
    }

    private static Value string(Setting setting, String text, DateStyle dateStyle) {
        Value value = switch (setting.name()) {
            case "application_name" -> Value.text(printable(Utf8.truncate(text, LONGEST_NAME)));
            case "client_encoding" -> {
                Encodings.Encoding encoding = Encodings.find(text);
                yield encoding == null ? null : new Value(encoding.name(), encoding.charset());
            }
            case "DateStyle" -> {
                DateStyle style = dateStyle.with(text);
                yield style == null ? null : new Value(style.toString(), style);
            }
            case "TimeZone", "log_timezone" -> {
                Zone zone = text.equals(Zone.UTC.name()) ? Zone.UTC : Zones.forSetting(text);
                yield zone == null ? null : new Value(zone.name(), zone);
            }
            case "search_path" -> {
                List<String> names = Identifiers.split(text, ',');
                yield names == null ? null : new Value(text, names);
            }
            case "createrole_self_grant" -> {
                List<String> words = Identifiers.split(text, ',');
                yield words != null && Set.of("set", "inherit").containsAll(words) ? new Value(text, words) : null;
            }
            case "shared_preload_libraries" -> libraries(text);
            case "ingot.clock" -> text.isEmpty() || isFixedTime(text, dateStyle) ? Value.text(text) : null;
            case "ingot.cast_profile" -> profile(setting, text);
            case "lc_monetary", "lc_numeric", "lc_time" -> locale(text);
            default -> Value.text(text);
        };
        if (value == null) {
            throw setting.invalid(text);
        }
        return value;
    }

    private static Value profile(Setting setting, String text) {
        CastProfile profile = CastProfiles.named(text.toLowerCase(Locale.ROOT));
        if (profile == null) {
            throw setting.invalid(text)
                    .hint(
                            "Available values: %s.",
                            CastProfiles.all().stream().map(CastProfile::name).collect(Collectors.joining(", ")));
        }
        return new Value(profile.name(), profile);
    }

    private static Value locale(String name) {
        if (!name.isEmpty()
                && !name.equals("C")
                && !name.equals("POSIX")
                && !name.startsWith("C.")
                && !name.startsWith("en_US")) {
            throw SqlException.unsupported("formatting in the locale \"" + name + "\"");
        }
        return Value.text(name);
    }

    private static String printable(String text) {
        StringBuilder result = new StringBuilder();
        for (byte each : text.getBytes(StandardCharsets.UTF_8)) {
            if (each >= ' ' && each <= '~') {
                result.append((char) each);
            } else {
                result.append("\\x").append(HexFormat.of().toHexDigits(each));
            }
        }
        return result.toString();
    }

    /** It starts with a digit, unlike {@code now}, {@code tomorrow} and {@code infinity}. */
    private static boolean isFixedTime(String text, DateStyle style) {
        Environment environment = new PlainEnvironment() {
            @Override
            public DateStyle dateStyle() {
                return style;
            }
        };
        return Ascii.isDigit(text.charAt(0)) && !(Types.TIMESTAMPTZ.read(text, environment) instanceof Rejection);
    }
}
