package org.fvgrad.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.cli.option.Arguments;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.Format;
import org.fvgrad.cli.output.TextTable;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.validation.internal.suite.all.Suites;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists what has a name. */
@Command(
        name = "list",
        description = "Lists the grids, schemes, fields, problems and suites.",
        footer = {"  fvgrad list", "  fvgrad list schemes", "  fvgrad list --format json"})
final class ListCommand extends Subcommand {
    enum Kind {
        GRIDS,
        SCHEMES,
        FIELDS,
        PROBLEMS,
        SUITES
    }

    private record Item(String name, String description) {}

    @Parameters(paramLabel = "KIND", description = "Only grids, schemes, fields, problems or suites.")
    List<String> kinds = new ArrayList<>();

    @Override
    public int run() {
        List<Kind> chosen = Arguments.list("KIND", kinds, name -> Names.parse("list", name, Kind.class));
        TextTable all = new TextTable("kind", "name", "description");
        String gap = "";
        for (Kind kind : chosen.isEmpty() ? List.of(Kind.values()) : chosen) {
            String plural = Names.of(kind);
            TextTable own = new TextTable(plural + ":", "");
            for (Item item : items(kind)) {
                all.add(plural.substring(0, plural.length() - 1), item.name, item.description);
                own.add("  " + item.name, item.description);
            }
            if (format() == Format.TABLE) {
                out().print(gap);
                printer().print(own);
                gap = "\n";
            }
        }
        if (format() != Format.TABLE) {
            printer().print(all);
        }
        return ExitCode.DONE;
    }

    private static List<Item> items(Kind kind) {
        List<Item> items = new ArrayList<>();
        switch (kind) {
            case GRIDS -> NamedInputs.grids().forEach(grid -> items.add(new Item(grid.name(), grid.description())));
            case SCHEMES ->
                GradientScheme.catalogue().forEach((name, text) -> items.add(new Item(name, text + remark(name))));
            case FIELDS ->
                NamedInputs.fields().forEach(field -> items.add(new Item(field.name(), field.description())));
            case PROBLEMS ->
                NamedInputs.problems().forEach(problem -> items.add(new Item(problem.name(), problem.description())));
            case SUITES -> {
                Suites.all().forEach(suite -> items.add(new Item(suite.name, suite.description)));
                items.add(new Item(Suites.ALL, "Every suite but auto-long"));
            }
        }
        return items;
    }

    private static String remark(String pattern) {
        String usual = GradientScheme.defaultScheme().name();
        return pattern.split("\\(", 2)[0].equals(usual.split("\\(", 2)[0]) ? " (" + usual + " is the default)" : "";
    }
}
