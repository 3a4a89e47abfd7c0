package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows the tutorial with each build tool. Every block of the page is one of three steps, told by the line before it:
 * "Create `FILE`:" and its text; "Run `CLASS`:" and what it prints; or the two commands that build and run. So a new
 * step needs no change here. Expected digits in the page come from mpmath.
 */
@ResourceLock(Sandbox.BUILD_TOOLS)
final class TutorialIT {
    private static final Pattern BLOCK = Pattern.compile("(?m)^(.*)\n\n```(\\w+)\n((?s:.*?))^```");
    private static final Pattern STEP = Pattern.compile("(Create|Run) `(.*)`:");

    @ParameterizedTest
    @ValueSource(strings = {"Maven", "Gradle"})
    void everyStepPrintsWhatIsShown(String tool, @TempDir Path folder) throws Exception {
        Project project = new Project(folder);
        String whole = Files.readString(Checkout.THIS.root().resolve("docs/tutorial.md"));
        String page = whole.replaceAll("(?ms)^### With (?!" + tool + ").*?(?=^##)", "");
        List<String> commands = List.of();
        int runs = 0;

        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            Matcher step = STEP.matcher(block.group(1));
            if (!step.matches()) {
                assertWithMessage(block.group(1)).that(block.group(2)).isEqualTo("sh");
                commands = block.group(3).lines().toList();
            } else if (step.group(1).equals("Create")) {
                project.write(step.group(2), block.group(3));
            } else {
                assertThat(run(project, commands, step.group(2))).isEqualTo(block.group(3));
                runs++;
            }
        }

        assertWithMessage("a constant, a table, an approximation and a whole function")
                .that(runs)
                .isAtLeast(4);
    }

    private static String run(Project project, List<String> commands, String mainClass) throws Exception {
        String[] build = commands.get(0).split(" ", -1);
        String[] arguments = Arrays.copyOfRange(build, 1, build.length);
        (build[0].equals("mvn")
                        ? Sandbox.maven().run(project, arguments)
                        : Sandbox.gradle().run(project, arguments))
                .succeeds();
        List<String> java = List.of(commands.get(1).split(" ", -1));
        return project.run(Jdk.CURRENT.java(), java.subList(1, java.size() - 1), mainClass)
                .succeeds();
    }
}
