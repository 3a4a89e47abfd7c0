package dev.mathconst.generator.language.value;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** The operators, on every kind of value. On tables they work element by element. */
public final class Operators {
    private Operators() {}

    public static Value negate(Value a) {
        if (a instanceof Value.Infinity infinity) {
            return new Value.Infinity(-infinity.sign());
        }
        return multiply(a, Value.of(Real.of(-1, 2)));
    }

    public static Value add(Value a, Value b) {
        return combine(a, b, Real::add, Complex::add, Formula::add);
    }

    public static Value subtract(Value a, Value b) {
        return combine(a, b, Real::subtract, Complex::subtract, Formula::subtract);
    }

    public static Value multiply(Value a, Value b) {
        return combine(a, b, Real::multiply, Complex::multiply, Formula::multiply);
    }

    public static Value divide(Value a, Value b) {
        return combine(a, b, Real::divide, Complex::divide, Formula::divide);
    }

    public static Value power(Value a, Value b) {
        return combine(a, b, Powers::pow, ComplexFunctions::pow, Operators::power);
    }

    private static Formula power(Formula base, Formula exponent) {
        Real fixed = exponent.constant();
        if (fixed != null) {
            return base.apply(Analytic.power(fixed));
        }
        Real fixedBase = base.constant();
        if (fixedBase != null && fixedBase.ball().isNegative() && exponent.isWhole()) {
            Formula sign = exponent.apply(Formula.ALTERNATION);
            return fixedBase.is(-1) ? sign : sign.multiply(power(Formula.of(fixedBase.negate()), exponent));
        }
        if (fixedBase != null && (fixedBase.is(2) || fixedBase.is(10))) {
            return exponent.apply(fixedBase.is(2) ? Analytic.EXP2 : Analytic.EXP10);
        }
        Formula logarithm = fixedBase != null ? Formula.of(Logarithms.log(fixedBase)) : base.apply(Analytic.LOG);
        return exponent.multiply(logarithm).apply(Analytic.EXP);
    }

    public static Value remainder(Value a, Value b) {
        return combine(
                a,
                b,
                Steps::mod,
                (x, y) -> Complex.of(Steps.mod(Value.of(x).real(), Value.of(y).real())),
                (x, y) -> x.subtract(y.multiply(floor(Value.of(x.divide(y))).formula())));
    }

    public static Value floor(Value a) {
        if (a instanceof Table table) {
            return table.map(Operators::floor);
        }
        return a instanceof Value.Symbolic
                ? Value.of(a.formula().apply(Analytic.steps("floor", Steps::floor)))
                : Value.of(Steps.floor(a.real()));
    }

    private static Value combine(
            Value a,
            Value b,
            BinaryOperator<Real> reals,
            BinaryOperator<Complex> complexes,
            BinaryOperator<Formula> formulas) {
        if (a instanceof Value.RealValue && b instanceof Value.RealValue) {
            return Value.of(reals.apply(a.real(), b.real()));
        }
        if (a instanceof Table || b instanceof Table) {
            return elementwise(List.of(a, b), pair -> combine(pair.get(0), pair.get(1), reals, complexes, formulas));
        }
        if (a instanceof Value.Symbolic || b instanceof Value.Symbolic) {
            return Value.of(formulas.apply(a.formula(), b.formula()));
        }
        return Value.of(complexes.apply(a.complex(), b.complex()));
    }

    /** Applies a function of numbers across the tables among its operands, which must have one length. */
    public static Value elementwise(List<Value> operands, Function<List<Value>, Value> function) {
        int length = -1;
        for (Value operand : operands) {
            if (operand instanceof Table table) {
                if (length >= 0 && length != table.length()) {
                    throw new MathException("the tables differ in length: " + length + " and " + table.length());
                }
                length = table.length();
            }
        }
        if (length < 0) {
            return function.apply(operands);
        }
        return Table.of(
                        length,
                        k -> elementwise(
                                operands.stream()
                                        .map(v -> v instanceof Table table ? table.get(k) : v)
                                        .toList(),
                                function))
                .derivedFrom(operands);
    }
}
