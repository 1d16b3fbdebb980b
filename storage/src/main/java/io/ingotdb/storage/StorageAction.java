package io.ingotdb.storage;

/** What a transaction does to a table, index or sequence as a whole. */
public enum StorageAction {
    /** It stays, and the change is to its contents. */
    KEPT,
    /** It starts from nothing, in place of any that had its id. */
    CREATED,
    DROPPED
}
