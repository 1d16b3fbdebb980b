package io.ingotdb.server.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class UnixSocketTest {
    private static final int PROTOCOL_3 = 3 << 16;

    @TempDir
    Path folder;

    @Test
    void servesUnderTheLocalRulesAndRemovesItsFile(@TempDir Path elsewhere) throws IOException {
        Path rules =
                Files.writeString(elsewhere.resolve("rules.conf"), "host all all all reject\nlocal all postgres trust");
        try (Ingot server = Ingot.builder()
                .setting("unix_socket_directories", elsewhere + ", " + folder)
                .setting("unix_socket_permissions", "0760")
                .setting("hba_file", rules.toString())
                .start()) {
            Path file = folder.resolve(".s.PGSQL." + server.port());
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rwxrw----");
            assertThat(converse(
                            file,
                            "postgres",
                            "SELECT concat('port ', client_port, inet_client_addr(), '.') FROM pg_stat_activity"))
                    .contains("port -1.");
            assertThat(converse(file, "ann", null)).contains("no pg_hba.conf entry for host \"[local]\"");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void replacesOnlyASocketOnWhichNobodyListens() throws IOException {
        UnixSocket socket = UnixSocket.privateIn(folder, 1);
        try (ServerSocketChannel first = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            socket.create(first::bind);
            assertThatThrownBy(() -> socket.create(first::bind)).hasMessageContaining("in use");
        }
        try (ServerSocketChannel second = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            socket.create(second::bind);
            SocketChannel.open(UnixDomainSocketAddress.of(socket.file())).close();
        }
        assertThatThrownBy(Ingot.builder().setting("unix_socket_directories", folder + "/absent")::start)
                .hasMessageContaining("could not create the Unix socket");
    }

    /** All that the server sends. */
    private static String converse(Path file, String user, String query) throws IOException {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(file))) {
            DataOutputStream out = new DataOutputStream(Channels.newOutputStream(channel));
            String parameters = "user\0" + user + "\0\0";
            out.writeInt(2 * Integer.BYTES + parameters.length());
            out.writeInt(PROTOCOL_3);
            out.write(parameters.getBytes(UTF_8));
            if (query != null) {
                out.write('Q');
                out.writeInt(Integer.BYTES + query.length() + 1);
                out.write((query + "\0X\0\0\0\4").getBytes(UTF_8));
            }
            return new String(Channels.newInputStream(channel).readAllBytes(), UTF_8);
        }
    }
}
