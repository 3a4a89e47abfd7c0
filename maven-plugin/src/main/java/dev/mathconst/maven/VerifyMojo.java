package dev.mathconst.maven;

import dev.mathconst.generator.Verification;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Compiles the classes of a folder of specs, and measures their evaluators against the stated bounds. */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class VerifyMojo extends SpecMojo {
    /** The folder that is searched, at any depth, for {@code *.toml}. By default, those of {@code generate} are. */
    @Parameter(property = "mathconst.specDirectory", defaultValue = "${project.basedir}/src/main/mathconst")
    private @Nullable File specDirectory;

    /** The folder that {@code generate} wrote to. A class there that is out of date is an error. */
    @Parameter(
            property = "mathconst.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/mathconst")
    private @Nullable File outputDirectory;

    /** The number of random points for each method; by default 20,000. */
    @Parameter(property = "mathconst.samples")
    private @Nullable Integer samples;

    /** Whether to try every float in the interval of each float evaluator. */
    @Parameter(property = "mathconst.exhaustive", defaultValue = "false")
    private boolean exhaustive;

    /** Called by Maven, which then sets the parameters. */
    public VerifyMojo() {}

    @Override
    public void execute() throws MojoFailureException {
        if (skips()) {
            return;
        }
        Executions.Folders own = new Executions.Folders(path(specDirectory), path(outputDirectory));
        for (Executions.Folders folders : executions().verifiedBy(executionId(), own)) {
            Verification.Outcome outcome = verification(folders).run(finding -> getLog().info(finding.toString()));
            log(outcome.diagnostics(), outcome.summary());
            getLog().info(outcome.summary());
        }
    }

    private Verification verification(Executions.Folders folders) throws MojoFailureException {
        Verification verification = build(SourceKind.MAIN, folders.specs(), folders.out(), null)
                .verification()
                .exhaustive(exhaustive);
        try {
            return samples == null ? verification : verification.samples(samples);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }
}
