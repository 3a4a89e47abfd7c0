package dev.mathconst.maven;

import dev.mathconst.generator.driver.files.FileErrors;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.TimeBudgets;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Turns a folder of specs into a source root. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends AbstractMojo {
    /** The folder that is searched, at any depth, for {@code *.toml}. */
    @Parameter(property = "mathconst.specDirectory", defaultValue = "${project.basedir}/src/main/mathconst")
    private @Nullable File specDirectory;

    /** The folder that gets the classes, and becomes a source root. */
    @Parameter(
            property = "mathconst.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/mathconst")
    private @Nullable File outputDirectory;

    /** A file that gets an HTML report on all the classes. */
    @Parameter(property = "mathconst.report")
    private @Nullable File report;

    /** The time that each entry may take, such as {@code 30s}, whatever its spec says. */
    @Parameter(property = "mathconst.timeBudget")
    private @Nullable String timeBudget;

    /** Whether to generate nothing, and compile what is there. */
    @Parameter(property = "mathconst.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project.build.directory}/maven-status/mathconst/${mojo.executionId}", readonly = true)
    private @Nullable File stamps;

    @Parameter(defaultValue = "${project}", readonly = true)
    private @Nullable MavenProject project;

    /** Called by Maven, which then sets the parameters. */
    public GenerateMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        Path out = path(outputDirectory);
        Objects.requireNonNull(project).addCompileSourceRoot(out.toString());
        if (skip) {
            getLog().info("Generation is skipped");
            return;
        }
        Update.Summary summary;
        try {
            summary = new Update(
                            path(specDirectory), out, path(stamps), report == null ? null : report.toPath(), budget())
                    .run();
        } catch (IOException e) {
            throw new MojoExecutionException("cannot update " + out + ": " + FileErrors.reason(e), e);
        }
        int errors = 0;
        for (Diagnostic diagnostic : summary.diagnostics()) {
            if (diagnostic.isError()) {
                getLog().error(diagnostic.toString());
                errors++;
            } else {
                getLog().warn(diagnostic.toString());
            }
        }
        if (errors > 0) {
            throw new MojoFailureException(
                    errors + (errors == 1 ? " error" : " errors") + ", shown above; no generated file was touched");
        }
        getLog().info(summary.generated() + " generated, " + summary.upToDate() + " up to date, " + summary.removed()
                + " removed in " + out);
    }

    private @Nullable Duration budget() throws MojoFailureException {
        try {
            return timeBudget == null ? null : TimeBudgets.parse(timeBudget);
        } catch (MathException e) {
            throw new MojoFailureException("timeBudget: " + e.getMessage(), e);
        }
    }

    private static Path path(@Nullable File parameter) {
        return Objects.requireNonNull(parameter).toPath();
    }
}
