package io.ingotdb.system.table;

import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.Schema;

/** The system tables of schemas and extensions. */
record SchemaTables(Scan scan) {

    Listing<Schema> schemas() {
        return new Listing<Schema>(() -> scan.catalog().all(Schema.class))
                .notNull("oid", "oid", Schema::oid)
                .notNull("nspname", "name", Schema::name)
                .notNull("nspowner", "oid", each -> each.header().owner())
                .nullable(
                        "nspacl",
                        "aclitem[]",
                        each -> scan.accessLists().of(scan.catalog(), each.oid(), Address.WHOLE));
    }

    Listing<Extension> extensions() {
        return new Listing<Extension>(() -> scan.catalog().all(Extension.class))
                .notNull("oid", "oid", Extension::oid)
                .notNull("extname", "name", Extension::name)
                .notNull("extowner", "oid", each -> each.header().owner())
                .notNull("extnamespace", "oid", each -> each.header().parent())
                .notNull("extrelocatable", "bool", each -> !each.members().isEmpty())
                .notNull("extversion", "text", Extension::version)
                .absent("extconfig", "oid[]")
                .absent("extcondition", "text[]");
    }
}
