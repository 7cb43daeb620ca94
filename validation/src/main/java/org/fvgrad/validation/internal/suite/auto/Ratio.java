package org.fvgrad.validation.internal.suite.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.rows.NoResultException;
import org.fvgrad.validation.internal.suite.Check;

/** AUTO's error in one case, over that of a rival. It is infinite where AUTO has no result. */
record Ratio(Row auto, Row rival) {
    double value() {
        return auto.error().orElse(Double.POSITIVE_INFINITY) / rival.error().orElseThrow();
    }

    /** AUTO in each case of these rows, over the best of the other schemes there. Cases without a rival are left out. */
    static List<Ratio> toBest(List<Row> rows) {
        Map<List<Object>, List<Row>> cases = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.grid(), row.level(), row.seed(), row.aspectRatio(), row.caseName()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Ratio> ratios = new ArrayList<>();
        for (List<Row> own : cases.values()) {
            own.stream()
                    .filter(row -> !AutoSuite.isAuto(row) && row.error().isPresent())
                    .min(Comparator.comparingDouble(row -> row.error().orElseThrow()))
                    .flatMap(best ->
                            own.stream().filter(AutoSuite::isAuto).findFirst().map(auto -> new Ratio(auto, best)))
                    .ifPresent(ratios::add);
        }
        return ratios;
    }

    static String describe(Row row) {
        return row.caseName() + " on " + row.grid() + (AutoSuite.isFamily(row) ? " level " + row.level() : "");
    }

    static double geometricMean(List<Ratio> ratios) {
        return Math.exp(ratios.stream()
                .mapToDouble(ratio -> Math.log(ratio.value()))
                .average()
                .orElse(Double.NaN));
    }

    static Check meanAtMost(String id, String statement, List<Ratio> ratios, double limit) {
        return Check.of(id, statement, "at most " + Digits.ratio(limit), () -> {
            double mean = geometricMean(ratios);
            return Check.measured(Digits.ratio(mean) + " over " + ratios.size() + " cases", mean <= limit);
        });
    }

    static Ratio worst(List<Ratio> ratios) {
        return ratios.stream()
                .max(Comparator.comparingDouble(Ratio::value))
                .orElseThrow(() -> new NoResultException("No case has a result to compare with."));
    }

    static Check worstAtMost(String id, String statement, List<Ratio> ratios, double limit) {
        return Check.of(id, statement, "at most " + Digits.ratio(limit), () -> {
            Ratio worst = worst(ratios);
            long above =
                    ratios.stream().filter(ratio -> !(ratio.value() <= limit)).count();
            String count = above == 0 ? "" : "; " + above + " of " + ratios.size() + " cases are above the limit";
            return Check.measured(Digits.ratio(worst.value()) + ", " + describe(worst.auto) + count, above == 0);
        });
    }
}
