package dev.mathconst.maven;

import java.nio.file.Path;
import org.apache.maven.project.MavenProject;

/** Main or test sources: the goal that generates them, and where its folders are unless a POM says otherwise. */
enum SourceKind {
    MAIN("generate", "src/main/mathconst", "generated-sources/mathconst"),
    TEST("generate-test", "src/test/mathconst", "generated-test-sources/mathconst");

    private final String goal;
    private final String specs;
    private final String output;

    SourceKind(String goal, String specs, String output) {
        this.goal = goal;
        this.specs = specs;
        this.output = output;
    }

    String goal() {
        return goal;
    }

    /** The name that this goal has for a parameter of {@code generate}. */
    String parameter(String name) {
        return this == MAIN ? name : "test" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    Path defaultSpecs(MavenProject project) {
        return project.getBasedir().toPath().resolve(specs);
    }

    Path defaultOutput(MavenProject project) {
        return Path.of(project.getBuild().getDirectory()).resolve(output);
    }
}
