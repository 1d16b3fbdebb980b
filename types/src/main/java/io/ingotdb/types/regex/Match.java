package io.ingotdb.types.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a pattern and its groups matched, in Java's chars. Group 0 is the whole. */
public final class Match {
    private static final int UNSET = -1;
    private final Subject subject;
    private final int[] bounds;

    Match(Subject subject, int groups) {
        this.subject = subject;
        bounds = new int[2 * (groups + 1)];
        Arrays.fill(bounds, UNSET);
    }

    Subject subject() {
        return subject;
    }

    void set(int group, int start, int end) {
        bounds[2 * group] = start;
        bounds[2 * group + 1] = end;
    }

    void clear(int[] groups) {
        for (int group : groups) {
            set(group, UNSET, UNSET);
        }
    }
    /** Whether the pattern has the group, and it took part. */
    public boolean has(int group) {
        return group < bounds.length / 2 && start(group) != UNSET;
    }

    public int start(int group) {
        return bounds[2 * group];
    }

    public int end(int group) {
        return bounds[2 * group + 1];
    }

    public @Nullable String group(int group) {
        return has(group) ? subject.text().substring(start(group), end(group)) : null;
    }
    /** Where to look for the next match. */
    public int resumption() {
        return start(0) == end(0) ? subject.after(end(0)) : end(0);
    }
}
