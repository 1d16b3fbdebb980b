package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.EventTrigger;
import io.ingotdb.catalog.object.Address;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one statement has done to the catalog, for its event triggers. It is kept only in a database that has some. */
public final class DefinitionLog {
    /**
     * An object or column that has gone.
     *
     * @param catalog one that still has it
     * @param original whether the statement named it
     * @param normal whether it went because of CASCADE
     */
    public record Dropped(Catalog catalog, Address address, boolean original, boolean normal) {}

    /** One command, of the several that a statement may come to. A GRANT or REVOKE has no object, but a kind. */
    public record Command(String tag, @Nullable Address object, String kind) {}

    public final String tag;
    public final List<Dropped> dropped = new ArrayList<>();
    public final List<Command> commands = new ArrayList<>();

    /** The oids of the objects that have been added or changed, in the order in which they first were. */
    public final Set<Integer> written = new LinkedHashSet<>();

    /** The event whose triggers are running. */
    public EventTrigger.@Nullable Event event;

    /** During {@code table_rewrite}, the table and PostgreSQL's code for the reason. */
    public int rewrittenTable;

    public int rewriteReason;

    public DefinitionLog(String tag) {
        this.tag = tag;
    }
}
