package io.ingotdb.ddl.view;

import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.Statement;
import java.util.List;

/** The older spelling of CREATE TABLE AS. */
public final class SelectInto {
    private SelectInto() {}

    /** SELECT INTO as the CREATE TABLE AS that it means; any other statement as it is. */
    public static Statement normalized(Statement statement) {
        if (!(statement instanceof Query query)) {
            return statement;
        }
        Query leftmost = query;
        while (leftmost.body() instanceof Query.SetOperation operation) {
            leftmost = operation.left();
        }
        Query.Into into = leftmost.body() instanceof Query.Select select ? select.into() : null;
        return into == null
                ? statement
                : new RelationDefinition.CreateTableAs(
                        into.table(),
                        into.persistence(),
                        false,
                        false,
                        List.of(),
                        new RelationDefinition.Storage(null, List.of(), RelationDefinition.OnCommit.DEFAULT, null),
                        withoutInto(query),
                        true);
    }

    private static Query withoutInto(Query query) {
        Query.Body body = query.body();
        if (body instanceof Query.SetOperation operation) {
            body = new Query.SetOperation(
                    operation.operator(),
                    operation.all(),
                    withoutInto(operation.left()),
                    operation.right(),
                    operation.position());
        } else if (body instanceof Query.Select select) {
            body = new Query.Select(
                    select.distinct(),
                    select.distinctOn(),
                    select.items(),
                    null,
                    select.from(),
                    select.where(),
                    select.groupBy(),
                    select.groupByDistinct(),
                    select.having(),
                    select.windows(),
                    select.position());
        }
        return new Query(
                query.with(), body, query.orderBy(), query.offset(), query.limit(), query.withTies(), query.locking());
    }
}
