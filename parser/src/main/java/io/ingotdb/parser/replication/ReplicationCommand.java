package io.ingotdb.parser.replication;

import io.ingotdb.parser.tree.Option;
import java.util.List;

/** A command that only a replication connection takes. SHOW is not among them, because it is also SQL. */
public sealed interface ReplicationCommand {
    record IdentifySystem() implements ReplicationCommand {}

    /** Options in the older form, such as USE_SNAPSHOT, are given the name and value that the general form would have. */
    record CreateSlot(String slot, boolean temporary, String plugin, List<Option> options)
            implements ReplicationCommand {}

    record AlterSlot(String slot, List<Option> options) implements ReplicationCommand {}

    record ReadSlot(String slot) implements ReplicationCommand {}

    record DropSlot(String slot, boolean waits) implements ReplicationCommand {}

    /** The options are the output plugin's. */
    record Start(String slot, long position, List<Option> options) implements ReplicationCommand {}
}
