package io.ingotdb.types;

import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import io.ingotdb.types.scalar.VectorType;
import io.ingotdb.types.string.ByteCharType;
import io.ingotdb.types.string.TextType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded text for values of each type. Some of it is not valid, and small values repeat so that some are equal. */
final class RandomLiterals {
    private final Random random;

    RandomLiterals(long seed) {
        random = new Random(seed);
    }

    String next(SqlType type) {
        if (type instanceof VectorType) {
            return repeat(() -> "" + random.nextInt(3), " ");
        }
        if (type instanceof ArrayType array) {
            return "{"
                    + repeat(
                            () -> random.nextInt(5) == 0 ? "NULL" : quoted(next(array.element())),
                            "" + array.delimiter())
                    + "}";
        }
        if (type instanceof RangeType range) {
            return pick("[", "(") + bound(range) + "," + bound(range) + pick("]", ")");
        }
        if (type instanceof MultirangeType multirange) {
            return "{" + repeat(() -> next(multirange.range()), ",") + "}";
        }
        if (type instanceof StructType struct) {
            return struct.fields().stream()
                    .map(field -> pick("", quoted(next(field.type()))))
                    .collect(Collectors.joining(",", "(", ")"));
        }
        return switch (type.name()) {
            case "tsvector" -> repeat(() -> lexeme() + pick("", ":1", ":7B,2,2A"), " ");
            case "tsquery" -> query(3, () -> lexeme() + pick("", ":*", ":AC"), " <-> ", " <3> ");
            case "hstore" -> repeat(() -> quoted(text()) + "=>" + pick("NULL", quoted(text())), ",");
            case "ltree" -> repeat(this::label, ".");
            case "lquery" ->
                pick("*", label())
                        + repeat(() -> "." + pick("*{1,}", "*{,2}", "!" + label() + "@", label() + "*|b%{2}"), "");
            case "ltxtquery" -> query(3, () -> label() + pick("", "@", "*%"), " & ", " | ");
            case "lseg", "box" -> point() + "," + point();
            case "line" -> pick("{" + coordinate() + "," + coordinate() + ",1}", point() + "," + point());
            case "path" -> pick("[" + point() + repeat(() -> "," + point(), "") + "]", "(" + point() + ")");
            case "polygon" -> "(" + point() + repeat(() -> "," + point(), "") + ")";
            case "circle" -> "<" + point() + "," + coordinate() + ">";
            case "cube" -> pick(point(), point() + "," + point(), coordinate());
            case "query_int" -> query(3, () -> "" + small(), "&", "|");
            case "vector", "halfvec" ->
                "[" + repeat(() -> pick("0", "-0", "1e-7", "65504", "" + (float) random.nextGaussian()), ",") + "]";
            case "sparsevec" ->
                "{" + repeat(() -> (1 + random.nextInt(6)) + ":" + coordinate(), ",") + "}/" + pick("4", "6");
            case "xml" ->
                pick("", "<?xml version=\"1.0\" standalone=\"yes\"?>")
                        + repeat(() -> pick("<a b='c'/>", "<é>&lt;</é>", "<!--c-->", text()), "");
            case "ean13", "isbn", "ismn", "issn", "upc" ->
                pick("", "M", "978", "979")
                        + random.nextLong((long) Math.pow(10, 7 + random.nextInt(6)))
                        + pick("?", "1!");
            case "bool" -> pick("t", "no");
            case "float4", "float8" ->
                pick(
                        "NaN",
                        "-0",
                        "0",
                        "-inf",
                        "" + Float.intBitsToFloat(random.nextInt()),
                        "" + Double.longBitsToDouble(random.nextLong()));
            case "numeric", "money" -> pick("NaN", "inf", "-inf", "1.50", "1.5", decimal(), decimal());
            case "bytea" -> "\\x" + repeat(() -> hex(2), "");
            case "bit", "varbit" -> repeat(() -> pick("0", "1", "10110"), "");
            case "uuid" -> hex(32);
            case "macaddr" -> hex(12);
            case "macaddr8" -> hex(16);
            case "pg_snapshot", "txid_snapshot" ->
                (1 + random.nextInt(9)) + ":" + (30 + random.nextInt(99)) + ":" + (10 + random.nextInt(9)) + ",25";
            case "pg_lsn" -> hex(8) + "/" + hex(3);
            case "tid", "point" -> "(" + random.nextInt(3) + "," + random.nextInt(65_536) + ")";
            case "inet", "cidr" ->
                pick(random.nextInt(256) + ".1.0.0/" + random.nextInt(33), hex(4) + "::" + hex(2), "::ffff:1.2.3.4");
            case "date", "timestamp", "timestamptz" ->
                pick("infinity", "-infinity", date(4000) + " " + time() + " BC", date(9999) + " " + time());
            case "timestamp_ns" -> date(2200) + " " + time();
            case "time", "timetz" -> pick("24:00", time()) + pick("", "+05:30", "-08");
            case "interval" ->
                pick(
                        "infinity",
                        "1 mon",
                        "30 days",
                        "720:00",
                        small() + " mons " + small() + " days " + pick("-", "+") + time());
            case "json", "jsonb" -> json(3);
            case "jsonpath" ->
                pick("", "strict ") + "$"
                        + repeat(
                                () -> pick(".a", "[1 to last]", ".**{2}", "?(@ > 1 && !(@.b == \"x\"))", ".size()"), "")
                        + pick("", " * (2 + -$v)");
            default ->
                type instanceof TextType || type instanceof ByteCharType
                        ? text()
                        : pick("" + small(), "" + (random.nextLong() >> random.nextInt(64)));
        };
    }

