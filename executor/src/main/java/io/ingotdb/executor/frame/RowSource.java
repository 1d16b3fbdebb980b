package io.ingotdb.executor.frame;

/** A compiled plan node. It may be opened any number of times in one run. */
@FunctionalInterface
public interface RowSource {
    Rows open(Frame frame);
}
