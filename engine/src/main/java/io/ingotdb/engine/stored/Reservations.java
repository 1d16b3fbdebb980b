package io.ingotdb.engine.stored;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.executor.runtime.CatalogChange;
import java.util.List;
import java.util.function.Consumer;

/** The oids and transaction ids that a server which outlives its process has set aside, in its shared catalog. */
public final class Reservations {
    /** How many of either are set aside by one write. A restart, or a new leader, skips the rest. */
    private static final int STEP = 8192;

    private final Consumer<List<CatalogChange>> editShared;
    private volatile ServerRecord record;

    public Reservations(Catalog shared, Consumer<List<CatalogChange>> editShared) {
        this.editShared = editShared;
        record = shared.get(ServerRecord.OID, ServerRecord.class);
    }

    public int oidLimit() {
        return record.oidLimit();
    }

    public long transactionLimit() {
        return record.transactionLimit();
    }

    public String secret() {
        return record.secret();
    }

    /** Makes sure that neither number will be handed out again. */
    public void reserve(int oid, long transactionId) {
        if (oid >= oidLimit() || transactionId >= transactionLimit()) {
            synchronized (this) {
                ServerRecord changed = new ServerRecord(
                        oid < oidLimit() ? oidLimit() : oid + STEP,
                        transactionId < transactionLimit() ? transactionLimit() : transactionId + STEP,
                        secret());
                editShared.accept(List.of(CatalogChange.put(changed)));
                record = changed;
            }
        }
    }
}
