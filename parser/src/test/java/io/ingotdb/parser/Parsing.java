package io.ingotdb.parser;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.SqlException;
import java.util.List;
import java.util.stream.Collectors;

/** Parses text for tests, and prints expressions with every grouping made visible. */
final class Parsing {
    private Parsing() {}

    static Statement statement(String sql) {
        List<ParsedStatement> statements = SqlParser.parse(sql, Dialect.POSTGRES, notice -> {});
        assertThat(statements).hasSize(1);
        return statements.get(0).statement();
    }

    static Expression expression(String sql) {
        return SqlParser.parseExpression(sql, Dialect.POSTGRES);
    }

    /** The SQLSTATE, position and message of the error that parsing gives. */
    static String error(String sql) {
        try {
            return "parsed as " + SqlParser.parse(sql, Dialect.POSTGRES, notice -> {});
        } catch (SqlException e) {
            return e.code() + " at " + e.position() + ": " + e.message();
        }
    }

    static String shape(String sql) {
        return shape(expression(sql));
    }

    private static String shape(Expression node) {
        if (node instanceof Expression.Operator operator) {
            return "(" + (operator.left() == null ? "" : shape(operator.left()) + " ") + operator.name() + " "
                    + shape(operator.right()) + ")";
        } else if (node instanceof Expression.And and) {
            return "and" + shapes(and.operands());
        } else if (node instanceof Expression.Or or) {
            return "or" + shapes(or.operands());
        } else if (node instanceof Expression.Not not) {
            return "not(" + shape(not.operand()) + ")";
        } else if (node instanceof Expression.NullTest test) {
            return "isnull(" + shape(test.operand()) + ")";
        } else if (node instanceof Expression.FunctionCall call) {
            return call.name().name() + shapes(call.arguments());
        } else if (node instanceof Expression.Cast cast) {
            return shape(cast.operand()) + "::" + cast.type().name().name()
                    + shapes(cast.type().modifiers());
        } else if (node instanceof Expression.ColumnReference column) {
            return String.join(".", column.parts());
        }
        return node instanceof Expression.Literal literal
                ? literal.text()
                : node.getClass().getSimpleName();
    }

    private static String shapes(List<Expression> nodes) {
        return nodes.stream().map(Parsing::shape).collect(Collectors.joining(", ", "(", ")"));
    }
}
