package io.ingotdb.server.generated;

import java.util.Optional;

/**
 * A difference between two answers that should be the same.
 *
 * @param kind what faults of one cause are likely to share, so that each cause is reported once and shrinking stays with it
 */
record Fault(String kind, String account) {
    /** Empty if the answers agree and the second is no internal error. */
    static Optional<Fault> between(String subject, String sql, Answer expected, Answer actual) {
        if (actual.agreesWith(expected) && !actual.isInternalError()) {
            return Optional.empty();
        }
        String kind = subject + ": " + outcome(expected) + " but " + outcome(actual);
        return Optional.of(new Fault(
                kind,
                "%s\n  expected %s\n  but got  %s".formatted(sql, expected.beside(actual), actual.beside(expected))));
    }

    private static String outcome(Answer answer) {
        return answer.failed()
                ? answer.state() + " " + answer.message().replaceAll("\"[^\"]*\"|\\w*\\d\\w*", "_")
                : "rows";
    }

    boolean isLike(Optional<Fault> other) {
        return other.isPresent() && other.get().kind.equals(kind);
    }
}
