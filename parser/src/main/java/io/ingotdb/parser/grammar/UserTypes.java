package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.parser.tree.TableElement;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.parser.tree.UserTypeDefinition;
import io.ingotdb.parser.tree.UserTypeDefinition.CastContext;
import java.util.List;

/** Statements that define types, domains, casts and collations. */
final class UserTypes {
    private UserTypes() {}

    static Statement type(Tokens in) {
        in.expect("type");
        QualifiedName name = Names.dotted(in);
        if (!in.accept("as")) {
            return new UserTypeDefinition.CreateBaseType(name, in.at("(") ? Options.definition(in) : List.of());
        }
        if (in.accept("enum")) {
            return new UserTypeDefinition.CreateEnum(name, in.enclosed("(", Tokens::string, ")"));
        }
        if (in.accept("range")) {
            return new UserTypeDefinition.CreateRange(name, Options.definition(in));
        }
        return new UserTypeDefinition.CreateComposite(name, in.enclosed("(", TypeNames::field, ")"));
    }

    static Statement alterType(Tokens in, QualifiedName name) {
        if (in.accept("add", "value")) {
            boolean ifNotExists = Names.ifNotExists(in);
            String label = in.string();
            boolean before = in.accept("before");
            return new UserTypeDefinition.AddEnumLabel(
                    name, label, ifNotExists, before || in.accept("after") ? in.string() : null, before);
        }
        if (in.accept("rename", "value")) {
            String label = in.string();
            in.expect("to");
            return new UserTypeDefinition.RenameEnumLabel(name, label, in.string());
        }
        if (in.at("drop", "value")) {
            throw Refusals.unsupported("dropping an enum value is not implemented", in.position());
        }
        if (in.accept("set")) {
            return new UserTypeDefinition.AlterBaseType(name, Options.redefinition(in));
        }
        return new RelationDefinition.AlterTable(
                ObjectKind.TYPE, new TableReference(name, false), false, in.list(UserTypes::attributeChange));
    }

    private static TableChange attributeChange(Tokens in) {
        if (in.acceptPhrase("add", "attribute")) {
            TypeName.Field field = TypeNames.field(in);
            TableElement.Column column = new TableElement.Column(
                    field.name(), field.type(), field.collation(), null, null, List.of(), field.position());
            return new TableChange.AddColumn(column, false, Names.cascade(in));
        }
        if (in.acceptPhrase("drop", "attribute")) {
            return TableChanges.dropColumn(in);
        }
        in.expect("alter", "attribute");
        int position = in.position();
        String name = in.name();
        if (!TableChanges.acceptType(in)) {
            throw in.syntaxError();
        }
        return new TableChange.SetType(
                name, TypeNames.type(in), Names.collation(in), null, Names.cascade(in), position);
    }

    static Statement domain(Tokens in) {
        in.expect("domain");
        QualifiedName name = Names.dotted(in);
        in.accept("as");
        TypeName type = TypeNames.type(in);
        Columns.Qualifiers qualifiers = Columns.domainQualifiers(in);
        return new UserTypeDefinition.CreateDomain(name, type, qualifiers.collation(), qualifiers.constraints());
    }

    static Statement alterDomain(Tokens in, QualifiedName name) {
        TableChange change;
        if (in.accept("add")) {
            change = new TableChange.AddConstraint(Constraints.domainConstraint(in));
        } else if (in.accept("drop", "constraint")) {
            change = TableChanges.dropConstraint(in);
        } else if (in.accept("validate")) {
            change = TableChanges.validate(in);
        } else {
            change = TableChanges.defaultOrNotNull(in, "value");
        }
        return new UserTypeDefinition.AlterDomain(name, change);
    }

    static Statement cast(Tokens in) {
        in.expect("cast");
        ObjectName.Cast types = ObjectNames.cast(in);
        boolean with = in.either("with", "without");
        boolean inOut = with && in.accept("inout");
        if (!inOut) {
            in.expect("function");
        }
        ObjectName.Routine function = with && !inOut ? ObjectNames.routine(in) : null;
        CastContext context = CastContext.EXPLICIT;
        if (in.accept("as")) {
            context = in.either("implicit", "assignment") ? CastContext.IMPLICIT : CastContext.ASSIGNMENT;
        }
        return new UserTypeDefinition.CreateCast(types.source(), types.target(), function, inOut, context);
    }

    static Statement collation(Tokens in) {
        in.expect("collation");
        boolean ifNotExists = Names.ifNotExists(in);
        QualifiedName name = Names.dotted(in);
        int position = in.position();
        List<Option> options = in.accept("from")
                ? List.of(new Option("from", new Option.Name(Names.dotted(in)), position))
                : Options.definition(in);
        return new UserTypeDefinition.CreateCollation(name, ifNotExists, options);
    }
}
