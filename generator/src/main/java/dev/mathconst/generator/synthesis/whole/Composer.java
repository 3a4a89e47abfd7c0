package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.synthesis.primitive.Block;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.List;

/** Turns a demand into a whole function, or says why there is none and what to change. */
public final class Composer {
    /** The relative error that is asked for when the usual one leaves the order of results in doubt. */
    private static final double FOR_ORDER = 0x1p-58;

    private Composer() {}

    /**
     * Finds the regions and proves their bounds.
     *
     * @throws UnmetDemandException if that cannot be done
     */
    public static WholeFunction compose(Demand demand) {
        Tolerance tolerance = new Tolerance(demand.type(), demand.aim());
        try {
            return compose(Commission.of(demand, tolerance));
        } catch (UnmetDemandException refusal) {
            if (refusal.key().equals("max_error") && tolerance.allowsFloats()) {
                // Where floats cancel, their proof can use up all the work that is allowed.
                return Try.of(() -> compose(Commission.of(demand, tolerance.withoutFloats())))
                        .orElseThrow(() -> refusal);
            }
            if (!refusal.key().equals("monotonic")) {
                throw refusal;
            }
            // Smaller errors keep the order where the function is flatter.
            return Try.of(() -> compose(Commission.of(demand, tolerance.capped(FOR_ORDER))))
                    .orElseThrow(() -> refusal);
        }
    }

    private static WholeFunction compose(Commission commission) {
        Demand demand = commission.demand();
        FloatType type = demand.type();
        Bounds covered = commission.covered();
        Arguments arguments = Arguments.of(
                type, Math.max(covered.low(), -type.greatest()), Math.min(covered.high(), type.greatest()));
        Assembly assembly =
                new Assembly(commission, Holes.opened(Cover.of(commission, arguments), commission), arguments);
        if (assembly.runs().stream().allMatch(Served::isUndefined)) {
            throw new UnmetDemandException("function", "the function has no real value for " + arguments);
        }
        RangeCheck.establish(commission, assembly.runs());
        List<MachineFunction> variants = new ArrayList<>();
        List<MachineFunction> unrounded = new ArrayList<>();
        for (int variant = 0; variant < commission.variants().size(); variant++) {
            Step usual = assembly.usual(variant);
            variants.add(assembly.function(variant, MachineType.of(type), usual));
            if (demand.aim().isCorrectRounding()) {
                unrounded.add(assembly.function(variant, MachineType.DOUBLE, usual));
            }
        }
        Audit.check(commission, assembly.runs(), variants.get(0));
        if (demand.monotonic() && type == FloatType.DOUBLE) {
            Monotony.establish(commission, assembly.runs(), variants);
        }
        Tolerance.Errors errors =
                assembly.runs().stream().map(Served::errors).reduce(Tolerance.Errors.NONE, Tolerance.Errors::max);
        return new WholeFunction(
                variants,
                unrounded,
                assembly.runs().stream()
                        .map(run -> region(run, assembly.name(run), commission))
                        .toList(),
                commission.symmetry(),
                commission.tolerance().isAbsolute() ? errors.absolute() : errors.relative(),
                errors.ulps(),
                commission.specials().judgedLimits(covered).values().stream().noneMatch(Double::isFinite)
                        && demand.function().proven(),
                Block.tableBytes(variants.stream()
                        .flatMap(variant -> variant.whole().steps().stream())
                        .toList()));
    }

    private static Region region(Served run, String name, Commission commission) {
        String method = run.source() instanceof Served.Fixed fixed
                ? text(fixed.value())
                : ((Served.Computed) run.source()).lowerings().get(0).method();
        double from = run.run().first() == 0 ? -0.0 : run.run().from();
        return new Region(
                name,
                from,
                run.run().to(),
                method + reservations(run, commission),
                run.errors().in(commission.demand().aim().unit()),
                run.errors().unrounded(),
                run.settled());
    }

    /** What the proof of a run leaves open. */
    private static String reservations(Served run, Commission commission) {
        StringBuilder text = new StringBuilder();
        Bounds arguments = new Bounds(run.run().from(), run.run().to());
        for (double x : commission.specials().judgedLimits(arguments).keySet()) {
            text.append("; the limit at ")
                    .append(Arguments.show(x))
                    .append(" is judged from nearby values, not proven");
        }
        if (run.source() instanceof Served.Computed computed
                && computed.plan().tier.exponent() == Tier.Exponent.OVERFLOWING
                && !commission.demand().aim().isCorrectRounding()) {
            text.append("; a result is infinite where a number within the bound of the true value would overflow");
        }
        return text.toString();
    }

    private static String text(double constant) {
        return Double.isFinite(constant) && constant != 0
                ? "the constant " + Arguments.show(constant)
                : Double.toString(constant);
    }
}
