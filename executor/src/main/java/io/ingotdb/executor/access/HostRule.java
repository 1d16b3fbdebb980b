package io.ingotdb.executor.access;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Role;
import io.ingotdb.types.collection.Lists;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code pg_hba.conf}.
 *
 * @param hosts null in a rule for the Unix socket
 * @param method as it is written
 * @param options as {@code pg_hba_file_rules} shows them
 */
public record HostRule(
        Route route,
        List<Word> databases,
        List<Word> users,
        @Nullable Hosts hosts,
        String method,
        List<String> options,
        Demand demand) {
    /** The kinds of connection, by their names in the file. None is ever encrypted with GSSAPI. */
    public enum Route {
        LOCAL,
        HOST,
        HOSTSSL,
        HOSTNOSSL,
        HOSTGSSENC,
        HOSTNOGSSENC;

        public String displayName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A word in quotes is never a keyword. */
    public record Word(String text, boolean quoted) {
        boolean is(String keyword) {
            return !quoted && text.equals(keyword);
        }

        boolean hasPrefix(String sign) {
            return !quoted && text.startsWith(sign);
        }
    }

    boolean covers(Applicant applicant, Catalog shared) {
        return coversConnection(applicant)
                && Lists.any(databases, word -> coversDatabase(word, applicant, shared))
                && Lists.any(users, word -> coversUser(word, applicant.user(), shared));
    }

    private boolean coversConnection(Applicant applicant) {
        InetAddress address = applicant.address();
        boolean onRoute = switch (route) {
            case LOCAL -> address == null;
            case HOST, HOSTNOGSSENC -> true;
            case HOSTSSL -> applicant.encrypted();
            case HOSTNOSSL -> !applicant.encrypted();
            case HOSTGSSENC -> false;
        };
        return onRoute && (hosts == null || (address != null && hosts.test().test(address)));
    }

    /** The keyword {@code replication} stands for physical replication, for which no client can ask. */
    private static boolean coversDatabase(Word word, Applicant applicant, Catalog shared) {
        if (word.is("sameuser")) {
            return applicant.database().equals(applicant.user());
        } else if (word.is("samerole") || word.is("samegroup")) {
            return isMember(applicant.user(), applicant.database(), shared);
        }
        return word.is("all") || (!word.is("replication") && word.text.equals(applicant.database()));
    }

    private static boolean coversUser(Word word, String user, Catalog shared) {
        if (word.hasPrefix("+")) {
            return isMember(user, word.text.substring(1), shared);
        }
        return word.is("all") || word.text.equals(user);
    }

    /** Being a superuser does not count. */
    private static boolean isMember(String user, String groupName, Catalog shared) {
        Role member = Role.find(shared, user);
        Role group = Role.find(shared, groupName);
        return member != null
                && group != null
                && Role.reachedFrom(shared, member.oid(), membership -> true).contains(group.oid());
    }
}
