package io.ingotdb.storage.durable;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.storage.CatalogEdit;
import io.ingotdb.storage.Database;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.IsolationLevel;
import io.ingotdb.storage.Pairs;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.lock.LockManager;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Stores the {@link Pairs} table, under a catalog that is a string to which edits append. */
final class PairsCodec implements StoreCodec<String> {
    static final int SEQUENCE = 5;
    static final int BY_BOTH = 9;

    static Database<String> open(DataDirectory<String> directory) {
        return start(directory).database(1);
    }

    /** Recovers the store, or makes one with the table in database 1. */
    static Store<String> start(DataDirectory<String> directory) {
        Store<String> store = new Store<>();
        if (directory.recover(store)) {
            store.resume(new LockManager(), 0);
        } else {
            commit(store.add(1, DatabaseImage.empty("")), transaction -> {
                Pairs.create(transaction);
                transaction.createSequence(SEQUENCE, 1, false);
            });
        }
        directory.start(store);
        return store;
    }

    /** For one session at a time. */
    static void commit(Database<String> database, Consumer<Transaction<String>> work) {
        Transaction<String> transaction = begin(database);
        work.accept(transaction);
        transaction.commit();
    }

    static Transaction<String> begin(Database<String> database) {
        return database.begin(new LockManager().register(1, () -> {}), IsolationLevel.READ_COMMITTED);
    }

    static int nextKey(Transaction<String> transaction) {
        return (int) transaction
                .sequence(SEQUENCE)
                .next(1, 1, Integer.MAX_VALUE, false)
                .orElseThrow();
    }

    @Override
    public String emptyCatalog() {
        return "";
    }

    @Override
    public List<CatalogEdit<String>> difference(String from, String to) {
        assertThat(to).startsWith(from);
        return from.equals(to) ? List.of() : List.of(catalog -> catalog + to.substring(from.length()));
    }

    @Override
    public void writeEdits(List<CatalogEdit<String>> edits, DataOutput out) throws IOException {
        String appended = "";
        for (CatalogEdit<String> edit : edits) {
            appended = edit.applyTo(appended);
        }
        out.writeUTF(appended);
    }

    @Override
    public List<CatalogEdit<String>> readEdits(String before, DataInput in) throws IOException {
        String appended = in.readUTF();
        return List.of(catalog -> catalog + appended);
    }

    @Override
    public void writeValue(Object value, DataOutput out) throws IOException {
        out.writeInt((Integer) value);
    }

    @Override
    public Object readValue(String catalog, DataInput in) throws IOException {
        return in.readInt();
    }

    @Override
    public IndexLayout layoutOf(String catalog, int indexId) {
        IndexLayout.Column column = IndexLayout.Column.ascending(Pairs.INTEGERS);
        return switch (indexId) {
            case Pairs.BY_KEY -> Pairs.UNIQUE;
            case BY_BOTH -> new IndexLayout(List.of(column, column), IndexLayout.Uniqueness.NONE);
            default -> Pairs.PLAIN;
        };
    }
}
