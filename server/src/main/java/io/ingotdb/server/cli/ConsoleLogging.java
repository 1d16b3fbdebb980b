package io.ingotdb.server.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import org.slf4j.LoggerFactory;

/** Logging for the command line. It is set in code, because a {@code logback.xml} would also reach embedding programs. */
final class ConsoleLogging {
    private ConsoleLogging() {}

    /** Keeps logback's default console, less the debugging messages, unless the user has named a configuration. */
    static void configure() {
        if (System.getProperty("logback.configurationFile") == null
                && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.INFO);
        }
    }
}
