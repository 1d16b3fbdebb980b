package io.ingotdb.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-test/") && !location.contains("/shaded/"))
            .importPackages("io.ingotdb");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.ingotdb.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(SOURCE);
    }

    @Test
    void nothingAfterAnalysisSeesSyntax() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..planner.build..", "..planner.optimize..", "..planner.plan..", "..executor.operator..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..parser..")
                .check(SOURCE);
    }
}
