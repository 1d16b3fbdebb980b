package io.ingotdb.types.range;

import java.util.List;

/** A value of a multirange type: ranges in order, none of which is empty or touches another. */
public record Multirange(List<Range> ranges) {
    public static final Multirange EMPTY = new Multirange(List.of());
}
