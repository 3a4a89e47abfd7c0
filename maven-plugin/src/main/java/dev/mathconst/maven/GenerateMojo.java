package dev.mathconst.maven;

import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Turns a folder of specs into a source root. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends SpecMojo {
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

    /** Called by Maven, which then sets the parameters. */
    public GenerateMojo() {}

    @Override
    public void execute() throws MojoFailureException {
        Path out = path(outputDirectory);
        project().addCompileSourceRoot(out.toString());
        if (!skips()) {
            generate(SourceKind.MAIN, build(SourceKind.MAIN, path(specDirectory), out, report), out);
        }
    }
}
