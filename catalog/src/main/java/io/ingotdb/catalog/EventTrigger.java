package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Trigger;
import java.util.List;
import java.util.Locale;

/** A function that runs around the statements that change definitions. Without tags it runs for all of them. */
public record EventTrigger(Header header, Event event, int function, Trigger.Firing firing, List<String> tags)
        implements CatalogObject {
    /** When it fires. */
    public enum Event {
        DDL_COMMAND_START,
        DDL_COMMAND_END,
        SQL_DROP,
        TABLE_REWRITE,
        LOGIN;

        public String sqlName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static List<EventTrigger> in(Catalog catalog) {
        return catalog.find(Key.of(Key.Space.EVENT_TRIGGER, 0), EventTrigger.class);
    }

    public EventTrigger withFiring(Trigger.Firing newFiring) {
        return new EventTrigger(header, event, function, newFiring, tags);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.EVENT_TRIGGER;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(function);
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.EVENT_TRIGGER, 0, name()), Key.of(Key.Space.EVENT_TRIGGER, 0));
    }

    @Override
    public EventTrigger withHeader(Header newHeader) {
        return new EventTrigger(newHeader, event, function, firing, tags);
    }
}
