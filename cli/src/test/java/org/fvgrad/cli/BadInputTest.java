package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            studdy | Did you mean 'study'
            --grid cartesian | Name a command
            study --grid perturbd --field tanh | Did you mean 'perturbed'
            study --grid cartesian --field tanhh | Did you mean 'tanh'
            study --grid cartesian --problem harmonik | Did you mean 'harmonic'
            study --grid cartesian --field tanh --scheme LS(-1) | -1
            study --grid cartesian --field tanh --levels 6-2 | Write 2-6
            study --grid cartesian --field tanh --levels -1 | no level -1
            study --grid cartesian --field tanh --levels 2- | not a level
            study --grid cartesian --field tanh --levels 2-999999999 | no level 999999999
            study --grid cartesian --problem tanh --levels 2-13 | FVGRAD_OPTS
            study --grid cartesian --field tanh --schem ls2 | --scheme
            study --grid cartesian --field tanh --format xml | table, csv, json
            study --grid cartesian --field tanh --threads 0 | --threads
            study --grid cartesian --field tanh --norm l3 | mean, l1, l2, max
            study --grid cartesian --field tanh --seed x | whole number
            study --grid harc --field radial --aspect-ratio NaN | takes a number
            study --grid cartesian --problem tanh --solver gmres | multigrid
            study --grid cartesian --problem tanh --tolerance -1 | tolerance
            study --grid cartesian --problem tanh --precision extended | double precision
            study --grid cartesian --field tanh --scheme gg --boundary-faces omit | GG
            study --problem nafems-t4 --scheme exact | exact solution
            study --grid cartesian | field or a problem
            study --field tanh | needs a grid
            study --meshes absent.msh --field tanh | absent.msh
            study --grid cartesian --field tanh --shard 1/2 | --out
            study --grid cartesian --field tanh --shard 0/2 | from 1 to N
            gradient --grid cartesian --level 13 --field tanh | FVGRAD_OPTS
            gradient --grid cartesian --level two --field tanh | whole number
            gradient --grid perturbed --seed 1,2 --field tanh | takes lists
            gradient --grid cartesian | --field
            gradient --field tanh | --grid
            gradient --grid cartesian --field tanh -o no/such/folder/g.csv | no folder
            gradient --grid cartesian-3d | --field tanh-3d
            gradient --grid cartesian --field tanh-3d | 'tanh-3d' depends on z, but cartesian is 2D
            gradient --grid cartesian --level 10 --field x*z | depends on z
            gradient --grid curved-3d --field tanh-3d --scheme ls2 --precision extended | 2D meshes only
            gradient --grid perturbed-3d-tet --field tanh-3d --amplitude 0.25 | at most 0.166
            solve --grid cartesian --problem harmonic-3d | 'harmonic-3d' is 3D, but cartesian is 2D
            solve --grid cartesian-3d --level 6 --problem convected-tanh | 'convected-tanh' is 2D, but cartesian-3d is 3D
            study --grid cartesian-3d,cartesian --problem tanh-3d | 2D
            study --grid cartesian-3d-tet --problem tanh-3d --levels 2-8 | FVGRAD_OPTS
            grid --grid cartesian-3d --level 13 | FVGRAD_OPTS
            validate quik | Did you mean 'quick'
            validate --mesh-dir no/such/folder | no folder
            merge no-such-folder | --out
            list shemes | Did you mean 'schemes'
            """)
    void isRefusedInALineOrTwoBeforeAnyWork(String line, String expected) {
        Cli run = Cli.line(line);
        assertThat(run.refusal()).contains(expected);
        assertThat(run.err()).startsWith("error: ");
    }

    @Test
    void aDamagedMeshAtTheEndOfASeriesIsRefusedBeforeAnyCaseRuns() throws IOException {
        Path whole = folder.resolve("whole.msh");
        Cli.line("grid --grid cartesian --level 2 -o", whole).succeeded();
        Path cut = Files.writeString(
                folder.resolve("cut.msh"), Files.readString(whole).substring(0, 900));
        Cli run = Cli.line("study --field tanh --meshes", whole, cut);
        assertThat(run.refusal()).contains("cut.msh");
        assertThat(run.err()).doesNotContain("done");
    }

    @Test
    void anOutputFolderThatIsAFileIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");
        assertThat(Cli.line("validate --out", file).refusal()).contains("is a file");
        assertThat(Cli.line("validate --out", file.resolve("below")).refusal()).contains("Cannot write");
    }

    @Test
    void aDegenerateStencilNamesItsCell() throws IOException {
        Path pair = Files.writeString(
                folder.resolve("pair.typ2"), "Vertices\n4\n0 0\n1 0\n1 1\n0 1\ncells\n2\n3 1 2 3\n3 1 3 4\n");
        assertThat(Cli.line("gradient --field linear --scheme ls2 --boundary-faces omit --grid", pair)
                        .refusal())
                .contains("cell 0 at (");
        Cli study = Cli.line("study --field linear --scheme ls2 --boundary-faces use,omit --meshes", pair)
                .succeeded();
        assertThat(study.out()).contains("degenerate", "exact");
        assertThat(study.err()).contains("warning: ", "cell 0 at (");
    }

    @Test
    void theStackTraceComesOnlyWithVerbose() {
        assertThat(Cli.line("study --verbose --grid nope").err()).contains("\tat org.fvgrad");
    }
}
