package org.milepost.internal.plugin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.milepost.internal.oracle.Repairable;

/** The direction of dependencies, as docs/architecture.md describes it. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.milepost");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.milepost.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** A package may use those before it, so this list is the order in which to read them. */
    private static final List<String> LAYERS = List.of(
            "work",
            "config",
            "graph",
            "search",
            "geometry",
            "trajectory",
            "analysis",
            "disk",
            "oracle",
            "live",
            "route",
            "plugin");

    private static final String INTERNAL = "org.milepost.internal.";

    @Test
    void everyTopPackageIsALayer() {
        classes()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .check(CLASSES);
    }

    @Test
    void noLayerUsesALaterOne() {
        checkOrder(LAYERS);
    }

    @Test
    void noStageOfTrajectoriesUsesALaterOne() {
        checkOrder(List.of(
                "trajectory.tracks",
                "trajectory.contacts",
                "trajectory.reeb",
                "trajectory.groups",
                "trajectory.companions",
                "trajectory.reading",
                "trajectory.sharded",
                "trajectory.shapes",
                "trajectory.storyline"));
    }

    private static void checkOrder(List<String> order) {
        for (int i = 0; i + 1 < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(order.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(order.subList(i + 1, order.size())))
                    .check(CLASSES);
        }
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> INTERNAL + name + "..").toArray(String[]::new);
    }

    @Test
    void graphAlgorithmsKnowNothingOfTrajectories() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("trajectory", "plugin")))
                .and()
                .resideOutsideOfPackage("org.milepost.api")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("trajectory")))
                .check(CLASSES);
    }

    @Test
    void onlyLiveRepairsAnOracle() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("live")))
                .should()
                .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.name("repair"))
                        .and(JavaCall.Predicates.target(
                                HasOwner.Predicates.With.owner(JavaClass.Predicates.assignableTo(Repairable.class)))))
                .check(CLASSES);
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
