package io.ingotdb.server.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.ingotdb.engine.monitor.ServerLog;
import org.slf4j.LoggerFactory;

/** Logging for the command line. It is set in code, because a {@code logback.xml} would also reach embedding programs. */
final class ConsoleLogging {
    /** The lines of the server's log have their own prefix, and go where PostgreSQL's do. */
    private static final class StandardError extends AppenderBase<ILoggingEvent> {
        @Override
        protected void append(ILoggingEvent event) {
            System.err.println(event.getFormattedMessage());
        }
    }

    private ConsoleLogging() {}

    /** Keeps logback's default console, less the debugging messages, unless the user has named a configuration. */
    static void configure() {
        if (System.getProperty("logback.configurationFile") == null
                && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.INFO);
            // It reports each retry to a node that is down. The node's own log says what matters.
            context.getLogger("org.apache.ratis").setLevel(Level.ERROR);
            context.getLogger("org.apache.ratis.server.RaftServer$Division").setLevel(Level.OFF);
            context.getLogger("org.apache.ratis.util.LifeCycle").setLevel(Level.OFF);
            StandardError appender = new StandardError();
            appender.setContext(context);
            appender.start();
            Logger log = context.getLogger(ServerLog.LOGGER);
            log.setAdditive(false);
            log.addAppender(appender);
        }
    }
}
