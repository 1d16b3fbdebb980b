package io.ingotdb.system.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.type.EnumDefinition;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.ByteaOutput;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DateStyle;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.IntervalStyle;
import io.ingotdb.types.ObjectNames;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Zone;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For writing the values of an earlier moment: the reader's settings, with the types as they were defined then. */
final class HistoricEnvironment extends PlainEnvironment {
    private final Environment session;
    private final Catalog catalog;

    HistoricEnvironment(Environment session, Catalog catalog) {
        this.session = session;
        this.catalog = catalog;
    }

    @Override
    public Zone timeZone() {
        return session.timeZone();
    }

    @Override
    public DateStyle dateStyle() {
        return session.dateStyle();
    }

    @Override
    public IntervalStyle intervalStyle() {
        return session.intervalStyle();
    }

    @Override
    public int extraFloatDigits() {
        return session.extraFloatDigits();
    }

    @Override
    public ByteaOutput byteaOutput() {
        return session.byteaOutput();
    }

    @Override
    public ObjectNames objectNames() {
        return session.objectNames();
    }

    @Override
    public void toClientEncoding(ByteSink sink, int start) {
        session.toClientEncoding(sink, start);
    }

    @Override
    public List<EnumLabel> labels(EnumType type) {
        return catalog.get(type.oid(), EnumDefinition.class).labels();
    }

    @Override
    public List<Field> fields(CompositeType type) {
        return catalog.relationOf(type).fields();
    }

    @Override
    public @Nullable SqlType type(int oid) {
        return catalog.type(oid);
    }
}
