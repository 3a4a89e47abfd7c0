package dev.mathconst.integration;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Gradle, in a process of its own that serves many builds. It works offline, and reads third-party releases from the
 * outer build's cache.
 */
final class Gradle implements AutoCloseable {
    /** The newest JDK that this version of Gradle runs on. */
    private static final int NEWEST_JDK = 23;

    private static final List<String> OPENED = List.of(
            "java.base/java.lang",
            "java.base/java.lang.invoke",
            "java.base/java.net",
            "java.base/java.nio.charset",
            "java.base/java.util",
            "java.base/java.util.concurrent.atomic",
            "java.prefs/java.util.prefs",
            "jdk.compiler/com.sun.tools.javac.api",
            "jdk.compiler/com.sun.tools.javac.util");

    private final Path userHome;
    private final Process server;
    private final Writer requests;
    private final BufferedReader answers;

    /** {@code mavenLocal()} will be this repository. */
    Gradle(Path home, Path localRepository) throws IOException {
        Jdk jdk = Jdk.all().get(0);
        assumeTrue(jdk.feature() <= NEWEST_JDK, "Gradle needs a JDK from 17 to " + NEWEST_JDK);
        userHome = home.resolve("user");
        new Project(userHome).write("init.gradle", """
                beforeSettings { settings ->
                    settings.pluginManagement.repositories.maven {
                        url = '%s'
                        content { excludeGroup 'dev.mathconst' }
                    }
                }
                """.formatted(Maven.OUTER_CACHE.toUri()));
        List<Path> classPath = new ArrayList<>(GradleHome.install(home));
        classPath.add(Checkout.jarOf(GradleServer.class));
        server = new Project(home)
                .start(
                        Map.of(),
                        jdk.java(),
                        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dmaven.repo.local=" + localRepository),
                        OPENED.stream()
                                .map(name -> "--add-opens=" + name + "=ALL-UNNAMED")
                                .toList(),
                        List.of("-cp", Project.path(classPath.toArray()), GradleServer.class.getName(), userHome));
        requests = server.outputWriter(StandardCharsets.UTF_8);
        answers = server.inputReader(StandardCharsets.UTF_8);
    }

    Project.Run run(Project project, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(project.folder().toString(), "-g", userHome.toString()));
        words.addAll(List.of("--offline", "--no-watch-fs", "--warning-mode=fail"));
        words.addAll(List.of(arguments));
        requests.append(String.join("\t", words)).append('\n').flush();
        StringBuilder output = new StringBuilder();
        for (String line = answers.readLine(); line != null; line = answers.readLine()) {
            if (line.startsWith(GradleServer.END)) {
                return new Project.Run(Integer.parseInt(line.substring(GradleServer.END.length())), output.toString());
            }
            output.append(line).append('\n');
        }
        throw new AssertionError("Gradle has died:\n" + output);
    }

    @Override
    public void close() {
        server.destroyForcibly().onExit().join();
    }
}
