package io.ingotdb.catalog.access;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** One privilege that one role has given to another, or to {@link #PUBLIC}. */
public record Grant(int grantee, int grantor, Privilege privilege, boolean grantable) {
    /** The grantee that stands for every role. */
    public static final int PUBLIC = 0;

    /** The order of the grants that come from default privileges. */
    public static List<Grant> byGrantee(Collection<Grant> grants) {
        return grants.stream().sorted(Comparator.comparingInt(Grant::grantee)).toList();
    }
}
