package io.ingotdb.catalog.access;

/** One privilege that one role has given to another, or to {@link #PUBLIC}. */
public record Grant(int grantee, int grantor, Privilege privilege, boolean grantable) {
    /** The grantee that stands for every role. */
    public static final int PUBLIC = 0;
}
