package org.fvgrad.validation.internal.suite.all;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.auto.AutoSuite;
import org.fvgrad.validation.internal.suite.auto.LongAutoSuite;
import org.fvgrad.validation.internal.suite.benchmarks.BenchmarksSuite;
import org.fvgrad.validation.internal.suite.boundary.BoundarySuite;
import org.fvgrad.validation.internal.suite.fvm.FvmSuite;
import org.fvgrad.validation.internal.suite.paper.PaperSuite;
import org.fvgrad.validation.internal.suite.quick.QuickSuite;
import org.fvgrad.validation.internal.suite.space.SpaceSuite;
import org.fvgrad.validation.internal.suite.stability.StabilitySuite;

/** The list of suites. */
public final class Suites {
    /** The name that stands for every suite but the long ones. */
    public static final String ALL = "all";

    private Suites() {}

    /** Every suite, the default first. */
    public static List<Suite> all() {
        List<Suite> suites = new ArrayList<>();
        suites.add(new QuickSuite());
        suites.add(new PaperSuite());
        suites.add(new StabilitySuite());
        suites.add(new FvmSuite());
        suites.add(new BoundarySuite());
        suites.add(new SpaceSuite());
        suites.add(new BenchmarksSuite());
        suites.add(new AutoSuite());
        suites.add(new LongAutoSuite());
        return suites;
    }

    /** The suites with these names, each once; without any name, the default. */
    public static List<Suite> named(List<String> names) {
        List<Suite> all = all();
        List<String> valid = Stream.concat(all.stream().map(suite -> suite.name), Stream.of(ALL))
                .toList();
        List<Suite> chosen = new ArrayList<>();
        for (String typed : names) {
            String name = Names.find("suite", typed, valid, text -> text);
            chosen.addAll(
                    name.equals(ALL)
                            ? all.stream().filter(Suite::isPartOfAll).toList()
                            : List.of(all.get(valid.indexOf(name))));
        }
        return names.isEmpty() ? all.subList(0, 1) : chosen.stream().distinct().toList();
    }
}
