package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A function that keeps its values at exact points. Each degree of a quotient surveys it anew, at the same points. */
final class RememberedFunction implements RealFunction {
    private static final int MOST_VALUES = 4096;

    private final RealFunction function;
    private final Map<List<Object>, Real> values = new HashMap<>();

    RememberedFunction(RealFunction function) {
        this.function = function;
    }

    @Override
    public Real at(Real x) {
        Ball point = x.ball();
        List<Object> key = List.of(point.mantissa(), point.exponent(), x.precision(), x.exact() == null);
        return point.isExact() && (values.size() < MOST_VALUES || values.containsKey(key))
                ? values.computeIfAbsent(key, absent -> function.at(x))
                : function.at(x);
    }

    @Override
    public Optional<Formula> formula(int precision) {
        return function.formula(precision);
    }

    @Override
    public boolean proven() {
        return function.proven();
    }
}
