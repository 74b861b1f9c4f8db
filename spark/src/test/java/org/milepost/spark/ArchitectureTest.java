package org.milepost.spark;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.milepost.MilepostException;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.milepost.spark");

    @Test
    void usesOnlyThePublicApi() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("org.milepost..")
                        .and(resideOutsideOfPackages("org.milepost.api..", "org.milepost.spark.."))
                        .and(not(equivalentTo(MilepostException.class))))
                .check(CLASSES);
    }

    @Test
    void jobsOnFilesNeedNoConnector() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.neo4j..")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.milepost.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
