package io.ingotdb.executor.settings;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.math.BigDecimal;
import java.util.List;

/** Reads and writes numeric settings, with their units of memory or time. */
final class Quantities {
    private record Unit(String name, double size) {}

    private static final List<Unit> MEMORY = List.of(
            new Unit("TB", 0x1p40),
            new Unit("GB", 0x1p30),
            new Unit("MB", 0x1p20),
            new Unit("kB", 0x1p10),
            new Unit("B", 1));
    private static final List<Unit> TIME = List.of(
            new Unit("d", 864e8),
            new Unit("h", 36e8),
            new Unit("min", 6e7),
            new Unit("s", 1e6),
            new Unit("ms", 1e3),
            new Unit("us", 1));
    private static final String BLOCKS = "8kB";

    private final Setting setting;
    private final String least;
    private final String greatest;
    private final String baseUnit;
    private final List<Unit> units;

    Quantities(Setting setting) {
        this.setting = setting;
        String[] domain = setting.domain().split(" ", -1);
        least = domain[0];
        greatest = domain[1];
        baseUnit = domain.length > 2 ? domain[2] : "";
        if (baseUnit.isEmpty()) {
            units = List.of();
        } else if (baseUnit.endsWith("B")) {
            units = MEMORY;
        } else {
            units = TIME;
        }
    }

    Value read(String text) {
        String trimmed = text.strip();
        int digitsEnd = trimmed.length();
        while (digitsEnd > 0 && Character.isLetter(trimmed.charAt(digitsEnd - 1))) {
            digitsEnd--;
        }
        double number;
        try {
            number = new BigDecimal(trimmed.substring(0, digitsEnd).strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw setting.invalid(text);
        }
        if (digitsEnd < trimmed.length()) {
            number *= sizeOf(trimmed.substring(digitsEnd), text) / sizeOf(baseUnit, text);
        }
        boolean whole = setting.type() == Setting.Type.INTEGER;
        number = whole ? Math.rint(number) : number;
        if (whole ? Math.abs(number) > Integer.MAX_VALUE : Double.isInfinite(number)) {
            throw setting.invalid(text).hint("Value exceeds integer range.");
        }
        if (number < Double.parseDouble(least) || number > Double.parseDouble(greatest)) {
            String unit = baseUnit.isEmpty() ? "" : " " + baseUnit;
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "%s is outside the valid range for parameter \"%s\" (%s .. %s)",
                    plain(number) + unit,
                    setting.name(),
                    least + unit,
                    greatest + unit);
        }
        return new Value(show(number), number);
    }

    /** In the largest unit that gives a whole number. */
    private String show(double number) {
        for (Unit unit : number > 0 ? units : List.<Unit>of()) {
            double count = number * sizeOf(baseUnit, "") / unit.size();
            if (count == Math.rint(count)) {
                return plain(count).concat(unit.name());
            }
        }
        return plain(number);
    }

    private double sizeOf(String name, String text) {
        if (name.equals(BLOCKS)) {
            return 8192;
        }
        for (Unit unit : units) {
            if (unit.name().equals(name)) {
                return unit.size();
            }
        }
        if (units.isEmpty()) {
            throw setting.invalid(text);
        }
        throw setting.invalid(text)
                .hint(
                        baseUnit.endsWith("B")
                                ? "Valid units for this parameter are \"B\", \"kB\", \"MB\", \"GB\", and \"TB\"."
                                : "Valid units for this parameter are \"us\", \"ms\", \"s\", \"min\", \"h\", and \"d\".");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
