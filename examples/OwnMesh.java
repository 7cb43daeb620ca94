import java.util.Locale;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;

/** Uses the gradients alone, on a mesh made from one's own arrays. It needs only fvgrad-gradients. */
final class OwnMesh {
    private OwnMesh() {}

    public static void main(String[] args) {
        // 3---4---5
        // |   | / |   A quadrilateral and two triangles. A cell may be any polygon, in either winding.
        // 0---1---2
        double[] x = {0, 1, 2, 0, 1.2, 2};
        double[] y = {0, 0, 0, 1, 1.1, 1};
        int[][] cells = {{0, 1, 4, 3}, {1, 2, 5}, {1, 5, 4}};
        Mesh mesh = Mesh.builder(x, y, cells).build();

        // A field is one array: the values at the cell centres, in your order, then those at the boundary faces.
        double[] temperature = new double[mesh.points()];
        for (int point = 0; point < mesh.points(); point++) {
            temperature[point] = 300 + 2 * mesh.x(point) - 3 * mesh.y(point);
        }

        // The operator holds the weights. Make it once for a mesh, and apply it to any number of fields.
        GradientOperator gradient = GradientScheme.taylorGauss(2).on(mesh);
        VectorField g = gradient.apply(temperature);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            System.out.printf(Locale.ROOT, "cell %d: gradient (%.6f, %.6f)%n", cell, g.x(cell), g.y(cell));
        }
    }
}
