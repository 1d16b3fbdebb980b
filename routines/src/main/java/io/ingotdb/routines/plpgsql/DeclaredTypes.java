package io.ingotdb.routines.plpgsql;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.parser.plpgsql.Declaration;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.planner.resolve.Names;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the types in declarations, which may be taken from other variables, columns and tables. */
final class DeclaredTypes {
    private final ExecutionContext session;
    private final Namespace names;
    private final TypeNames typeNames;

    DeclaredTypes(ExecutionContext session, Namespace names) {
        this.session = session;
        this.names = names;
        typeNames = new TypeNames(session);
    }

    Variable variable(Declaration.Variable written, Body body) {
        ModifiedType type = typeOf(written);
        String name = written.name().name();
        if (type.type().category() == TypeCategory.PSEUDO
                && !type.type().equals(Types.RECORD)
                && !(type.type() instanceof ArrayType)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "variable \"%s\" has pseudo-type %s",
                    name,
                    type.type().sqlName());
        }
        Collation collation = written.collation() == null ? null : new Names(session).collation(written.collation());
        if (collation != null && !type.type().isCollatable()) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "collations are not supported by type %s",
                    typeNames.describe(type.type()));
        }
        return new Variable(
                name, body.newSlot(), type.type(), type.modifier(), written.constant(), written.notNull(), collation);
    }

    private ModifiedType typeOf(Declaration.Variable written) {
        TypeName name = written.type();
        ModifiedType element;
        if (written.rowType()) {
            CatalogObject table = new Names(session).relation(name.name());
            if (!(table instanceof Relation relation)) {
                throw new SqlException(
                        SqlState.WRONG_OBJECT_TYPE, "relation \"%s\" does not have a composite type", table.name());
            }
            element = ModifiedType.of(relation.rowType());
        } else {
            element = name.columnType() ? typeOfVariable(name.name()) : null;
        }
        if (element == null) {
            return typeNames.resolve(name);
        }
        return name.arrayBounds().isEmpty() || element.type() instanceof ArrayType
                ? element
                : new ModifiedType(typeNames.arrayOf(element.type()), element.modifier());
    }

    /** Null if the name is not that of a variable, and so should be a column's. */
    private @Nullable ModifiedType typeOfVariable(QualifiedName name) {
        Namespace.Reference reference = names.find(name.parts());
        if (reference == null && name.parts().size() == 1) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "variable \"%s\" does not exist", name);
        } else if (reference == null) {
            return null;
        }
        Variable variable = reference.variable();
        if (reference.fields().isEmpty()) {
            return new ModifiedType(variable.type(), variable.modifier());
        } else if (variable.type().base() instanceof CompositeType composite) {
            List<Field> fields = session.fields(composite);
            Field field = fields.get(variable.positionOf(reference.fields().get(0), fields));
            return new ModifiedType(field.type(), field.modifier());
        }
        return null;
    }
}
