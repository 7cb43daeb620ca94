package org.fvgrad.grids.internal.generate;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.internal.mesh.RawMesh;

/**
 * How the grids of one family are made.
 *
 * @param density the number of cells over that of {@code cartesian} or {@code cartesian-3d} at the same level
 */
public record GridRecipe(
        String name,
        String description,
        int dimension,
        double density,
        Set<Trait> traits,
        Meshes meshes,
        List<GridRecipe> cuts) {
    /** What decides the options that a family uses, and their limits. */
    public enum Trait {
        RANDOM,
        DISPLACED,
        THIN,
        CUT,
        TETRAHEDRAL
    }

    /** The mesh of each level. */
    public interface Meshes {
        RawMesh at(int level, GridOptions options);
    }

    /** The nodes of each level of a structured family. */
    public interface Nodes<T> {
        T at(int level, GridOptions options);
    }

    /** Quadrilaterals, which bring their two triangulations with them. */
    public static GridRecipe structured(String name, String description, Nodes<Lattice> nodes, Trait... traits) {
        Meshes quadrilaterals = (level, options) -> nodes.at(level, options).quadrilaterals();
        List<GridRecipe> cuts = List.of(cut(name, nodes, false, traits), cut(name, nodes, true, traits));
        return new GridRecipe(name, description, 2, 1, Set.of(traits), quadrilaterals, cuts);
    }

    /** Hexahedra, which bring their prisms and their tetrahedra with them. */
    public static GridRecipe blocks(String name, String description, Nodes<Block> nodes, Trait... traits) {
        List<GridRecipe> cuts = List.of(
                cut(
                        name + "-prism",
                        "Prisms: each " + name + " cell cut in two",
                        nodes,
                        Block.Cut.PRISMS,
                        with(traits, Trait.CUT),
                        List.of()),
                cut(
                        name + "-tet",
                        "Tetrahedra: each " + name + " cell cut in six",
                        nodes,
                        Block.Cut.TETRAHEDRA,
                        with(traits, Trait.CUT, Trait.TETRAHEDRAL),
                        List.of()));
        return cut(name, description, nodes, Block.Cut.HEXAHEDRA, with(traits), cuts);
    }

    private static GridRecipe cut(
            String name,
            String description,
            Nodes<Block> nodes,
            Block.Cut cut,
            Set<Trait> traits,
            List<GridRecipe> cuts) {
        return new GridRecipe(
                name,
                description,
                3,
                cut.cells(),
                traits,
                (level, options) -> nodes.at(level, options).cells(cut),
                cuts);
    }

    private static Set<Trait> with(Trait[] traits, Trait... more) {
        return Stream.concat(Stream.of(traits), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
    }

    public static GridRecipe unstructured(
            String name, String description, int dimension, double density, Meshes meshes) {
        return new GridRecipe(name, description, dimension, density, Set.of(), meshes, List.of());
    }

    private static GridRecipe cut(String name, Nodes<Lattice> nodes, boolean random, Trait... inherited) {
        Set<Trait> traits = random ? with(inherited, Trait.CUT, Trait.RANDOM) : with(inherited, Trait.CUT);
        Meshes triangles = (level, options) -> {
            RandomStream coin = RandomStream.diagonals(options.seed(), level);
            return nodes.at(level, options).triangles(cell -> !random || coin.signed(cell) < 0);
        };
        return new GridRecipe(
                name + (random ? "-tri-random" : "-tri-orderly"),
                "Triangles: each " + name + " cell cut along " + (random ? "a random" : "the same") + " diagonal",
                2,
                2,
                traits,
                triangles,
                List.of());
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
