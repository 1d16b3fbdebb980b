package io.ingotdb.storage.durable;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * The layout of a log or checkpoint file. Numbers are big-endian.
 *
 * <pre>
 * file   = "INGT", format version (4 bytes), random salt (8), CRC-32C of those (4), frame...
 * frame  = checksum (4), payload length with the top bit set on a record's last frame (4), synced length (8), payload
 * </pre>
 *
 * A frame's checksum is the CRC-32C of the salt plus its offset (8 bytes) and the rest of the frame, so that no stored
 * value can pass for a frame. The synced length is how much of the file was known to be on the disk when the frame was
 * written: a bad frame is damage if a later frame vouches for it, and otherwise a write that a crash tore. An empty record
 * is written on closing, to vouch for the last commits.
 */
final class Frames {
    static final int MAGIC = 0x494E4754;
    static final int FORMAT_VERSION = 1;
    static final int FILE_HEADER = 20;
    static final int HEADER = 16;
    static final int LENGTH_AT = 4;
    static final int SYNCED_AT = 8;
    static final int LARGEST_PAYLOAD = 64 * 1024;
    static final int LAST = Integer.MIN_VALUE;

    private Frames() {}

    static byte[] fileHeader(long salt) {
        ByteBuffer header = ByteBuffer.allocate(FILE_HEADER)
                .putInt(MAGIC)
                .putInt(FORMAT_VERSION)
                .putLong(salt);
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
