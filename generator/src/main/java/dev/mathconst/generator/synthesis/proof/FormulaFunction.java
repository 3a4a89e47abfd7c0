package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** A function that is given by its formula at each precision. */
public final class FormulaFunction implements RealFunction {
    private final IntFunction<Formula> source;
    private final BooleanSupplier proven;
    private final Map<Integer, Formula> formulas = new HashMap<>();

    /** For a formula whose constants are all enclosed rigorously. */
    public FormulaFunction(IntFunction<Formula> source) {
        this(source, () -> true);
    }

    FormulaFunction(IntFunction<Formula> source, BooleanSupplier proven) {
        this.source = source;
        this.proven = proven;
    }

    @Override
    public Real at(Real x) {
        return formulas.computeIfAbsent(x.precision(), source::apply)
                .expand(x, 1)
                .get(0);
    }

    @Override
    public Optional<Formula> formula(int precision) {
        return Optional.of(formulas.computeIfAbsent(precision, source::apply));
    }

    @Override
    public boolean proven() {
        return proven.getAsBoolean();
    }
}
