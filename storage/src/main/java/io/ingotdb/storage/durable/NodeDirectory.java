package io.ingotdb.storage.durable;

import io.ingotdb.storage.Store;
import java.io.IOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * The data directory of a node of a cluster. The log in it is the cluster's own; this has the lock, and the files that must
 * appear whole or not at all.
 */
public final class NodeDirectory<C> implements AutoCloseable {
    /** The file that makes a directory a node's, and so keeps a single server out. */
    static final String IDENTITY = "node";

    private final Path path;
    private final StoreCodec<C> codec;
    private final Disk disk = new Disk();
    private final DataDirectory<C> single;

    /** Locks the directory, and creates it if need be. */
    public NodeDirectory(Path path, StoreCodec<C> codec) {
        this.path = path;
        this.codec = codec;
        single = new DataDirectory<>(path, codec, disk, Long.MAX_VALUE, failure -> {});
    }

    /** Null if the directory is not a node's yet. */
    public @Nullable String identity() throws IOException {
        Path file = path.resolve(IDENTITY);
        return Files.exists(file) ? Files.readString(file) : null;
    }

    /** Makes the directory a node's, and then deletes what a single server kept in it. */
    public void setIdentity(String text) throws IOException {
        Path file = path.resolve(IDENTITY);
        Files.writeString(Disk.unfinished(file), text);
        install(Disk.unfinished(file), file);
        new LogFolder(path.resolve("0"), disk).barOlderReleases();
        Disk.delete(path.resolve("log"));
    }

    public boolean holdsSingleServer() {
        return Files.exists(path.resolve("log")) || single.hasVersionOne();
    }

    /** All that a single server of this release has committed here. */
    public Store.Image<C> readSingleServer() {
        Store<C> store = new Store<>();
        if (!single.recover(store)) {
            throw Disk.damage(path, "The folder log is missing.");
        }
        return store.imageAt(store.lastNumber());
    }

    /** Writes a file in the form of a checkpoint, in place of any other. */
    public void write(Store.Image<C> image, Path file) throws IOException {
        try (FrameWriter writer = FrameWriter.create(disk, file)) {
            new RecordEncoder<>(codec, writer).write(image);
            writer.endRecord();
            writer.sync();
        }
    }

    public Store.Image<C> read(Path file) throws IOException {
        try (FrameReader reader = new FrameReader(file, false)) {
            if (!reader.nextRecord()) {
                throw Disk.damage(file, "The snapshot is empty.");
            }
            return new RecordDecoder<>(codec, reader).readCheckpoint();
        }
    }

    /** Gives a file its name, which it may have already, and returns once both are on the disk. */
    public void install(Path file, Path name) throws IOException {
        try (AsynchronousFileChannel content = AsynchronousFileChannel.open(file, StandardOpenOption.WRITE)) {
            disk.sync(content);
        }
        disk.rename(file, name);
    }

    @Override
    public void close() {
        single.close();
    }
}
