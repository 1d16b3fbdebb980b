package io.ingotdb.catalog;

/** One privilege that one role has given to another, or to {@link Role#PUBLIC}. */
public record Grant(int grantee, int grantor, Privilege privilege, boolean grantable) {}
