package dev.mathconst.gradle;

import dev.mathconst.generator.Build;
import dev.mathconst.generator.spec.Diagnostic;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileTree;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.util.PatternFilterable;
import org.gradle.work.DisableCachingByDefault;

/** A task that works on specs. */
@DisableCachingByDefault(because = "each kind of task decides")
public abstract class SpecTask extends DefaultTask {
    SpecTask() {}

    /** Specs, and folders that are searched for them at any depth. */
    @Internal
    public abstract ConfigurableFileCollection getSpecs();

    /**
     * The files among {@link #getSpecs} that count: those named {@code *.toml}, unless they are hidden. The task runs
     * without any too, since Gradle would remove a skipped task's classes only from the build folder.
     */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public FileTree getSpecFiles() {
        return getSpecs().getAsFileTree().matching(SpecTask::selectSpecs);
    }

    /** The time that each entry may take, such as {@code "30s"}. It is no input, since it changes no result. */
    @Internal
    public abstract Property<String> getTimeBudget();

    /** The absolute folder in which costly entries are kept, or {@code "off"}. It changes no result either. */
    @Internal
    public abstract Property<String> getCache();

    private static void selectSpecs(PatternFilterable files) {
        files.include("**/*.toml", "**/*.TOML").exclude("**/.*", "**/.*/**");
    }

    final Build build(File out) {
        List<Path> specs =
                getSpecFiles().getFiles().stream().map(File::toPath).sorted().toList();
        Build build = Build.of(specs, out.toPath()).cache(getCache().getOrElse(""));
        try {
            return getTimeBudget().isPresent()
                    ? build.timeBudgetOf(getTimeBudget().get())
                    : build;
        } catch (IllegalArgumentException e) {
            throw new InvalidUserDataException("timeBudget: " + e.getMessage());
        }
    }

    /** Logs the warnings, and fails with the errors. */
    final void log(List<Diagnostic> diagnostics, String summary) {
        diagnostics.stream()
                .filter(diagnostic -> !diagnostic.isError())
                .forEach(warning -> getLogger().warn("{}", warning));
        if (Diagnostic.anyError(diagnostics)) {
            throw new GradleException(diagnostics.stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::toString)
                    .collect(Collectors.joining("\n", "", "\n" + summary)));
        }
        getLogger().info("{}", summary);
    }
}
