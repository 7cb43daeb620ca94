package org.fvgrad.grids;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.grids.internal.generate.EllipticGrid;
import org.fvgrad.grids.internal.generate.GmshDisc;
import org.fvgrad.grids.internal.generate.GridLimits;
import org.fvgrad.grids.internal.generate.GridRecipe;
import org.fvgrad.grids.internal.generate.GridRecipe.Trait;
import org.fvgrad.grids.internal.generate.Lattice;
import org.fvgrad.grids.internal.generate.Lattices;
import org.fvgrad.grids.internal.generate.PatchedGrid;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Numbers;

/**
 * A series of generated grids, each with four times the cells of the one before. Level l has 2^(l+1) cells along a
 * side, numbered row by row, and the boundaries {@code bottom}, {@code right}, {@code top} and {@code left}.
 *
 * <p>Each family of quadrilaterals F but {@link #PATCHED} has two triangulations, which {@link #named} finds:
 * {@code F-tri-orderly} cuts every cell from node (i, j) to node (i + 1, j + 1), and {@code F-tri-random} along a
 * random diagonal.
 */
public final class GridFamily {
    /** Equal squares on the unit square. */
    public static final GridFamily CARTESIAN =
            structured("cartesian", "Equal squares on the unit square", (level, options) -> Lattices.cartesian(level));

    /** {@link #CARTESIAN} with the interior nodes moved at random, afresh at each level, so that skewness stays. */
    public static final GridFamily PERTURBED = structured(
            "perturbed",
            "Squares with their nodes moved at random",
            Lattices::perturbed,
            Trait.RANDOM,
            Trait.DISPLACED);

    /** A smooth grid between four wavy sides, from Winslow's equations. Its skewness fades with refinement. */
    public static final GridFamily ELLIPTIC = structured(
            "elliptic",
            "Smooth curved quadrilaterals, from Winslow's equations",
            (level, options) -> EllipticGrid.level(level));

    /** {@link #CARTESIAN} with its cells halved on [1/2, 1]² and again on [3/4, 1]². Also called {@code refined}. */
    public static final GridFamily PATCHED = unstructured(
            "patched",
            "Squares with two nested finer patches and hanging nodes",
            2.5,
            (level, options) -> PatchedGrid.level(level));

    /** High aspect ratio, curved: thin cells on an arc of the unit circle, from θ = -0.256 to 0.256. */
    public static final GridFamily HARC =
            structured("harc", "Thin quadrilaterals on a curved wall", Lattices::harc, Trait.THIN);

    /** {@link #HARC} with oblique lines, which leave the wall straight and at 45°. */
    public static final GridFamily HARCO = structured(
            "harco", "Thin quadrilaterals on a curved wall, leaning at 45 degrees", Lattices::harco, Trait.THIN);

    /**
     * Graded triangles on a quarter disc, with the boundaries {@code top}, {@code right} and {@code arc}. They are made
     * by the Gmsh program, which must be on the PATH, and differ between its versions.
     */
    public static final GridFamily GMSH = unstructured(
            "gmsh", "Graded triangles on a quarter disc, made by Gmsh", 1.5, (level, options) -> GmshDisc.level(level));

    private static final List<GridFamily> ALL =
            withTriangulations(CARTESIAN, PERTURBED, ELLIPTIC, PATCHED, HARC, HARCO, GMSH);

    private static final int FINEST_LEVEL = 13;

    /** Beyond this amplitude a cell can be concave, and one of its diagonals then lies outside it. */
    private static final double CONVEX_AMPLITUDE = 0.25;

    private final GridRecipe recipe;

    private GridFamily(GridRecipe recipe) {
        this.recipe = recipe;
    }

    private static GridFamily structured(String name, String description, GridRecipe.Nodes nodes, Trait... traits) {
        return new GridFamily(GridRecipe.structured(name, description, nodes, traits));
    }

    private static GridFamily unstructured(String name, String description, double density, GridRecipe.Meshes meshes) {
        return new GridFamily(GridRecipe.unstructured(name, description, density, meshes));
    }

