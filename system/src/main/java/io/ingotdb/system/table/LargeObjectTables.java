package io.ingotdb.system.table;

import io.ingotdb.catalog.LargeObject;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.executor.largeobject.Pages;
import io.ingotdb.storage.Snapshot;
import java.util.List;

/** The system tables of large objects. Unlike the others, they show what the statement's snapshot does. */
record LargeObjectTables(Scan scan) {
    private List<LargeObject> visible() {
        Snapshot snapshot = scan.session().activeSnapshot();
        return scan.catalog().all(LargeObject.class, object -> new Pages(snapshot, object.number()).exists());
    }

    Listing<LargeObject> objects() {
        return new Listing<LargeObject>(() -> visible())
                .notNull("oid", "oid", LargeObject::number)
                .notNull("lomowner", "oid", each -> each.header().owner())
                .nullable(
                        "lomacl",
                        "aclitem[]",
                        each -> scan.accessLists().of(scan.catalog(), each.oid(), Address.WHOLE));
    }

    Listing<Pages.Page> pages() {
        return new Listing<Pages.Page>(() -> Pages.all(scan.session().activeSnapshot()))
                .notNull("loid", "oid", Pages.Page::object)
                .notNull("pageno", "int4", Pages.Page::number)
                .notNull("data", "bytea", Pages.Page::bytes);
    }
}
