package io.ingotdb.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An environment outside any session: default settings and no schema objects. Override what should differ. */
public class PlainEnvironment implements Environment, ObjectNames {
    public static final Environment INSTANCE = new PlainEnvironment();

    private static final long MILLIS_AT_2000 = 946_684_800_000L;

    @Override
    public Zone timeZone() {
        return Zone.UTC;
    }

    @Override
    public DateStyle dateStyle() {
        return DateStyle.DEFAULT;
    }

    @Override
    public IntervalStyle intervalStyle() {
        return IntervalStyle.POSTGRES;
    }

    @Override
    public int extraFloatDigits() {
        return 1;
    }

    @Override
    public ByteaOutput byteaOutput() {
        return ByteaOutput.HEX;
    }

    @Override
    public long transactionStart() {
        return (System.currentTimeMillis() - MILLIS_AT_2000) * 1000;
    }

    @Override
    public void checkInterrupt() {}

    @Override
    public void notice(Notice notice) {}

    @Override
    public List<EnumLabel> labels(EnumType type) {
        return List.of();
    }

    @Override
    public List<Field> fields(CompositeType type) {
        return List.of();
    }

    @Override
    public @Nullable Rejection checkDomain(DomainType type, @Nullable Object value) {
        return null;
    }

    @Override
    public @Nullable SqlType type(int oid) {
        return null;
    }

    @Override
    public ObjectNames objectNames() {
        return this;
    }

    @Override
    public Object oid(SqlType type, String name) {
        return Rejection.of(SqlState.UNDEFINED_OBJECT, "object \"%s\" does not exist", name);
    }

    @Override
    public @Nullable String name(SqlType type, int oid) {
        return null;
    }
}
