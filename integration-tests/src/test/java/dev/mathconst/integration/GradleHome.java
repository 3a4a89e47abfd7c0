package dev.mathconst.integration;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gradle.internal.compiler.java.IncrementalCompileTask;

/**
 * Lays out a Gradle installation from the JARs on the tests' class path. The artifact {@code gradle-api} holds nearly
 * all of Gradle in one JAR, while Gradle expects a JAR for each of its modules, with a list of what that module needs.
 */
final class GradleHome {
    private static final Pattern ENGINE = Pattern.compile("(gradle-api|groovy|ant|kotlin-stdlib)-.*\\.jar");
    private static final String NEEDS = "-classpath.properties";

    private final Path lib;
    private final List<String> engine = new ArrayList<>();

    private GradleHome(Path home) {
        lib = home.resolve("lib");
    }

    /** Returns the JARs to start Gradle with. */
    static List<Path> install(Path home) throws IOException {
        GradleHome installation = new GradleHome(home);
        Files.createDirectories(installation.lib.resolve("plugins"));
        installation.addEngine();
        installation.addModules();
        return installation.engine.stream().map(installation.lib::resolve).toList();
    }

    private void addEngine() throws IOException {
        for (Path jar : Checkout.testClassPath()) {
            String name = jar.getFileName().toString();
            if (ENGINE.matcher(name).matches()) {
                engine.add(name);
                try {
                    // Gradle finds its home by the real path of its JAR, so a symbolic link would not do.
                    Files.createLink(lib.resolve(name), jar);
                } catch (IOException e) {
                    Files.copy(jar, lib.resolve(name));
                }
            }
        }
    }

    /** An empty JAR for each module that the engine holds or mentions, which needs the whole engine. */
    private void addModules() throws IOException {
        Set<String> modules = new TreeSet<>(Set.of("gradle-test-kit"));
        Path api = lib.resolve(engine.stream()
                .filter(name -> name.startsWith("gradle-api"))
                .findFirst()
                .orElseThrow());
        try (ZipFile zip = new ZipFile(api.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                String name = entry.getName();
                if (name.endsWith(NEEDS)) {
                    modules.add(name.substring(0, name.length() - NEEDS.length()));
                } else if (name.matches("gradle-(implementation-)?plugins\\.properties")) {
                    Properties lists = new Properties();
                    lists.load(zip.getInputStream(entry));
                    modules.addAll(List.of(lists.getProperty("plugins").split(",", -1)));
                }
            }
        }
        for (String module : modules) {
            jar(module, Map.of(module + NEEDS, needs(engine)));
        }
        for (String library : List.of("javax.inject", "slf4j-api")) {
            jar(library, Map.of());
        }
        addCompilerListener();
    }

    private void addCompilerListener() throws IOException {
        String module = "gradle-java-compiler-plugin";
        String folder = IncrementalCompileTask.class.getPackageName().replace('.', '/');
        Map<String, byte[]> entries = new HashMap<>(Map.of(module + NEEDS, needs(List.of())));
        try (Stream<Path> classes =
                Files.list(Checkout.jarOf(IncrementalCompileTask.class).resolve(folder))) {
            for (Path file : classes.toList()) {
                entries.put(folder + "/" + file.getFileName(), Files.readAllBytes(file));
            }
        }
        jar(module, entries);
    }

    private static byte[] needs(List<String> jars) {
        return ("projects=\nruntime=" + String.join(",", jars)).getBytes(StandardCharsets.UTF_8);
    }

    private void jar(String name, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(lib.resolve(name + "-0.jar")))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }
}
