package dev.mathconst.maven;

import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Turns a folder of specs into a source root of the tests. */
@Mojo(name = "generate-test", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
public final class GenerateTestMojo extends SpecMojo {
    /** The folder that is searched, at any depth, for {@code *.toml}. */
    @Parameter(property = "mathconst.testSpecDirectory", defaultValue = "${project.basedir}/src/test/mathconst")
    private @Nullable File testSpecDirectory;

    /** The folder that gets the classes, and becomes a test source root. */
    @Parameter(
            property = "mathconst.testOutputDirectory",
            defaultValue = "${project.build.directory}/generated-test-sources/mathconst")
    private @Nullable File testOutputDirectory;

    /** A file that gets an HTML report on all the classes. */
    @Parameter(property = "mathconst.testReport")
    private @Nullable File testReport;

    /** Whether to generate nothing, since the tests are not compiled. */
    @Parameter(property = "maven.test.skip", defaultValue = "false")
    private boolean skipTestSources;

    /** Called by Maven, which then sets the parameters. */
    public GenerateTestMojo() {}

    @Override
    public void execute() throws MojoFailureException {
        Path out = path(testOutputDirectory);
        project().addTestCompileSourceRoot(out.toString());
        if (!skipTestSources && !skips()) {
            generate(SourceKind.TEST, build(SourceKind.TEST, path(testSpecDirectory), out, testReport), out);
        }
    }
}
