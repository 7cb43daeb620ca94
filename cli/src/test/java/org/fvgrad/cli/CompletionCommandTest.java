package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fvgrad.cli.command.CompletionCommand;
import org.fvgrad.gradients.GradientScheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionCommandTest {
    private static final String PRESS_TAB = """
            source "$0"
            COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
            _complete_fvgrad 2>/dev/null
            for word in "${COMPREPLY[@]}"; do echo $word; done
            """;

    @TempDir
    Path folder;

    private List<String> offers(String line) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "bash is not installed");
        Path script = Files.writeString(
                folder.resolve("fvgrad.bash"), Cli.run("completion").succeeded().out());
        ProcessBuilder bash = new ProcessBuilder("/bin/bash", "-c", PRESS_TAB, script.toString());
        bash.command().addAll(List.of(line.split(" ")));
        return LauncherTest.finish(bash.start()).succeeded().out().lines().toList();
    }

    @Test
    void bashCompletesCommandsOptionsAndNames() throws Exception {
        assertThat(offers("fvgrad val")).containsExactly("validate");
        assertThat(offers("fvgrad validate sta")).containsExactly("stability");
        assertThat(offers("fvgrad study --wall")).containsExactly("--wall-closure");
        assertThat(offers("fvgrad solve --grid harco-t")).containsExactly("harco-tri-orderly", "harco-tri-random");
        assertThat(offers("fvgrad solve --solver def")).containsExactly("deferred-correction");
    }

    @Test
    void everySchemeOnOfferIsKnown() {
        assertThat(CompletionCommand.namesFor("--scheme").stream().map(GradientScheme::parse))
                .extracting(GradientScheme::name)
                .contains("GG", "LS(2)", "TG(2)", "AUTO");
    }
}
