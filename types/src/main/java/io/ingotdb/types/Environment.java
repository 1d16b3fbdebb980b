package io.ingotdb.types;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What reading, writing and converting a value may depend on: the session's settings and its view of the catalog. */
public interface Environment {

    Zone timeZone();

    DateStyle dateStyle();

    IntervalStyle intervalStyle();

    int extraFloatDigits();

    ByteaOutput byteaOutput();

    /** Whether {@code xmloption} is DOCUMENT. */
    default boolean xmlMustBeDocument() {
        return false;
    }

    /** Whether {@code isn.weak} is on. */
    default boolean acceptsWrongCheckDigits() {
        return false;
    }

    /** Converts the UTF-8 that a sink holds from a position on to the client's encoding. */
    default void toClientEncoding(ByteSink sink, int start) {}

    /** Decodes the rest of a buffer that is in the client's encoding. */
    default String fromClientEncoding(ByteBuffer buffer) {
        return Utf8.decode(buffer);
    }

    /** The start of the transaction, as a {@code timestamptz}. */
    long transactionStart();

    /** Throws if the statement has been cancelled. Long computations call it. */
    void checkInterrupt();

    void notice(Notice notice);

    /** The labels, in their order. */
    List<EnumLabel> labels(EnumType type);

    /** False for a label that the running transaction has added to a type that it did not create. */
    default boolean isUsable(EnumType type, EnumLabel label) {
        return true;
    }

    List<Field> fields(CompositeType type);

    /** Checks the constraints of the domain and of those beneath it. Returns null if they hold. */
    @Nullable
    Rejection checkDomain(DomainType type, @Nullable Object value);

    /** Finds a built-in or user's type. */
    @Nullable
    SqlType type(int oid);

    ObjectNames objectNames();
}
