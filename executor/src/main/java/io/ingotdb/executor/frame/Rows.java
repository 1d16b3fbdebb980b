package io.ingotdb.executor.frame;

/** One pass over a plan node's rows. It needs no closing. */
@FunctionalInterface
public interface Rows {
    /** Puts the next row into the frame's slots. It must not be called again once it has returned false. */
    boolean next();
}
