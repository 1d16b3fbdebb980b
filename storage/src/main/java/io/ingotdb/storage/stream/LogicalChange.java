package io.ingotdb.storage.stream;

/**
 * An event, with the definitions that held when it happened.
 *
 * @param length how far it moves the position of the stream. It is stored, so that positions never depend on how a release estimates sizes.
 */
public record LogicalChange<C>(C catalog, Event event, long length) {
    private static final int OVERHEAD = 64;

    public LogicalChange(C catalog, Event event) {
        this(catalog, event, OVERHEAD + event.size());
    }
}
