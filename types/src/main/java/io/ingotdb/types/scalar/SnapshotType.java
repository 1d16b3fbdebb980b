package io.ingotdb.types.scalar;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code pg_snapshot} and {@code txid_snapshot}. Values are {@link TransactionSnapshot}s. */
public final class SnapshotType extends SqlType {
    public SnapshotType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(TransactionSnapshot.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public boolean hasEquality() {
        return false;
    }

    @Override
    public Object read(String text, Environment environment) {
        String[] parts = text.split(":", -1);
        List<String> running = parts.length != 3 || parts[2].isEmpty()
                ? List.of()
                : List.of(parts[2].replaceFirst(",$", "").split(",", -1));
        TransactionSnapshot snapshot = parts.length == 3
                ? checked(
                        id(parts[0]),
                        id(parts[1]),
                        running.stream().map(SnapshotType::id).toList())
                : null;
        return snapshot != null
                ? snapshot
                : Rejection.of(
                        SqlState.INVALID_TEXT_REPRESENTATION,
                        "invalid input syntax for type pg_snapshot: \"%s\"",
                        text);
    }

    @Override
    public String format(Object value, Environment environment) {
        return value.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        TransactionSnapshot snapshot = (TransactionSnapshot) value;
        sink.writeInt(snapshot.running().size());
        sink.writeLong(snapshot.xmin());
        sink.writeLong(snapshot.xmax());
        snapshot.running().forEach(sink::writeLong);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        int count = buffer.getInt();
        long xmin = buffer.getLong();
        long xmax = buffer.getLong();
        List<Long> running = new ArrayList<>();
        while (running.size() < count) {
            running.add(buffer.getLong());
        }
        TransactionSnapshot snapshot = count < 0 ? null : checked(xmin, xmax, running);
        if (snapshot == null) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "invalid external pg_snapshot data");
        }
        return snapshot;
    }
    /** Zero, which no transaction has, if the text is not a number. */
    private static long id(String text) {
        try {
            return Long.parseUnsignedLong(text.stripLeading());
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private static @Nullable TransactionSnapshot checked(long xmin, long xmax, List<Long> running) {
        long previous = xmin;
        for (long id : running) {
            if (Long.compareUnsigned(id, previous) < 0 || Long.compareUnsigned(id, xmax) >= 0) {
                return null;
            }
            previous = id;
        }
        return xmin == 0 || Long.compareUnsigned(xmin, xmax) > 0
                ? null
                : new TransactionSnapshot(
                        xmin, xmax, running.stream().distinct().toList());
    }
}
