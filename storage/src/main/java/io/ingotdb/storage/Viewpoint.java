package io.ingotdb.storage;

import io.ingotdb.storage.xid.Horizon;

/** What a snapshot shows of the commits of others: a state, and which transactions had ended in it. */
record Viewpoint<C>(State<C> state, Horizon horizon) {}
