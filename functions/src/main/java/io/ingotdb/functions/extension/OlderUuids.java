package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.binary.Digests;
import io.ingotdb.functions.scalar.Uuids;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.builtin.Types;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/** The UUIDs of {@code uuid-ossp}. Version 1 always has a random node, and never gives away the machine's address. */
@PartOf("uuid-ossp")
final class OlderUuids {
    private OlderUuids() {}

    private static final long MULTICAST = 1L << 40;

    static Bundle bundle() {
        return new Bundle("uuid-ossp", "1.1", "generate universally unique identifiers (UUIDs)");
    }

    @Builtin("uuid_nil() -> uuid")
    static UUID nil() {
        return new UUID(0, 0);
    }

    @Builtin("uuid_ns_dns() -> uuid")
    static UUID dnsNamespace() {
        return UUID.fromString("6ba7b810-9dad-11d1-80b4-00c04fd430c8");
    }

    @Builtin("uuid_ns_url() -> uuid")
    static UUID urlNamespace() {
        return UUID.fromString("6ba7b811-9dad-11d1-80b4-00c04fd430c8");
    }

    @Builtin("uuid_ns_oid() -> uuid")
    static UUID oidNamespace() {
        return UUID.fromString("6ba7b812-9dad-11d1-80b4-00c04fd430c8");
    }

    @Builtin("uuid_ns_x500() -> uuid")
    static UUID x500Namespace() {
        return UUID.fromString("6ba7b814-9dad-11d1-80b4-00c04fd430c8");
    }

    @Builtin(value = "uuid_generate_v1() -> uuid", isVolatile = true)
    @Builtin(value = "uuid_generate_v1mc() -> uuid", isVolatile = true)
    static UUID timeBased() {
        long time = ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now()) / 100 + Uuids.GREGORIAN_OFFSET;
        return Uuids.of(
                1,
                (time << 32) | ((time >>> 16) & 0xFFFF0000L) | (time >>> 48),
                random().getLeastSignificantBits() | MULTICAST);
    }

    @Builtin(value = "uuid_generate_v4() -> uuid", isVolatile = true)
    static UUID random() {
        return UUID.randomUUID();
    }

    @Builtin("uuid_generate_v3(namespace uuid, name text) -> uuid")
    static UUID byMd5(UUID namespace, String name) {
        return nameBased(3, "MD5", namespace, name);
    }

    @Builtin("uuid_generate_v5(namespace uuid, name text) -> uuid")
    static UUID bySha1(UUID namespace, String name) {
        return nameBased(5, "SHA-1", namespace, name);
    }

    private static UUID nameBased(int version, String algorithm, UUID namespace, String name) {
        ByteSink input = new ByteSink();
        Types.UUID.writeBinary(namespace, input, PlainEnvironment.INSTANCE);
        input.writeUtf8(name);
        ByteBuffer digest = ByteBuffer.wrap(Digests.digest(algorithm, input.toByteArray()));
        return Uuids.of(version, digest.getLong(), digest.getLong());
    }
}
