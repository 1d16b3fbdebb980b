package io.ingotdb.server.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** What the targets share. {@code docs/limits.md} says how to run them under Jazzer. */
final class Fuzzing {
    private Fuzzing() {}

    /** The wire never lets a zero byte into a text. */
    static String textAfterFirstByte(byte[] input) {
        return new String(input, 1, input.length - 1, UTF_8).replace('\0', ' ');
    }

    /** Any input may be refused, but only with an error that is meant for a client. */
    static void allowRefusal(Runnable work) {
        try {
            work.run();
        } catch (SqlException e) {
            if (e.code().equals(SqlState.INTERNAL_ERROR.code())) {
                throw e;
            }
        }
    }
}
