package io.ingotdb.cluster;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.storage.durable.NodeDirectory;
import io.ingotdb.storage.durable.StoreCodec;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.ratis.protocol.RaftGroupId;
import org.jspecify.annotations.Nullable;

/** A node's data directory, locked: who the node is, and the files that are on their way to being snapshots. */
record NodeFolder(Path path, NodeDirectory<Catalog> files) implements AutoCloseable {
    /** How far a node has come. */
    enum Stage {
        /** It has the first data, and waits for the other nodes that it was told of. */
        FOUNDING,
        /** The cluster has no member of its name, or has just taken it in. */
        JOINING,
        MEMBER
    }

    record Identity(String name, RaftGroupId cluster, Stage stage) {
        Identity asMember() {
            return new Identity(name, cluster, Stage.MEMBER);
        }
    }

    NodeFolder(Path path, StoreCodec<Catalog> codec) {
        this(path, new NodeDirectory<>(path, codec));
    }

    /** Null if it has never been in a cluster. */
    @Nullable
    Identity identity() throws IOException {
        String text = files.identity();
        if (text == null) {
            return null;
        }
        Matcher words = Pattern.compile("(\\S+) ([0-9a-f-]{36}) (FOUNDING|JOINING|MEMBER)\n")
                .matcher(text);
        if (!words.matches()) {
            throw damaged("The file node cannot be read.");
        }
        return new Identity(
                words.group(1), RaftGroupId.valueOf(UUID.fromString(words.group(2))), Stage.valueOf(words.group(3)));
    }

    void save(Identity identity) throws IOException {
        files.setIdentity(identity.name() + " " + identity.cluster().getUuid() + " " + identity.stage() + "\n");
    }

    /** A new cluster's first data, until Ratis has a folder for it. */
    Path seed() {
        return path.resolve("seed");
    }

    /** The snapshot that is being written. */
    Path draft() {
        return path.resolve("snapshot.unfinished");
    }

    SqlException damaged(String detail) {
        return new SqlException(SqlState.DATA_CORRUPTED, "stored data in \"%s\" is damaged", path)
                .detail(detail)
                .hint("If the other nodes are sound, empty the folder, and this one will copy their data.");
    }

    @Override
    public void close() {
        files.close();
    }
}
