package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the API of every release, by its list of {@link Signatures}. */
class ReleasedApiTest {
    @Test
    void everyReleasedSignatureIsKept() throws IOException {
        Set<String> current =
                Signatures.of(ApiTest.API.stream().map(JavaClass::reflect).toList());
        for (Release release : Release.all()) {
            if (release.isBeingRecorded()) {
                Files.write(release.file("api.txt"), current);
            }
            assertThat(Signatures.breaks(Files.readAllLines(release.file("api.txt")), current))
                    .as("What breaks programs written against %s", release)
                    .isEmpty();
        }
    }

    private static List<String> breaks(Class<?> before, Class<?> after) {
        return Signatures.breaks(linesOf(before), linesOf(after));
    }

    private static List<String> linesOf(Class<?> type) {
        String name = type.getName().replace("org.fvgrad.", "");
        return Signatures.of(List.of(type)).stream()
                .map(line -> line.replace(name, "T"))
                .toList();
    }

    interface Rule {
        int LIMIT = 1;

        double weight(List<String> names);
    }

    interface Moved extends Rule {
        default void added() {}
    }

    interface Demanding extends Rule {
        void added();
    }

    interface Defaulted extends Rule {
        @Override
        default double weight(List<String> names) {
            return 0;
        }
    }

    interface Changed {
        int LIMIT = 2;

        double weight(List<Integer> names);
    }

    enum Two {
        A,
        B
    }

    enum One {
        A
    }

    record Point(double x, double y) {}

    record Swapped(double y, double x) {}

    @Test
    void additionsAndMovesToASupertypeBreakNothing() {
        assertThat(breaks(Rule.class, Moved.class)).isEmpty();
        assertThat(breaks(One.class, Two.class)).isEmpty();
    }

    @Test
    void whatBreaksCallersIsFound() {
        assertThat(breaks(Rule.class, Changed.class))
                .contains("lost T: static LIMIT is int = 1", "lost T: weight(java.util.List<String>) gives double");
        assertThat(breaks(Two.class, One.class)).containsExactly("lost T: constant B");
        assertThat(breaks(Point.class, Swapped.class)).contains("lost T: component 0 x");
    }

    @Test
    void whatBreaksImplementationsAndLambdasIsFound() {
        assertThat(breaks(Rule.class, Demanding.class)).contains("new T: demands added() gives void");
        assertThat(breaks(Rule.class, Defaulted.class))
                .containsExactly("lost T: functional weight(java.util.List<String>) gives double");
    }
}
