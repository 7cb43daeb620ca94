package org.fvgrad.validation.internal.page;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Markup;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.grids.internal.support.TextFiles;
import org.fvgrad.validation.internal.figure.Drawing;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.report.Section.Block;
import org.fvgrad.validation.internal.report.Section.Illustration;
import org.fvgrad.validation.internal.report.Section.Paragraph;
import org.fvgrad.validation.internal.rows.NoResultException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fills the template with chapters, and saves their figures as it meets them. */
final class Page {
    private static final Logger LOG = LoggerFactory.getLogger(Page.class);
    private static final int LONGEST_NAME = 80;
    private static final int WIDE_FIGURE = 600;

    private final Path folder;
    private final Provenance provenance;
    private final Set<String> ids = new HashSet<>(Set.of("provenance"));
    private final Set<String> files = new HashSet<>();

    Page(Path folder, Provenance provenance) {
        this.folder = folder;
        this.provenance = provenance;
    }

    void write(String title, Map<String, Long> tally, List<Chapter> chapters, Chapter glossary) {
        Path figures = folder.resolve("figures");
        try {
            Files.createDirectories(figures);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot create " + figures + ": " + TextFiles.reason(e) + ". Choose another place.", e);
        }
        Build ran = provenance.ran();
        Map<String, Object> model = new HashMap<>(Map.of(
                "command", provenance.command(),
                "version", ran.version(),
                "build", ran.text(),
                "java", ran.java().orElse("Not recorded"),
                "writer",
                        provenance.writer().hasCodeOf(ran)
                                ? ""
                                : provenance.writer().text(),
                "seed", provenance.seed()));
        model.put("title", title);
        model.put(
                "tally",
                tally.entrySet().stream()
                        .map(e -> Map.of("kind", e.getKey(), "count", e.getValue()))
                        .toList());
        model.put(
                "chapters",
                Stream.concat(chapters.stream(), Stream.of(glossary))
                        .map(this::chapter)
                        .toList());
        model.put("style", resource("report.css"));
        model.put("script", resource("report.js"));
        String html = Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(Markup::escape)
                .compile(resource("report.mustache"))
                .execute(model);
        OutputFiles.write(folder.resolve("report.html"), writer -> writer.write(html));
    }

    private Map<String, Object> chapter(Chapter chapter) {
        return Map.of(
                "id", unique(chapter.title(), ids),
                "title", chapter.title(),
                "sections", chapter.sections().stream().map(this::section).toList());
    }

    private Map<String, Object> section(Section section) {
        List<Map<String, Object>> blocks = new ArrayList<>();
        List<Map<String, Object>> gallery = new ArrayList<>();
        for (Block block : section.blocks()) {
            if (block instanceof Illustration illustration) {
                if (gallery.isEmpty()) {
                    blocks.add(block("gallery", Map.of("figures", gallery)));
                }
                gallery.add(figure(illustration));
                continue;
            }
            gallery = new ArrayList<>();
            if (block instanceof Paragraph paragraph) {
                blocks.add(block("paragraph", Map.of("html", Html.text(paragraph.text()))));
            } else if (block instanceof DataTable table && !table.rows().isEmpty()) {
                blocks.add(block("table", Html.table(table.withoutEmptyColumns(), unique("table", ids))));
            }
        }
        return Map.of("id", unique(section.title(), ids), "title", section.title(), "blocks", blocks);
    }

    private static Map<String, Object> block(String kind, Object content) {
        Map<String, Object> block = new HashMap<>(Map.of("paragraph", false, "gallery", false, "table", false));
        block.put(kind, content);
        return block;
    }

    /** A figure whose data is missing, such as a grid that needs Gmsh, leaves its caption and the reason. */
    private Map<String, Object> figure(Illustration illustration) {
        Drawing drawing;
        try {
            drawing = illustration.figure().get().draw();
        } catch (InputException | NoResultException e) {
            LOG.debug("Figure {} is not drawn", illustration.name(), e);
            String caption = Html.text(illustration.caption() + " Not drawn: " + e.getMessage());
            return Map.of("svg", "", "caption", caption, "file", "", "wide", false);
        }
        String svg = drawing.svg();
        String file = unique(illustration.name(), files) + ".svg";
        OutputFiles.write(folder.resolve("figures").resolve(file), writer -> writer.write(svg));
        String caption = Html.text(illustration.caption());
        return Map.of("svg", svg, "caption", caption, "file", file, "wide", drawing.width() > WIDE_FIGURE);
    }

    /** A name that is safe in any file system and in an address, and is not yet taken. */
    private static String unique(String text, Set<String> taken) {
        String plain = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
        String name = stem.isEmpty() ? "part" : stem;
        String candidate = name;
        for (int n = 2; !taken.add(candidate); n++) {
            candidate = name + "-" + n;
        }
        return candidate;
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
