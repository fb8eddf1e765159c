package org.sisnet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A program that uses sisnet as a library gets none of the optional dependencies, so the library must not need them. */
class LibraryDependenciesTest {
    /** The supported packages and all that they may reach. */
    private static final String[] LIBRARY = {
        "org.sisnet",
        "org.sisnet.numerics..",
        "org.sisnet.network..",
        "org.sisnet.simulation..",
        "org.sisnet.theory..",
        "org.sisnet.files",
        "org.sisnet.model..",
        "org.sisnet.internal",
        "org.sisnet.io.graph..",
        "org.sisnet.io.text"
    };

    /** The artifacts that such a program inherits, with their packages. */
    private static final Map<String, String> INHERITED = Map.ofEntries(
            Map.entry("hipparchus-core", "org.hipparchus.."),
            Map.entry("hipparchus-ode", "org.hipparchus.ode.."),
            Map.entry("hipparchus-optim", "org.hipparchus.optim.."),
            Map.entry("ejml-ddense", "org.ejml.."),
            Map.entry("commons-rng-core", "org.apache.commons.rng.."),
            Map.entry("commons-rng-sampling", "org.apache.commons.rng.sampling.."),
            Map.entry("commons-csv", "org.apache.commons.csv.."),
            Map.entry("commons-compress", "org.apache.commons.compress.."),
            Map.entry("xz", "org.tukaani.xz.."),
            Map.entry("jackson-core", "tools.jackson.core.."),
            Map.entry("jspecify", "org.jspecify.."));

    @Test
    void theLibraryUsesNoOptionalDependency() {
        String[] allowed = Stream.of(
                        Stream.of(LIBRARY), INHERITED.values().stream(), Stream.of("java..", "javax.xml.."))
                .flatMap(packages -> packages)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(LIBRARY)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.sisnet"));
    }

    @Test
    void everyOtherDependencyIsOptional() throws XPathExpressionException {
        // A star stands for an element's name, which would otherwise need the POM's namespace.
        String inherited = "/*/*[local-name()='dependencies']/*[not(*[local-name()='optional']='true')"
                + " and not(*[local-name()='scope']='test')]/*[local-name()='artifactId']";
        NodeList found = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(inherited, new InputSource("pom.xml"), XPathConstants.NODESET);
        Set<String> artifacts = new HashSet<>();
        for (int i = 0; i < found.getLength(); i++) {
            artifacts.add(found.item(i).getTextContent());
        }
        assertThat(artifacts).containsExactlyInAnyOrderElementsOf(INHERITED.keySet());
    }
}
