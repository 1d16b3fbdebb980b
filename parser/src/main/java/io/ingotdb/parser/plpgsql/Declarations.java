package io.ingotdb.parser.plpgsql;

import io.ingotdb.parser.grammar.Names;
import io.ingotdb.parser.grammar.TypeNames;
import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Identifier;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the DECLARE section of a block. */
final class Declarations {
    private final Tokens in;
    private final BodyReader reader;

    Declarations(Tokens in, BodyReader reader) {
        this.in = in;
        this.reader = reader;
    }

    /** The declarations up to BEGIN. */
    List<Declaration> section() {
        List<Declaration> declarations = new ArrayList<>();
        Set<String> names = new HashSet<>();
        while (!in.at("begin")) {
            if (in.at("<<")) {
                throw BodyReader.invalid("block label must be placed before DECLARE, not after", in.position());
            }
            if (!in.accept("declare")) {
                declarations.add(declaration(newName(names)));
                in.expect(";");
            }
        }
        return List.copyOf(declarations);
    }

    private Identifier newName(Set<String> names) {
        Token token = in.peek();
        Identifier name = reader.identifier();
        if (!names.add(name.name())) {
            throw in.error("duplicate declaration", token);
        }
        return name;
    }

    private Declaration declaration(Identifier name) {
        int line = reader.line();
        if (in.acceptPhrase("alias", "for")) {
            return new Declaration.Alias(name, reader.variable(), line);
        }
        if (in.at("cursor") || in.at("scroll") || in.at("no", "scroll")) {
            return cursor(name, line);
        }
        Declaration.Variable typed = typed(name, in.accept("constant"), line);
        QualifiedName collation = in.accept("collate") ? Names.dotted(in) : null;
        int position = in.position();
        boolean notNull = in.acceptPhrase("not", "null");
        Fragment<Query> initial =
                in.accept(":=") || in.accept("=") || in.accept("default") ? reader.expression(";") : null;
        if (notNull && initial == null) {
            throw new SqlException(
                            SqlState.NULL_VALUE_NOT_ALLOWED,
                            "variable \"%s\" must have a default value, since it's declared NOT NULL",
                            name.name())
                    .at(position);
        }
        return new Declaration.Variable(
                name, typed.constant(), typed.type(), typed.rowType(), collation, notNull, initial, line);
    }

    private Declaration.Variable typed(Identifier name, boolean constant, int line) {
        int length = reader.nameLength();
        boolean rowType = false;
        TypeName type;
        if (length > 0 && in.peek(length).is("%")) {
            QualifiedName source = reader.variable();
            in.expect("%");
            rowType = in.either("rowtype", "type");
            type = TypeNames.withBounds(
                    in, new TypeName(source, null, List.of(), List.of(), List.of(), false, !rowType));
        } else if (in.at(";") || in.at(":=") || in.at("=") || in.at(",") || in.at(")")) {
            throw in.error("missing data type declaration");
        } else {
            type = TypeNames.type(in);
        }
        return new Declaration.Variable(name, constant, type, rowType, null, false, null, line);
    }

    private Declaration cursor(Identifier name, int line) {
        SessionCommand.Scroll scroll = CursorSteps.scroll(in);
        in.expect("cursor");
        Set<String> names = new HashSet<>();
        List<Declaration.Variable> parameters =
                in.at("(") ? in.parenthesized(item -> typed(newName(names), false, line)) : List.of();
        in.either("for", "is");
        return new Declaration.Cursor(name, scroll, parameters, reader.statement(";"), line);
    }
}
