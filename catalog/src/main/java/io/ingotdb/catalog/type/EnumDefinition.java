package io.ingotdb.catalog.type;

import io.ingotdb.catalog.object.Header;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.SqlType;
import java.util.List;

/** An enum type, with its labels in order. */
public record EnumDefinition(Header header, EnumType type, List<EnumLabel> labels) implements TypeDefinition {
    @Override
    public List<SqlType> types() {
        return TypeDefinition.withArray(type);
    }

    @Override
    public EnumDefinition withHeader(Header newHeader) {
        return new EnumDefinition(newHeader, type, labels);
    }

    public EnumDefinition withLabels(List<EnumLabel> newLabels) {
        return new EnumDefinition(header, type, newLabels);
    }
}
