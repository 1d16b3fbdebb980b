package io.ingotdb.system.largeobject;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.LargeObject;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.ddl.edit.Dropping;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.executor.largeobject.OpenObject;
import io.ingotdb.executor.largeobject.PageWriter;
import io.ingotdb.executor.largeobject.Pages;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** Creates, opens and removes large objects for a session. */
record LargeObjects(SystemContext session) {
    /** With 0 it chooses the number, and in any case returns it. */
    int create(int wanted) {
        Editor editor = new Editor(session);
        int oid = session.newOid();
        while (wanted == 0 && !claim(editor, oid)) {
            oid = session.newOid();
        }
        if (wanted != 0 && !claim(editor, wanted)) {
            throw new SqlException(
                            SqlState.UNIQUE_VIOLATION,
                            "duplicate key value violates unique constraint \"pg_largeobject_metadata_oid_index\"")
                    .detail("Key (oid)=(%s) already exists.", LargeObject.nameOf(wanted));
        }
        if (!session.transaction().latest().hasIndex(Pages.INDEX)) {
            session.server().commitApart(session.databaseOid(), Pages::createTable);
        }
        int number = wanted == 0 ? oid : wanted;
        editor.create(new LargeObject(new Header(oid, 0, LargeObject.nameOf(number), session.currentRole())));
        new PageWriter(session.transaction(), number).create();
        return number;
    }

    OpenObject openToRead(int number) {
        Snapshot snapshot = session.activeSnapshot();
        OpenObject opened = new OpenObject(session.transaction(), number, snapshot);
        if (!opened.exists()) {
            throw LargeObject.missing(number);
        }
        if (checksPrivileges()) {
            // One that has been removed since the snapshot has the privileges that it had then.
            boolean isRemoved = LargeObject.find(session.catalog(), number) == null;
            Catalog catalog = isRemoved ? session.transaction().catalogAt(snapshot) : session.catalog();
            session.authority().require(catalog, LargeObject.numbered(catalog, number), Privilege.SELECT);
        }
        return opened;
    }

    /** The lock keeps the object from being removed under the writer. */
    OpenObject openToWrite(int number) {
        LargeObject object = LargeObject.numbered(session.catalog(), number);
        if (!new Editor(session).tryLock(object, LockMode.ACCESS_SHARE)) {
            throw LargeObject.missing(number);
        }
        if (checksPrivileges()) {
            session.authority().require(session.catalog(), object, Privilege.SELECT);
            session.authority().require(session.catalog(), object, Privilege.UPDATE);
        }
        return new OpenObject(session.transaction(), number, null);
    }

    void remove(int number) {
        LargeObject object = LargeObject.numbered(session.catalog(), number);
        if (checksPrivileges()) {
            session.authority().requireOwner(object);
        }
        Editor editor = new Editor(session);
        if (!editor.tryLock(object, LockMode.ACCESS_EXCLUSIVE)) {
            throw LargeObject.missing(number);
        }
        session.largeObjects().closeAll(number);
        Dropping.drop(editor, object, true);
    }

    private boolean claim(Editor editor, int number) {
        editor.lockName(Key.Space.LARGE_OBJECT, 0, LargeObject.nameOf(number));
        return LargeObject.find(session.catalog(), number) == null;
    }

    private boolean checksPrivileges() {
        return !session.authority().isSuperuser()
                && !session.settings().current().isOn("lo_compat_privileges");
    }
}
