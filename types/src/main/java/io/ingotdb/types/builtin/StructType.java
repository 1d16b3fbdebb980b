package io.ingotdb.types.builtin;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import java.util.List;
import java.util.stream.Collectors;

/** A row type that is known by its fields and has no name. Clients see a {@code record}. */
public final class StructType extends RowType {
    public static final int OID = 9020;

    private final List<Field> fields;

    public StructType(List<Field> fields) {
        super(TypeHeader.of(OID, OID + 1, "struct", "struct_", TypeCategory.COMPOSITE, TypeHeader.VARIABLE)
                .spelled(fields.stream()
                        .map(field -> field.name() + " " + field.type().sqlName(field.modifier()))
                        .collect(Collectors.joining(", ", "struct(", ")"))));
        this.fields = List.copyOf(fields);
    }

    public List<Field> fields() {
        return fields;
    }

    @Override
    protected List<Field> declaredFields(Environment environment) {
        return fields;
    }

    @Override
    public SqlType wireType() {
        return Types.RECORD;
    }

    @Override
    protected boolean hasStructureOf(SqlType other) {
        return other instanceof StructType struct && fields.equals(struct.fields);
    }
}
