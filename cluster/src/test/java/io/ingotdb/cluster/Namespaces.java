package io.ingotdb.cluster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A network namespace for each node, which takes Linux, {@code ip} and root. The nodes reach each other through a bridge, from which one
 * can be unplugged so that its packets vanish. Clients reach each on a link of its own, and so also while it is cut off.
 */
final class Namespaces implements AutoCloseable {
    private final String prefix = "ing" + ProcessHandle.current().pid();
    private final String hub = prefix + "hub";
    private final List<String> created = new ArrayList<>();

    /** The addresses are from the range that is set aside for testing networks. */
    static String nodeAddress(int node) {
        return "198.18.0." + (node + 1);
    }

    static String clientAddress(int node) {
        return "198.19." + node + ".2";
    }

    void create(int nodes) throws IOException {
        add(hub);
        ip("-n %s link add bridge0 up type bridge", hub);
        for (int node = 0; node < nodes; node++) {
            String name = prefix + "n" + node;
            add(name);
            ip("-n %s link set lo up", name);
            ip("-n %s link add port%d up master bridge0 type veth peer name nodes netns %s", hub, node, name);
            ip("-n %s address add %s/24 dev nodes", name, nodeAddress(node));
            ip("-n %s link set nodes up", name);
            ip("link add %s up type veth peer name clients netns %1$s", name);
            ip("address add 198.19.%d.1/30 dev %s", node, name);
            ip("-n %s address add %s/30 dev clients", name, clientAddress(node));
            ip("-n %s link set clients up", name);
        }
    }

    /** What to put before a command so that it runs there. */
    List<String> launcher(int node) {
        return List.of("ip", "netns", "exec", prefix + "n" + node);
    }

    void cutOff(int node) throws IOException {
        ip("-n %s link set port%d nomaster", hub, node);
    }

    void reconnect(int node) throws IOException {
        ip("-n %s link set port%d master bridge0", hub, node);
    }

    @Override
    public void close() throws IOException {
        for (String name : created) {
            ip("netns delete %s", name);
        }
    }

    private void add(String name) throws IOException {
        ip("netns add %s", name);
        created.add(name);
    }

    private static void ip(String command, Object... arguments) throws IOException {
        Programs.run(("ip " + command.formatted(arguments)).split(" "));
    }
}
