package io.ingotdb.planner.analysis;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.XmlExpression;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.xml.XmlNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Analyses the SQL/XML expressions, into calls of the functions that carry them out. Names and clauses become constant arguments. */
record XmlAnalyzer(Scope scope) {
    Expr analyze(XmlExpression node) {
        if (node instanceof XmlExpression.Concat concat) {
            return call("xmlconcat", List.of(), Lists.map(concat.operands(), each -> as(Types.XML, each, "XMLCONCAT")));
        } else if (node instanceof XmlExpression.Element element) {
            return element(element);
        } else if (node instanceof XmlExpression.Forest forest) {
            return call(
                    "xmlforest",
                    List.of(texts(Lists.map(forest.elements(), each -> name(each, "element")))),
                    Lists.map(forest.elements(), each -> scope.analyze(each.value())));
        } else if (node instanceof XmlExpression.Parse parse) {
            return call(
                    "xmlparse",
                    Expr.Constant.of(parse.asDocument()),
                    as(Types.TEXT, parse.text(), "XMLPARSE"),
                    Expr.Constant.of(parse.preservesWhitespace()));
        } else if (node instanceof XmlExpression.Instruction instruction) {
            Expr target = text(XmlNames.partlyEscaped(instruction.target()));
            return instruction.content() == null
                    ? call("xmlpi", target)
                    : call("xmlpi", target, as(Types.TEXT, instruction.content(), "XMLPI"));
        } else if (node instanceof XmlExpression.Root root) {
            return call(
                    "xmlroot",
                    as(Types.XML, root.operand(), "XMLROOT"),
                    as(Types.TEXT, root.version(), "XMLROOT"),
                    text(root.standalone().name().replace('_', ' ')));
        } else if (node instanceof XmlExpression.Serialize serialize) {
            return serialize(serialize);
        } else if (node instanceof XmlExpression.IsDocument test) {
            return call("xml_is_document", as(Types.XML, test.operand(), "IS DOCUMENT"));
        }
        return table((XmlExpression.Table) node);
    }

    private Expr element(XmlExpression.Element element) {
        List<String> names = Lists.map(element.attributes(), each -> name(each, "attribute"));
        requireDistinct(names, "XML attribute name \"%s\" appears more than once");
        List<Expression> values =
                Lists.concat(Lists.map(element.attributes(), XmlExpression.Labelled::value), element.content());
        Expr name = text(XmlNames.partlyEscaped(element.name()));
        return values.isEmpty()
                ? call("xmlelement", name)
                : call("xmlelement", List.of(name, texts(names)), Lists.map(values, scope::analyze));
    }

    private static String name(XmlExpression.Labelled item, String role) {
        if (item.label() != null) {
            return XmlNames.partlyEscaped(item.label());
        } else if (item.value() instanceof Expression.ColumnReference column) {
            return XmlNames.fullyEscaped(ColumnNames.of(column));
        }
        throw new SqlException(SqlState.SYNTAX_ERROR, "unnamed XML %s value must be a column reference", role)
                .at(item.value().position());
    }

    private Expr serialize(XmlExpression.Serialize node) {
        ModifiedType target = scope.analysis.types.resolve(node.type());
        Expr text = call(
                "xmlserialize",
                Expr.Constant.of(node.asDocument()),
                as(Types.XML, node.operand(), "XMLSERIALIZE"),
                Expr.Constant.of(node.indents()),
                Expr.Constant.of(Types.REGTYPE, target.type().oid()),
                Expr.Constant.of(Types.INT4, target.modifier()));
        Expr result = scope.analysis.coercions.coerce(text, target, CastContext.IMPLICIT, Expr.CastForm.IMPLICIT);
        if (result == null) {
            throw new SqlException(
                            SqlState.CANNOT_COERCE,
                            "cannot cast XMLSERIALIZE result to %s",
                            scope.analysis.types.describe(target.type()))
                    .at(node.position());
        }
        return result;
    }

    /** The namespaces' URIs are followed by a path and a default for each column. */
    private Expr table(XmlExpression.Table table) {
        List<String> prefixes = Lists.map(table.namespaces(), each -> Objects.requireNonNullElse(each.label(), ""));
        requireDistinct(prefixes, "namespace name \"%s\" is not unique");
        requireDistinct(
                Lists.map(table.columns(), column -> column.field().name()), "column name \"%s\" is not unique");
        if (Lists.filter(table.columns(), XmlExpression.Column::forOrdinality).size() > 1) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "only one FOR ORDINALITY column is allowed");
        }
        List<Expr> values =
                new ArrayList<>(Lists.map(table.namespaces(), each -> as(Types.TEXT, each.value(), "XMLTABLE")));
        List<String> clauses = new ArrayList<>();
        for (XmlExpression.Column column : table.columns()) {
            values.add(column.path() == null ? text(column.field().name()) : as(Types.TEXT, column.path(), "XMLTABLE"));
            values.add(fallback(column));
            if (column.forOrdinality()) {
                clauses.add("FOR ORDINALITY");
            } else {
                clauses.add(column.notNull() ? "NOT NULL" : "");
            }
        }
        return call(
                "xmltable",
                List.of(
                        as(Types.TEXT, table.rowPath(), "XMLTABLE"),
                        as(Types.XML, table.document(), "XMLTABLE"),
                        texts(prefixes),
                        texts(clauses)),
                values);
    }

    private Expr fallback(XmlExpression.Column column) {
        ModifiedType type = scope.analysis.types.resolve(column.field().type());
        if (column.fallback() == null) {
            return Expr.Constant.of(type.type().base(), null);
        }
        Expr value = as(type.type(), column.fallback(), "XMLTABLE");
        if (Trees.isVolatile(value)) {
            throw SqlException.unsupported("a volatile DEFAULT in XMLTABLE")
                    .at(column.fallback().position());
        }
        return requireNonNull(scope.analysis.coercions.assignable(value, type));
    }

    private static void requireDistinct(List<String> names, String message) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new SqlException(SqlState.SYNTAX_ERROR, message, name);
            }
        }
    }

    private Expr as(SqlType type, Expression value, String construct) {
        return scope.analysis.coercions.required(scope.analyze(value), type, construct);
    }

    private static Expr text(String text) {
        return Expr.Constant.of(Types.TEXT, text);
    }

    private static Expr texts(List<String> texts) {
        return Expr.Constant.of(requireNonNull(Types.TEXT.array()), ArrayValue.of(texts));
    }

    private Expr call(String function, Expr... arguments) {
        return scope.analysis.functions.builtin(function, arguments);
    }

    private Expr call(String function, List<Expr> fixed, List<Expr> rest) {
        return call(function, Lists.concat(fixed, rest).toArray(new Expr[0]));
    }
}
