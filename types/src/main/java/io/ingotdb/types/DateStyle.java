package io.ingotdb.types;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The setting {@code DateStyle}: how dates are written, and how ambiguous ones are read. */
public record DateStyle(Format format, Order order) {
    public static final DateStyle DEFAULT = new DateStyle(Format.ISO, Order.MDY);

    /** The output format. */
    public enum Format {
        ISO,
        SQL,
        POSTGRES,
        GERMAN
    }

    /** The order of day, month and year. */
    public enum Order {
        MDY,
        DMY,
        YMD
    }

    /** Applies a value of the setting, which may name either part or both. Returns null if it is not valid. */
    public @Nullable DateStyle with(String setting) {
        Set<Format> formats = EnumSet.noneOf(Format.class);
        Set<Order> orders = EnumSet.noneOf(Order.class);
        DateStyle fallback = this;
        for (String word : setting.toUpperCase(Locale.ROOT).split(",", -1)) {
            switch (word.strip()) {
                case "ISO", "SQL", "POSTGRES", "GERMAN" -> formats.add(Format.valueOf(word.strip()));
                case "POSTGRESQL" -> formats.add(Format.POSTGRES);
                case "YMD" -> orders.add(Order.YMD);
                case "DMY", "EURO", "EUROPEAN" -> orders.add(Order.DMY);
                case "MDY", "US", "NONEURO", "NONEUROPEAN" -> orders.add(Order.MDY);
                case "DEFAULT" -> fallback = DEFAULT;
                default -> {
                    return null;
                }
            }
        }
        if (formats.size() > 1 || orders.size() > 1) {
            return null;
        }
        Order implied = formats.contains(Format.GERMAN) ? Order.DMY : fallback.order;
        return new DateStyle(
                formats.isEmpty() ? fallback.format : formats.iterator().next(),
                orders.isEmpty() ? implied : orders.iterator().next());
    }

    /** The value that SHOW gives. */
    @Override
    public String toString() {
        String name = switch (format) {
            case ISO -> "ISO";
            case SQL -> "SQL";
            case POSTGRES -> "Postgres";
            case GERMAN -> "German";
        };
        return name + ", " + order;
    }
}
