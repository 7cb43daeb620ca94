package org.fvgrad.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.fvgrad.cli.command.Subcommand;
import org.fvgrad.cli.option.CommonOptions;
import org.fvgrad.fvm.Solver;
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

    void sendTo(PrintWriter err, Subcommand command) {
        if (factory.join() instanceof LoggerContext context) {
            CommonOptions common = command.common();
            direct(context, err, common.verbose ? Level.DEBUG : common.quiet ? Level.ERROR : Level.INFO, command::hear);
            context.getLogger(Solver.class.getPackageName())
                    .setLevel(command.solvesOnce() || common.verbose ? null : Level.ERROR);
        }
    }

    /** Prints what is of this level or above. The listener hears every warning once, whatever the level. */
    static void direct(LoggerContext context, PrintWriter err, Level level, Consumer<String> listener) {
        Lines lines = new Lines(err, level, listener);
        lines.setContext(context);
        lines.start();
        Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        root.addAppender(lines);
        root.setLevel(level.isGreaterOrEqual(Level.WARN) ? Level.WARN : level);
    }

    private static final class Lines extends AppenderBase<ILoggingEvent> {
        private final PrintWriter err;
        private final Level shown;
        private final Consumer<String> listener;
        private final Set<String> warnings = new HashSet<>();

        Lines(PrintWriter err, Level shown, Consumer<String> listener) {
            this.err = err;
            this.shown = shown;
            this.listener = listener;
        }

        @Override
        protected void append(ILoggingEvent event) {
            String message = event.getFormattedMessage();
            if (event.getLevel().toInt() == Level.WARN_INT) {
                if (!warnings.add(message)) {
                    return;
                }
                listener.accept(message);
            }
            String prefix = switch (event.getLevel().toInt()) {
                case Level.ERROR_INT -> "error: ";
                case Level.WARN_INT -> "warning: ";
                default -> "";
            };
            if (event.getLevel().isGreaterOrEqual(shown)) {
                err.println(prefix + message);
            }
        }
    }
}
