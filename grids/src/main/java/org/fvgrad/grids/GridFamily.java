package org.fvgrad.grids;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.generate.Block;
import org.fvgrad.grids.internal.generate.Blocks;
import org.fvgrad.grids.internal.generate.EllipticGrid;
import org.fvgrad.grids.internal.generate.GmshGrid;
import org.fvgrad.grids.internal.generate.GridLimits;
import org.fvgrad.grids.internal.generate.GridRecipe;
import org.fvgrad.grids.internal.generate.GridRecipe.Trait;
import org.fvgrad.grids.internal.generate.Lattice;
import org.fvgrad.grids.internal.generate.Lattices;
import org.fvgrad.grids.internal.generate.PatchedGrid;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Numbers;

/**
 * A series of generated grids, each with half the spacing of the one before. Level l has 2^(l+1) cells along a side,
 * numbered row by row, and the boundaries {@code bottom}, {@code right}, {@code top} and {@code left}; in 3D also
 * {@code back} and {@code front}.
 *
 * <p>Each family of quadrilaterals F but {@link #PATCHED} has two triangulations, which {@link #named} finds:
 * {@code F-tri-orderly} cuts every cell from node (i, j) to node (i + 1, j + 1), and {@code F-tri-random} along a
 * random diagonal. Each family of hexahedra F but {@link #PATCHED_3D} has {@code F-prism} and {@code F-tet}.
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
            2,
            2.5,
            (level, options) -> PatchedGrid.squares(level));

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
            "gmsh",
            "Graded triangles on a quarter disc, made by Gmsh",
            2,
            1.5,
            (level, options) -> GmshGrid.level(GmshGrid.DISC, level));

    /** Equal cubes in the unit cube. */
    public static final GridFamily CARTESIAN_3D =
            blocks("cartesian-3d", "Equal cubes in the unit cube", (level, options) -> Blocks.cartesian(level));

    /** {@link #CARTESIAN_3D} with its nodes moved along the diagonal by a smooth wave, which warps the faces. */
    public static final GridFamily CURVED_3D =
            blocks("curved-3d", "Smooth curved hexahedra, with warped faces", (level, options) -> Blocks.curved(level));

    /** {@link #CARTESIAN_3D} with the interior nodes moved at random, afresh at each level. */
    public static final GridFamily PERTURBED_3D = blocks(
            "perturbed-3d", "Cubes with their nodes moved at random", Blocks::perturbed, Trait.RANDOM, Trait.DISPLACED);

    /** {@link #CARTESIAN_3D} with its cells halved on [1/2, 1]³ and again on [3/4, 1]³. */
    public static final GridFamily PATCHED_3D = unstructured(
            "patched-3d",
            "Cubes with two nested finer patches and hanging nodes",
            3,
            2.75,
            (level, options) -> PatchedGrid.cubes(level));

    /** A thin layer on the unit sphere, which reaches 0.256 radians to each side of the y axis. */
    public static final GridFamily HARC_3D = blocks(
            "harc-3d",
            "Thin hexahedra on a sphere",
            (level, options) -> Blocks.shell(level, options, false),
            Trait.THIN);

    /** {@link #HARC_3D} with lines that lean as those of {@link #HARCO} do. */
    public static final GridFamily HARCO_3D = blocks(
            "harco-3d",
            "Thin hexahedra on a sphere, leaning at 45 degrees",
            (level, options) -> Blocks.shell(level, options, true),
            Trait.THIN);

    /** Tetrahedra in the unit cube, round a centred hole of radius 1/4 whose wall is {@code sphere}. Made as {@link #GMSH} is. */
    public static final GridFamily GMSH_3D = unstructured(
            "gmsh-3d",
            "Tetrahedra in a cube with a spherical hole, made by Gmsh",
            3,
            4.5,
            (level, options) -> GmshGrid.level(GmshGrid.CUBE, level));

    private static final List<GridFamily> ALL = withCuts(CARTESIAN, PERTURBED, ELLIPTIC, PATCHED, HARC, HARCO, GMSH);
    private static final List<GridFamily> ALL_3D =
            withCuts(CARTESIAN_3D, CURVED_3D, PERTURBED_3D, PATCHED_3D, HARC_3D, HARCO_3D, GMSH_3D);
    private static final List<GridFamily> HARD = withCuts(
            structured(
                    "harc-perturbed",
                    "Thin quadrilaterals on a curved wall, with their nodes moved at random",
                    Lattices::perturbedHarc,
                    Trait.THIN,
                    Trait.RANDOM,
                    Trait.DISPLACED),
            blocks(
                    "harc-perturbed-3d",
                    "Thin hexahedra on a sphere, with their nodes moved at random",
                    Blocks::perturbedShell,
                    Trait.THIN,
                    Trait.RANDOM,
                    Trait.DISPLACED),
            unstructured(
                    "gmsh-layers-3d",
                    "Layers of prisms on a sphere, under tetrahedra in a cube, made by Gmsh",
                    3,
                    6.5,
                    (level, options) -> GmshGrid.level(GmshGrid.COATED_SPHERE, level)));

    private static final List<GridFamily> EVERY =
            Stream.of(ALL, ALL_3D, HARD).flatMap(List::stream).toList();

    private static final int FINEST_LEVEL = 13;

    /** Beyond this amplitude a cell can be concave, and one of its diagonals then lies outside it. */
    private static final double CONVEX_AMPLITUDE = 0.25;

    /** Beyond this amplitude a tetrahedron can turn inside out. */
    private static final double TETRAHEDRAL_AMPLITUDE = 1.0 / 6;

    private static final double AMPLITUDE_3D = 0.15;

    private final GridRecipe recipe;

    private GridFamily(GridRecipe recipe) {
        this.recipe = recipe;
    }

    private static GridFamily structured(
            String name, String description, GridRecipe.Nodes<Lattice> nodes, Trait... traits) {
        return new GridFamily(GridRecipe.structured(name, description, nodes, traits));
    }

    private static GridFamily blocks(String name, String description, GridRecipe.Nodes<Block> nodes, Trait... traits) {
        return new GridFamily(GridRecipe.blocks(name, description, nodes, traits));
    }

    private static GridFamily unstructured(
            String name, String description, int dimension, double density, GridRecipe.Meshes meshes) {
        return new GridFamily(GridRecipe.unstructured(name, description, dimension, density, meshes));
    }

    private static List<GridFamily> withCuts(GridFamily... families) {
        List<GridFamily> all = new ArrayList<>();
        for (GridFamily family : families) {
            all.add(family);
            family.recipe.cuts().forEach(cut -> all.add(new GridFamily(cut)));
        }
        return List.copyOf(all);
    }

    /** Every 2D family, the triangulations included. */
    public static List<GridFamily> all() {
        return ALL;
    }

    /** Every 3D family, the prisms and the tetrahedra included. */
    public static List<GridFamily> all3d() {
        return ALL_3D;
    }

    /**
     * Harder families of both dimensions, which are in neither of the other lists: {@code harc-perturbed},
     * {@code harc-perturbed-3d} and their cuts, and {@code gmsh-layers-3d}.
     */
    public static List<GridFamily> hard() {
        return HARD;
    }

    /** The family with this name, ignoring case, if there is one. */
    public static Optional<GridFamily> find(String name) {
        String wanted = Names.normalise(name);
        for (GridFamily family : EVERY) {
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
        return find(name).orElseGet(() -> Names.find("grid", name, EVERY, GridFamily::name));
    }

    /** The name on the command line and in results. */
    public String name() {
        return recipe.name();
    }

    /** What the grids are like, in one line. */
    public String description() {
        return recipe.description();
    }

    /** 2 or 3. */
    public int dimension() {
        return recipe.dimension();
    }

    /** The level of a command or a case file that names none: 5 in 2D and 3 in 3D, which both have 4096 boxes. */
    public int defaultLevel() {
        return dimension() == 3 ? 3 : 5;
    }

    /** The amplitude that this family takes from some options: the one given, or else 0.25 in 2D and 0.15 in 3D. */
    public double amplitude(GridOptions options) {
        return options.hasAmplitude() || dimension() == 2 ? options.amplitude() : AMPLITUDE_3D;
    }

    /** The grid at a level from 0 up, with the default options. */
    public Mesh level(int level) {
        return level(level, GridOptions.DEFAULT);
    }

    /**
     * The grid at a level from 0 up.
     *
     * @throws InputException if {@link #check} refuses the level or the options
     * @throws MissingProgramException if this is {@link #GMSH} or {@link #GMSH_3D}, and Gmsh is not installed
     */
    public Mesh level(int level, GridOptions options) {
        check(level, options);
        return Mesh.of(
                recipe.meshes().at(level, options.withAmplitude(amplitude(options))),
                options.centre().orElse(defaultCentre()));
    }

    /**
     * Checks at once, without making it, that a grid can be made.
     *
     * @throws InputException if the level is negative or too large for the memory, or the options would spoil the cells
     */
    public void check(int level, GridOptions options) {
        GridLimits.checkSize("Level " + level + " of " + name(), cells(level), bytesPerCell(), "Use a lower level");
        if (isThin() && !GridLimits.resolves(Lattices.angleStep(level) / options.aspectRatio(), 1)) {
            throw new InputException(
                    "With the aspect ratio " + Numbers.brief(options.aspectRatio()) + ", the cells of " + name()
                            + " at level " + level + " are too thin for double precision. Lower the one or the other.");
        }
        boolean tetrahedral = recipe.is(Trait.TETRAHEDRAL);
        if (usesAmplitude()
                && recipe.is(Trait.CUT)
                && amplitude(options) > (tetrahedral ? TETRAHEDRAL_AMPLITUDE : CONVEX_AMPLITUDE)) {
            throw new InputException("The amplitude " + Numbers.brief(amplitude(options))
                    + (dimension() == 2 ? " would turn triangles of " : " can turn cells of ") + name()
                    + " inside out. Use at most " + (tetrahedral ? "0.166" : CONVEX_AMPLITUDE) + ".");
        }
    }

    private long bytesPerCell() {
        if (dimension() == 2) {
            return GridLimits.POLYGON;
        }
        if (recipe.is(Trait.TETRAHEDRAL) || equals(GMSH_3D)) {
            return GridLimits.TETRAHEDRON;
        }
        return recipe.is(Trait.CUT) ? GridLimits.PRISM : GridLimits.HEXAHEDRON;
    }

    /**
     * The number of cells at a level; for those of Gmsh, an estimate.
     *
     * @throws InputException if there is no such level
     */
    public long cells(int level) {
        if (level < 0 || level > FINEST_LEVEL) {
            throw new InputException("There is no level " + level + " of " + name() + ". Levels go from 0 to "
                    + FINEST_LEVEL + ", and level l has 2^(l+1) cells along a side.");
        }
        return (long) (recipe.density() * (1L << (dimension() * (level + 1))));
    }

    /** The rule for cell centres unless the options name one: the average on thin quadrilaterals, else the centroid. */
    public CentreRule defaultCentre() {
        return dimension() == 2 && isThin() && !recipe.is(Trait.CUT) ? CentreRule.AVERAGE : CentreRule.CENTROID;
    }

    /** Whether this is {@link #HARC}, {@link #HARCO}, one of their 3D forms, or cut from those. */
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
