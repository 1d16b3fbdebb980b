package io.ingotdb.storage.durable;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder of checkpoints and log files. */
final class LogFolder {
    private static final String CHECKPOINT = "checkpoint-";
    private static final String LOG = "log-";

    /** The number of a checkpoint that is only there to be refused. A release that knows no better takes it for the newest. */
    private static final long BARRIER = 999_999_999_999_999_999L;

    final Path path;

    private final Disk disk;

    /** Where the next record goes: after {@code length} bytes of the log file with that number and salt. */
    record LogEnd(long number, long salt, long length) {}

    /** Takes the bytes of one record. */
    interface RecordReader {
        void read(InputStream record) throws IOException;
    }

    /** Gives the bytes of one record. */
    interface RecordWriter {
        void write(OutputStream record) throws IOException;
    }

    /** What is in the folder, with the sizes that decide when a checkpoint is due. */
    record Contents(LogEnd end, long checkpointBytes, long logBytes) {}

    LogFolder(Path path, Disk disk) {
        this.path = path;

        this.disk = disk;
    }

    /** Makes the folder with a checkpoint in it, all or nothing. */
    Contents create(RecordWriter checkpoint) throws IOException {
        LogFolder draft = emptyDraft();
        Contents contents = new Contents(draft.createLog(1), draft.writeCheckpoint(1, checkpoint), 0);
        disk.rename(draft.path, path);
        return contents;
    }

    /** Reads the newest checkpoint, and the records of the logs after it. It changes no file. */
    Contents recover(RecordReader checkpoint, RecordReader records) throws IOException {
        long first = newest(CHECKPOINT);
        long last = Math.max(first, newest(LOG));
        long checkpointBytes = replay(CHECKPOINT, first, false, checkpoint).length();
        long logBytes = 0;
        for (long number = first; number < last; number++) {
            logBytes += replay(LOG, number, false, records).length();
        }
        LogEnd end = replay(LOG, last, true, records);
        return new Contents(end, checkpointBytes, logBytes + end.length());
    }

    /** Makes the folder unreadable to releases that only know an older format, by a file that has a newer one's header. */
    void barOlderReleases() throws IOException {
        disk.createFolders(path);
        Path file = path.resolve(CHECKPOINT + BARRIER);
        if (!Files.exists(file)) {
            FrameWriter.create(disk, Disk.unfinished(file)).close();
            disk.rename(Disk.unfinished(file), file);
        }
    }

    /** Its files, but for the one that {@linkplain #barOlderReleases bars older releases}. */
    List<Path> files() throws IOException {
        return Disk.list(path).stream()
                .filter(file -> numberOf(file, CHECKPOINT) != BARRIER)
                .toList();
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

    /** Writes the state before a log file, deletes all that is older, and returns the size. */
    long writeCheckpoint(long number, RecordWriter checkpoint) throws IOException {
        Path file = path.resolve(CHECKPOINT + number);
        try {
            try (FrameWriter writer = FrameWriter.create(disk, Disk.unfinished(file))) {
                checkpoint.write(writer);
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

    private LogFolder emptyDraft() throws IOException {
        Disk.delete(Disk.unfinished(path));
        return new LogFolder(Files.createDirectory(Disk.unfinished(path)), disk);
    }

    private LogEnd replay(String kind, long number, boolean mayBeTorn, RecordReader records) throws IOException {
        Path file = path.resolve(kind + number);
        if (!Files.exists(file)) {
            throw Disk.damage(path, "The file " + kind + number + " is missing.");
        }
        try (FrameReader reader = new FrameReader(file, mayBeTorn)) {
            if (kind.equals(CHECKPOINT) && reader.validLength() == Frames.FILE_HEADER) {
                throw Disk.damage(file, "The checkpoint is empty.");
            }
            while (reader.nextRecord()) {
                records.read(reader);
            }
            return new LogEnd(number, reader.salt(), reader.validLength());
        }
    }

    private long newest(String kind) throws IOException {
        return Disk.list(path).stream()
                .mapToLong(file -> numberOf(file, kind))
                .filter(number -> number != BARRIER)
                .reduce(1, Math::max);
    }

    /** The number in the file's name, or 0 if the file is not of that kind. */
    private static long numberOf(Path file, String kind) {
        String name = String.valueOf(file.getFileName());
        return name.matches(kind + "\\d{1,18}") ? Long.parseLong(name.substring(kind.length())) : 0;
    }
}
