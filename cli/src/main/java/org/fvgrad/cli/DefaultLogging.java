package org.fvgrad.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * The log of a program that has fvgrad.jar on its class path, as the examples do: warnings, on stderr. Left alone,
 * Logback would print every debugging line on stdout. It finds this class as a service.
 */
public final class DefaultLogging extends ContextAwareBase implements Configurator {
    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        if (System.getProperty("logback.configurationFile") != null) {
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        Logging.direct(loggers, new PrintWriter(System.err, true, StandardCharsets.UTF_8), Level.WARN, warning -> {});
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
