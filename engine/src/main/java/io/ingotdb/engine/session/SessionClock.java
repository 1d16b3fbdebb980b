package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.LoginSettings;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Timestamps;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * The time that a session's functions give. The first of these that is set decides: the session's own {@code ingot.clock}, the
 * database's, the embedding program's clock, and the server's setting. Time-outs and statistics keep real time.
 */
final class SessionClock {
    static final String SETTING = "ingot.clock";

    private final Session session;

    // What the setting was last read from, and what it gave.
    private @Nullable SettingValues values;
    private @Nullable Catalog shared;
    private String text = "";
    private long fixed;

    /** The program's clock is read once for a statement, whose real start this is. */
    private long readFor;

    private long reading;

    SessionClock(Session session) {
        this.session = session;
    }

    /** The time that stays the same within a statement, given the real one. */
    long steady(long real) {
        Clock clock = programsClock();
        if (clock == null) {
            return text.isEmpty() ? real : fixed;
        }
        if (readFor != session.activity.statementStart()) {
            readFor = session.activity.statementStart();
            reading = Timestamps.of(clock.instant());
        }
        return reading;
    }

    long running() {
        Clock clock = programsClock();
        if (clock == null) {
            return text.isEmpty() ? Timestamps.now() : fixed;
        }
        return Timestamps.of(clock.instant());
    }

    /** The value of the setting that is in force. */
    String show() {
        refresh();
        return text;
    }

    private @Nullable Clock programsClock() {
        return show().equals(serversText()) ? session.database.clock : null;
    }

    private String serversText() {
        return requireNonNull(session.engine.settings().show(SETTING));
    }

    @SuppressWarnings("ReferenceEquality") // Neither is ever changed in place.
    private void refresh() {
        if (values == session.values() && shared == session.shared.current()) {
            return;
        }
        Catalog current = session.shared.current();
        String chosen = requireNonNull(session.values().show(SETTING));
        LoginSettings ofDatabase = LoginSettings.find(current, session.database.store.id(), 0);
        if (ofDatabase != null && chosen.equals(serversText())) {
            chosen = ofDatabase.settings().getOrDefault(SETTING, chosen);
        }
        values = session.values();
        shared = current;
        text = "";
        // A time without a zone is in the session's.
        fixed = chosen.isEmpty() ? 0 : (Long) Types.TIMESTAMPTZ.parse(chosen, session);
        text = chosen;
    }
}
