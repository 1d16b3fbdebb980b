package io.ingotdb.parser.tree;

/** A role. Where it is given by a keyword, the name is that keyword in lower case. */
public record RoleName(Kind kind, String name, int position) {
    /** CURRENT_ROLE is CURRENT_USER. */
    public enum Kind {
        NAMED,
        CURRENT_USER,
        SESSION_USER,
        PUBLIC
    }
}
