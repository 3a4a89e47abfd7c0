package dev.mathconst.integration;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A built source tree, and where its artifacts are. */
record Checkout(Path root) {
    static final Checkout THIS =
            new Checkout(Path.of(System.getProperty("checkout")).normalize());
    static final String VERSION = System.getProperty("checkout.version");

    /** The JAR of a library on the tests' class path. */
    static Path jarOf(Class<?> member) throws URISyntaxException {
        return Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    Path jar(String module) {
        return root.resolve(module + "/target/mathconst-" + module + "-" + VERSION + ".jar");
    }

    Path jar(String module, String classifier) {
        return root.resolve(module + "/target/mathconst-" + module + "-" + VERSION + "-" + classifier + ".jar");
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
