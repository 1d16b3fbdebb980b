package io.ingotdb.parser.tree;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An item in a list of options, such as those of EXPLAIN, COPY or {@code WITH (...)}. Options that have keywords of
 * their own are given the name and value that the general form would have. Repeats are kept.
 *
 * @param name in lower case unless quoted; with its namespace if it has one, as in {@code toast.fillfactor}
 */
public record Option(String name, @Nullable Value value, int position) {
    /** What follows an option's name. */
    public sealed interface Value {
        /** The value as a string. */
        String text();
    }

    /** A string, a word, {@code true} or {@code false}. */
    public record Text(String text) implements Value {}

    /** A signed number. */
    public record Numeral(String text) implements Value {}

    /** A value in a definition that reads as a type. A single word is one, and so is the name of a function. */
    public record Type(TypeName type) implements Value {
        @Override
        public String text() {
            return type.toString();
        }
    }

    /** The name of an operator, a sequence or a column. */
    public record Name(QualifiedName name) implements Value {
        @Override
        public String text() {
            return name.toString();
        }
    }

    /** A list of words in parentheses. */
    public record Words(List<String> words) implements Value {
        @Override
        public String text() {
            return String.join(".", words);
        }
    }

    /** {@code *} */
    public record All() implements Value {
        @Override
        public String text() {
            return "*";
        }
    }

    /** The value as a string, which the option must have. */
    public String text() {
        if (value == null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "%s requires a parameter", name);
        }
        return value.text();
    }

    /** The value as a boolean. An option without a value is on. */
    public boolean isOn() {
        if (value == null) {
            return true;
        }
        String text = value.text().toLowerCase(Locale.ROOT);
        boolean numeral = value instanceof Numeral;
        if (numeral ? text.equals("1") : text.equals("true") || text.equals("on")) {
            return true;
        }
        if (numeral ? text.equals("0") : text.equals("false") || text.equals("off")) {
            return false;
        }
        throw new SqlException(SqlState.SYNTAX_ERROR, "%s requires a Boolean value", name);
    }
}
