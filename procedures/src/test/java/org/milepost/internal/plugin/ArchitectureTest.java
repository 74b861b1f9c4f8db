package org.milepost.internal.plugin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The direction of dependencies, as docs/architecture.md describes it. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.milepost");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.milepost.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void algorithmsKnowNothingOfNeo4jOrThePlugin() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..plugin..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.neo4j..", "..plugin..")
                .check(CLASSES);
    }

    /** The public exceptions inherit from classes in gqlstatus. */
    @Test
    void onlyThePlatformUsesNeo4jsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..plugin.platform..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.neo4j..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "org.neo4j.graphdb..", "org.neo4j.procedure..", "org.neo4j.gqlstatus..")))
                .check(CLASSES);
    }

    @Test
    void nothingDependsOnTheCypherSurface() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..plugin.cypher..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..plugin.cypher..")
                .check(CLASSES);
    }

    @Test
    void theCatalogDoesNotKnowWhatEntriesHold() {
        noClasses()
                .that()
                .resideInAnyPackage("..plugin.catalog..", "..plugin.freshness..", "..plugin.saved..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..plugin.projection..")
                .check(CLASSES);
    }
}
