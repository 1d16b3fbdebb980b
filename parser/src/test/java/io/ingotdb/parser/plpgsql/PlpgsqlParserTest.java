package io.ingotdb.parser.plpgsql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.parser.Dialect;
import io.ingotdb.types.SqlException;
import org.junit.jupiter.api.Test;

class PlpgsqlParserTest {
    private static Step.Block parse(String body) {
        return PlpgsqlParser.parse(body, "f", Dialect.POSTGRES, notice -> {}).block();
    }

    @Test
    void readsDeclarationsStepsAndHandlers() {
        Step.Block block = parse("""
                declare r t%rowtype; c cursor (a int) for select a;
                begin
                  r.a[1] := 2;
                  for i in reverse 3..1 loop exit when i = 2; end loop;
                  for x in c(a => 1) loop null; end loop;
                exception when sqlstate '22012' or others then raise;
                end""");
        assertThat(((Declaration.Variable) block.declarations().get(0)).rowType())
                .isTrue();
        assertThat(block.body()).extracting(Step::line).containsExactly(3, 4, 5);
        assertThat(((Step.Assign) block.body().get(0)).target().parts()).containsExactly("r", "a");
        assertThat(((Step.ForRange) block.body().get(1)).reverse()).isTrue();
        assertThat(((Step.ForRows) block.body().get(2)).source()).isInstanceOf(Step.BoundCursor.class);
        assertThat(block.handlers().get(0).conditions()).hasSize(2);
    }

    @Test
    void liftsIntoOutOfSql() {
        Step.Sql step = (Step.Sql) parse("begin insert into t values (1) returning a into strict x; end")
                .body()
                .get(0);
        assertThat(step.statement().text()).isEqualTo("insert into t values (1) returning a");
        assertThat(step.into().strict()).isTrue();
    }

    @Test
    void errorsPointIntoTheBody() {
        assertThatThrownBy(() -> parse("begin perform 1 2; end"))
                .isInstanceOfSatisfying(
                        SqlException.class,
                        error -> assertThat(error.position()).isEqualTo(16));
        assertThatThrownBy(() -> parse("begin continue; end")).hasMessage("CONTINUE cannot be used outside a loop");
        assertThatThrownBy(() -> parse("begin raise '% %%'; end")).hasMessage("too few parameters specified for RAISE");
        assertThatThrownBy(() -> parse("begin ".repeat(5000))).hasMessage("stack depth limit exceeded");
    }
}
