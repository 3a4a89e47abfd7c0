package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A block that was built on placeholders, to be copied for each argument of the same form. */
final class Template {
    /** All that a design may know of an argument. */
    record ArgumentForm(FloatType origin, boolean pair, double lowShare, List<Integer> scale) {
        static ArgumentForm of(Working argument) {
            Working.Scale scale = argument.scale();
            // Like shares are rounded up to one, so that they find the same template.
            double share =
                    argument.isPair() ? Math.scalb(1.0, Math.getExponent(Math.nextDown(argument.lowShare())) + 1) : 0;
            return new ArgumentForm(
                    argument.origin(),
                    argument.isPair(),
                    Math.max(0, share),
                    scale == null ? List.of() : List.of(scale.least(), scale.greatest(), scale.spread()));
        }

        Working placeholder(Arithmetic arithmetic) {
            MachineType whole = arithmetic.exponents().integer(0).type();
            return new Working(
                    Step.input(MachineType.of(origin), "x").convert(arithmetic.type()),
                    pair ? Step.input(arithmetic.type(), "xLow") : null,
                    lowShare,
                    scale.isEmpty()
                            ? null
                            : new Working.Scale(
                                    Step.input(whole, "exponent"), scale.get(0), scale.get(1), scale.get(2)));
        }
    }

    private final List<Step> inputs;
    private final List<Step> steps;
    private final Block block;

    /** Tables are found by their names, so each template that has one marks it with a hash of all its steps. */
    private final String mark;

    Template(Working placeholder, Block block) {
        this.inputs = placeholder.steps();
        this.block = block;
        this.steps = block.value().program(inputs).steps();
        long hash = 0;
        for (Step step : steps) {
            hash = hash * 1_000_003
                    + step.operation().name().hashCode()
                    + 31L * step.values().hashCode();
        }
        this.mark = String.format(Locale.ROOT, "_%08X", Long.hashCode(hash));
    }

    /** Steps that compute the same thing become one. */
    Block on(Working argument) {
        Map<List<Object>, Step> made = new HashMap<>();
        Map<Step, Step> images = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            images.put(inputs.get(i), argument.steps().get(i));
        }
        UnaryOperator<Step> image = step -> images.getOrDefault(step, step);
        for (Step step : steps) {
            List<Step> operands = step.operands().stream().map(image).toList();
            boolean unmarked =
                    step.operation() == Operation.LOAD && !step.name().matches(".*_[0-9A-F]{8}");
            List<Object> key = List.of(
                    step.operation(),
                    step.type(),
                    step.values(),
                    operands.stream()
                            .map(operand -> operand.isConstant() ? operand.values() : operand)
                            .toList());
            images.put(
                    step,
                    made.computeIfAbsent(
                                    key,
                                    same -> unmarked
                                            ? operands.get(0).load(step.name() + mark, step.type(), step.values())
                                            : step.with(operands))
                            .named(step.name()));
        }
        Working.Scale scale = block.value().scale();
        return block.with(block.value()
                .map(image)
                .with(
                        scale == null
                                ? null
                                : new Working.Scale(
                                        image.apply(scale.exponent()),
                                        scale.least(),
                                        scale.greatest(),
                                        scale.spread())));
    }
}
