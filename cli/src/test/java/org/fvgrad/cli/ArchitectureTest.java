package org.fvgrad.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> MODULES = List.of("grids", "gradients", "fvm", "problems", "validation", "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("org.fvgrad");

    private static String packagesOf(String module) {
        return "org.fvgrad." + module + "..";
    }

    @Test
    void eachModuleDependsOnlyOnThoseBeforeIt() {
        for (int i = 1; i < MODULES.size(); i++) {
            String[] later =
                    MODULES.stream().skip(i).map(ArchitectureTest::packagesOf).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(packagesOf(MODULES.get(i - 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void theCommandLineUsesNoNumericalLibrary() {
        noClasses()
                .that()
                .resideInAPackage(packagesOf("cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.commons.math3..",
                        "org.apache.commons.numbers..",
                        "no.uib.cipr..",
                        "com.github.fommil..",
                        "net.objecthunter..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineKnowsLogbackAndTheTerminal() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packagesOf("cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("ch.qos.logback..", "picocli..", "me.tongfei..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }
}
