package io.ingotdb.storage.durable;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Checks a file of {@link Frames}, and then gives its whole records one after another as a stream each. */
final class FrameReader extends InputStream {
    private final Path path;
    private final RandomAccessFile file;
    private final ByteBuffer frame = ByteBuffer.allocate(Frames.HEADER + Frames.LARGEST_PAYLOAD);
    private final long fileLength;
    private final long salt;
    private final long validLength;
    private long nextFrame = Frames.FILE_HEADER;
    private boolean lastFrame = true;

    /** @param mayBeTorn whether a crash may have interrupted the writing of this file */
    FrameReader(Path path, boolean mayBeTorn) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "r");
        try {
            fileLength = file.length();
            salt = readHeader();
            validLength = verify(mayBeTorn);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    long salt() {
        return salt;
    }

    /** Where the last whole record ends. */
    long validLength() {
        return validLength;
    }

    /** Moves to the next record that is not empty. The one before must have been read to its end. */
    boolean nextRecord() throws IOException {
        if (fill()) {
            throw Disk.damage(path, "A record is longer than its content.");
        }
        while (nextFrame < validLength) {
            lastFrame = false;
            if (fill()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int read() throws IOException {
        return fill() ? frame.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        if (count > 0 && !fill()) {
            return -1;
        }
        int part = Math.min(count, frame.remaining());
        frame.get(bytes, offset, part);
        return part;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** Returns whether the current record has more bytes. */
    private boolean fill() throws IOException {
        while (!frame.hasRemaining() && !lastFrame) {
            if (!load(nextFrame)) {
                throw new EOFException("the file changed while it was read");
            }
            nextFrame += frame.limit();
            lastFrame = endsRecord();
        }
        return frame.hasRemaining();
    }

    private long readHeader() throws IOException {
        if (fileLength < Frames.FILE_HEADER || file.readInt() != Frames.MAGIC) {
            throw Disk.damage(path, "The file does not start with Ingot's header.");
        }
        int version = file.readInt();
        if (version > Frames.FORMAT_VERSION) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "\"%s\" was written by a newer version of Ingot",
                            path)
                    .detail(
                            "Its format is version %d, and this server reads up to version %d.",
                            version, Frames.FORMAT_VERSION);
        }
        byte[] header = new byte[Frames.FILE_HEADER];
        long fileSalt = file.readLong();
        file.seek(0);
        file.readFully(header);
        if (!Arrays.equals(header, Frames.fileHeader(version, fileSalt))) {
            throw Disk.damage(path, "The header fails its checksum.");
        }
        return fileSalt;
    }

    private long verify(boolean mayBeTorn) throws IOException {
        long offset = Frames.FILE_HEADER;
        long recordEnd = offset;
        while (load(offset)) {
            offset += frame.limit();
            recordEnd = endsRecord() ? offset : recordEnd;
        }
        if (recordEnd < fileLength && (!mayBeTorn || isVouchedFor(offset))) {
            throw Disk.damage(path, "The frame at offset " + offset + " is cut short or fails its checksum.");
        }
        frame.limit(0);
        return recordEnd;
    }

    /** Looks at every later offset for a frame that was written after the one at {@code bad} was on the disk. */
    private boolean isVouchedFor(long bad) throws IOException {
        try (InputStream rest = new BufferedInputStream(Files.newInputStream(path))) {
            rest.skipNBytes(bad);
            long synced = 0;
            for (long end = bad + 1; end <= fileLength; end++) {
                synced = synced << Byte.SIZE | rest.read();
                long offset = end - Frames.HEADER;
                if (synced > bad && synced <= offset && load(offset)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Reads the frame at the offset, if there is a sound one. */
    private boolean load(long offset) throws IOException {
        if (offset + Frames.HEADER > fileLength) {
            return false;
        }
        file.seek(offset);
        file.readFully(frame.clear().array(), 0, Frames.HEADER);
        int payload = frame.getInt(Frames.LENGTH_AT) & ~Frames.LAST;
        if (payload > Frames.LARGEST_PAYLOAD || offset + Frames.HEADER + payload > fileLength) {
            return false;
        }
        file.readFully(frame.array(), Frames.HEADER, payload);
        frame.limit(Frames.HEADER + payload).position(Frames.HEADER);
        return frame.getInt(0) == Frames.checksum(salt, offset, frame.array(), frame.limit());
    }

    private boolean endsRecord() {
        return (frame.getInt(Frames.LENGTH_AT) & Frames.LAST) != 0;
    }
}
