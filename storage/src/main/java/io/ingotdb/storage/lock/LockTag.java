package io.ingotdb.storage.lock;

/** Names something that can be locked. Database 0 stands for what all databases share. */
public sealed interface LockTag {
    int database();

    /** How the report of a deadlock names it. */
    String describe();

    /** A table, index, view or sequence. */
    record Relation(int database, int id) implements LockTag {
        /** Stands for all the relations of a database, those that are yet to be made too. */
        public static Relation ofDatabase(int database) {
            return new Relation(database, 0);
        }

        @Override
        public String describe() {
            return "relation " + id + " of database " + database;
        }
    }

    /** The queue of those who wait for a row. The row's own locks are in {@link RowLocks}. */
    record Row(int database, int table, long rowId) implements LockTag {
        @Override
        public String describe() {
            return "row " + rowId + " of relation " + table + " of database " + database;
        }
    }

    /** A transaction that has an id. It is only shown: waiting for a transaction needs no queue. */
    record TransactionId(long id) implements LockTag {
        @Override
        public int database() {
            return 0;
        }

        @Override
        public String describe() {
            return "transaction " + id;
        }
    }

    /** Any other object of the catalog, by the id of its class and its own. */
    record CatalogObject(int database, int classId, int id) implements LockTag {
        @Override
        public String describe() {
            return "object " + id + " of class " + classId + " of database " + database;
        }
    }

    /** A name in a namespace, locked so that two transactions cannot both give it to an object. */
    record Name(int database, int classId, int namespace, String name) implements LockTag {
        @Override
        public String describe() {
            return "name \"" + name + "\" of class " + classId + " of database " + database;
        }
    }

    /** An application's key: one {@code bigint}, or a pair of integers in the high and low halves. */
    record Advisory(int database, long key, boolean pair) implements LockTag {
        @Override
        public String describe() {
            return "advisory lock [" + database + "," + (key >>> 32) + "," + (key & 0xFFFFFFFFL) + "," + (pair ? 2 : 1)
                    + "]";
        }
    }
}
