package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.model.Filter;
import dev.mathconst.generator.codegen.source.Names;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.synthesis.program.FilterSteps;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Holds the impulse response of a compiled filter to its taps, or to the interpreter's run of its sections. */
final class FilterCheck {
    /** Samples beyond the coefficients' own length: more than one block of any filter. */
    private static final int TAIL = 2500;

    private FilterCheck() {}

    /** {@code branches} has the class without FMA, and then with it if the filter asks the machine. */
    static Verdict run(String className, Filter filter, Filter.Form form, List<CompiledClass> branches) {
        String type = (form.type() == FloatType.FLOAT ? "Floats." : "") + Names.upperCamel(filter.name());
        double[] impulse = new double[form.coefficients().size() + TAIL];
        impulse[0] = 1;
        if (filter.recursive()) {
            // Rounding can absorb a wrong last bit of a coefficient in a decaying response, but not in one to noise.
            Random noise = new Random(0);
            for (int i = impulse.length / 2; i < impulse.length; i++) {
                impulse[i] = (float) noise.nextGaussian();
            }
        }
        List<String> faults = new ArrayList<>();
        for (int b = 0; b < branches.size(); b++) {
            double[] expected = filter.recursive()
                    ? response(form, b > 0 || filter.fma() == Fma.ON, impulse)
                    : Arrays.copyOf(
                            form.coefficients().stream().mapToDouble(tap -> tap).toArray(), impulse.length);
            Methods methods = branches.get(b).filter(type, form.type(), b > 0);
            compare("step", Arrays.stream(impulse).map(methods::at).toArray(), expected, form.type(), faults);
            compare(
                    "process",
                    branches.get(b).filter(type, form.type(), b > 0).at(impulse),
                    expected,
                    form.type(),
                    faults);
        }
        return new Verdict(
                className + "." + type,
                "impulse response of " + Limits.grouped(impulse.length) + " samples"
                        + (filter.recursive() ? ", half of them with noise" : "")
                        + (branches.size() > 1 ? ", with and without FMA" : ""),
                faults);
    }

    private static double[] response(Filter.Form form, boolean fused, double[] impulse) {
        double[] signal = impulse.clone();
        for (List<Double> row : form.sections()) {
            FilterSteps.Section section = new FilterSteps(MachineType.of(form.type()), fused).section(row);
            List<Interpreter> sums = Stream.of(section.output(), section.next(), section.later())
                    .map(sum -> new Interpreter(sum, 1))
                    .toList();
            double next = 0;
            double later = 0;
            for (int i = 0; i < signal.length; i++) {
                double x = signal[i];
                signal[i] = sums.get(0).evaluate(x, 0, next, later);
                next = sums.get(1).evaluate(x, signal[i], next, later);
                later = sums.get(2).evaluate(x, signal[i], next, later);
            }
        }
        return signal;
    }

    private static void compare(String method, double[] found, double[] expected, FloatType type, List<String> faults) {
        for (int i = 0; i < found.length && faults.isEmpty(); i++) {
            if (found[i] != expected[i]) {
                faults.add("sample " + i + " of the impulse response from " + method + " is "
                        + Tally.text(found[i], type) + ", but must be " + Tally.text(expected[i], type));
            }
        }
    }
}
