package org.fvgrad.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import org.slf4j.ILoggerFactory;
import org.slf4j.LoggerFactory;

/** Sends the log to stderr as plain lines. Logback is set up in code, since reading its XML slows every start. */
final class Logging {
    private final CompletableFuture<ILoggerFactory> factory;

    private Logging(CompletableFuture<ILoggerFactory> factory) {
        this.factory = factory;
    }

    /** Loads Logback on another thread, while the command line is parsed. */
    static Logging start() {
        return new Logging(CompletableFuture.supplyAsync(LoggerFactory::getILoggerFactory));
    }

    void sendTo(PrintWriter err, boolean verbose, boolean quiet) {
        if (factory.join() instanceof LoggerContext context) {
            direct(context, err, verbose ? Level.DEBUG : quiet ? Level.ERROR : Level.INFO);
        }
    }

    static void direct(LoggerContext context, PrintWriter err, Level level) {
        Lines lines = new Lines(err);
        lines.setContext(context);
        lines.start();
        Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        root.addAppender(lines);
        root.setLevel(level);
    }

    private static final class Lines extends AppenderBase<ILoggingEvent> {
        private final PrintWriter err;

        Lines(PrintWriter err) {
            this.err = err;
        }

        @Override
        protected void append(ILoggingEvent event) {
            String prefix = switch (event.getLevel().toInt()) {
                case Level.ERROR_INT -> "error: ";
                case Level.WARN_INT -> "warning: ";
                default -> "";
            };
            err.println(prefix + event.getFormattedMessage());
        }
    }
}
