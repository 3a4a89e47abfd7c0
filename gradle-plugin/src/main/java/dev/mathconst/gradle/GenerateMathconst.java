package dev.mathconst.gradle;

import dev.mathconst.generator.Build;
import java.util.List;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.LocalState;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;

/** Generates a Java class from each spec, and removes the classes whose spec is gone. */
@CacheableTask
public abstract class GenerateMathconst extends SpecTask {
    /** Called by Gradle. */
    public GenerateMathconst() {}

    /** The folder that gets the classes. No other task may write to it. */
    @OutputDirectory
    public abstract DirectoryProperty getOutputDirectory();

    /** A file that gets an HTML report on all the classes. */
    @Optional
    @OutputFile
    public abstract RegularFileProperty getReport();

    /** The file that notes what was made from what, so that a change to one spec need not compute all. */
    @LocalState
    public abstract RegularFileProperty getStamps();

    /** Called by Gradle. */
    @TaskAction
    public void generate() {
        Build build = build(getOutputDirectory().get().getAsFile())
                .prune(true)
                .incremental(getStamps().get().getAsFile().toPath(), List.of());
        if (getReport().isPresent()) {
            build = build.report(getReport().get().getAsFile().toPath());
        }
        Build.Result result = build.run();
        log(result.diagnostics(), result.summary());
    }
}
