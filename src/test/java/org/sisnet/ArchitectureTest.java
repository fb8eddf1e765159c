package org.sisnet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sisnet.table.Table;
import org.sisnet.theory.degree.DegreeClass;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.sisnet");

    @Test
    void importsFlowOneWay() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name : new String[] {
            "numerics", "model", "network", "theory", "simulation", "table", "study", "io", "files", "plot", "cli"
        }) {
            layers = layers.layer(name).definedBy("org.sisnet." + name + "..");
        }
        layers.whereLayer("numerics")
                .mayNotAccessAnyLayer()
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("table")
                .mayNotAccessAnyLayer()
                .whereLayer("network")
                .mayOnlyAccessLayers("numerics")
                .whereLayer("theory")
                .mayOnlyAccessLayers("numerics", "model", "network")
                .whereLayer("simulation")
                .mayOnlyAccessLayers("numerics", "model", "network")
                .whereLayer("study")
                .mayOnlyAccessLayers("numerics", "model", "network", "theory", "simulation", "table")
                .whereLayer("io")
                .mayOnlyAccessLayers("network", "table")
                .whereLayer("files")
                .mayOnlyAccessLayers("network", "io")
                .whereLayer("plot")
                .mayOnlyAccessLayers("table")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(SOURCE);
    }

    @Test
    void noTwoPackagesFormACycle() {
        slices().matching("org.sisnet.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void importsWithinAPackageRunDownward() {
        assertDownward(
                "study",
                "scaling",
                "figure",
                "validate",
                "compare",
                "sweep",
                "advice",
                "registry",
                "method.*",
                "method",
                "request");
        assertDownward("io", "store", "graph", "text");
        assertDownward("io", "store", "degree", "table", "text");
        assertDownward("cli", "slurm", "shard", "files", "support");
        assertDownward("simulation.internal", "sampling", "survival", "engine");
    }

    private static void assertDownward(String parent, String... parts) {
        String prefix = "org.sisnet." + parent + ".";
        for (int lower = 1; lower < parts.length; lower++) {
            String[] above = List.of(parts).subList(0, lower).stream()
                    .map(part -> prefix + part)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(prefix + parts[lower])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(SOURCE);
        }
    }

    @Test
    void theFamiliesOfTheoriesStandApart() {
        slices().matching("org.sisnet.theory.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAPackage("org.sisnet.theory.internal.."))
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("org.sisnet.theory.graph.."),
                        JavaClass.Predicates.equivalentTo(DegreeClass.class))
                .check(SOURCE);
    }

    @Test
    void methodsFillRowsOnlyThroughQuantities() {
        noClasses()
                .that()
                .resideInAPackage("org.sisnet.study.method..")
                .and()
                .haveSimpleNameNotEndingWith("Estimates")
                .should()
                .callMethod(Table.Row.class, "with", String.class, Object.class)
                .check(SOURCE);
    }

    /** These functions of Math may differ in the last bit between processors. Those of StrictMath may not. */
    @Test
    void resultsDoNotDependOnTheProcessor() {
        String loose = "java\\.lang\\.Math\\.(exp|expm1|log|log1p|log10|pow|cbrt|hypot|a?(sin|cos|tan)[h2]?)\\(.*";
        assertThat(SOURCE.stream()
                        .filter(type -> !type.getPackageName().startsWith("org.sisnet.plot"))
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(access -> access.getTarget().getFullName().matches(loose))
                        .map(access -> access.getDescription()))
                .as("calls that must go to StrictMath")
                .isEmpty();
    }

    @Test
    void noInternalPackageIsAHeap() {
        var sizes = SOURCE.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .filter(type -> type.getPackageName().matches("org\\.sisnet\\.(study|io|cli).*"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(sizes)
                .isNotEmpty()
                .allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(22));
    }
}
