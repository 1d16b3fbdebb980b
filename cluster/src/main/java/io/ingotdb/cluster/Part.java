package io.ingotdb.cluster;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.ratis.thirdparty.com.google.protobuf.ByteString;
import org.apache.ratis.thirdparty.com.google.protobuf.UnsafeByteOperations;

/**
 * An entry of Ratis's log. The leader writes the commit records that are waiting as one batch, and cuts a large one into parts.
 * A batch counts once its last part is committed.
 *
 * @param term that of the leader whose state the records build on. A proposal can be delayed until its node leads again; then it
 *     is logged under a later term than this, and means nothing.
 * @param lastRecord the number of the batch's last record, or {@link #UNFINISHED}
 */
record Part(long term, long lastRecord, ByteString content) {
    static final int LARGEST = 1 << 20;
    static final long UNFINISHED = 0;

    /** That of the records in it, as in a log file. */
    private static final byte FORMAT_VERSION = 2;

    private static final int HEADER = 1 + 2 * Long.BYTES;

    static Part decode(ByteString entry) throws IOException {
        if (entry.byteAt(0) != FORMAT_VERSION) {
            throw new IOException("the log has an entry from a newer version of Ingot");
        }
        ByteBuffer header = ByteBuffer.wrap(entry.substring(1, HEADER).toByteArray());
        return new Part(header.getLong(), header.getLong(), entry.substring(HEADER));
    }

    ByteString encode() {
        ByteBuffer header =
                ByteBuffer.allocate(HEADER).put(FORMAT_VERSION).putLong(term).putLong(lastRecord);
        return UnsafeByteOperations.unsafeWrap(header.array()).concat(content);
    }

    boolean endsBatch() {
        return lastRecord != UNFINISHED;
    }
}
