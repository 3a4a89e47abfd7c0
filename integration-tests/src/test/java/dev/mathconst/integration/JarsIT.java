package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is in the JARs. */
final class JarsIT {
    private static final Checkout BUILT = Checkout.THIS;

    @Test
    void theRuntimeIsASmallModuleForJava11WithOnlyItsApiPublic() throws Exception {
        Path jar = BUILT.jar("runtime");
        ModuleDescriptor module = descriptor(jar);

        assertThat(Files.size(jar)).isLessThan(1_000_000);
        assertThat(exports(module)).containsExactly("dev.mathconst");
        assertThat(module.requires().stream()
                        .map(ModuleDescriptor.Requires::name)
                        .toList())
                .containsExactly("java.base");
        List<String> visible = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            for (String name : names(jar)) {
                if (name.matches("dev/mathconst/\\w+\\.class")) {
                    assertWithMessage(name).that(read(jar, name)[7]).isEqualTo((byte) 55);
                    Class<?> type = loader.loadClass(name.replace(".class", "").replace('/', '.'));
                    if (Modifier.isPublic(type.getModifiers())) {
                        visible.add(type.getSimpleName());
                    }
                }
            }
        }
        assertThat(visible)
                .containsExactlyElementsIn(("MathConstants Constant Polynomial Approximation Power Filter MathFunction"
                                + " Constants NamedConstant Polynomials Powers Sequences Wavelets Quadrature Elliptic Functions Norms")
                        .split(" ", -1));
    }

    @Test
    void theGeneratorExportsOnlyItsApi() {
        assertThat(exports(descriptor(BUILT.jar("generator"))))
                .containsExactly("dev.mathconst.generator", "dev.mathconst.generator.spec");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maven-plugin", "gradle-plugin"})
    void thePluginsUseOnlyWhatTheGeneratorExports(String module) throws IOException {
        StringBuilder classes = new StringBuilder();
        for (String name : names(BUILT.jar(module))) {
            classes.append(name.endsWith(".class") ? text(BUILT.jar(module), name) : "");
        }

        assertThat(Pattern.compile("dev/mathconst/generator(/[a-z]+)*")
                        .matcher(classes)
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .toList())
                .containsExactly("dev/mathconst/generator", "dev/mathconst/generator/spec");
    }

    @Test
    void eclipseIsToldWhatToDoWithEachGoalOfTheLifecycle() throws IOException {
        String mapping = text(BUILT.jar("maven-plugin"), "META-INF/m2e/lifecycle-mapping-metadata.xml");

        assertThat(Pattern.compile("<goal>(.*)</goal>")
                        .matcher(text(BUILT.jar("maven-plugin"), "META-INF/maven/plugin.xml"))
                        .results()
                        .map(MatchResult::group)
                        .filter(goal -> !mapping.contains(goal))
                        .toList())
                .containsExactly("<goal>help</goal>");
    }

    @Test
    void theProcessorHoldsNothingThatAnotherJarCouldHoldToo() throws IOException {
        Path jar = BUILT.jar("processor");

        assertThat(names(jar).stream()
                        .filter(name -> !name.matches("(META-INF/services/)?dev.mathconst.processor.*"))
                        .toList())
                .containsExactly(
                        "META-INF/MANIFEST.MF",
                        "META-INF/LICENSE",
                        "META-INF/THIRD-PARTY-NOTICES",
                        "META-INF/services/javax.annotation.processing.Processor",
                        "META-INF/gradle/incremental.annotation.processors");
        assertThat(text(jar, "META-INF/gradle/incremental.annotation.processors")
                        .lines()
                        .toList())
                .containsAtLeastElementsIn(text(jar, "META-INF/services/javax.annotation.processing.Processor")
                        .lines()
                        .map(processor -> processor + ",isolating")
                        .toList());
        assertThat(Files.readString(BUILT.pom("processor"))).doesNotContain("<scope>compile");
        assertThat(Files.readString(BUILT.pom("processor"))).doesNotContain("<artifactId>mathconst-generator");
    }

    @ParameterizedTest
    @FieldSource("dev.mathconst.integration.Checkout#PUBLISHED")
    void eachArtifactHasItsLicenceSourcesAndJavadoc(String module) throws IOException {
        String licence = Files.readString(BUILT.root().resolve("LICENSE"));

        assertThat(text(BUILT.jar(module), "META-INF/LICENSE")).isEqualTo(licence);
        assertThat(text(BUILT.jar(module, "sources"), "META-INF/LICENSE")).isEqualTo(licence);
        assertThat(names(BUILT.jar(module, "sources")).toString()).contains("package-info.java");
        assertThat(names(BUILT.jar(module, "javadoc")).toString()).contains("package-summary.html");
    }

    @Test
    void generatedClassesHaveSourcesAndJavadocToo() throws IOException {
        assertThat(names(BUILT.jar("runtime", "sources"))).contains("dev/mathconst/Constants.java");
        assertThat(names(BUILT.jar("runtime", "javadoc")).toString()).contains("dev/mathconst/Constants.html");
    }

    @Test
    void jarsThatHoldOtherLibrariesHoldTheirNotices() throws IOException {
        for (Path jar : List.of(BUILT.jar("processor"), BUILT.jar("generator-cli"), BUILT.command())) {
            assertThat(text(jar, "META-INF/THIRD-PARTY-NOTICES")).contains("apfloat");
            assertThat(text(jar, "META-INF/LICENSE")).contains("mathconst");
        }
    }

    private static ModuleDescriptor descriptor(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    }

    private static List<String> exports(ModuleDescriptor module) {
        return module.exports().stream().map(ModuleDescriptor.Exports::source).toList();
    }

    private static List<String> names(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    private static String text(Path jar, String name) throws IOException {
        return new String(read(jar, name), StandardCharsets.UTF_8);
    }

    private static byte[] read(Path jar, String name) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            assertWithMessage("%s in %s", name, jar).that(entry).isNotNull();
            return zip.getInputStream(entry).readAllBytes();
        }
    }
}
