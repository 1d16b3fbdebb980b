package io.ingotdb.planner.resolve;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Collation;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.extension.ExtensionType;
import io.ingotdb.types.name.Identifiers;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a type as written into a type and a modifier, and a type back into a name. */
public final class TypeNames {
    private final AnalysisContext context;
    private final Names names;

    public TypeNames(AnalysisContext context) {
        this.context = context;
        this.names = new Names(context);
    }

    public ModifiedType resolve(TypeName name) {
        ModifiedType found = find(name);
        if (found == null) {
            names.schemas(name.name());
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "type \"%s\" does not exist", name).at(name.position());
        }
        return found;
    }

    /** Null if there is no such type. A bad modifier is an error all the same. */
    public @Nullable ModifiedType find(TypeName name) {
        return find(name, context.castProfile().dialect().checksArrayLengths());
    }

    private @Nullable ModifiedType find(TypeName name, boolean checksLength) {
        ModifiedType element = findElement(name);
        if (element == null || !name.isArray()) {
            return element;
        }
        SqlType array = element.type() instanceof ArrayType && element.type().array() == null
                ? element.type()
                : element.type().array();
        int length = name.arrayBounds().get(0);
        if (array == null || length == TypeName.NO_BOUND || !checksLength) {
            return array == null ? null : new ModifiedType(array, element.modifier());
        } else if (name.arrayBounds().size() > 1 || element.modifier() != SqlType.NO_MODIFIER) {
            throw SqlException.unsupported(
                    "a fixed length for an array of several dimensions, or of a type with a modifier");
        }
        return new ModifiedType(array, ArrayType.fixedLength(length));
    }

    public @Nullable SqlType find(QualifiedName name) {
        for (int schema : names.schemasIfAny(name)) {
            SqlType type = context.catalog().type(schema, name.name());
            if (type != null) {
                return type;
            }
        }
        return null;
    }

    /** The array type of a type, which it must have. */
    public ArrayType arrayOf(SqlType element) {
        ArrayType array = element.array();
        if (array == null) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT, "could not find array type for data type %s", describe(element));
        }
        return array;
    }

    /** The collation that a column of this type has unless it is given another. */
    public Collation defaultCollation(SqlType type) {
        if (type instanceof DomainType
                && context.catalog().definitionOf(type.oid()) instanceof DomainDefinition domain) {
            return domain.collation();
        }
        return type.equals(Types.NAME) ? Collation.C : Collation.DEFAULT;
    }

    public String describe(SqlType type) {
        return describe(type, type.sqlName());
    }

    /** What {@code format_type} gives: the present name, with its schema if the search path does not find it. */
    public String describe(SqlType type, int modifier) {
        SqlType element = type instanceof ArrayType array ? array.element() : type;
        if (modifier >= 0 && element instanceof ExtensionType) {
            String arguments =
                    element.sqlName(modifier).substring(element.sqlName().length());
            return describe(element) + arguments + (type instanceof ArrayType ? "[]" : "");
        }
        return describe(type, type.sqlName(modifier));
    }

    /** A type as it must be written to mean just that. */
    public String written(SqlType type, int modifier) {
        if (modifier < SqlType.NO_MODIFIER && type instanceof ArrayType) {
            return "checked(" + describe(type, modifier) + ")";
        } else if (modifier == SqlType.NO_MODIFIER && type.equals(Types.BIT)) {
            // The standard's names would mean a length of 1.
            return "\"bit\"";
        } else if (modifier == SqlType.NO_MODIFIER
                && (type.equals(Types.BPCHAR) || type.equals(Types.BPCHAR.array()))) {
            return type instanceof ArrayType ? "bpchar[]" : "bpchar";
        }
        return describe(type, modifier);
    }

    /** Whether a type is a struct, a map or an array of them. Those of one kind share an oid. */
    public static boolean isStructural(SqlType type) {
        SqlType element = type instanceof ArrayType array ? array.element() : type;
        return element instanceof StructType || element instanceof MapType;
    }

    private String describe(SqlType type, String builtinName) {
        if (type instanceof StructType struct) {
            return struct.fields().stream()
                    .map(field -> Identifiers.quote(field.name()) + " " + written(field.type(), field.modifier()))
                    .collect(Collectors.joining(", ", "struct(", ")"));
        } else if (type instanceof MapType map) {
            return "map(" + written(map.key(), SqlType.NO_MODIFIER) + ", " + written(map.value(), SqlType.NO_MODIFIER)
                    + ")";
        } else if (type instanceof ArrayType array && isStructural(array)) {
            return describe(array.element()) + "[]";
        }
        TypeDefinition definition = context.catalog().definitionOf(type.oid());
        if (definition == null) {
            return builtinName;
        }
        if (type instanceof ArrayType array) {
            return describe(array.element()) + "[]";
        }
        String name = definition.nameOf(type);
        if (type.equals(find(QualifiedName.of(name, SqlException.NO_POSITION)))) {
            return Identifiers.quote(name);
        }
        int schema = definition.header().parent();
        String schemaName = schema == context.temporarySchema()
                ? "pg_temp"
                : context.catalog().get(schema, Schema.class).name();
        return Identifiers.quote(schemaName) + "." + Identifiers.quote(name);
    }

    private @Nullable ModifiedType findElement(TypeName name) {
        if (name.columnType()) {
            return typeOfColumn(name.name());
        }
        if (!name.fields().isEmpty()) {
            return structural(name);
        }
        String spelling = name.spelling();
        SqlType redefined =
                spelling == null ? null : context.castProfile().dialect().redefinedType(spelling);
        if (redefined != null) {
            return ModifiedType.of(redefined);
        }
        SqlType type = find(name.name());
        if (type == null && spelling != null) {
            type = context.castProfile().dialect().additionalType(spelling);
        }
        return type == null ? null : new ModifiedType(type, modifier(type, name));
    }

    private @Nullable ModifiedType structural(TypeName name) {
        List<TypeName.Field> parts = name.fields();
        return switch (requireNonNull(name.spelling())) {
            case "map" ->
                ModifiedType.of(new MapType(
                        resolve(parts.get(0).type()).type(),
                        resolve(parts.get(1).type()).type()));
            case "checked" -> find(parts.get(0).type(), true);
            default -> ModifiedType.of(new StructType(Lists.map(parts, this::field)));
        };
    }

    public Field field(TypeName.Field field) {
        ModifiedType type = resolve(field.type());
        return new Field(field.name(), type.type(), type.modifier(), false);
    }

    private ModifiedType typeOfColumn(QualifiedName column) {
        if (column.parts().size() < 2) {
            throw new SqlException(
                            SqlState.SYNTAX_ERROR, "improper %%TYPE reference (too few dotted names): %s", column)
                    .at(column.position());
        }
        CatalogObject table = names.relation(
                new QualifiedName(column.parts().subList(0, column.parts().size() - 1), column.position()));
        if (table instanceof Relation relation && relation.position(column.name()) >= 0) {
            Column found = relation.column(relation.position(column.name()));
            return new ModifiedType(found.type(), found.modifier());
        }
        throw new SqlException(
                        SqlState.UNDEFINED_COLUMN,
                        "column \"%s\" of relation \"%s\" does not exist",
                        column.name(),
                        table.name())
                .at(column.position());
    }

    private static int modifier(SqlType type, TypeName name) {
        if (name.modifiers().isEmpty()) {
            return SqlType.NO_MODIFIER;
        }
        try {
            return type.encodeModifier(Lists.map(name.modifiers(), TypeNames::modifierText));
        } catch (SqlException e) {
            throw e.at(name.position());
        }
    }

    private static String modifierText(Expression modifier) {
        if (modifier instanceof Expression.Literal literal) {
            return literal.text();
        }
        if (modifier instanceof Expression.ColumnReference word && word.parts().size() == 1) {
            return word.parts().get(0);
        }
        throw new SqlException(SqlState.SYNTAX_ERROR, "type modifiers must be simple constants or identifiers");
    }
}
