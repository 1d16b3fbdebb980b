package io.ingotdb.catalog.type;

import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.Collation;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A domain. Its constraints are its members. */
public record DomainDefinition(
        Header header,
        DomainType type,
        Collation collation,
        @Nullable Expr defaultValue) implements TypeDefinition {
    @Override
    public List<SqlType> types() {
        return TypeDefinition.withArray(type);
    }

    @Override
    public DomainDefinition withHeader(Header newHeader) {
        return new DomainDefinition(newHeader, type, collation, defaultValue);
    }

    public DomainDefinition withDefaultValue(@Nullable Expr newDefaultValue) {
        return new DomainDefinition(header, type, collation, newDefaultValue);
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent(), type.underlying().oid(), collation.oid());
        needs.onExpression(defaultValue);
    }
}
