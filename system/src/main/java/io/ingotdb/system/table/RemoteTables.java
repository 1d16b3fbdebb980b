package io.ingotdb.system.table;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.remote.ForeignServer;
import io.ingotdb.catalog.remote.ForeignWrapper;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.remote.PublishedSchema;
import io.ingotdb.catalog.remote.PublishedTable;
import io.ingotdb.catalog.remote.UserMapping;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.storage.stream.ReplicationSlots;
import io.ingotdb.system.StoredTree;
import java.util.Objects;

/** The system tables of publications, replication slots and foreign data. */
record RemoteTables(Scan scan) {

    Listing<Publication> publications() {
        return new Listing<Publication>(() -> scan.catalog().all(Publication.class))
                .notNull("oid", "oid", Publication::oid)
                .notNull("pubname", "name", Publication::name)
                .notNull("pubowner", "oid", each -> each.header().owner())
                .notNull("puballtables", "bool", Publication::allTables)
                .notNull("pubinsert", "bool", each -> each.events().contains(Trigger.Event.INSERT))
                .notNull("pubupdate", "bool", each -> each.events().contains(Trigger.Event.UPDATE))
                .notNull("pubdelete", "bool", each -> each.events().contains(Trigger.Event.DELETE))
                .notNull("pubtruncate", "bool", each -> each.events().contains(Trigger.Event.TRUNCATE))
                .notNull("pubviaroot", "bool", Publication::viaRoot)
                .notNull("pubgencols", "char", each -> each.generatedColumns() ? 's' : 'n');
    }

    Listing<PublishedTable> publishedTables() {
        return new Listing<PublishedTable>(() -> scan.catalog().all(PublishedTable.class))
                .notNull("oid", "oid", PublishedTable::oid)
                .notNull("prpubid", "oid", PublishedTable::publication)
                .notNull("prrelid", "oid", PublishedTable::table)
                .nullable(
                        "prqual",
                        "pg_node_tree",
                        each -> each.filter() == null
                                ? null
                                : StoredTree.text(StoredTree.Kind.PUBLICATION_FILTER, each))
                .nullable("prattrs", "int2vector", each -> Listing.unlessEmpty(Listing.numbers(each.columns())));
    }

    Listing<PublishedSchema> publishedSchemas() {
        return new Listing<PublishedSchema>(() -> scan.catalog().all(PublishedSchema.class))
                .notNull("oid", "oid", PublishedSchema::oid)
                .notNull("pnpubid", "oid", PublishedSchema::publication)
                .notNull("pnnspid", "oid", PublishedSchema::schema);
    }

    Listing<ReplicationSlots.Status> slots() {
        return new Listing<ReplicationSlots.Status>(
                        () -> scan.session().server().slots().list())
                .nullable("slot_name", "name", each -> each.slot().name())
                .nullable("plugin", "name", each -> each.slot().plugin())
                .constant("slot_type", "text", "logical")
                .nullable("datoid", "oid", each -> each.slot().database())
                .nullable(
                        "database", "name", each -> scan.sharedName(each.slot().database()))
                .nullable("temporary", "bool", each -> each.slot().temporary())
                .nullable("active", "bool", each -> each.holder() != null)
                .nullable("active_pid", "int4", ReplicationSlots.Status::holder)
                .absent("xmin", "xid")
                .absent("catalog_xmin", "xid")
                .nullable(
                        "restart_lsn",
                        "pg_lsn",
                        each -> each.slot().lost() ? null : each.slot().restart())
                .nullable(
                        "confirmed_flush_lsn",
                        "pg_lsn",
                        each -> each.slot().isReady() ? each.slot().confirmed() : null)
                .nullable("wal_status", "text", each -> each.slot().lost() ? "lost" : "reserved")
                .nullable("safe_wal_size", "int8", each -> each.slot().lost() ? null : each.room())
                .constant("two_phase", "bool", false)
                .absent("two_phase_at", "pg_lsn")
                .nullable(
                        "inactive_since",
                        "timestamptz",
                        each -> each.holder() != null
                                ? null
                                : Objects.requireNonNullElse(
                                        each.released(), scan.session().server().startTime()))
                .constant("conflicting", "bool", false)
                .nullable("invalidation_reason", "text", each -> each.slot().lost() ? "wal_removed" : null)
                .nullable("failover", "bool", each -> each.slot().failover())
                .constant("synced", "bool", false);
    }

    Listing<ForeignWrapper> wrappers() {
        return new Listing<ForeignWrapper>(() -> scan.catalog().all(ForeignWrapper.class))
                .notNull("oid", "oid", ForeignWrapper::oid)
                .notNull("fdwname", "name", ForeignWrapper::name)
                .notNull("fdwowner", "oid", each -> each.header().owner())
                .notNull("fdwhandler", "oid", ForeignWrapper::handler)
                .notNull("fdwvalidator", "oid", ForeignWrapper::validator)
                .nullable(
                        "fdwacl", "aclitem[]", each -> scan.accessLists().of(scan.catalog(), each.oid(), Address.WHOLE))
                .nullable("fdwoptions", "text[]", each -> Listing.options(each.options()));
    }

    Listing<ForeignServer> servers() {
        return new Listing<ForeignServer>(() -> scan.catalog().all(ForeignServer.class))
                .notNull("oid", "oid", ForeignServer::oid)
                .notNull("srvname", "name", ForeignServer::name)
                .notNull("srvowner", "oid", each -> each.header().owner())
                .notNull("srvfdw", "oid", ForeignServer::wrapper)
                .nullable("srvtype", "text", ForeignServer::type)
                .nullable("srvversion", "text", ForeignServer::version)
                .nullable(
                        "srvacl", "aclitem[]", each -> scan.accessLists().of(scan.catalog(), each.oid(), Address.WHOLE))
                .nullable("srvoptions", "text[]", each -> Listing.options(each.options()));
    }

    Listing<UserMapping> userMappings() {
        return new Listing<UserMapping>(() -> scan.catalog().all(UserMapping.class))
                .notNull("oid", "oid", UserMapping::oid)
                .notNull("umuser", "oid", each -> each.header().owner())
                .notNull("umserver", "oid", each -> each.header().parent())
                .nullable("umoptions", "text[]", each -> Listing.options(each.options()));
    }

    Listing<Relation> foreignTables() {
        return new Listing<Relation>(
                        () -> scan.catalog().all(Relation.class, each -> each.kind() == Relation.Kind.FOREIGN_TABLE))
                .notNull("ftrelid", "oid", Relation::oid)
                .notNull("ftserver", "oid", each -> each.hierarchy().server())
                .nullable("ftoptions", "text[]", each -> Listing.options(each.options()));
    }
}
