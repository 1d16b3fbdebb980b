package io.ingotdb.storage.durable;

import io.ingotdb.storage.Database;
import io.ingotdb.storage.DatabaseImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The checkpoints and logs of one database. */
final class DatabaseFolder<C> {
    private static final String CHECKPOINT = "checkpoint-";
    private static final String LOG = "log-";

    final Path path;
    final StoreCodec<C> codec;
    private final Disk disk;

    /** Where the next record goes: after {@code length} bytes of the log file with that number and salt. */
    record LogEnd(long number, long salt, long length) {}

    /** What is in the folder, with the sizes that decide when a checkpoint is due. */
    record Contents(LogEnd end, long checkpointBytes, long logBytes) {}

    DatabaseFolder(Path path, StoreCodec<C> codec, Disk disk) {
        this.path = path;
        this.codec = codec;
        this.disk = disk;
    }

    /** Makes the folder with the image in it, all or nothing. */
    Contents create(DatabaseImage<C> image) throws IOException {
        DatabaseFolder<C> draft = emptyDraft();
        Contents contents = new Contents(draft.createLog(1), draft.writeCheckpoint(1, image), 0);
        disk.rename(draft.path, path);
        return contents;
    }

    /**
     * Makes the folder as a copy of another's newest checkpoint and of its logs before a number, all or nothing. Those files
     * never change, so the two folders share them.
     */
    LogEnd createFrom(DatabaseFolder<?> original, long number) throws IOException {
        DatabaseFolder<C> draft = emptyDraft();
        long first = original.newest(CHECKPOINT);
        Disk.share(original.path.resolve(CHECKPOINT + first), draft.path);
        for (long each = first; each < number; each++) {
            Disk.share(original.path.resolve(LOG + each), draft.path);
        }
        LogEnd end = draft.createLog(number);
        disk.rename(draft.path, path);
        return end;
    }

    /** Replays the newest checkpoint and the logs after it into an empty database. It changes no file. */
    Contents recover(Database<C> database) throws IOException {
        long first = newest(CHECKPOINT);
        long last = Math.max(first, newest(LOG));
        long checkpointBytes = replay(CHECKPOINT, first, false, database).length();
        long logBytes = 0;
        for (long number = first; number < last; number++) {
            logBytes += replay(LOG, number, false, database).length();
        }
        LogEnd end = replay(LOG, last, true, database);
        return new Contents(end, checkpointBytes, logBytes + end.length());
    }

    LogEnd createLog(long number) throws IOException {
        Path file = path.resolve(LOG + number);
        LogEnd end;
        try (FrameWriter writer = FrameWriter.create(disk, Disk.unfinished(file))) {
            end = new LogEnd(number, writer.salt(), writer.length());
        }
        disk.rename(Disk.unfinished(file), file);
        return end;
    }

    FrameWriter openLog(LogEnd end) throws IOException {
        return new FrameWriter(disk, path.resolve(LOG + end.number()), end.salt(), end.length());
    }

    /** Writes the image as the state before a log file, deletes all that is older, and returns the size. */
    long writeCheckpoint(long number, DatabaseImage<C> image) throws IOException {
        Path file = path.resolve(CHECKPOINT + number);
        try {
            try (FrameWriter writer = FrameWriter.create(disk, Disk.unfinished(file))) {
                new RecordEncoder<>(codec, writer).write(image.asRecord(), codec.emptyCatalog(), image.catalog());
                writer.endRecord();
                writer.sync();
            }
            disk.rename(Disk.unfinished(file), file);
        } finally {
            Disk.delete(Disk.unfinished(file));
        }
        for (Path other : Disk.list(path)) {
            long otherNumber = Math.max(numberOf(other, CHECKPOINT), numberOf(other, LOG));
            if (Disk.isUnfinished(other) || (otherNumber > 0 && otherNumber < number)) {
                Files.delete(other);
            }
        }
        return Files.size(file);
    }

    private DatabaseFolder<C> emptyDraft() throws IOException {
        Disk.delete(Disk.unfinished(path));
        return new DatabaseFolder<>(Files.createDirectory(Disk.unfinished(path)), codec, disk);
    }

    private LogEnd replay(String kind, long number, boolean mayBeTorn, Database<C> database) throws IOException {
        Path file = path.resolve(kind + number);
        if (!Files.exists(file)) {
            throw Disk.damage(path, "The file " + kind + number + " is missing.");
        }
        try (FrameReader reader = new FrameReader(file, mayBeTorn)) {
            if (kind.equals(CHECKPOINT) && reader.validLength() == Frames.FILE_HEADER) {
                throw Disk.damage(file, "The checkpoint is empty.");
            }
            while (reader.nextRecord()) {
                database.replay(new RecordDecoder<>(codec, reader, database.catalog()).read());
            }
            return new LogEnd(number, reader.salt(), reader.validLength());
        }
    }

    private long newest(String kind) throws IOException {
        return Disk.list(path).stream().mapToLong(file -> numberOf(file, kind)).reduce(1, Math::max);
    }

    /** The number in the file's name, or 0 if the file is not of that kind. */
    private static long numberOf(Path file, String kind) {
        String name = String.valueOf(file.getFileName());
        return name.matches(kind + "\\d{1,18}") ? Long.parseLong(name.substring(kind.length())) : 0;
    }
}
