package io.ingotdb.storage.durable;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * The layout of a log or checkpoint file, which {@code docs/durability.md} describes.
 */
final class Frames {
    static final int MAGIC = 0x494E4754;
    static final int FORMAT_VERSION = 2;
    static final int FILE_HEADER = 20;
    static final int HEADER = 16;
    static final int LENGTH_AT = 4;
    static final int SYNCED_AT = 8;
    static final int LARGEST_PAYLOAD = 64 * 1024;
    static final int LAST = Integer.MIN_VALUE;

    private Frames() {}

    static byte[] fileHeader(int version, long salt) {
        ByteBuffer header =
                ByteBuffer.allocate(FILE_HEADER).putInt(MAGIC).putInt(version).putLong(salt);
        CRC32C checksum = new CRC32C();
        checksum.update(header.array(), 0, header.position());
        return header.putInt((int) checksum.getValue()).array();
    }

    static int checksum(long salt, long offset, byte[] frame, int frameLength) {
        CRC32C checksum = new CRC32C();
        checksum.update(ByteBuffer.allocate(Long.BYTES).putLong(salt + offset).array());
        checksum.update(frame, LENGTH_AT, frameLength - LENGTH_AT);
        return (int) checksum.getValue();
    }
}
