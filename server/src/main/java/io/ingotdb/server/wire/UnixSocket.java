package io.ingotdb.server.wire;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.types.SqlException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.ArrayList;
import java.util.List;

/**
 * The file through which clients on this machine connect.
 *
 * @param group empty for that of the process
 */
public record UnixSocket(Path file, int permissions, String group) {
    private static final int OWNER_ONLY = 0700;

    /** Starts to listen at an address. */
    interface Binder {
        void bind(SocketAddress address) throws IOException;
    }

    /** One in each of {@code unix_socket_directories}. */
    public static List<UnixSocket> configured(SettingValues settings, int port) {
        List<UnixSocket> sockets = new ArrayList<>();
        for (String each :
                requireNonNull(settings.show("unix_socket_directories")).split(",", -1)) {
            String folder = each.strip().replaceFirst("^\"(.*)\"$", "$1");
            if (folder.startsWith("@")) {
                throw SqlException.unsupported("a Unix socket in the abstract namespace");
            } else if (!folder.isEmpty()) {
                sockets.add(new UnixSocket(
                        fileIn(Path.of(folder), port),
                        settings.integer("unix_socket_permissions"),
                        requireNonNull(settings.show("unix_socket_group"))));
            }
        }
        return sockets;
    }

    /** One that only the server's own user can reach. */
    public static UnixSocket privateIn(Path folder, int port) {
        return new UnixSocket(fileIn(folder, port), OWNER_ONLY, "");
    }

    /**
     * Java listens as soon as it binds, before the permissions can be set. So the socket is made in a private folder and then moved,
     * which also replaces one that a killed server has left.
     */
    void create(Binder binder) throws IOException {
        requireUnused();
        try {
            Path workshop = Files.createTempDirectory(file.toAbsolutePath().getParent(), ".");
            Path draft = workshop.resolve("s");
            try {
                binder.bind(UnixDomainSocketAddress.of(draft));
                restrict(draft);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
                Files.delete(workshop);
            }
        } catch (FileSystemException | UserPrincipalNotFoundException | UnsupportedOperationException e) {
            throw new IOException("could not create the Unix socket " + file + ": " + e, e);
        }
    }

    /** A file that stays does no harm: nobody answers, and the next server replaces it. */
    void remove() {
        file.toFile().delete();
    }

    private void requireUnused() throws IOException {
        if (Files.exists(file)
                && (!Files.readAttributes(file, BasicFileAttributes.class).isOther() || answers())) {
            throw new IOException("could not listen on " + file + ": the file is in use");
        }
    }

    private boolean answers() throws IOException {
        try {
            SocketChannel.open(UnixDomainSocketAddress.of(file)).close();
            return true;
        } catch (ConnectException e) {
            return false;
        }
    }

    private void restrict(Path draft) throws IOException {
        StringBuilder letters = new StringBuilder("rwxrwxrwx");
        for (int i = 0; i < letters.length(); i++) {
            if ((permissions & (1 << (letters.length() - 1 - i))) == 0) {
                letters.setCharAt(i, '-');
            }
        }
        Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(letters.toString()));
        if (!group.isEmpty()) {
            Files.setAttribute(
                    draft,
                    "posix:group",
                    draft.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByGroupName(group));
        }
    }

    private static Path fileIn(Path folder, int port) {
        return folder.resolve(".s.PGSQL." + port);
    }
}
