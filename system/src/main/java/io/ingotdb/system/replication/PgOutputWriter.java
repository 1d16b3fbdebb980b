package io.ingotdb.system.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.ReplicaIdentity;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bytes of the messages of PostgreSQL's logical replication protocol. */
final class PgOutputWriter {
    static final char INSERT = 'I';
    static final char UPDATE = 'U';
    static final char DELETE = 'D';

    /** A reader is expected to know the types with lower oids. */
    private static final int FIRST_DESCRIBED_TYPE = 10_000;

    private static final int CASCADE = 1;
    private static final int RESTART_IDENTITY = 2;

    private final OutputPlugin.Output output;
    private final Environment session;
    private final boolean binary;

    /** What the reader was last told of each table. */
    private final Map<Integer, Description> descriptions = new HashMap<>();

    private record Description(String schema, String name, char identity, List<Attribute> attributes) {}

    private record Attribute(boolean isKey, String name, SqlType type, int modifier) {}

    PgOutputWriter(OutputPlugin.Output output, Environment session, boolean binary) {
        this.output = output;
        this.session = session;
        this.binary = binary;
    }

    void begin(StreamedCommit<Catalog> commit) {
        ByteSink out = start('B');
        out.writeLong(commit.position());
        out.writeLong(commit.time());
        out.writeInt((int) commit.transaction());
        output.send();
    }

    void commit(StreamedCommit<Catalog> commit) {
        ByteSink out = start('C');
        out.writeByte(0);
        out.writeLong(commit.position());
        out.writeLong(commit.end());
        out.writeLong(commit.time());
        output.send();
    }

    /** Sends a Relation message and those of its types, unless the reader knows the table as it is. */
    void describe(Catalog catalog, PublishedRelation relation) {
        Relation table = relation.target;
        List<Integer> key = ReplicaIdentity.columnsOf(catalog, table);
        List<Attribute> attributes = Lists.map(relation.columns, position -> {
            Column column = table.column(position);
            return new Attribute(key.contains(position), column.name(), column.type(), column.modifier());
        });
        Description description = new Description(
                schemaName(catalog, table), table.name(), ReplicaIdentity.letterOf(catalog, table), attributes);
        if (description.equals(descriptions.put(table.oid(), description))) {
            return;
        }
        for (Attribute attribute : attributes) {
            if (attribute.type().oid() >= FIRST_DESCRIBED_TYPE) {
                describe(catalog, attribute.type());
            }
        }
        ByteSink out = start('R');
        out.writeInt(table.oid());
        string(description.schema(), out);
        string(description.name(), out);
        out.writeByte(description.identity());
        out.writeShort(attributes.size());
        for (Attribute attribute : attributes) {
            out.writeByte(attribute.isKey() ? 1 : 0);
            string(attribute.name(), out);
            out.writeInt(attribute.type().oid());
            out.writeInt(attribute.modifier());
        }
        output.sendPreamble();
    }

    /** The rows are in the form of the relation's target. */
    void change(
            char kind,
            Catalog catalog,
            PublishedRelation relation,
            @Nullable Object @Nullable [] before,
            @Nullable Object @Nullable [] after,
            Environment environment) {
        ByteSink out = start(kind);
        out.writeInt(relation.target.oid());
        if (before != null) {
            out.writeByte(ReplicaIdentity.isFull(catalog, relation.target) ? 'O' : 'K');
            tuple(relation, before, environment, out);
        }
        if (after != null) {
            out.writeByte('N');
            tuple(relation, after, environment, out);
        }
        output.send();
    }

    void truncate(Event.Truncation truncation) {
        ByteSink out = start('T');
        out.writeInt(truncation.tables().size());
        out.writeByte((truncation.cascade() ? CASCADE : 0) | (truncation.restartIdentity() ? RESTART_IDENTITY : 0));
        truncation.tables().forEach(out::writeInt);
        output.send();
    }

    void message(Event.Message message, long position) {
        ByteSink out = start('M');
        out.writeByte(message.transactional() ? 1 : 0);
        out.writeLong(position);
        string(message.prefix(), out);
        out.writeInt(message.content().length);
        out.writeBytes(message.content());
        output.send();
    }

    /** A domain goes by the name of its base type. */
    private void describe(Catalog catalog, SqlType type) {
        SqlType base = type.base();
        TypeDefinition definition = catalog.definitionOf(base.oid());
        ByteSink out = start('Y');
        out.writeInt(type.oid());
        string(definition == null ? "" : schemaName(catalog, definition), out);
        string(definition == null ? base.name() : catalog.typeName(definition, base), out);
        output.sendPreamble();
    }

    private void tuple(PublishedRelation relation, @Nullable Object[] row, Environment environment, ByteSink out) {
        out.writeShort(relation.columns.size());
        for (int position : relation.columns) {
            Object value = row[position];
            if (value == null) {
                out.writeByte('n');
                continue;
            }
            SqlType type = relation.target.column(position).type();
            out.writeByte(binary ? 'b' : 't');
            int mark = out.beginLength();
            if (binary) {
                type.writeBinary(value, out, environment);
            } else {
                type.writeText(value, out, environment);
                session.toClientEncoding(out, mark);
            }
            out.endLength(mark);
        }
    }

    /** The protocol has no name for {@code pg_catalog}. */
    private static String schemaName(Catalog catalog, CatalogObject object) {
        int schema = object.header().parent();
        return schema == Schema.PG_CATALOG
                ? ""
                : catalog.get(schema, Schema.class).name();
    }

    private ByteSink start(char kind) {
        ByteSink out = output.start();
        out.writeByte(kind);
        return out;
    }

    private void string(String text, ByteSink out) {
        int start = out.size();
        out.writeUtf8(text);
        session.toClientEncoding(out, start);
        out.writeByte(0);
    }
}
