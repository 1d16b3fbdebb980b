package io.ingotdb.types;

import java.nio.ByteBuffer;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A handle on a user's domain. Its values are those of the underlying type; the environment checks constraints. */
public final class DomainType extends SqlType {
    private final SqlType underlying;
    private final int modifier;

    public DomainType(int oid, int arrayOid, String name, SqlType underlying, int modifier) {
        super(TypeHeader.user(oid, arrayOid, name, "domain_", underlying.category(), underlying.length()));
        this.underlying = underlying;
        this.modifier = modifier;
    }

    /** The type that the domain was declared over, which may be another domain. */
    public SqlType underlying() {
        return underlying;
    }

    public int modifier() {
        return modifier;
    }

    /** The modifier that applies to {@link #base}. */
    public int baseModifier() {
        return underlying instanceof DomainType domain ? domain.baseModifier() : modifier;
    }

    /** Checks a NULL that stands inside an array or row. Returns null if the type allows it. */
    static @Nullable Rejection checkNull(SqlType type, Environment environment) {
        return type instanceof DomainType domain ? environment.checkDomain(domain, null) : null;
    }

    @Override
    public TypeTraits traits() {
        return underlying.traits();
    }

    @Override
    public char delimiter() {
        return underlying.delimiter();
    }

    @Override
    public SqlType base() {
        return underlying.base();
    }

    @Override
    public SqlType wireType() {
        return underlying.wireType();
    }

    @Override
    public boolean isCollatable() {
        return underlying.isCollatable();
    }

    @Override
    public boolean hasEquality() {
        return underlying.hasEquality();
    }

    @Override
    public boolean hasOrder() {
        return underlying.hasOrder();
    }

    @Override
    public Object read(String text, Environment environment) {
        return checked(base().read(text, baseModifier(), environment), environment);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return Rejection.orThrow(
                checked(base().applyModifier(base().decode(buffer, environment), baseModifier(), false), environment));
    }

    private Object checked(Object value, Environment environment) {
        Rejection violation = value instanceof Rejection ? null : environment.checkDomain(this, value);
        return violation == null ? value : violation;
    }

    @Override
    public String format(Object value, Environment environment) {
        return underlying.format(value, environment);
    }

    @Override
    public void writeText(Object value, ByteSink sink, Environment environment) {
        underlying.writeText(value, sink, environment);
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        underlying.writeBinary(value, sink, environment);
    }

    @Override
    public int compare(Object left, Object right) {
        return underlying.compare(left, right);
    }

    @Override
    public boolean equal(Object left, Object right) {
        return underlying.equal(left, right);
    }

    @Override
    public int hash(Object value) {
        return underlying.hash(value);
    }

    @Override
    public Comparator<Object> comparator(Collation collation) {
        return underlying.comparator(collation);
    }
}
