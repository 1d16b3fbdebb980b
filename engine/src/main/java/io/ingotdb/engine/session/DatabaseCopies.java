package io.ingotdb.engine.session;

import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.LoginSettings;
import io.ingotdb.catalog.Privileges;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.type.DatabaseLocale;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes databases from others, with which they share all rows. */
record DatabaseCopies(Engine engine) {
    private static final long DATABASE_BYTES = 4_096;

    /** The copy has the original's owner, settings and privileges. */
    void fork(String original, String name) {
        DatabaseEntry source = DatabaseEntry.named(engine.shared(), original);
        DatabaseEntry copy = new DatabaseEntry(
                new Header(engine.newOid(), 0, name, source.header().owner()), false, true, -1);
        List<CatalogObject> details = Lists.concat(
                engine.shared().members(source.oid(), LoginSettings.class),
                engine.shared().annotations(source.oid(), Privileges.class));
        copy(
                original,
                copy,
                Lists.map(
                        details,
                        each -> each.withHeader(new Header(
                                engine.newOid(), copy.oid(), "", each.header().owner()))),
                null);
    }

    /** Without a locale, the copy has the template's. */
    void copy(String templateName, DatabaseEntry entry, List<CatalogObject> details, @Nullable DatabaseLocale locale) {
        engine.requireRoomToKeep(
                "databases", DATABASE_BYTES * engine.store.databases().size());
        HostedDatabase template = engine.databases.get(templateName);
        HostedDatabase copy = new HostedDatabase(engine.store.copy(template.store.id(), entry.oid()));
        if (locale != null && !locale.equals(copy.store.catalog().locale())) {
            engine.edit(copy.store, List.of(CatalogChange.put(locale)));
        }
        engine.dropTemporarySchemas(copy);
        engine.databases.add(entry, copy, details);
    }
}
