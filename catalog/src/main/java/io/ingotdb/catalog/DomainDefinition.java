package io.ingotdb.catalog;

/** A domain. Its constraints are its members. */
public record DomainDefinition(Header header, DomainType type, Collation collation, @Nullable Expr defaultValue) implements TypeDefinition {
@Override
public List<SqlType> types() { return TypeDefinition.withArray(type); }


@Override
public DomainDefinition withHeader(Header newHeader) { return new DomainDefinition(newHeader, type, collation, defaultValue); }

public DomainDefinition withDefaultValue(@Nullable Expr newDefaultValue) { return new DomainDefinition(header, type, collation, newDefaultValue); }
}
