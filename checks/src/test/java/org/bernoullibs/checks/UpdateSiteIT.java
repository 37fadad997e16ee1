package org.bernoullibs.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the zip holds, and what the p2 director made of it in update-site/proof. */
class UpdateSiteIT {
    private static FileSystem site;
    private static Path bundleJar;
    private static FileSystem bundle;

    @BeforeAll
    static void open() throws IOException {
        site = FileSystems.newFileSystem(Built.SITE);
        bundleJar = site.getPath(
                "plugins", Built.namesUnder(site.getPath("plugins")).get(0));
        bundle = FileSystems.newFileSystem(bundleJar);
    }

    @AfterAll
    static void close() throws IOException {
        bundle.close();
        site.close();
    }

    @Test
    void holdsOurBundleAndOurFeatureAlone() throws IOException {
        List<String> artifacts = Built.namesIn(Built.SITE).stream()
                .filter(name -> name.contains("/"))
                .map(name -> name.substring(0, name.indexOf('_')))
                .toList();
        assertEquals(List.of("features/org.bernoullibs.knime.feature", "plugins/org.bernoullibs.knime"), artifacts);
    }

    @Test
    void offersTheFeatureInACategoryAndNoUnitOfKnimes() throws IOException {
        try (FileSystem content = FileSystems.newFileSystem(site.getPath("content.jar"))) {
            String metadata = Files.readString(content.getPath("content.xml"));
            assertTrue(metadata.contains("name='org.eclipse.equinox.p2.type.category' value='true'"));
            assertTrue(metadata.contains("<unit id='org.bernoullibs.knime.feature.feature.group'"));
            assertFalse(metadata.contains("<unit id='org.knime"));
        }
    }

    @Test
    void shipsNoDeclaration() throws IOException {
        List<String> shipped = new ArrayList<>(Built.namesIn(bundleJar));
        for (String library : libraries()) {
            shipped.addAll(Built.namesIn(bundle.getPath("lib", library)));
        }
        assertTrue(shipped.stream().anyMatch(name -> name.startsWith("org/bernoullibs/core/")));
        assertEquals(
                List.of(),
                shipped.stream().filter(name -> name.startsWith("org/knime/")).toList());
    }

    @Test
    void theDirectorInstalledTheBundleOfTheZip() throws IOException {
        Path installed = Built.TRIAL_INSTALLATION.resolve(bundleJar.toString());
        assertEquals(-1, Files.mismatch(bundleJar, installed));
        assertTrue(Built.namesUnder(Built.TRIAL_INSTALLATION.resolve("features")).stream()
                .anyMatch(name -> name.matches("org\\.bernoullibs\\.knime\\.feature_.*/feature\\.xml")));
    }

    @Test
    void everyLibraryIsOnTheBundlesClassPathAndStaysPrivate() throws IOException {
        Attributes manifest;
        try (InputStream in = Files.newInputStream(bundle.getPath("META-INF/MANIFEST.MF"))) {
            manifest = new Manifest(in).getMainAttributes();
        }
        assertEquals(
                Stream.concat(Stream.of("."), libraries().stream().map(name -> "lib/" + name))
                        .toList(),
                Stream.of(manifest.getValue("Bundle-ClassPath").split(", *"))
                        .sorted()
                        .toList());
        assertNull(manifest.getValue("Export-Package"));
    }

    @Test
    void listsTheLicenceOfEveryLibrary() throws IOException {
        Path licences = bundle.getPath("META-INF/licenses");
        assertEquals(List.of("Apache-2.0.txt", "LGPL-2.1.txt", "LICENSE", "README.md"), Built.namesUnder(licences));
        String list = Files.readString(licences.resolve("README.md"));
        List<String> unlisted = libraries().stream()
                .filter(name -> !name.startsWith("bernoulli-bs-"))
                .filter(name -> !list.contains("`" + name.replace(".jar", "`")))
                .toList();
        assertEquals(List.of(), unlisted);
    }

    private static List<String> libraries() throws IOException {
        return Built.namesUnder(bundle.getPath("lib"));
    }
}
