package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.parser.tree.XmlExpression;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The SQL/XML functions, and XMLTABLE. */
final class XmlSyntax {
    private XmlSyntax() {}

    /** What follows the keyword of a function. */
    static Expression call(Tokens in, String word, int position) {
        if (word.equals("xmltable")) {
            throw in.syntaxError();
        }
        in.expect("(");
        Expression call = switch (word) {
            case "xmlconcat" -> new XmlExpression.Concat(Expressions.list(in), position);
            case "xmlelement" -> element(in, position);
            case "xmlexists" -> Nodes.syntaxCall(word, List.of(Primaries.primary(in), passing(in)), position);
            case "xmlforest" -> new XmlExpression.Forest(in.list(XmlSyntax::labelled), position);
            case "xmlparse" ->
                new XmlExpression.Parse(
                        in.either("document", "content"),
                        Expressions.expression(in),
                        preservesWhitespace(in),
                        position);
            case "xmlpi" -> new XmlExpression.Instruction(name(in), Expressions.after(in, ","), position);
            case "xmlroot" -> root(in, position);
            default -> serialize(in, position);
        };
        in.expect(")");
        return call;
    }

    private static String name(Tokens in) {
        in.expect("name");
        return in.label();
    }

    private static XmlExpression.Labelled labelled(Tokens in) {
        return new XmlExpression.Labelled(Expressions.expression(in), in.accept("as") ? in.label() : null);
    }

    private static Expression element(Tokens in, int position) {
        String name = name(in);
        List<XmlExpression.Labelled> attributes =
                in.accept(",", "xmlattributes") ? in.parenthesized(XmlSyntax::labelled) : List.of();
        return new XmlExpression.Element(name, attributes, in.accept(",") ? Expressions.list(in) : List.of(), position);
    }

    private static boolean preservesWhitespace(Tokens in) {
        return !in.accept("strip", "whitespace") && in.accept("preserve", "whitespace");
    }

    private static Expression root(Tokens in, int position) {
        Expression operand = Expressions.expression(in);
        in.expect(",", "version");
        Expression version = in.accept("no", "value") ? Nodes.nullLiteral(position) : Expressions.expression(in);
        return new XmlExpression.Root(operand, version, standalone(in), position);
    }

    private static XmlExpression.Standalone standalone(Tokens in) {
        if (!in.accept(",", "standalone")) {
            return XmlExpression.Standalone.OMITTED;
        } else if (in.either("yes", "no")) {
            return XmlExpression.Standalone.YES;
        }
        return in.accept("value") ? XmlExpression.Standalone.NO_VALUE : XmlExpression.Standalone.NO;
    }

    private static Expression serialize(Tokens in, int position) {
        boolean asDocument = in.either("document", "content");
        Expression operand = Expressions.expression(in);
        in.expect("as");
        TypeName type = TypeNames.type(in);
        return new XmlExpression.Serialize(
                asDocument, operand, type, !in.accept("no", "indent") && in.accept("indent"), position);
    }

    private static Expression passing(Tokens in) {
        in.expect("passing");
        skipMechanism(in);
        Expression document = Primaries.primary(in);
        skipMechanism(in);
        return document;
    }

    private static void skipMechanism(Tokens in) {
        if (!in.accept("by", "ref")) {
            in.accept("by", "value");
        }
    }

    /** XMLTABLE is a function in FROM whose columns are declared. */
    static FromItem table(Tokens in, boolean lateral) {
        int position = in.position();
        in.expect("xmltable", "(");
        List<XmlExpression.Labelled> namespaces = List.of();
        if (in.accept("xmlnamespaces")) {
            namespaces = in.parenthesized(XmlSyntax::namespace);
            in.expect(",");
        }
        Expression rowPath = Primaries.primary(in);
        Expression document = passing(in);
        in.expect("columns");
        List<XmlExpression.Column> columns = in.list(XmlSyntax::column);
        in.expect(")");
        FromItem.TableFunction function = new FromItem.TableFunction(
                new XmlExpression.Table(namespaces, rowPath, document, columns, position),
                Lists.map(columns, XmlExpression.Column::field));
        return new FromItem.Functions(
                List.of(function), false, lateral, false, FromItems.alias(in), List.of(), position);
    }

    private static XmlExpression.Labelled namespace(Tokens in) {
        boolean isDefault = in.accept("default");
        Expression uri = Expressions.restricted(in);
        if (!isDefault) {
            in.expect("as");
        }
        return new XmlExpression.Labelled(uri, isDefault ? null : in.label());
    }

    private static XmlExpression.Column column(Tokens in) {
        int position = in.position();
        String name = in.name();
        if (in.accept("for", "ordinality")) {
            TypeName integer = TypeName.of(QualifiedName.system("int4", position), null, List.of());
            return new XmlExpression.Column(new TypeName.Field(name, integer, null, position), true, null, null, false);
        }
        TypeName.Field field = new TypeName.Field(name, TypeNames.type(in), null, position);
        Expression path = null;
        Expression fallback = null;
        Boolean notNull = null;
        while (!in.at(",") && !in.at(")")) {
            if (in.accept("path")) {
                requireFirst(path, "only one PATH value per column is allowed", in);
                path = Expressions.restricted(in);
            } else if (in.accept("default")) {
                requireFirst(fallback, "only one DEFAULT value is allowed", in);
                fallback = Expressions.restricted(in);
            } else {
                requireFirst(
                        notNull,
                        "conflicting or redundant NULL / NOT NULL declarations for column \"" + name + "\"",
                        in);
                notNull = in.accept("not");
                in.expect("null");
            }
        }
        return new XmlExpression.Column(field, false, path, fallback, Boolean.TRUE.equals(notNull));
    }

    private static void requireFirst(@Nullable Object earlier, String message, Tokens in) {
        if (earlier != null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, message).at(in.position());
        }
    }
}
