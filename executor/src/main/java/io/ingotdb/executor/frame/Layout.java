package io.ingotdb.executor.frame;

/** Hands out the slots of a frame while a statement is compiled. The first ones are its variables, by id. */
public final class Layout {
    private int size;

    public Layout(int variableCount) {
        size = variableCount;
    }

    public int newSlot() {
        return size++;
    }

    public int size() {
        return size;
    }
}
