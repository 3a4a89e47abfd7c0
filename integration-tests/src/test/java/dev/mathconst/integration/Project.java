package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's folder outside the checkout, in which commands run. */
record Project(Path folder) {
    /** What a command printed, on both streams, and how it ended. */
    record Run(int status, String output) {
        String succeeds() {
            assertWithMessage(output).that(status).isEqualTo(0);
            return output;
        }

        String fails() {
            assertWithMessage(output).that(status).isNotEqualTo(0);
            assertWithMessage("a stack trace").that(output).doesNotContain("\tat ");
            return output;
        }
    }

    /** Entries joined as a class path or module path. */
    static String path(Object... entries) {
        return Arrays.stream(entries).map(String::valueOf).collect(Collectors.joining(File.pathSeparator));
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), text);
    }

    /** Writes a spec whose class, in the package {@code p}, has the one constant {@code X}. */
    void writeSpec(String name, String className, String formula) throws IOException {
        write(name, "package = 'p'\nclass = '" + className + "'\n[constants]\nX = '" + formula + "'\n");
    }

    void delete(String name) throws IOException {
        Files.delete(file(name));
    }

    /** The names of the files in a folder; none if it does not exist. */
    List<String> names(String inner) throws IOException {
        return Files.exists(file(inner)) ? new Project(file(inner)).files() : List.of();
    }

    String read(String name) throws IOException {
        return Files.readString(file(name));
    }

    /** Every file below the folder, by its relative name. */
    List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    /** Runs a command. A list among its words stands for its items. */
    Run run(Object... command) throws IOException, InterruptedException {
        return runWith(Map.of(), command);
    }

    Run runWith(Map<String, String> environment, Object... command) throws IOException, InterruptedException {
        Process process = start(environment, command);
        try {
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(process.waitFor(), output.replace("\r\n", "\n"));
        } finally {
            process.destroy();
        }
    }

    Process start(Map<String, String> environment, Object... command) throws IOException {
        List<String> words = new ArrayList<>();
        for (Object word : command) {
            if (word instanceof List<?> list) {
                list.forEach(item -> words.add(item.toString()));
            } else {
                words.add(word.toString());
            }
        }
        Files.createDirectories(folder);
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        // A JVM announces these on stderr, and some tests demand silence.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        // This may hold the tests' own class path.
        builder.environment().remove("CLASSPATH");
        builder.environment().put("MATHCONST_CACHE", Sandbox.cache().toString());
        builder.environment().putAll(environment);
        return builder.start();
    }
}
