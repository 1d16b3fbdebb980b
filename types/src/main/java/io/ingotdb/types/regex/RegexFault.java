package io.ingotdb.types.regex;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** What can be wrong with a pattern. */
enum RegexFault {
    QUANTIFIER("quantifier operand invalid"),
    PARENTHESES("parentheses () not balanced"),
    BRACKETS("brackets [] not balanced"),
    BRACES("braces {} not balanced"),
    COUNT("invalid repetition count(s)"),
    ESCAPE("invalid escape \\ sequence"),
    BACK_REFERENCE("invalid backreference number"),
    RANGE("invalid character range"),
    CLASS("invalid character class"),
    COLLATING_ELEMENT("invalid collating element"),
    OPTION("invalid embedded option"),
    TOO_COMPLEX("regular expression is too complex");
    private final String description;

    RegexFault(String description) {
        this.description = description;
    }

    SqlException error() {
        return new SqlException(SqlState.INVALID_REGULAR_EXPRESSION, "invalid regular expression: %s", description);
    }
}
