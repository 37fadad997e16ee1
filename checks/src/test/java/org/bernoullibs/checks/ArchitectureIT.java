package org.bernoullibs.checks;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureIT {
    private static final String CORE = "org.bernoullibs.core..";
    private static final String REPORT = "org.bernoullibs.report..";
    private static final String CLI = "org.bernoullibs.cli..";
    private static final String PLUGIN = "org.bernoullibs.knime..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of("core", "report", "cli", "plugin")
                    .map(Built::classes)
                    .toList());

    @Test
    void everyClassBelongsToALayer() {
        classes().should().resideInAnyPackage(CORE, REPORT, CLI, PLUGIN).check(PRODUCT);
    }

    @Test
    void importsRunFromPluginAndCliThroughReportToCore() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy(CORE)
                .layer("report")
                .definedBy(REPORT)
                .layer("cli")
                .definedBy(CLI)
                .layer("plugin")
                .definedBy(PLUGIN)
                .whereLayer("plugin")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("plugin", "cli")
                .check(PRODUCT);
    }

    @Test
    void onlyThePluginKnowsKnime() {
        noClasses()
                .that()
                .resideOutsideOfPackage(PLUGIN)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.knime..", "org.eclipse..", "org.osgi..")
                .check(PRODUCT);
    }

    @Test
    void coreDrawsNothing() {
        noClasses()
                .that()
                .resideInAPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "javax.imageio..", "org.jfree..")
                .check(PRODUCT);
    }

    @Test
    void coreTouchesNoFiles() {
        noClasses()
                .that()
                .resideInAPackage(CORE)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(RandomAccess)?File.*|java\\.nio\\.(file|channels)\\..*")
                .check(PRODUCT);
    }

    @Test
    void corePackagesHaveNoCycles() {
        slices().matching("org.bernoullibs.core.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    /** KNIME may change these in any release, and then there is one place to mend. */
    @Test
    void onePackageImportsKnimesInternalDialogAndViewInterfaces() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.bernoullibs.knime.webui")
                .should()

                // The public StateProvider declares this exception, so the compiler's bridge methods name it.
                .dependOnClassesThat(resideInAPackage("org.knime.core.webui..")
                        .and(not(simpleName("StateComputationFailureException"))))
                .check(PRODUCT);
    }
}
