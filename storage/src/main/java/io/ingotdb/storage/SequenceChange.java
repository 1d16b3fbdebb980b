package io.ingotdb.storage;

/** What a transaction does to one sequence. A kept sequence moves to the position unless it has moved since. */
public record SequenceChange(int id, StorageAction fate, SequenceCounter.Position position) {}
