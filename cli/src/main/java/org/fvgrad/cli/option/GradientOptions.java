package org.fvgrad.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.plan.GradientSetting;
import picocli.CommandLine.Option;

/** The options that choose gradient schemes. */
public final class GradientOptions {
    @Option(
            names = "--scheme",
            paramLabel = "S",
            description = "A gradient scheme, such as TG(2) or tg2. 'fvgrad list' has them all, and the default.")
    List<String> schemes = new ArrayList<>();

    @Option(
            names = "--boundary-scheme",
            paramLabel = "S",
            description = "Another scheme for the cells that have a boundary face.")
    List<String> boundarySchemes = new ArrayList<>();

    @Option(
            names = "--boundary-faces",
            paramLabel = "use|omit",
            description = "Whether stencils hold boundary faces; use by default.")
    List<String> boundaryFaces = new ArrayList<>();

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "Of a field's gradient: double (default) or, in 2D, extended.")
    public List<String> precisions = new ArrayList<>();

    /** Every combination of what was typed. */
    public List<GradientSetting> all() {
        return GradientSetting.combine(parse(schemes), parse(boundarySchemes), faces(), precisions());
    }

    public GradientSetting single() {
        return Arguments.single("each of --scheme, --boundary-scheme, --boundary-faces and --precision", all());
    }

    public Study applyTo(Study study) {
        return study.schemes(parse(schemes))
                .boundarySchemes(parse(boundarySchemes))
                .boundaryFaces(faces().toArray(new BoundaryFaces[0]))
                .precisions(precisions().toArray(new Precision[0]));
    }

    private List<BoundaryFaces> faces() {
        return Arguments.names("--boundary-faces", boundaryFaces, BoundaryFaces.class);
    }

    public List<Precision> precisions() {
        return Arguments.names("--precision", precisions, Precision.class);
    }

    private static List<GradientScheme> parse(List<String> lists) {
        return lists.stream()
                .flatMap(list -> GradientScheme.parseList(list).stream())
                .toList();
    }
}
