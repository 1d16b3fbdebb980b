package io.ingotdb.types.search;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.stream.Stream;

/** A value of {@code tsquery}, or a part of one. {@code toString} gives the text form. */
public sealed interface TextQuery {
    int MAX_DISTANCE = 16_384;
    /** The binary operators, from the loosest. */
    enum Connective {
        OR,
        AND,
        PHRASE
    }
    /** Its terms from left to right. */
    default Stream<Term> terms() {
        return nodes().filter(Term.class::isInstance).map(Term.class::cast);
    }
    /** Itself and all its parts. */
    default Stream<TextQuery> nodes() {
        return Stream.of(this);
    }
    /** A query without lexemes, which matches nothing. While a query is being built, it also stands for a stop word. */
    record Empty() implements TextQuery {
        @Override
        public Stream<TextQuery> nodes() {
            return Stream.empty();
        }

        @Override
        public String toString() {
            return "";
        }
    }
    /** A lexeme to look for.
     *
     * @param weights a bit for each weight that it may have, or none if any will do
     */
    record Term(String lexeme, int weights, boolean prefix) implements TextQuery {
        public boolean allows(int weight) {
            return weights == 0 || ((weights >> weight) & 1) != 0;
        }

        public boolean names(String word) {
            return prefix ? word.startsWith(lexeme) : word.equals(lexeme);
        }

        @Override
        public String toString() {
            StringBuilder marks = new StringBuilder(prefix ? "*" : "");
            for (int weight = 3; weight >= 0 && weights != 0; weight--) {
                if (allows(weight)) {
                    marks.append(TextVector.WEIGHTS.charAt(weight));
                }
            }
            return LexemeReader.quote(lexeme) + (marks.isEmpty() ? "" : ":" + marks);
        }
    }
    /** Negation. */
    record Not(TextQuery operand) implements TextQuery {
        @Override
        public Stream<TextQuery> nodes() {
            return Stream.concat(Stream.of(this), operand.nodes());
        }

        @Override
        public String toString() {
            return operand instanceof Binary ? "!( " + operand + " )" : "!" + operand;
        }
    }
    /** Two queries joined. Only a phrase has a distance. */
    record Binary(Connective connective, int distance, TextQuery left, TextQuery right) implements TextQuery {
        public static Binary of(Connective connective, TextQuery left, TextQuery right) {
            return new Binary(connective, connective == Connective.PHRASE ? 1 : 0, left, right);
        }

        public static Binary phrase(int distance, TextQuery left, TextQuery right) {
            if (distance < 0 || distance > MAX_DISTANCE) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE,
                        "distance in phrase operator must be an integer value between zero and %d inclusive",
                        MAX_DISTANCE);
            }
            return new Binary(Connective.PHRASE, distance, left, right);
        }

        public Binary with(TextQuery newLeft, TextQuery newRight) {
            return new Binary(connective, distance, newLeft, newRight);
        }

        @Override
        public Stream<TextQuery> nodes() {
            return Stream.concat(Stream.of(this), Stream.concat(left.nodes(), right.nodes()));
        }

        @Override
        public String toString() {
            String symbol = switch (connective) {
                case OR -> " | ";
                case AND -> " & ";
                case PHRASE -> distance == 1 ? " <-> " : " <" + distance + "> ";
            };
            return operand(left, false) + symbol + operand(right, connective == Connective.PHRASE);
        }

        private String operand(TextQuery query, boolean alwaysGrouped) {
            return query instanceof Binary inner && (alwaysGrouped || inner.connective.compareTo(connective) < 0)
                    ? "( " + query + " )"
                    : query.toString();
        }
    }
}
