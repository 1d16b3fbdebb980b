package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.OptionChange;
import io.ingotdb.parser.tree.Persistence;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.RemoteDefinition;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TableElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements about foreign-data wrappers, servers, user mappings and foreign tables. */
final class ForeignData {
    private ForeignData() {}

    /** What follows CREATE. */
    static Statement create(Tokens in) {
        ObjectKind kind = ObjectNames.kind(in);
        if (kind == ObjectKind.FOREIGN_DATA_WRAPPER) {
            return wrapper(in, true, in.name());
        }
        boolean ifNotExists = Names.ifNotExists(in);
        return switch (kind) {
            case SERVER -> server(in, ifNotExists);
            case USER_MAPPING ->
                new RemoteDefinition.DefineUserMapping(
                        true, ifNotExists, (ObjectName.Member) ObjectNames.name(in, kind), options(in));
            default -> table(in, ifNotExists);
        };
    }

    static Statement wrapper(Tokens in, boolean create, String name) {
        List<Option> functions = new ArrayList<>();
        while (in.at("no") || in.at("handler") || in.at("validator")) {
            int position = in.position();
            boolean none = in.accept("no");
            String role = in.either("handler", "validator") ? "handler" : "validator";
            functions.add(new Option(role, none ? null : new Option.Name(Names.dotted(in)), position));
        }
        return new RemoteDefinition.DefineWrapper(create, name, List.copyOf(functions), options(in));
    }

    private static Statement server(Tokens in, boolean ifNotExists) {
        String name = in.name();
        String type = in.accept("type") ? in.string() : null;
        String version = in.accept("version") ? version(in) : null;
        in.expect("foreign", "data", "wrapper");
        return new RemoteDefinition.CreateServer(name, ifNotExists, type, version, in.name(), options(in));
    }

    static Statement alterServer(Tokens in, ObjectName server) {
        boolean setsVersion = in.accept("version");
        return new RemoteDefinition.AlterServer(server, setsVersion, setsVersion ? version(in) : null, options(in));
    }

    private static @Nullable String version(Tokens in) {
        return in.accept("null") ? null : in.string();
    }

    private static Statement table(Tokens in, boolean ifNotExists) {
        QualifiedName name = Names.relation(in);
        if (in.at("partition")) {
            return Statements.unsupported(in, "a foreign table as a partition");
        }
        List<TableElement> elements = in.enclosed("(", Columns::element, ")");
        if (in.at("inherits")) {
            return Statements.unsupported(in, "a foreign table that inherits");
        }
        in.expect("server");
        RelationDefinition.Storage storage =
                new RelationDefinition.Storage(null, List.of(), RelationDefinition.OnCommit.DEFAULT, null);
        return new RemoteDefinition.CreateForeignTable(
                new RelationDefinition.CreateTable(
                        name, Persistence.PERMANENT, ifNotExists, elements, List.of(), null, null, null, storage),
                in.name(),
                options(in));
    }

    /** An optional {@code OPTIONS (...)}. */
    static List<OptionChange> options(Tokens in) {
        return in.accept("options") ? changes(in) : List.of();
    }

    static List<OptionChange> changes(Tokens in) {
        return in.parenthesized(ForeignData::change);
    }

    private static OptionChange change(Tokens in) {
        OptionChange.Action action =
                in.peek(1).isLabel() ? in.oneOf(OptionChange.Action.values()) : OptionChange.Action.ADD;
        return new OptionChange(action, in.label(), action == OptionChange.Action.DROP ? "" : in.string());
    }
}
