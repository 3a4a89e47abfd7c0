package dev.mathconst.maven;

import dev.mathconst.generator.Build;
import dev.mathconst.generator.spec.Diagnostic;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the goals share: they turn their parameters into a {@link Build}, and its diagnostics into Maven's log. */
abstract class SpecMojo extends AbstractMojo {
    /** Under this key the project's context holds the build of a goal that was named on the command line. */
    private static final String DIRECT = "dev.mathconst.direct.";

    /** The time that each entry may take, such as {@code 30s}, whatever its spec says. */
    @Parameter(property = "mathconst.timeBudget")
    private @Nullable String timeBudget;

    /** The folder in which costly entries are kept between builds, or {@code off}. By default it is the user's cache. */
    @Parameter(property = "mathconst.cache")
    private @Nullable String cache;

    /** Whether to generate and verify nothing, and compile what is there. */
    @Parameter(property = "mathconst.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true)
    private @Nullable MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    private @Nullable MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    private @Nullable MojoExecution execution;

    /** Tells Eclipse of changed files. */
    @Inject
    private @Nullable BuildContext workspace;

    final MavenProject project() {
        return Objects.requireNonNull(project);
    }

    final Executions executions() {
        return new Executions(project(), Objects.requireNonNull(session).getUserProperties());
    }

    final String executionId() {
        return Objects.requireNonNull(execution).getExecutionId();
    }

    final boolean skips() {
        if (skip) {
            getLog().info("mathconst is skipped");
        }
        return skip;
    }

    /** Brings a folder of sources up to date. */
    final void generate(SourceKind kind, Build build, Path out) throws MojoFailureException {
        if (Objects.requireNonNull(execution).getSource() == MojoExecution.Source.CLI) {
            project().setContextValue(DIRECT + kind, build);
        }
        Build.Result result = build.run();
        if (!result.written().isEmpty() || !result.removed().isEmpty()) {
            Objects.requireNonNull(workspace).refresh(out.toFile());
        }
        log(result.diagnostics(), result.summary());
        if (result.written().size()
                        + result.unchanged().size()
                        + result.removed().size()
                == 0) {
            getLog().debug("This module has no specs");
        } else {
            getLog().info(result.summary() + " in " + out);
        }
    }

    final Build build(SourceKind kind, Path specs, Path out, @Nullable File report) throws MojoFailureException {
        Executions executions = executions();
        String parameter = kind.parameter("specDirectory");
        if (!Files.exists(specs) && executions.setsHere(executionId(), parameter)) {
            throw new MojoFailureException(parameter + " " + specs + " does not exist; no generated file was touched");
        }
        List<Build> others = new ArrayList<>(executions.builds());
        for (SourceKind each : SourceKind.values()) {
            if (project().getContextValue(DIRECT + each) instanceof Build direct) {
                others.add(direct);
            }
        }
        Path stamps = Path.of(project().getBuild().getDirectory(), "maven-status", "mathconst", "stamps.tsv");
        Build build = Build.of(List.of(specs), out).incremental(stamps, others).cache(cachePlace());
        build = report == null ? build : build.report(report.toPath());
        try {
            return timeBudget == null ? build : build.timeBudgetOf(timeBudget);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("timeBudget: " + e.getMessage(), e);
        }
    }

    /** A relative folder is the module's. */
    private String cachePlace() {
        if (cache == null || cache.isBlank() || cache.equalsIgnoreCase("off")) {
            return Objects.requireNonNullElse(cache, "");
        }
        return new File(cache).isAbsolute() ? cache : new File(project().getBasedir(), cache).getPath();
    }

    /** Logs the diagnostics, and fails with the summary if any is an error. */
    final void log(List<Diagnostic> diagnostics, String summary) throws MojoFailureException {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                getLog().error(diagnostic.toString());
            } else {
                getLog().warn(diagnostic.toString());
            }
        }
        if (Diagnostic.anyError(diagnostics)) {
            throw new MojoFailureException(summary + " (see above)");
        }
    }

    static Path path(@Nullable File parameter) {
        return Objects.requireNonNull(parameter).toPath();
    }
}
