package org.fvgrad.grids;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Catches the warnings that this module logs, for as long as it is open. */
public final class Warnings implements AutoCloseable {
    private final Logger logger = (Logger) LoggerFactory.getLogger("org.fvgrad.grids");
    private final ListAppender<ILoggingEvent> caught = new ListAppender<>();

    public Warnings() {
        this(Level.WARN);
    }

    /** Catches the notes too. */
    public static Warnings andNotes() {
        return new Warnings(Level.INFO);
    }

    private Warnings(Level level) {
        caught.start();
        logger.addAppender(caught);
        logger.setLevel(level);
        logger.setAdditive(false);
    }

    public List<String> messages() {
        return caught.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
    }

    @Override
    public void close() {
        logger.detachAppender(caught);
        logger.setLevel(null);
        logger.setAdditive(true);
    }
}
