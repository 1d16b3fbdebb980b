package io.ingotdb.storage;

import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** A database whose catalog is a string, with the {@link Pairs} table holding (1, 10) and (2, 20). */
@Timeout(120)
abstract class StoreFixture {
    final Sessions sessions = new Sessions();
    final Database<String> database = new Store<String>().add(1, DatabaseImage.empty(""));

    @BeforeEach
    void createTable() {
        commit(transaction -> {
            Pairs.create(transaction);
            Pairs.insert(transaction, 1, 10);
            Pairs.insert(transaction, 2, 20);
        });
    }

    @AfterEach
    void close() {
        sessions.close();
    }

    Transaction<String> begin() {
        return begin(IsolationLevel.READ_COMMITTED);
    }

    Transaction<String> begin(IsolationLevel level) {
        return database.begin(sessions.connect(), level);
    }

    void commit(Consumer<Transaction<String>> work) {
        Transaction<String> transaction = begin();
        work.accept(transaction);
        transaction.commit();
        transaction.locks().close();
    }

    Map<Integer, Integer> committed() {
        return Pairs.contents(begin().snapshot());
    }
}
