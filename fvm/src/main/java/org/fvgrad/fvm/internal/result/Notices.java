package org.fvgrad.fvm.internal.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;

/** The warnings of one solve. Each kind is logged and kept once, though many steps in time may find it. */
public final class Notices {
    /** Sentences that begin alike, their numbers aside, are of one kind. */
    private static final int OPENING = 13;

    private final Map<String, String> byKind = new LinkedHashMap<>();

    /** Starts with those that have been logged already. */
    public Notices(List<String> logged) {
        logged.forEach(sentence -> byKind.put(kind(sentence), sentence));
    }

    private static String kind(String sentence) {
        String words = sentence.replaceAll("[^A-Za-z]", "");
        return words.substring(0, Math.min(OPENING, words.length()));
    }

    /** Adds a sentence, with a remark on when it was found. */
    public void add(String sentence, String when) {
        if (byKind.putIfAbsent(kind(sentence), when + sentence) == null) {
            LoggerFactory.getLogger(Notices.class).warn("{}{}", when, sentence);
        }
    }

    public List<String> all() {
        return List.copyOf(byKind.values());
    }
}
