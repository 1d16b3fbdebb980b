package io.ingotdb.engine.plan;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.CatalogReads;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the analysis or the planning of a statement has learnt from its session. The result is good wherever and whenever the
 * same questions get the same answers, in this session or in another, and in this database or in a fork of it.
 *
 * <p>The session fills it in while the work runs. After that it does not change.
 */
public final class Premises {
    /** A plan serves until a table has grown or shrunk by this factor. */
    private static final int TOLERATED_GROWTH = 4;

    /** Below this many rows, any plan is quick. */
    private static final int FEW_ROWS = 50;

    private record Answer(
            Function<PlanningSession, @Nullable Object> question,
            @Nullable Object value) {}

    private record Size(int table, long rows) {}

    public final CatalogReads catalog = new CatalogReads();
    public final CatalogReads sharedCatalog = new CatalogReads();

    private final Authority authority;
    private final List<Integer> searchPath;
    private final Map<String, String> settings;
    private final List<Answer> answers = new ArrayList<>();
    private final List<Size> sizes = new ArrayList<>();
    private boolean shareable = true;

    private Premises(PlanningSession session) {
        authority = session.authority();
        searchPath = session.searchPath();
        settings = session.values().planning;
    }

    /** Does some work, and again if a commit changed the catalog under a failed attempt. */
    @SuppressWarnings("ReferenceEquality") // A catalog that has not changed is the same object.
    static <T> T gather(PlanningSession session, Function<Premises, T> work) {
        while (true) {
            Catalog before = session.catalog();
            Premises premises = new Premises(session);
            premises.catalog.watch(before);
            try {
                return session.noting(premises, () -> work.apply(premises));
            } catch (SqlException e) {
                if (session.catalog() == before || !e.is(SqlState.UNDEFINED_OBJECT)) {
                    throw e;
                }
            } finally {
                premises.catalog.close();
                premises.sharedCatalog.close();
            }
        }
    }

    /** The question must hold nothing of the session that is asked now. */
    public void note(Function<PlanningSession, @Nullable Object> question, @Nullable Object answer) {
        answers.add(new Answer(question, answer));
    }

    public void noteSize(int table, long rows) {
        for (Size size : sizes) {
            if (size.table == table) {
                return;
            }
        }
        sizes.add(new Size(table, Math.max(rows, FEW_ROWS)));
    }

    /**
     * Says that doing the work again might give something else: it has read the clock, sent a notice or run a user's code. A
     * prepared statement keeps the result, as it does in PostgreSQL, but nothing else may use it.
     */
    public void keepPrivate() {
        shareable = false;
    }

    boolean isShareable() {
        return shareable;
    }

    boolean holdFor(PlanningSession session) {
        if (!session.authority().equals(authority)
                || !session.values().planning.equals(settings)
                || !session.searchPath().equals(searchPath)
                || !catalogsAgree(session)) {
            return false;
        }
        for (int i = 0; i < answers.size(); i++) {
            Answer answer = answers.get(i);
            if (!Objects.equals(answer.question.apply(session), answer.value)) {
                return false;
            }
        }
        return true;
    }

    boolean sizesHoldFor(PlanningSession session) {
        for (int i = 0; i < sizes.size(); i++) {
            Size size = sizes.get(i);
            long now = Math.max(session.estimatedRows(size.table), FEW_ROWS);
            if (now > TOLERATED_GROWTH * size.rows || size.rows > TOLERATED_GROWTH * now) {
                return false;
            }
        }
        return true;
    }

    private boolean catalogsAgree(PlanningSession session) {
        return catalog.holdIn(session.catalog()) && sharedCatalog.holdIn(session.sharedCatalog());
    }
}
