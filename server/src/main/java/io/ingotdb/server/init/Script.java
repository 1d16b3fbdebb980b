package io.ingotdb.server.init;

/** The text of a script, and the name by which errors refer to it. */
public record Script(String name, String text) {}
