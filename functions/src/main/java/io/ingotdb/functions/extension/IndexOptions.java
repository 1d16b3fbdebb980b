package io.ingotdb.functions.extension;

import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The options of an operator class, or of an index whose method an extension adds. */
public record IndexOptions(Map<String, String> written) {
    public void checkForOperatorClass() {
        requireOnly(
                Set.of("siglen", "numranges", "values_per_range", "n_distinct_per_range", "false_positive_rate")
                        ::contains);
        integer("siglen", 1, 1, 2024);
        integer("numranges", 1, 1, 252);
        integer("values_per_range", 8, 8, 256);
    }

    /** HNSW's {@code m}. */
    public int neighbours() {
        return integer("m", 16, 2, 100);
    }

    /** HNSW's {@code ef_construction}. */
    public int buildBreadth() {
        return integer("ef_construction", 64, 4, 1000);
    }

    void requireOnly(Predicate<String> known) {
        for (String name : written.keySet()) {
            if (!known.test(name)) {
                throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized parameter \"%s\"", name);
            }
        }
    }

    int integer(String name, int usual, int least, int most) {
        String text = written.get(name);
        if (text == null) {
            return usual;
        }
        if (!(Types.FLOAT8.read(text, PlainEnvironment.INSTANCE) instanceof Double number)
                || !Double.isFinite(number)) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "invalid value for integer option \"%s\": %s", name, text);
        }
        double value = Math.rint(number);
        if (value < least || value > most) {
            throw new SqlException(
                            SqlState.INVALID_PARAMETER_VALUE, "value %s out of bounds for option \"%s\"", text, name)
                    .detail("Valid values are between \"%d\" and \"%d\".", least, most);
        }
        return (int) value;
    }
}
