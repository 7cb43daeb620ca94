package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.problems.internal.formula.Formula;
import org.junit.jupiter.api.Test;

/** The API is what is public in these packages. Whatever its signatures name becomes part of the promise. */
class ApiTest {
    static final List<String> PACKAGES = Stream.of("grids", "gradients", "fvm", "problems", "validation")
            .map(module -> "org.fvgrad." + module)
            .toList();

    static final List<JavaClass> API = new ClassFileImporter()
                    .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                    .withImportOption(location -> !location.contains("/test/") && !location.contains("/internal/"))
                    .importPackages(PACKAGES)
                    .stream()
                    .filter(ApiTest::isApi)
                    .toList();

    private static boolean isApi(JavaClass type) {
        return PACKAGES.contains(type.getPackageName())
                && isVisible(type)
                && type.getEnclosingClass().map(ApiTest::isApi).orElse(true);
    }

    private static boolean isVisible(HasModifiers item) {
        return item.getModifiers().contains(JavaModifier.PUBLIC)
                || item.getModifiers().contains(JavaModifier.PROTECTED);
    }

    /** The types that a user of this one meets and that are neither API nor the JDK's. */
    private static List<String> leaksOf(JavaClass type) {
        List<JavaType> named = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(named::add);
        named.addAll(type.getTypeParameters());
        type.getFields().stream()
                .filter(ApiTest::isVisible)
                .map(JavaField::getType)
                .forEach(named::add);
        for (JavaCodeUnit code : type.getCodeUnits()) {
            if (isVisible(code)) {
                named.add(code.getReturnType());
                named.addAll(code.getParameterTypes());
                named.addAll(code.getExceptionTypes());
            }
        }
        return named.stream()
                .flatMap(each -> each.getAllInvolvedRawTypes().stream())
                .filter(each -> !each.isPrimitive() && !each.getPackageName().startsWith("java.") && !isApi(each))
                .map(each -> type.getSimpleName() + " shows " + each.getName())
                .toList();
    }

    @Test
    void signaturesNameOnlyTheApiAndTheJdk() {
        assertThat(API).extracting(JavaClass::getSimpleName).contains("Mesh", "WeightRule", "Solver", "Field", "Study");
        assertThat(API.stream().flatMap(type -> leaksOf(type).stream())).isEmpty();
    }

    @Test
    void aThirdPartyTypeInASignatureIsFound() {
        assertThat(leaksOf(new ClassFileImporter().importClass(Formula.class)))
                .contains("Formula shows org.apache.commons.numbers.core.DD");
    }

    @Test
    void publicFieldsAreFinalAndNoArrays() {
        assertThat(API.stream().flatMap(type -> type.getFields().stream()).filter(ApiTest::isVisible))
                .isNotEmpty()
                .allMatch(field -> field.getModifiers().contains(JavaModifier.FINAL)
                        && !field.getRawType().isArray());
    }
}
