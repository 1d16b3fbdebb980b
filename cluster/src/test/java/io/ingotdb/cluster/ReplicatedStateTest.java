package io.ingotdb.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.engine.session.Engine;
import io.ingotdb.engine.session.Replica;
import io.ingotdb.engine.stored.CatalogCodec;
import io.ingotdb.server.init.OwnQuery;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.durable.NodeDirectory;
import io.ingotdb.storage.durable.RecordCodec;
import io.ingotdb.system.table.SharedBuiltins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.ratis.server.protocol.TermIndex;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A follower under the logs that only a leader's fall at the wrong moment leaves behind. There is no Ratis here. */
class ReplicatedStateTest {
    private static final String LARGE =
            "CREATE TABLE large AS SELECT repeat(md5(n::text), 100) FROM generate_series(1, 500) n";
    private static final String SMALL = "CREATE TABLE small ()";

    private final CatalogCodec catalogs = new CatalogCodec(new SharedBuiltins());
    private final RecordCodec<Catalog> codec = new RecordCodec<>(catalogs);
    private final Engine.Options options = options(null);
    private final ReplicatedState follower =
            new ReplicatedState(image -> new Replica(options, null, image), codec, new Consensus());
    private long index = 1;

    @BeforeEach
    void start(@TempDir Path folder) {
        try (Engine single = new Engine(options(folder))) {
            single.store();
        }
        try (NodeDirectory<Catalog> files = new NodeDirectory<>(folder, catalogs)) {
            follower.restore(new ReplicatedState.Snapshot(TermIndex.valueOf(1, index), files.readSingleServer()));
        }
    }

    @AfterEach
    void stop() {
        follower.close();
    }

    @Test
    void aBatchCountsOnlyWithItsLastPart() throws IOException {
        List<Part> parts = proposedIn(2, LARGE);
        apply(2, parts.subList(0, parts.size() - 2));
        long boundary = index;
        apply(2, parts.subList(parts.size() - 2, parts.size() - 1));
        assertThat(tables()).isEmpty();
        assertThat(follower.snapshot().position().getIndex()).isEqualTo(boundary);
        apply(2, parts.subList(parts.size() - 1, parts.size()));
        assertThat(tables()).containsExactly("large");
    }

    @Test
    void theNextTermDropsAnUnfinishedBatch() throws IOException {
        List<Part> parts = proposedIn(2, LARGE);
        assertThat(parts.get(parts.size() - 2).endsBatch()).isFalse();
        apply(2, parts.subList(0, parts.size() - 1));
        apply(3, proposedIn(3, SMALL));
        assertThat(tables()).containsExactly("small");
    }

    @Test
    void aProposalThatIsLoggedInALaterTermMeansNothing() throws IOException {
        apply(4, proposedIn(2, LARGE));
        apply(4, proposedIn(4, SMALL));
        assertThat(tables()).containsExactly("small");
    }

    @Test
    void aGapBetweenRecordsIsRefused() {
        List<Part> parts = proposedIn(2, SMALL);
        assertThatThrownBy(() -> apply(2, parts.subList(1, parts.size()))).hasMessageContaining("follows record");
    }

    /** What a leader that starts with the follower's state proposes for a statement, if a majority always agrees. */
    private List<Part> proposedIn(long term, String statement) {
        Store.Image<Catalog> image = follower.snapshot().image();
        Replica leader = new Replica(options, null, image);
        List<Part> parts = new CopyOnWriteArrayList<>();
        AtomicReference<LeaderLog> log = new AtomicReference<>();
        LeaderLog.Proposals agreed = part -> {
            parts.add(Part.decode(part.encode()));
            if (part.endsBatch()) {
                log.get().commit(part.lastRecord());
            }
        };
        log.set(new LeaderLog(term, image.number(), codec, agreed, leader::retire));
        log.get().start();
        leader.lead(log.get());
        OwnQuery.run(leader.engine(), "postgres", statement, "");
        log.get().end();
        return parts;
    }

    private void apply(long term, List<Part> parts) throws IOException {
        for (Part part : parts) {
            follower.apply(TermIndex.valueOf(term, ++index), part);
        }
    }

    private List<String> tables() {
        String query = "SELECT tablename::text FROM pg_tables WHERE schemaname = $1";
        return OwnQuery.run(follower.role().replica().engine(), "postgres", query, "public").stream()
                .map(row -> row.get(0))
                .toList();
    }

    private static Engine.Options options(Path folder) {
        return new Engine.Options("postgres", "postgres", Map.of(), (password, iterations) -> password, folder);
    }
}
