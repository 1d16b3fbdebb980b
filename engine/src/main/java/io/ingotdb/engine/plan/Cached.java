package io.ingotdb.engine.plan;

/** Something that was worked out for one session, and may be of use to others. It holds nothing of a session, and is safe for any number of threads. */
public interface Cached {
    /** Whether working it out again in this session would give the same. */
    boolean isCurrent(PlanningSession session);
}
