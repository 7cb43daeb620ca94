package org.fvgrad.grids.internal.mesh;

import java.lang.reflect.Field;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.Mesh;

/** The one way from internal code to what a {@link Mesh} keeps private, since the API may name no internal type. */
public interface MeshAccess {
    MeshAccess PRIVATE = find();

    Tessellation cellsOf(Mesh mesh);

    Declarations declarationsOf(Mesh mesh);

    /** The mesh that a reader has gathered, with its names. */
    Mesh meshOf(RawMesh raw, CentreRule rule);

    /** A mesh of these cells, with no names. */
    Mesh meshOf(Tessellation cells, CentreRule rule);

    /**
     * The same nodes, cells, sides and centres, with no names. Each face between cells of different zones has become
     * two boundary faces, which follow those of the given mesh in the order of their sides.
     */
    static Mesh opened(Mesh mesh, int[] zones) {
        return PRIVATE.meshOf(PRIVATE.cellsOf(mesh).opened(zones), mesh.centreRule());
    }

    /** How many boundary faces were there before the mesh was {@link #opened}. They come first. */
    static int outerFaces(Mesh mesh) {
        return PRIVATE.cellsOf(mesh).topology.outerFaces;
    }

    private static MeshAccess find() {
        try {
            Field field = Mesh.class.getDeclaredField("ACCESS");
            field.setAccessible(true);
            return (MeshAccess) field.get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Mesh gives no access", e);
        }
    }
}
