package dev.mathconst.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK. */
record Jdk(Path home, int feature) {
    static final Jdk CURRENT =
            new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());

    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    /** The running JDK, and one of each other version from 17 on that is installed in the same folder. */
    static List<Jdk> all() throws IOException {
        Map<Integer, Jdk> found = new TreeMap<>(Map.of(CURRENT.feature, CURRENT));
        try (Stream<Path> homes = Files.list(CURRENT.home.getParent())) {
            for (Path home : homes.sorted().toList()) {
                if (Files.exists(home.resolve("release")) && Files.exists(home.resolve("lib/ct.sym"))) {
                    Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
                    int feature = version.find() ? Integer.parseInt(version.group(1)) : 0;
                    if (feature >= 17) {
                        found.putIfAbsent(feature, new Jdk(home, feature));
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    Path java() {
        return home.resolve("bin/java");
    }

    Path javac() {
        return home.resolve("bin/javac");
    }

    @Override
    public String toString() {
        return "JDK " + feature;
    }
}
