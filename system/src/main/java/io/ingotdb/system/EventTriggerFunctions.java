package io.ingotdb.system;

import io.ingotdb.catalog.EventTrigger;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.DefinitionLog;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the function of an event trigger can ask about the statement that fired it. */
final class EventTriggerFunctions {
    private EventTriggerFunctions() {}

    @Builtin(
            value =
                    "pg_event_trigger_ddl_commands(OUT classid oid, OUT objid oid, OUT objsubid int4, OUT command_tag text, OUT object_type text, OUT schema_name text, OUT object_identity text, OUT in_extension bool, OUT command text) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> commands(Call call, SystemContext session) {
        DefinitionLog log = session.firingLog();
        if (log == null) {
            throw outside(call, "an");
        }
        ObjectIdentity.Maker maker = new ObjectIdentity.Maker(session.catalog(), session.sharedCatalog());
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (DefinitionLog.Command command : log.commands) {
            Address address = command.object();
            if (address == null) {
                rows.add(
                        new @Nullable Object[] {null, null, null, command.tag(), command.kind(), null, null, false, null
                        });
            } else if (session.catalog().find(address.oid()) != null) {
                ObjectClasses.Entry entry = new ObjectClasses(session.catalog()).of(address);
                ObjectIdentity identity = maker.of(address);
                rows.add(new @Nullable Object[] {
                    entry.table(),
                    entry.oid(),
                    entry.column(),
                    command.tag(),
                    identity.type(),
                    identity.schema(),
                    identity.identity(),
                    false,
                    null
                });
            }
        }
        return rows.iterator();
    }

    @Builtin(
            value =
                    "pg_event_trigger_dropped_objects(OUT classid oid, OUT objid oid, OUT objsubid int4, OUT original bool, OUT normal bool, OUT is_temporary bool, OUT object_type text, OUT schema_name text, OUT object_name text, OUT object_identity text, OUT address_names text[], OUT address_args text[]) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> dropped(Call call, SystemContext session) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (DefinitionLog.Dropped dropped : during(EventTrigger.Event.SQL_DROP, call, session).dropped) {
            CatalogObject object = dropped.catalog().get(dropped.address().oid(), CatalogObject.class);
            if (object.objectClass().systemCatalog() != null) {
                addRows(rows, dropped, object, new ObjectIdentity.Maker(dropped.catalog(), session.sharedCatalog()));
            }
        }
        return rows.iterator();
    }

    /** The object, and then what PostgreSQL counts as objects of their own: its types, a view's rule, its columns' defaults. */
    private static void addRows(
            List<@Nullable Object[]> rows,
            DefinitionLog.Dropped dropped,
            CatalogObject object,
            ObjectIdentity.Maker maker) {
        ObjectClasses classes = new ObjectClasses(dropped.catalog());
        Address address = dropped.address();
        boolean isComposite = address.isWhole() && object.objectClass() == ObjectClass.COMPOSITE_TYPE;
        rows.add(row(
                classes.of(address),
                dropped.original(),
                dropped.normal(),
                isComposite ? maker.of(((Relation) object).rowType()) : maker.of(address)));
        if (address.isWhole() && object instanceof TypeDefinition definition) {
            if (isComposite) {
                rows.add(row(classes.in("pg_class", object.oid()), false, false, maker.of(address)));
            }
            List<SqlType> types = definition.types();
            for (SqlType type : object instanceof Relation && !isComposite ? types : types.subList(1, types.size())) {
                rows.add(row(classes.in("pg_type", type.oid()), false, false, maker.of(type)));
            }
        }
        if (object instanceof Relation relation && !address.isDefault()) {
            if (relation.query() != null) {
                rows.add(row(
                        classes.in("pg_rewrite", CatalogNumbers.ruleOid(relation.oid())),
                        false,
                        true,
                        maker.member("rule", "_RETURN", relation.oid())));
            }
            for (int position : address.isWhole() ? relation.livePositions() : List.of(address.column())) {
                Address value = new Address(relation.oid(), position, true);
                if (relation.column(position).expression() != null
                        && !relation.column(position).isIdentity()) {
                    rows.add(row(classes.of(value), false, false, maker.of(value)));
                }
            }
        }
    }

    private static @Nullable Object[] row(
            ObjectClasses.Entry entry, boolean original, boolean normal, ObjectIdentity identity) {
        return new @Nullable Object[] {
            entry.table(),
            entry.oid(),
            entry.column(),
            original,
            normal,
            "pg_temp".equals(identity.schema()),
            identity.type(),
            identity.schema(),
            entry.column() == 0 ? identity.name() : null,
            identity.identity(),
            ArrayValue.of(identity.names()),
            ArrayValue.of(identity.arguments())
        };
    }

    @Builtin(value = "pg_event_trigger_table_rewrite_oid() -> oid", stable = true)
    static int rewrittenTable(Call call, SystemContext session) {
        return during(EventTrigger.Event.TABLE_REWRITE, call, session).rewrittenTable;
    }

    @Builtin(value = "pg_event_trigger_table_rewrite_reason() -> int4", stable = true)
    static int rewriteReason(Call call, SystemContext session) {
        return during(EventTrigger.Event.TABLE_REWRITE, call, session).rewriteReason;
    }

    private static DefinitionLog during(EventTrigger.Event event, Call call, SystemContext session) {
        DefinitionLog log = session.firingLog();
        if (log == null || log.event != event) {
            throw outside(call, "a " + event.sqlName());
        }
        return log;
    }

    private static SqlException outside(Call call, String kind) {
        return new SqlException(
                SqlState.EVENT_TRIGGER_PROTOCOL_VIOLATED,
                "%s() can only be called in %s event trigger function",
                call.name(),
                kind);
    }
}
