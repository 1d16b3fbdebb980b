package io.ingotdb.engine.client;

/** What NOTIFY sends, from the session with this pid. */
public record Notification(int pid, String channel, String payload) {}
