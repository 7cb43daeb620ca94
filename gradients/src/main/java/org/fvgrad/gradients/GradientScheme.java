package org.fvgrad.gradients;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fvgrad.gradients.internal.kernel.CoefficientBlock;
import org.fvgrad.gradients.internal.scheme.GreenGauss;
import org.fvgrad.gradients.internal.scheme.NamedRule;
import org.fvgrad.gradients.internal.scheme.Prescribed;
import org.fvgrad.gradients.internal.scheme.Projection;
import org.fvgrad.gradients.internal.scheme.SchemeCatalogue;
import org.fvgrad.gradients.internal.scheme.SchemeParser;
import org.fvgrad.gradients.internal.scheme.UsersWeights;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * A way to compute gradients from values at cell centres and boundary-face centres. Immutable.
 *
 * <p>The schemes of Syrakos et al. (arXiv:2111.02182) are one formula, ∇φ = (Σ V_f R_f)⁻¹ Σ V_f Δφ_f, where R_f leads
 * from the cell's centre to point f of a {@link Stencil} and a {@link WeightRule} chooses V_f. All are exact for linear
 * fields, first-order on any grid, and second-order inside smooth structured grids. {@link #parse} knows every built-in
 * scheme by name, and {@link #projection} makes a new one.
 */
public final class GradientScheme {
    /** The known gradient of the field, as a bound on what any scheme can do. See {@link GradientOperator#withExact}. */
    public static final GradientScheme EXACT = new GradientScheme("exact", new Prescribed());

    /**
     * GG: Σ S_f φ(c′_f) / Ω, with φ interpolated linearly between the centres. On skewed grids it does not converge;
     * it is here for comparison.
     */
    public static final GradientScheme GREEN_GAUSS = new GradientScheme("GG", GreenGauss.NEAREST);

    private final String name;
    private final CellRule rule;
    private final @Nullable GradientScheme boundaryScheme;
    private final boolean usesBoundaryFaces;

    private GradientScheme(NamedRule builtIn) {
        this(builtIn.name(), builtIn.rule());
    }

    private GradientScheme(String name, CellRule rule) {
        this(name, rule, null, true);
    }

    private GradientScheme(
            String name, CellRule rule, @Nullable GradientScheme boundaryScheme, boolean usesBoundaryFaces) {
        this.name = name;
        this.rule = rule;
        this.boundaryScheme = boundaryScheme;
        this.usesBoundaryFaces = usesBoundaryFaces;
        if (!usesBoundaryFaces && boundaryRule().needsBoundaryFaces()) {
            throw new InputException((boundaryScheme == null ? name : boundaryScheme.name)
                    + " sums over all of a cell's faces, so it cannot leave out the boundary faces."
                    + " Take QG, or another scheme in boundary cells.");
        }
    }

    /**
     * AUTO, which is used where no scheme is named: a quadratic fit to the points that touch a cell, shaped by the
     * geometry alone. It is second-order on irregular grids too, and backs off to first order where a stencil is too small
     * or, in 3D, where tetrahedra form a thin, strongly bent layer.
     */
    public static GradientScheme defaultScheme() {
        return new GradientScheme(SchemeCatalogue.create("AUTO"));
    }

    /** The built-in scheme of this name. {@code TG(2)}, {@code tg2} and {@code tg:2} are the same. */
    public static GradientScheme parse(String name) {
        List<GradientScheme> schemes = parseList(name);
        if (schemes.size() > 1) {
            throw new InputException("'" + name + "' names " + schemes.size() + " schemes. Name one here.");
        }
        return schemes.get(0);
    }

    /** The schemes of a list such as {@code GG,LS(0..3),TG(1.5)}, in which a range counts in steps of 1. */
    public static List<GradientScheme> parseList(String names) {
        return SchemeParser.parse(names).stream().map(GradientScheme::new).toList();
    }

    /** The pattern of each built-in scheme's name, such as {@code LS(q)}, with a line that describes it. */
    public static Map<String, String> catalogue() {
        return SchemeCatalogue.descriptions();
    }

    /**
     * LS(q): V = R / ‖R‖^q on the compact stencil, for q ≥ 0. LS(3) stays second-order in the boundary cells of smooth
     * structured grids; on very thin cells q ≤ 2 is safe from round-off, and q = 0 is useless.
     */
    public static GradientScheme leastSquares(double q) {
        return new GradientScheme(SchemeCatalogue.create("LS", q));
    }

    /**
     * TG(q): V = S / ‖R‖^q on the compact stencil, for q ≥ 0. TG(2) stays second-order in the boundary cells of smooth
     * structured grids; on thin, oblique cells q must be at most 1.
     */
    public static GradientScheme taylorGauss(double q) {
        return new GradientScheme(SchemeCatalogue.create("TG", q));
    }

    /** A new scheme: the projection formula with this stencil and these weights, under this name in results. */
    public static GradientScheme projection(String name, Stencil stencil, WeightRule weights) {
        if (name.isBlank()) {
            throw new InputException("A scheme needs a name, for its rows in results.");
        }
        return new GradientScheme(name, new Projection(stencil, new UsersWeights(weights)));
    }

    /** This scheme inside the domain, and another in the cells that have a boundary face. */
    public GradientScheme withBoundaryScheme(GradientScheme scheme) {
        return new GradientScheme(name, rule, new GradientScheme(scheme.name, scheme.rule), usesBoundaryFaces);
    }

    /**
     * This scheme without boundary faces in its stencils, so that boundary values are never read. A cell that is left
     * with too few points borrows the cells that share a vertex with it. Set a boundary scheme first.
     */
    public GradientScheme withoutBoundaryFaces() {
        return new GradientScheme(name, rule, boundaryScheme, false);
    }

    /** The name, such as {@code TG(2)}, of the scheme inside the domain. */
    public String name() {
        return name;
    }

    /** The scheme of the cells that have a boundary face, if they have their own. */
    public Optional<GradientScheme> boundaryScheme() {
        return Optional.ofNullable(boundaryScheme);
    }

    /** Whether stencils hold boundary faces. */
    public boolean usesBoundaryFaces() {
        return usesBoundaryFaces;
    }

    /**
     * Computes the scheme's coefficients on a mesh.
     *
     * @throws DegenerateStencilException if a cell's stencil does not determine a gradient
     */
    public GradientOperator on(Mesh mesh) {
        return build(mesh, null);
    }

    /**
     * As {@link #on(Mesh)}, for a field whose gradient jumps between zones. A stencil stays within its cell's zone,
     * unless the zone is too thin there to give a gradient.
     *
     * @param zones a label for each cell
     */
    public GradientOperator on(Mesh mesh, int[] zones) {
        GradientOperator.requireLength("list of zones", zones.length, mesh.cells(), "one label a cell");
        return build(mesh, zones);
    }

    private GradientOperator build(Mesh mesh, int @Nullable [] zones) {
        CoefficientBlock[] blocks = new CoefficientBlock[Parallel.chunks(mesh.cells())];
        Parallel.forRange(mesh.cells(), (from, to) -> {
            Neighbourhood points = new Neighbourhood(mesh, toString(), !usesBoundaryFaces, zones);
            blocks[from / Parallel.CHUNK] = new CoefficientBlock(points, rule, boundaryRule(), from, to);
        });
        return new GradientOperator(mesh, blocks, null);
    }

    private CellRule boundaryRule() {
        return boundaryScheme == null ? rule : boundaryScheme.rule;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GradientScheme that
                && name.equals(that.name)
                && rule.equals(that.rule)
                && Objects.equals(boundaryScheme, that.boundaryScheme)
                && usesBoundaryFaces == that.usesBoundaryFaces;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, boundaryScheme, usesBoundaryFaces);
    }

    /** The name, and what is special about the boundary cells. */
    @Override
    public String toString() {
        return name
                + (boundaryScheme == null ? "" : " with " + boundaryScheme.name + " in boundary cells")
                + (usesBoundaryFaces ? "" : " without boundary faces");
    }
}
