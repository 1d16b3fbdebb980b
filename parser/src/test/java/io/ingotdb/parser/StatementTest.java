package io.ingotdb.parser;

import static io.ingotdb.parser.Parsing.error;
import static io.ingotdb.parser.Parsing.statement;
import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.SelectItem;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TableElement;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StatementTest {
    private static final List<String> SAMPLES = List.of(
            "with recursive t(n) as (values (1) union all table t) cycle n set c using p select * from t for update",
            "select a, sum(b) over (order by c rows 1 preceding) from t left join u using (a) group by cube (a)",
            "select * from json_table(d, '$' columns (a int path '$.a' null on error, nested '$' columns (b text)))",
            "insert into t (a[1]) values (1) on conflict (a) do update set (a, b) = (1, 2) returning with (old as o) *",
            "merge into t using u on a when not matched by source then delete when not matched then do nothing",
            "create table t (a int generated always as identity, b text references u deferrable, unique (a))",
            "alter table t add c int, alter c type text using c::text, drop constraint k cascade",
            "create function f(a int = 1) returns table (b int) stable begin atomic select 1; end",
            "create trigger g after update of a on t for each row when (a) execute function f(1)",
            "grant select (a), update on t to public with grant option",
            "copy t (a) from stdin csv header force not null a");

    @Test
    void statementsKnowTheirText() {
        assertThat(SqlParser.parse(" select ';' ;; commit -- done", Dialect.POSTGRES, notice -> {}))
                .extracting(ParsedStatement::text)
                .containsExactly("select ';'", "commit");
    }

    @Test
    void intersectBindsTighterAndClausesApplyToTheWhole() {
        Query query = (Query) statement("select 1 union select 2 intersect select 3 order by 1");
        Query.SetOperation union = (Query.SetOperation) query.body();
        assertThat(union.operator()).isEqualTo(Query.SetOperator.UNION);
        assertThat(union.right().orderBy()).isEmpty();
        assertThat(query.orderBy()).hasSize(1);
    }

    @Test
    void keywordsCanLabelColumns() {
        Query.Select select = (Query.Select) ((Query) statement("select 1 and, 2 as from, 3 name")).body();
        assertThat(select.items()).extracting(SelectItem::alias).containsExactly("and", "from", "name");
    }

    @Test
    void clausesAttachToTheColumnConstraintBeforeThem() {
        var table = (RelationDefinition.CreateTable)
                statement("create table t (a int default 1 not null unique initially deferred)");
        assertThat(((TableElement.Column) table.elements().get(0)).constraints())
                .extracting(constraint -> constraint.attributes().deferrable())
                .containsExactly(false, false, true);
        assertThat(error("create table t (a int not null deferrable)"))
                .isEqualTo("42601 at 31: misplaced DEFERRABLE clause");
    }

    @Test
    void errorsHavePostgresCodesAndPositions() {
        assertThat(error("select 1 +")).isEqualTo("42601 at 10: syntax error at end of input");
        assertThat(error("(select 1 limit 1) limit 2")).isEqualTo("42601 at 25: multiple LIMIT clauses not allowed");
        assertThat(error("select f() over (rows unbounded following)")).startsWith("42P20 at 22");
        assertThat(error("select 1::float(54)")).startsWith("22023 at 16");
        assertThat(error("create role public")).startsWith("42939 at 12");
        assertThat(error("alter table t add check (a) deferrable")).startsWith("0A000 at 28");
    }

    @Test
    void statementsOutOfScopeAreSkipped() {
        assertThat(statement("create subscription s connection 'x' publication p"))
                .isEqualTo(new Statement.Unsupported("CREATE SUBSCRIPTION"));
        assertThat(((Definition.Drop) statement("drop rule if exists r on t")).kind())
                .isEqualTo(ObjectKind.RULE);
    }

    @Test
    void damagedStatementsParseOrGiveAnSqlError() {
        Random random = new Random(1);
        for (String sample : SAMPLES) {
            assertThat(statement(sample)).isNotInstanceOf(Statement.Unsupported.class);
            for (int i = 0; i < 200; i++) {
                String damaged = sample.substring(0, random.nextInt(sample.length()))
                        + sample.substring(random.nextInt(sample.length()));
                assertThat(error(damaged)).as(damaged).containsPattern("^(parsed|42|0A|0L|22)");
            }
        }
    }
}
