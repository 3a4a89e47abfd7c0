package dev.mathconst.gradle;

import dev.mathconst.generator.Verification;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Compiles the classes of specs, and measures their evaluators against the stated bounds. */
@UntrackedTask(because = "what it prints is its result")
public abstract class VerifyMathconst extends SpecTask {
    /** Called by Gradle. */
    public VerifyMathconst() {}

    /** The folder that the classes were generated into. A class there that is out of date is an error. */
    @Internal
    public abstract DirectoryProperty getGeneratedDirectory();

    /** The number of random points for each method; by default 20,000. */
    @Input
    @Optional
    public abstract Property<Integer> getSamples();

    /** Whether to try every float in the interval of each float evaluator. */
    @Input
    @Optional
    @Option(option = "exhaustive", description = "Tries every float in the interval of each float evaluator.")
    public abstract Property<Boolean> getExhaustive();

    /** Called by Gradle. */
    @TaskAction
    public void verify() {
        Verification.Outcome outcome = verification().run(finding -> getLogger().lifecycle("{}", finding));
        log(outcome.diagnostics(), outcome.summary());
    }

    private Verification verification() {
        Verification verification = build(getGeneratedDirectory().get().getAsFile())
                .verification()
                .exhaustive(getExhaustive().getOrElse(false));
        try {
            return getSamples().isPresent() ? verification.samples(getSamples().get()) : verification;
        } catch (IllegalArgumentException e) {
            throw new InvalidUserDataException(e.getMessage());
        }
    }
}
