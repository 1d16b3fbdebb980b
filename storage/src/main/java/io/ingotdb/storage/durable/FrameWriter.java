package io.ingotdb.storage.durable;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;

/** Writes records of any length to a file as {@link Frames}, holding one frame in memory. */
final class FrameWriter extends OutputStream {
    /** A log grows by zeros, ahead of its records, so that most syncs need not change the file's size on the disk. */
    private static final int GROWTH = 256 * 1024;

    private final Disk disk;
    private final RandomAccessFile file;
    private final AsynchronousFileChannel forSyncing;
    private final long salt;
    private final ByteBuffer frame = ByteBuffer.allocate(Frames.HEADER + Frames.LARGEST_PAYLOAD);
    private long allocated;
    private long length;
    private long syncedLength;

    /** Continues a file after its first {@code length} bytes, and cuts off any others. */
    FrameWriter(Disk disk, Path path, long salt, long length) throws IOException {
        this.disk = disk;
        this.salt = salt;
        syncedLength = length;
        forSyncing = AsynchronousFileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        file = new RandomAccessFile(path.toFile(), "rw");
        try {
            discardUnsynced();
        } catch (IOException e) {
            closeFiles();
            throw e;
        }
    }

    static FrameWriter create(Disk disk, Path path) throws IOException {
        long salt = new SecureRandom().nextLong();
        Files.write(path, Frames.fileHeader(Frames.FORMAT_VERSION, salt));
        return new FrameWriter(disk, path, salt, Frames.FILE_HEADER);
    }

    long length() {
        return length;
    }

    long salt() {
        return salt;
    }

    @Override
    public void write(int value) throws IOException {
        makeRoom();
        frame.put((byte) value);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        int written = 0;
        while (written < count) {
            makeRoom();
            int part = Math.min(count - written, frame.remaining());
            frame.put(bytes, offset + written, part);
            written += part;
        }
    }

    void endRecord() throws IOException {
        writeFrame(Frames.LAST);
    }

    /** As {@link #sync}, for a file that will soon be written again. */
    void syncAndReserve() throws IOException {
        if (length > allocated) {
            // A log that is hardly used stays small.
            int more = (int) Math.min(length, GROWTH);
            disk.write(file, new byte[more], more);
            file.seek(length);
            allocated = length + more;
        }
        sync();
    }

    /** Gives back what was reserved. Only the newest log may have anything after its last record. */
    void trim() throws IOException {
        sync();
        discardUnsynced();
    }

    void sync() throws IOException {
        disk.sync(forSyncing);
        syncedLength = length;
    }

    /** Cuts the file back to the last successful sync, so that commits that failed do not come back in recovery. */
    void discardUnsynced() throws IOException {
        length = syncedLength;
        allocated = length;
        frame.position(Frames.HEADER);
        file.setLength(length);
        file.seek(length);
        disk.sync(forSyncing);
    }

    @Override
    public void close() throws IOException {
        closeFiles();
    }

    private void makeRoom() throws IOException {
        if (!frame.hasRemaining()) {
            writeFrame(0);
        }
    }

    private void writeFrame(int flag) throws IOException {
        int frameLength = frame.position();
        frame.putInt(Frames.LENGTH_AT, (frameLength - Frames.HEADER) | flag).putLong(Frames.SYNCED_AT, syncedLength);
        frame.putInt(0, Frames.checksum(salt, length, frame.array(), frameLength));
        disk.write(file, frame.array(), frameLength);
        length += frameLength;
        frame.position(Frames.HEADER);
    }

    private void closeFiles() throws IOException {
        try (forSyncing) {
            file.close();
        }
    }
}
