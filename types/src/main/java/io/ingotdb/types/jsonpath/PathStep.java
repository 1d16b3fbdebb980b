package io.ingotdb.types.jsonpath;

import io.ingotdb.types.json.Jsonb;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An accessor, filter or method that is applied to each item of a sequence. */
public sealed interface PathStep {
    /** {@code .key}. */
    record Member(String key) implements PathStep {}

    /** {@code .*} and {@code [*]}. */
    enum Wildcard implements PathStep {
        MEMBERS,
        ELEMENTS
    }

    /** {@code [1, 3 to last]}. */
    record Elements(List<Subscript> subscripts) implements PathStep {}

    /** One index, or a range of them. */
    record Subscript(PathNode from, @Nullable PathNode to) {}

    /** {@code .**}, between two levels of nesting. */
    record Descendants(int from, int to) implements PathStep {
        /** The level written {@code last}. */
        public static final int LAST = Integer.MAX_VALUE;
    }

    /** {@code ? (predicate)}. */
    record Filter(PathNode predicate) implements PathStep {}

    /** {@code .size()} and its like. The arguments are integers, or the template of {@code datetime}. */
    record Call(Method method, List<Jsonb> arguments) implements PathStep {}

    /** The item methods, named as they are written. */
    enum Method {
        TYPE,
        SIZE,
        DOUBLE,
        CEILING,
        FLOOR,
        ABS,
        KEYVALUE,
        BIGINT,
        BOOLEAN,
        DATE,
        DECIMAL,
        INTEGER,
        NUMBER,
        STRING,
        DATETIME,
        TIME,
        TIME_TZ,
        TIMESTAMP,
        TIMESTAMP_TZ;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
