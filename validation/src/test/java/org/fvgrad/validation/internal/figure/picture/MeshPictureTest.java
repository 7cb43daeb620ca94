package org.fvgrad.validation.internal.figure.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.internal.figure.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshPictureTest {
    private static final String FACE_COLOUR = "#35506b";

    @Test
    void eachInteriorFaceIsDrawnOnceAtTheTrueShape() {
        Svg svg = Svg.of(MeshPicture.of(Grids.rectangle(0, 2, 0, 1, 4, 3)));
        assertThat(Svg.numbers(svg.path("stroke", FACE_COLOUR))).hasSize(4 * (3 * 3 + 4 * 2));
        assertThat(svg.frame().width() / svg.frame().height()).isCloseTo(2, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"harc", "harco", "harc-tri-random"})
    void aThinArcIsUnrolledToFillTheFrame(String family) {
        Mesh mesh = GridFamily.named(family).level(2);
        MeshView view = MeshView.of(ShownCells.of(mesh));
        assertThat(view.horizontal().to() - view.horizontal().from()).isCloseTo(0.512, within(1e-3));
        assertThat(view.vertical().to()).isCloseTo(0.512e-3, within(1e-9));
        assertThat(Svg.of(MeshPicture.of(mesh)).texts()).contains("Distance along the arc (axes not to scale)");
    }

    @Test
    void aThinStripIsStretched() {
        Svg svg = Svg.of(MeshPicture.of(Grids.rectangle(0, 1, 0, 1e-6, 4, 4)));
        assertThat(svg.frame().height()).isGreaterThan(200);
        assertThat(svg.texts()).contains("x (axes not to scale)");
    }

    @Test
    void aWindowLeavesOutTheCellsBeyondIt() {
        Mesh mesh = Grids.rectangle(0, 10, 0, 10, 10, 10);
        Svg svg = Svg.of(MeshPicture.of(mesh).window(4.5, 5.5, 4.5, 5.5));
        assertThat(Svg.numbers(svg.path("stroke", FACE_COLOUR))).hasSize(4 * 12);
    }

    @Test
    void theLargestValueIsLightestAndAMissingOneGrey() {
        Mesh mesh = Grids.rectangle(0, 3, 0, 1, 3, 1);
        Svg svg = Svg.of(MeshPicture.of(mesh).logValues("Error", new double[] {1e-3, Double.NaN, -1}));
        double dark = Svg.numbers(svg.path("fill", ColourScale.colour(0)))[0];
        double grey = Svg.numbers(svg.path("fill", "#bbbbbb"))[0];
        double light = Svg.numbers(svg.path("fill", ColourScale.colour(ColourScale.SHADES - 1)))[0];
        assertThat(grey).isStrictlyBetween(dark, light);
    }

    @Test
    void manyCellsBecomeASmallImageWithTheSameValues() throws IOException {
        Mesh mesh = GridFamily.PERTURBED.level(7);
        double[] values = mesh.sample((x, y) -> x + 2 * y);
        MeshPicture picture = MeshPicture.of(mesh).values("φ", values);
        assertThat(picture.svg().length()).isLessThan(200_000);
        String address = Svg.of(picture).elements("image").get(0).getAttribute("href");
        byte[] png = Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        for (int row = 0; row < image.getHeight(); row += 37) {
            for (int column = 0; column < image.getWidth(); column += 41) {
                double value = (column + 0.5) / image.getWidth() + 2 * (1 - (row + 0.5) / image.getHeight());
                double shade = image.getRaster().getSample(column, row, 0) - 0.5;
                assertThat(shade).isCloseTo(value / 3 * ColourScale.SHADES, within(1.0));
            }
        }
    }
}