    private static List<GridFamily> withTriangulations(GridFamily... families) {
        List<GridFamily> all = new ArrayList<>();
        for (GridFamily family : families) {
            all.add(family);
            family.recipe.triangulations().forEach(cut -> all.add(new GridFamily(cut)));
        }
        return List.copyOf(all);
    }

    /** Every family, the triangulations included. */
    public static List<GridFamily> all() {
        return ALL;
    }

    /** The family with this name, ignoring case, if there is one. */
    public static Optional<GridFamily> find(String name) {
        String wanted = Names.normalise(name);
        for (GridFamily family : ALL) {
            if (family.name().equals(wanted)) {
                return Optional.of(family);
            }
        }
        return wanted.equals("refined") ? Optional.of(PATCHED) : Optional.empty();
    }

    /**
     * The family with this name, ignoring case.
     *
     * @throws InputException if there is none; the message lists the names
     */
    public static GridFamily named(String name) {
        return find(name).orElseGet(() -> Names.find("grid", name, ALL, GridFamily::name));
    }

    /** The name on the command line and in results. */
    public String name() {
        return recipe.name();
    }

    /** What the grids are like, in one line. */
    public String description() {
        return recipe.description();
    }

    /** The grid at a level from 0 up, with the default options. */
    public Mesh level(int level) {
        return level(level, GridOptions.DEFAULT);
    }

    /**
     * The grid at a level from 0 up.
     *
     * @throws InputException if {@link #check} refuses the level or the options
     * @throws MissingProgramException if this is {@link #GMSH}, and Gmsh is not installed
     */
    public Mesh level(int level, GridOptions options) {
        check(level, options);
        return Mesh.of(recipe.meshes().at(level, options), options.centre().orElse(defaultCentre()));
    }

    /**
     * Checks at once, without making it, that a grid can be made.
     *
     * @throws InputException if the level is negative or too large for the memory, or the options would spoil the cells
     */
    public void check(int level, GridOptions options) {
        GridLimits.checkSize("Level " + level + " of " + name(), cells(level), "Use a lower level");
        if (isThin() && !GridLimits.resolves(Lattices.angleStep(level) / options.aspectRatio(), 1)) {
            throw new InputException(
                    "With the aspect ratio " + Numbers.brief(options.aspectRatio()) + ", the cells of " + name()
                            + " at level " + level + " are too thin for double precision. Lower the one or the other.");
        }
        if (usesAmplitude() && recipe.is(Trait.CUT) && options.amplitude() > CONVEX_AMPLITUDE) {
            throw new InputException("The amplitude " + Numbers.brief(options.amplitude()) + " would turn triangles of "
                    + name() + " inside out. Use at most " + CONVEX_AMPLITUDE + ".");
        }
    }

    /**
     * The number of cells at a level; for {@link #GMSH}, an estimate.
     *
     * @throws InputException if there is no such level
     */
    public long cells(int level) {
        if (level < 0 || level > FINEST_LEVEL) {
            throw new InputException("There is no level " + level + " of " + name() + ". Levels go from 0 to "
                    + FINEST_LEVEL + ", and level l has 2^(l+1) cells along a side.");
        }
        return (long) (recipe.density() * Lattice.side(level) * Lattice.side(level));
    }

    /** The rule for cell centres unless the options name one: the average on thin quadrilaterals, else the centroid. */
    public CentreRule defaultCentre() {
        return isThin() && !recipe.is(Trait.CUT) ? CentreRule.AVERAGE : CentreRule.CENTROID;
    }

    /** Whether this is {@link #HARC}, {@link #HARCO} or a triangulation of them. */
    public boolean isThin() {
        return recipe.is(Trait.THIN);
    }

    /** Whether the grids depend on {@link GridOptions#seed()}. */
    public boolean usesSeed() {
        return recipe.is(Trait.RANDOM);
    }

    /** Whether the grids depend on {@link GridOptions#aspectRatio()}. */
    public boolean usesAspectRatio() {
        return isThin();
    }

    /** Whether the grids depend on {@link GridOptions#amplitude()}. */
    public boolean usesAmplitude() {
        return recipe.is(Trait.DISPLACED);
    }

    @Override
    public String toString() {
        return name();
    }
}
