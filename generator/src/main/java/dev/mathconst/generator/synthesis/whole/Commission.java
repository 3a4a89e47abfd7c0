package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;

/**
 * A demand as it was read, and what every stage of the work shares.
 *
 * @param argument what the steps are computed from: x, or its size for a symmetric function
 */
record Commission(
        Demand demand,
        Tolerance tolerance,
        TermPool pool,
        Term root,
        Symmetry symmetry,
        SpecialValues specials,
        Step x,
        Step argument) {
    static Commission of(Demand demand, Tolerance tolerance) {
        Formula formula = demand.function()
                .formula(TermPool.PRECISION)
                .orElseThrow(() -> new UnmetDemandException(
                        "function",
                        "a whole function needs a formula that can be bounded, but "
                                + demand.function().obstacle()
                                + "; an approximation on an interval can do with samples"));
        TermPool pool = new TermPool(demand.type());
        Term root = TermReader.read(formula, pool);
        SpecialValues specials = new SpecialValues(demand.function(), formula, demand.type(), root, pool);
        Bounds domain = demand.domain();
        Symmetry symmetry = domain.low() < 0 && domain.high() > 0 ? TermReader.symmetry(formula, pool) : Symmetry.NONE;
        if (symmetry == Symmetry.ODD
                && domain.low() != -domain.high()
                && demand.range().low() != -demand.range().high()) {
            symmetry = Symmetry.NONE;
        }
        if (symmetry != Symmetry.NONE) {
            double mirrored = specials.at(0) * (symmetry == Symmetry.ODD ? -1 : 1);
            symmetry = mirrored == specials.at(-0.0) || Double.isNaN(mirrored) ? symmetry : Symmetry.NONE;
        }
        Step x = Step.input(MachineType.of(demand.type()), "x");
        Step argument = symmetry == Symmetry.NONE ? x : x.apply(Operation.ABS).named("size");
        return new Commission(demand, tolerance, pool, root, symmetry, specials, x, argument);
    }

    /** The function as it was written. */
    Formula formula() {
        return demand.function().formula(TermPool.PRECISION).orElseThrow();
    }

    /** For each variant, whether it is fused. */
    List<Boolean> variants() {
        return demand.fma() == Fma.AUTO ? List.of(false, true) : List.of(demand.fma() == Fma.ON);
    }

    /** The values of {@link #argument} that need a result, with the infinities. */
    Bounds covered() {
        Bounds domain = demand.domain();
        return symmetry == Symmetry.NONE ? domain : new Bounds(0, Math.max(-domain.low(), domain.high()));
    }

    /** The range for the results of {@link #argument}. That of an odd function serves both signs. */
    Bounds range() {
        Bounds range = demand.range();
        return symmetry == Symmetry.ODD
                ? new Bounds(Math.max(range.low(), -range.high()), Math.min(range.high(), -range.low()))
                : range;
    }

    /** One argument with its nearest result, or its limit. */
    Served servedAt(Arguments point) {
        double value = specials.at(point.from());
        Tolerance.Errors errors = Double.isFinite(value) && !specials.isStrict(point.from())
                ? tolerance.ofNearest(Reach.of(value, value).widened(0x1p-20), value)
                : Tolerance.Errors.NONE;
        boolean hasSign = point.first() == 0 && symmetry == Symmetry.NONE;
        return new Served(point, new Served.Fixed(value, hasSign ? specials.at(-0.0) : value), errors, true);
    }
}
