package io.ingotdb.parser;

import static io.ingotdb.parser.Parsing.error;
import static io.ingotdb.parser.Parsing.expression;
import static io.ingotdb.parser.Parsing.shape;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.parser.tree.Expression;
import io.ingotdb.types.Notice;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    @Test
    void operatorsBindByPrecedence() {
        assertThat(shape("a + b * c ^ d || e")).isEqualTo("((a + (b * (c ^ d))) || e)");
        assertThat(shape("a or not b = c and d or e")).isEqualTo("or(a, and(not((b = c)), d), e)");
        assertThat(shape("a = b is null")).isEqualTo("isnull((a = b))");
        assertThat(shape("a<-2 ^ 2")).isEqualTo("(a < (-2 ^ 2))");
        assertThat(shape("-2::int")).isEqualTo("(- 2::int4())");
        assertThat(error("select 1 < 2 < 3")).isEqualTo("42601 at 13: syntax error at or near \"<\"");
    }

    @Test
    void specialSyntaxBecomesCallsAndCasts() {
        assertThat(shape("position(a in b)")).isEqualTo("position(b, a)");
        assertThat(shape("trim(leading a from b)")).isEqualTo("ltrim(b, a)");
        assertThat(shape("substring(a for 2)")).isEqualTo("substring(a, 1, 2::int4())");
        assertThat(shape("a at time zone b")).isEqualTo("timezone(b, a)");
        assertThat(shape("a not ilike b escape c")).isEqualTo("(a !~~* like_escape(b, c))");
        assertThat(shape("interval '1' day to second(3)")).isEqualTo("1::interval(7176, 3)");
        assertThat(shape("char 'x'::char")).isEqualTo("x::bpchar()::bpchar(1)");
    }

    @Test
    void literalsAreDecoded() {
        assertThat(shape("0xff_ff + 1_000")).isEqualTo("(65535 + 1000)");
        assertThat(shape("'it''s' -- joined\n ' here'")).isEqualTo("it's here");
        assertThat(shape("E'\\303\\251\\t\\x41'")).isEqualTo("é\tA");
        assertThat(shape("U&'d!0061ta' uescape '!'")).isEqualTo("data");
        assertThat(shape("/* a /* b */ */ $x$ $$ $x$")).isEqualTo(" $$ ");
        assertThat(error("select 12ab"))
                .isEqualTo("42601 at 7: trailing junk after numeric literal at or near \"12ab\"");
        assertThat(error("select E'\\xff'")).startsWith("22021");
    }

    @Test
    void longNamesAreTruncatedWithANotice() {
        List<Notice> notices = new ArrayList<>();
        SqlParser.parse("select " + "é".repeat(40), Dialect.POSTGRES, notices::add);
        assertThat(notices).singleElement().extracting(Notice::code).isEqualTo("42622");
        assertThat(shape("é".repeat(40))).isEqualTo("é".repeat(31));
    }

    @Test
    void parenthesesHoldAQueryOrAnExpression() {
        assertThat(shape("((select 1) + 1)")).isEqualTo("(Subquery + 1)");
        assertThat(shape("((select 1) union select 2)")).isEqualTo("Subquery");
        assertThat(shape("a in ((select 1))")).isEqualTo("QuantifiedSubquery");
        assertThat(shape("a in ((select 1), 2)")).isEqualTo("InList");
    }

    @Test
    void longChainsAreFlatAndDeepNestingIsRefused() {
        assertThat(((Expression.Or) expression("a" + " or a".repeat(5000))).operands())
                .hasSize(5001);
        for (String opening : List.of("(", "not ", "f(", "array[", "(select ", "* from (select ", "case when ")) {
            assertThat(error("select " + opening.repeat(100_000))).as(opening).startsWith("54001");
        }
    }

    @Test
    void additionsNeedExtendedSyntax() {
        for (String sql : List.of(
                "select try_cast(a as int)",
                "select [1, 2]",
                "select {'a': 1}",
                "select map {'a': 1}",
                "select 3L",
                "values 1",
                "select a::struct(b int)",
                "select cast(a as long varchar)")) {
            assertThat(SqlParser.parse(sql, Dialect.EXTENDED, notice -> {})).hasSize(1);
            assertThat(error(sql)).as(sql).startsWith("42601");
        }
        assertThat(SqlParser.parseExpression("try_cast(a)", Dialect.EXTENDED))
                .isInstanceOf(Expression.FunctionCall.class);
    }

    @Test
    void namesAreQuotedAndSplit() {
        assertThat(Stream.of("name", "select", "int", "A\"b", "1a", "").map(Identifiers::quote))
                .containsExactly("name", "\"select\"", "\"int\"", "\"A\"\"b\"", "\"1a\"", "\"\"");
        assertThat(SqlParser.parseQualifiedName(" Select . \"A.b\"").parts()).containsExactly("select", "A.b");
        assertThatThrownBy(() -> SqlParser.parseQualifiedName("a.")).hasMessage("invalid name syntax");
    }
}
