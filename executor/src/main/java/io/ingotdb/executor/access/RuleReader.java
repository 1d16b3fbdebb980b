package io.ingotdb.executor.access;

import io.ingotdb.types.SqlException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the text of one rule. */
final class RuleReader {
    private static final Set<String> OTHER_METHODS =
            Set.of("ident", "peer", "gss", "sspi", "pam", "bsd", "ldap", "radius", "oauth");

    private final Deque<List<HostRule.Word>> fields = new ArrayDeque<>();

    private RuleReader() {}

    /** Null if the line is blank or a comment. */
    static @Nullable HostRule read(String line) {
        RuleReader reader = new RuleReader();
        reader.split(line);
        return reader.fields.isEmpty() ? null : reader.rule();
    }

    /** Fields are separated by white space. A comma at the end of a word joins the next word to its field. */
    private void split(String line) {
        boolean continuesField = false;
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#') {
            if (isSeparator(line.charAt(at))) {
                at++;
                continue;
            }
            if (!continuesField) {
                fields.add(new ArrayList<>());
            }
            at = readWord(line, at);
            continuesField = line.startsWith(",", at);
        }
    }

    /** Adds a word to the last field, and returns where it ends. */
    private int readWord(String line, int start) {
        StringBuilder text = new StringBuilder();
        boolean inQuotes = false;
        int at = start;
        for (; at < line.length(); at++) {
            char next = line.charAt(at);
            if (!inQuotes && (isSeparator(next) || next == '#')) {
                break;
            } else if (next != '"') {
                text.append(next);
            } else if (inQuotes && line.startsWith("\"", at + 1)) {
                text.append(next);
                at++;
            } else {
                inQuotes = !inQuotes;
            }
        }
        fields.getLast().add(new HostRule.Word(text.toString(), line.charAt(start) == '"'));
        return at;
    }

    private static boolean isSeparator(char character) {
        return character == ',' || Character.isWhitespace(character);
    }

    private HostRule rule() {
        HostRule.Route route = route(single("connection type"));
        List<HostRule.Word> databases = names("database specification");
        List<HostRule.Word> users = names("role specification");
        Hosts hosts = route == HostRule.Route.LOCAL
                ? null
                : Hosts.read(single("IP address specification"), () -> single("netmask specification"));
        String methodName = single("authentication method");
        Demand.Method method = method(methodName);
        if (method == Demand.Method.CERTIFICATE && route != HostRule.Route.HOSTSSL) {
            throw HostRules.invalid("cert authentication is only supported on hostssl connections");
        }
        Demand.Certificate certificate = certificate(route, method);
        List<String> options = switch (certificate) {
            case NONE -> List.of();
            case SIGNED -> List.of("clientcert=verify-ca");
            case OWN -> List.of("clientcert=verify-full");
        };
        return new HostRule(route, databases, users, hosts, methodName, options, new Demand(method, certificate));
    }

    private static HostRule.Route route(String name) {
        for (HostRule.Route route : HostRule.Route.values()) {
            if (route.displayName().equals(name)) {
                return route;
            }
        }
        throw Set.of("include", "include_if_exists", "include_dir").contains(name)
                ? SqlException.unsupported("including a file")
                : HostRules.invalid("invalid connection type \"%s\"", name);
    }

    private static Demand.Method method(String name) {
        return switch (name) {
            case "trust" -> Demand.Method.TRUST;
            case "reject" -> Demand.Method.REJECT;
            case "scram-sha-256", "md5", "password" -> Demand.Method.PASSWORD;
            case "cert" -> Demand.Method.CERTIFICATE;
            default ->
                throw OTHER_METHODS.contains(name)
                        ? SqlException.unsupported("the authentication method \"" + name + "\"")
                        : HostRules.invalid("invalid authentication method \"%s\"", name);
        };
    }

    /** Reads the options, which are all the fields that are left. */
    private Demand.Certificate certificate(HostRule.Route route, Demand.Method method) {
        boolean isProof = method == Demand.Method.CERTIFICATE;
        Demand.Certificate certificate = isProof ? Demand.Certificate.OWN : Demand.Certificate.NONE;
        for (HostRule.Word option : fields.stream().flatMap(List::stream).toList()) {
            String[] sides = option.text().split("=", 2);
            if (sides.length < 2) {
                throw HostRules.invalid("authentication option not in name=value format: %s", option.text());
            } else if (!sides[0].equals("clientcert")) {
                throw SqlException.unsupported("the authentication option \"" + sides[0] + "\"");
            } else if (route != HostRule.Route.HOSTSSL) {
                throw HostRules.invalid("clientcert can only be configured for \"hostssl\" rows");
            } else if (sides[1].equals("verify-full")) {
                certificate = Demand.Certificate.OWN;
            } else if (sides[1].equals("verify-ca") && !isProof) {
                certificate = Demand.Certificate.SIGNED;
            } else {
                throw HostRules.invalid("invalid value for clientcert: \"%s\"", sides[1]);
            }
        }
        return certificate;
    }

    private List<HostRule.Word> names(String what) {
        List<HostRule.Word> words = next(what);
        for (HostRule.Word word : words) {
            if (word.text().startsWith("/")) {
                throw SqlException.unsupported("matching names by a regular expression");
            } else if (word.hasPrefix("@")) {
                throw SqlException.unsupported("reading names from a file");
            }
        }
        return List.copyOf(words);
    }

    private String single(String what) {
        List<HostRule.Word> words = next(what);
        if (words.size() > 1) {
            throw HostRules.invalid("multiple values specified for %s", what);
        }
        return words.get(0).text();
    }

    private List<HostRule.Word> next(String what) {
        if (fields.isEmpty()) {
            throw HostRules.invalid("end-of-line before %s", what);
        }
        return fields.remove();
    }
}
