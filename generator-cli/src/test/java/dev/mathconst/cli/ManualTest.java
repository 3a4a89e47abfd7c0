package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the manual, and follows their links. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([\\w./-]+[./][\\w./-]+)(#[^)]*)?\\)");

    @TempDir
    Path folder;

    /** Several pages show the same costly function. */
    @BeforeAll
    static void shareACache(@TempDir Path cache) {
        Run.cacheIn(cache.toString());
    }

    @AfterAll
    static void dropTheCache() {
        Run.cacheIn("off");
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("^```" + language + "\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static List<Named<String>> specs() throws IOException {
        List<Named<String>> specs = new ArrayList<>();
        for (Path page : pages()) {
            blocks(page, "toml")
                    .forEach(spec -> specs.add(Named.of(page.getFileName().toString(), spec)));
        }
        return specs;
    }

    static List<String> commands() throws IOException {
        List<String> commands = new ArrayList<>();
        for (Path page : pages()) {
            blocks(page, "console").forEach(block -> commands.addAll(List.of(block.split("(?m)^(?=\\$ )"))));
        }
        return commands;
    }

    @ParameterizedTest
    @MethodSource("specs")
    void specGenerates(String spec) throws IOException {
        assertThat(generate(spec)).contains("final class");
    }

    private String generate(String spec) throws IOException {
        Path out = folder.resolve("out");
        Run run = Run.of(
                "generate", Files.writeString(folder.resolve("spec.toml"), spec).toString(), "--out", out.toString());
        assertWithMessage(run.err()).that(run.status()).isEqualTo(0);
        try (Stream<Path> files = Files.walk(out)) {
            return Files.readString(
                    files.filter(Files::isRegularFile).findFirst().orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void commandPrintsWhatIsShown(String transcript) {
        List<String> lines = transcript.replace("\\\n", " ").lines().toList();
        assertThat(lines.get(0)).startsWith("$ ./mathconst ");
        Run run = Run.of(WORD.matcher(lines.get(0))
                .results()
                .skip(2)
                .map(word -> Stream.of(word.group(1), word.group(2), word.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .map(this::located)
                .toArray(String[]::new));
        assertWithMessage(run.err()).that(run.status()).isEqualTo(0);
        assertThat(run.out())
                .matches(lines.stream().skip(1).map(ManualTest::pattern).collect(Collectors.joining()));
    }

    /** Commands are shown from the root of the checkout; what they write goes to a scratch folder. */
    private String located(String word) {
        if (word.startsWith("build/")) {
            return folder.resolve(word).toString();
        }
        return word.startsWith("examples/") || word.startsWith("src-gen-spec")
                ? ROOT.resolve(word).toString()
                : word;
    }

    /** Three dots stand for the rest of a line, or alone for any lines. */
    private static String pattern(String line) {
        if (line.strip().equals("...")) {
            return "(?s:.*)";
        }
        return line.endsWith("...")
                ? Pattern.quote(line.substring(0, line.length() - 3)) + ".*\n"
                : Pattern.quote(line) + "\n";
    }

    @Test
    void theReadmeShowsRealCode() throws IOException {
        Path readme = ROOT.resolve("README.md");
        List<String> shown = blocks(readme, "java");
        assertHoldsLines(generate(blocks(readme, "toml").get(0)), shown.get(0));
        assertHoldsLines(
                Files.readString(ROOT.resolve("examples/src/main/java/dev/mathconst/examples/Gaussian.java")),
                shown.get(1));
    }

    private static void assertHoldsLines(String source, String excerpt) {
        assertThat(source.lines().map(String::strip).toList())
                .containsAtLeastElementsIn(excerpt.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty() && !line.equals("..."))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
        assertThat(LINK.matcher(prose)
                        .results()
                        .map(link -> link.group(1))
                        .filter(link -> !Files.exists(page.resolveSibling(link)))
                        .toList())
                .isEmpty();
    }
}
