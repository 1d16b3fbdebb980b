package io.ingotdb.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.parser.ScriptSplitter.Piece;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScriptSplitterTest {
    private static List<Piece> split(String script) {
        ScriptSplitter splitter = new ScriptSplitter(script);
        return Stream.generate(() -> splitter.next(Dialect.POSTGRES))
                .takeWhile(Objects::nonNull)
                .toList();
    }

    @Test
    void readsADumpSavedOnWindows() {
        assertThat(
                        split(
                                "\uFEFF\\restrict 1a\r\n-- note\r\ncopy t from stdin;\r\nit's;\r\n\\.\r\n\\unrestrict 1a\r\nselect ';'"))
                .containsExactly(new Piece("copy t from stdin", 3, "it's;\r\n"), new Piece("select ';'", 7, null));
    }

    @Test
    void keepsAnAtomicBodyWhole() {
        String function = "create function f() returns int begin atomic select case when a then 1 end; end";
        assertThat(split("begin;" + function + ";end"))
                .extracting(Piece::sql)
                .containsExactly("begin", function, "end");
    }

    @Test
    void refusesOtherPsqlCommands() {
        ScriptSplitter splitter = new ScriptSplitter("\n\\connect other\n");
        assertThatThrownBy(() -> splitter.next(Dialect.POSTGRES)).hasMessage("psql command \\connect is not supported");
        assertThat(splitter.line()).isEqualTo(2);
    }
}
