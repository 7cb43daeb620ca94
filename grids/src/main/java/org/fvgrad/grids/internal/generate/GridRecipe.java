package org.fvgrad.grids.internal.generate;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.internal.mesh.RawMesh;

/**
 * How the grids of one family are made.
 *
 * @param density the number of cells over that of {@code cartesian} at the same level
 */
public record GridRecipe(
        String name,
        String description,
        double density,
        Set<Trait> traits,
        Meshes meshes,
        List<GridRecipe> triangulations) {
    /** What decides the options that a family uses, and their limits. */
    public enum Trait {
        RANDOM,
        DISPLACED,
        THIN,
        CUT
    }

    /** The mesh of each level. */
    public interface Meshes {
        RawMesh at(int level, GridOptions options);
    }

    /** The nodes of each level of a structured family. */
    public interface Nodes {
        Lattice at(int level, GridOptions options);
    }

    /** Quadrilaterals, which bring their two triangulations with them. */
    public static GridRecipe structured(String name, String description, Nodes nodes, Trait... traits) {
        Meshes quadrilaterals = (level, options) -> nodes.at(level, options).quadrilaterals();
        List<GridRecipe> cuts = List.of(cut(name, nodes, false, traits), cut(name, nodes, true, traits));
        return new GridRecipe(name, description, 1, Set.of(traits), quadrilaterals, cuts);
    }

    public static GridRecipe unstructured(String name, String description, double density, Meshes meshes) {
        return new GridRecipe(name, description, density, Set.of(), meshes, List.of());
    }

    private static GridRecipe cut(String name, Nodes nodes, boolean random, Trait... inherited) {
        Set<Trait> traits = random ? EnumSet.of(Trait.CUT, Trait.RANDOM) : EnumSet.of(Trait.CUT);
        traits.addAll(List.of(inherited));
        Meshes triangles = (level, options) -> {
            RandomStream coin = RandomStream.diagonals(options.seed(), level);
            return nodes.at(level, options).triangles(cell -> !random || coin.signed(cell) < 0);
        };
        return new GridRecipe(
                name + (random ? "-tri-random" : "-tri-orderly"),
                "Triangles: each " + name + " cell cut along " + (random ? "a random" : "the same") + " diagonal",
                2,
                traits,
                triangles,
                List.of());
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
