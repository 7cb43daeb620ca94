package org.fvgrad.validation.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.validation.internal.figure.Scale.Tick;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class LinePlotTest {
    private static final double[] LEVELS = {1, 2, 3, 4};
    private static final double[] SPACINGS = {0.3, 0.1, 0.05, 0.01};
    private static final LinePlot BY_LEVEL = LinePlot.of(Axis.level(), Axis.log("Error"));

    @Test
    void aSlopeGuideIsParallelToAnErrorOfItsOrderAndBelowIt() {
        LinePlot bySpacing = LinePlot.of(Axis.log("h"), Axis.log("Error"))
                .series(
                        "a",
                        SPACINGS,
                        DoubleStream.of(SPACINGS).map(h -> 7 * h * h).toArray());
        for (LinePlot plot : List.of(bySpacing, BY_LEVEL.series("a", LEVELS, new double[] {64, 16, 4, 1}))) {
            Svg svg = Svg.of(plot.order(2));
            double[] line = Svg.numbers(svg.path("stroke", "#0072b2"));
            double[] guide = Svg.numbers(svg.path("stroke-dasharray", "5 3"));
            assertThat((guide[3] - guide[1]) / (guide[2] - guide[0]))
                    .isCloseTo((line[7] - line[1]) / (line[6] - line[0]), within(1e-3));
            assertThat(guide[1]).isGreaterThan(line[1] + 10);
            assertThat(guide[3]).isLessThan(svg.frame().bottom());
        }
    }

    @Test
    void aPointStandsLevelWithTheLabelOfItsValue() {
        Svg svg = Svg.of(BY_LEVEL.series("a", LEVELS, new double[] {1, 1e-2, 1e-3, 1e-6}));
        double[] line = Svg.numbers(svg.path("stroke", "#0072b2"));
        assertThat(Double.parseDouble(svg.text("3").getAttribute("x"))).isEqualTo(line[4]);
        assertThat(Double.parseDouble(svg.text("10−3").getAttribute("y")))
                .isCloseTo(line[5] + Canvas.HALF_TEXT, within(0.02));
    }

    @Test
    void valuesThatALogAxisCannotShowLeaveAGap() {
        double[] levels = {1, 2, 3, 4, 5, 6, 7};
        double[] errors = {1, 0.5, Double.NaN, 0, Double.POSITIVE_INFINITY, 0.1, 0.05};
        String path = Svg.of(BY_LEVEL.series("a", levels, errors)).path("stroke", "#0072b2");
        assertThat(path.replaceAll("[^A-Za-z]", "")).isEqualTo("MLML");
    }

    @Test
    void anEmptyLineIsNamedAsSuch() {
        LinePlot plot = BY_LEVEL.series("a", new double[0], new double[0]).order(2);
        assertThat(Svg.of(plot).texts()).contains("a (no data)");
    }

    @Test
    void aWildLineRunsOffALimitedAxis() {
        Svg svg = Svg.of(LinePlot.of(Axis.level(), Axis.log("Error").within(0, 1))
                .series("a", LEVELS, new double[] {1e-4, 1e-3, 1e-2, 1e30}));
        double[] line = Svg.numbers(svg.path("stroke", "#0072b2"));
        assertThat(line[5]).isBetween(svg.frame().top(), svg.frame().bottom());
        assertThat(line[7]).isLessThan(svg.frame().top());
    }

    @Test
    void namesStayText() {
        String name = "<script>a&b\"'</script>";
        Svg svg = Svg.of(LinePlot.of(Axis.linear(name), Axis.linear(name))
                .title(name)
                .series(name, LEVELS, LEVELS)
                .horizontal(2, name));
        assertThat(svg.elements("script")).isEmpty();
        assertThat(svg.texts()).filteredOn(name::equals).hasSize(5);
    }

    @Test
    void theLegendStandsBelowTheDataAndInsideTheFigure() {
        LinePlot plot = BY_LEVEL;
        for (int i = 0; i < 40; i++) {
            plot = plot.series("scheme " + i, LEVELS, SPACINGS);
        }
        Svg svg = Svg.of(plot);
        for (String name : List.of("scheme 0", "scheme 39")) {
            assertThat(Double.parseDouble(svg.text(name).getAttribute("y")))
                    .isBetween(svg.frame().bottom(), (double) plot.draw().height());
        }
    }

    @Test
    void fortyLinesOfOneSchemeKeepItsColourAndDifferWithoutIt() {
        List<LineStyle> taken = new ArrayList<>();
        IntStream.range(0, 40).forEach(i -> taken.add(SchemeStyles.of("LS(2)").apartFrom(taken)));

        assertThat(taken).allMatch(style -> style.colour().equals(LineStyle.BLUE) && style.marker() == Marker.CIRCLE);
        assertThat(taken.stream().map(style -> style.line() + style.markerOutline()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSchemeLooksTheSameWhateverStandsBesideIt() {
        for (String name : List.of("TG(2)", "AUTO", "LS(2.5)", "mine")) {
            LineStyle style = SchemeStyles.of(name);
            LinePlot crowded = BY_LEVEL.scheme("GG", LEVELS, LEVELS).scheme("theirs", LEVELS, LEVELS);
            for (LinePlot plot : List.of(BY_LEVEL, crowded)) {
                assertThat(plot.scheme(name + ", wall closure linear", LEVELS, LEVELS)
                                .svg())
                        .contains(style.marker().path + "\" " + style.markerOutline());
            }
        }
    }

    @Test
    void noTwoBuiltInSchemesLookAlikeAndNoneLikeAUsersOwn() {
        List<LineStyle> builtIn = GradientScheme.catalogue().keySet().stream()
                .filter(pattern -> !pattern.contains(","))
                .flatMap(pattern ->
                        IntStream.rangeClosed(0, 8).mapToObj(q -> pattern.replaceAll("\\(.\\)", "(" + q + ")")))
                .distinct()
                .map(SchemeStyles::of)
                .toList();

        assertThat(builtIn).hasSizeGreaterThan(100).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 100)
                        .mapToObj(i -> SchemeStyles.of("mine " + i).marker()))
                .doesNotContainAnyElementsOf(
                        builtIn.stream().map(LineStyle::marker).toList());
        assertThat(Stream.of("GG", "LS(2)", "LS(3)", "TG(1)", "TG(2)", "LSX(2)", "LSDX(3)", "AUTO")
                        .map(name -> SchemeStyles.of(name).colour()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aLimitAndItsBandStandAtTheirValuesEvenBeyondTheData() {
        Svg svg = Svg.of(LinePlot.of(Axis.level(), Axis.linear("Value"))
                .scheme("LS(2)", LEVELS, LEVELS)
                .limit(0, 5, 2, 6));
        double[] line = Svg.numbers(svg.path("stroke-dasharray", "none"));
        double perUnit = line[1] - line[3];
        Element band = svg.elements("rect").stream()
                .filter(rect -> rect.getAttribute("fill").equals(LineStyle.BLUE))
                .findFirst()
                .orElseThrow();

        assertThat(Svg.numbers(svg.path("stroke-dasharray", "4 3"))[1]).isCloseTo(line[7] - perUnit, within(0.05));
        assertThat(Double.parseDouble(band.getAttribute("y")))
                .isCloseTo(line[7] - 2 * perUnit, within(0.05))
                .isGreaterThan(svg.frame().top());
        assertThat(Double.parseDouble(band.getAttribute("height"))).isCloseTo(4 * perUnit, within(0.05));
    }

    @Property(tries = 300, seed = "1")
    void everyRangeHasAFewDistinctLabels(
            @ForAll boolean log,
            @ForAll @IntRange(min = -30, max = 30) int power,
            @ForAll @DoubleRange(min = -9, max = 20) double logOfSpread) {
        Axis axis = log ? Axis.log("") : Axis.linear("");
        double least = 3 * Math.pow(10, power);
        Scale scale = axis.scale(
                DoubleStream.of(least, least * (1 + Math.pow(10, logOfSpread))).map(axis::position));
        assertThat(scale.ticks(8).stream().map(Tick::label).filter(label -> !label.isEmpty()))
                .hasSizeBetween(2, 9)
                .doesNotHaveDuplicates();
    }
}
