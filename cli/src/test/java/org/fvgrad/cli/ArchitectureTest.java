package org.fvgrad.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> MODULES = List.of("grids", "gradients", "fvm", "problems", "validation", "cli");
    private static final int MOST_CLASSES = 16;
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/test/") && !location.contains("/test-classes/"))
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

    /** A module's API package serves its internal packages and uses them, and so is left out. */
    @Test
    void noPackagesDependOnEachOtherInACycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String name = type.getPackageName();
                        return name.startsWith("org.fvgrad.") && !ApiTest.PACKAGES.contains(name)
                                ? SliceIdentifier.of(name)
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the packages that are not API";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void noPackageIsCrowdedWithClassesThatAreNotApi() {
        Map<String, Long> sizes = topLevel()
                .filter(type -> !ApiTest.PACKAGES.contains(type.getPackageName())
                        || !type.getModifiers().contains(JavaModifier.PUBLIC))
                .collect(groupingBy(JavaClass::getPackageName, counting()));
        assertThat(sizes.entrySet())
                .isNotEmpty()
                .filteredOn(size -> size.getValue() > MOST_CLASSES)
                .isEmpty();
    }

    @Test
    void noClassNameIsUsedTwice() {
        Map<String, List<JavaClass>> byName = topLevel().collect(groupingBy(JavaClass::getSimpleName));
        assertThat(byName.values())
                .isNotEmpty()
                .filteredOn(types -> types.size() > 1)
                .isEmpty();
    }

    private static Stream<JavaClass> topLevel() {
        return CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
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
