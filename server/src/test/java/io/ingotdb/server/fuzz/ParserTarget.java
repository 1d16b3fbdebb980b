package io.ingotdb.server.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.ScriptSplitter;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.plpgsql.PlpgsqlParser;

/** The parsers of SQL and PL/pgSQL and the splitter of scripts. The first byte chooses which, and the dialect. */
public final class ParserTarget {
    private ParserTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        String text = Fuzzing.textAfterFirstByte(input);
        Dialect dialect = new Dialect((input[0] & 1) != 0, (input[0] & 2) == 0);
        Fuzzing.allowRefusal(() -> {
            switch (input[0] >> 2 & 3) {
                case 2 -> PlpgsqlParser.parse(text, "f", dialect, notice -> {});
                case 3 -> {
                    ScriptSplitter splitter = new ScriptSplitter(text);
                    for (int pieces = 0; splitter.next(dialect) != null; pieces++) {
                        assertThat(pieces).isLessThan(text.length());
                    }
                }
                default -> SqlParser.parse(text, dialect, notice -> {});
            }
        });
    }
}