    String decimal() {
        return new BigDecimal(new BigInteger(random.nextInt(90), random), random.nextInt(24))
                .multiply(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1))
                .toPlainString();
    }

    private String bound(RangeType range) {
        return random.nextInt(5) == 0 ? "" : quoted(next(range.subtype()));
    }

    private String point() {
        return "(" + coordinate() + "," + coordinate() + ")";
    }

    private String coordinate() {
        return pick("0", "1", "" + small(), "" + random.nextGaussian(), "1e30", "NaN", "-Infinity");
    }

    private String lexeme() {
        return "'a" + text().replace("\\", "\\\\") + "'";
    }

    private String label() {
        return pick("a", "B", "a_b", "é-1");
    }

    private String query(int depth, Supplier<String> term, String operator, String other) {
        return depth == 0 || random.nextInt(3) == 0
                ? term.get()
                : pick("(", "!(") + query(depth - 1, term, operator, other) + pick(" & ", " | ", operator, other)
                        + query(depth - 1, term, operator, other) + ")";
    }

    private String json(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 4)) {
            case 0 -> pick("null", "true", "1.0", "1", decimal());
            case 1 -> quoted(text());
            case 2 -> "[" + repeat(() -> json(depth - 1), ",") + "]";
            default -> "{" + repeat(() -> quoted(text()) + ":" + json(depth - 1), ",") + "}";
        };
    }

    private String text() {
        return repeat(() -> pick("a", "B", " ", "\"", "\\", ",", "{", ")", "NULL", "é", "ﬁ", "😀"), "");
    }

    private String date(int lastYear) {
        return "%04d-%02d-%02d".formatted(1 + random.nextInt(lastYear), 1 + random.nextInt(12), 1 + random.nextInt(31));
    }

    private String time() {
        return "%02d:%02d:%02d.%d"
                .formatted(random.nextInt(24), random.nextInt(60), random.nextInt(60), random.nextInt(1_000_000));
    }

    private int small() {
        return random.nextInt(41) - 20;
    }

    private String hex(int digits) {
        return Stream.generate(() -> Integer.toHexString(random.nextInt(16)))
                .limit(digits)
                .collect(Collectors.joining());
    }

    private String repeat(Supplier<String> item, String separator) {
        return Stream.generate(item).limit(random.nextInt(4)).collect(Collectors.joining(separator));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
