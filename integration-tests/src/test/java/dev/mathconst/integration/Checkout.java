package dev.mathconst.integration;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A built source tree, and where its artifacts are. */
record Checkout(Path root) {
    static final Checkout THIS =
            new Checkout(Path.of(System.getProperty("checkout")).normalize());
    static final String VERSION = System.getProperty("checkout.version");

    /** The modules whose JARs are published. */
    static final List<String> PUBLISHED =
            List.of("generator", "generator-cli", "maven-plugin", "gradle-plugin", "processor", "runtime");

    /** The JAR of a library on the tests' class path. */
    static Path jarOf(Class<?> member) {
        return Path.of(URI.create(
                member.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    static List<Path> testClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
    }

    /** The generator's JAR, and those of its libraries. */
    List<Path> generatorWithLibraries() {
        return Stream.concat(
                        Stream.of(jar("generator")),
                        testClassPath().stream()
                                .filter(jar -> jar.getFileName()
                                        .toString()
                                        .matches("(apfloat|javapoet|tomlj|uplot)-.*\\.jar")))
                .toList();
    }

    Path jar(String module) {
        return root.resolve(module + "/target/mathconst-" + module + "-" + VERSION + ".jar");
    }

    Path jar(String module, String classifier) {
        return root.resolve(module + "/target/mathconst-" + module + "-" + VERSION + "-" + classifier + ".jar");
    }

    /** The archive of the command, as a {@code zip} or a {@code tar.gz}. */
    Path archive(String format) {
        return root.resolve("generator-cli/target/mathconst-generator-cli-" + VERSION + "-bin." + format);
    }

    Path command() {
        return root.resolve("generator-cli/target/mathconst.jar");
    }

    /** The POM that an install would publish. */
    Path pom(String module) {
        Path reduced = root.resolve(module + "/dependency-reduced-pom.xml");
        return Files.exists(reduced) ? reduced : root.resolve(module + "/pom.xml");
    }

    /** The first fenced block of a page of the manual that is in this language and contains this text. */
    String example(String page, String language, String text) throws IOException {
        Matcher blocks = Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(root.resolve("docs").resolve(page)));
        while (blocks.find()) {
            if (blocks.group(1).contains(text)) {
                return blocks.group(1);
            }
        }
        throw new AssertionError(page + " has no " + language + " block with " + text);
    }
}
