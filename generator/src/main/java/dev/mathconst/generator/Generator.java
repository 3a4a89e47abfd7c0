package dev.mathconst.generator;

import dev.mathconst.generator.driver.cache.EntryCache;
import dev.mathconst.generator.driver.pipeline.Attempt;
import dev.mathconst.generator.driver.pipeline.Calculator;
import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.ReportStep;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.spec.Node;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.SpecBuilder;
import dev.mathconst.generator.spec.Text;
import dev.mathconst.generator.spec.TomlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Evaluates expressions and generates classes, in memory. */
public final class Generator {
    private Generator() {}

    /**
     * Evaluates an expression, rounding to nearest at this many significant digits.
     *
     * @throws EvaluationException if the expression has no value, or none within the limits
     */
    public static Evaluation evaluate(String expression, int digits) {
        return evaluate(expression, digits, Spec.DEFAULT_TIME_BUDGET);
    }

    /** The same, giving up once {@code timeBudget} has passed. */
    public static Evaluation evaluate(String expression, int digits, Duration timeBudget) {
        return evaluate(Text.of(expression, ""), digits, timeBudget);
    }

    /** The same for a text with an origin, at which the diagnostics then point. */
    public static Evaluation evaluate(Text expression, int digits, Duration timeBudget) {
        return evaluate(expression, List.of(), digits, timeBudget);
    }

    /** The same with definitions that the expression may use, such as {@code R = 3.44} or {@code f(x) = x^2}. */
    public static Evaluation evaluate(Text expression, List<Text> definitions, int digits, Duration timeBudget) {
        Attempt<Outcome> attempt = Calculator.evaluate(expression, definitions, digits, timeBudget);
        Outcome outcome = attempt.result();
        if (outcome == null) {
            throw new EvaluationException(attempt.diagnostics());
        }
        return new Evaluation(outcome.value(), outcome.proven(), attempt.diagnostics());
    }

    /** Generates the class of a TOML file. Faults, those of reading it included, are in the result's diagnostics. */
    public static Generation generate(Path spec) {
        return generate(Pipeline.Input.read(spec));
    }

    /** Generates the class of a TOML text, which messages and the class's header call {@code fileName}. */
    public static Generation generate(String toml, String fileName) {
        return generate(Pipeline.Input.read(() -> TomlReader.read(toml, fileName), fileName, fileName));
    }

    /**
     * Generates the class of a spec that another front end has read. Each diagnostic has an origin from the tree.
     *
     * @param origin what the class's header says that it was generated from
     */
    public static Generation generate(Node.Group spec, String origin) {
        return generate(Pipeline.Input.read(() -> SpecBuilder.build(spec), origin, origin));
    }

    /**
     * The same, with costly entries kept on disk.
     *
     * @param cache a folder, {@code "off"}, or the empty string for the usual place
     */
    public static Generation generate(Node.Group spec, String origin, String cache) {
        return generate(Pipeline.Input.read(() -> SpecBuilder.build(spec), origin, origin), EntryCache.at(cache));
    }

    private static Generation generate(Pipeline.Input input) {
        return generate(input, EntryCache.NONE);
    }

    private static Generation generate(Pipeline.Input input, EntryCache cache) {
        return new Generation(new Pipeline().with(cache).run(List.of(input)).get(0));
    }

    /** One self-contained HTML page on those of these classes that were generated without error. */
    public static String report(List<Generation> generations) {
        return ReportStep.html(generations.stream()
                .filter(Generation::succeeded)
                .map(Generation::result)
                .toList());
    }

    /** The generator's version. */
    public static String version() {
        try (InputStream in = Objects.requireNonNull(Generator.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
