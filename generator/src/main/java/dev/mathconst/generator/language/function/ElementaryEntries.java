package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The elementary functions, real and complex. */
final class ElementaryEntries {
    private ElementaryEntries() {}

    static List<Entry> all() {
        return Stream.of(powers(), trigonometry(), steps(), complexParts())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Entry> powers() {
        return List.of(
                Entry.define("sqrt(x)", "The square root.")
                        .domain("x >= 0, or complex")
                        .example("sqrt(2)", "1.4142135623730950488")
                        .analytic(Analytic.SQRT, ComplexFunctions::sqrt),
                Entry.define("cbrt(x)", "The real cube root; of a complex number, the principal one.")
                        .example("cbrt(-2)", "-1.2599210498948731648")
                        .analytic(
                                Analytic.root(3),
                                z -> ComplexFunctions.pow(z, Complex.of(Real.of(Rational.of(1, 3), z.precision())))),
                Entry.define("root(x, n)", "The real n-th root.")
                        .domain("n >= 1; x >= 0 for an even n")
                        .example("root(2, 12)", "1.0594630943592952646")
                        .elementwise(
                                call -> apply(call.value("x"), Analytic.root(call.integer("n", 1, Integer.MAX_VALUE)))),
                Entry.define("pow(x, y)", "x^y.")
                        .domain("x >= 0 unless y is an integer, or complex")
                        .aliases("power")
                        .example("pow(2, pi)", "8.8249778270762876239")
                        .of(call -> Operators.power(call.value("x"), call.value("y"))),
                Entry.define("exp(x)", "e^x.")
                        .example("exp(1)", "2.7182818284590452354")
                        .analytic(Analytic.EXP, ComplexFunctions::exp),
                Entry.define("expm1(x)", "e^x - 1.")
                        .example("expm1(1e-10)", "1.0000000000500000000e-10")
                        .analytic(Analytic.EXPM1, ComplexFunctions::expm1),
                Entry.define("exp2(x)", "2^x.")
                        .example("exp2(0.5)", "1.4142135623730950488")
                        .analytic(Analytic.EXP2, z -> power(2, z)),
                Entry.define("exp10(x)", "10^x.")
                        .example("exp10(0.5)", "3.1622776601683793320")
                        .analytic(Analytic.EXP10, z -> power(10, z)),
                Entry.define("log(x)", "The natural logarithm.")
                        .domain("x > 0, or complex and not 0")
                        .aliases("ln")
                        .example("log(2)", "0.69314718055994530942")
                        .analytic(Analytic.LOG, ComplexFunctions::log),
                Entry.define("log1p(x)", "log(1 + x).")
                        .domain("x > -1, or complex and not -1")
                        .example("log1p(1e-10)", "9.9999999995000000000e-11")
                        .analytic(Analytic.LOG1P, z -> ComplexFunctions.log(z.add(1))),
                Entry.define("log2(x)", "The logarithm to base 2.")
                        .domain("x > 0, or complex and not 0")
                        .example("log2(10)", "3.3219280948873623479")
                        .analytic(Analytic.LOG2, z -> ComplexFunctions.log(z, 2)),
                Entry.define("log10(x)", "The logarithm to base 10.")
                        .domain("x > 0, or complex and not 0")
                        .example("log10(2)", "0.30102999566398119521")
                        .analytic(Analytic.LOG10, z -> ComplexFunctions.log(z, 10)),
                Entry.define("hypot(x, y)", "sqrt(x^2 + y^2).")
                        .example("hypot(3, 4)", "5")
                        .elementwise(ElementaryEntries::hypot),
                Entry.define("agm(x, y)", "The arithmetic-geometric mean.")
                        .domain("x >= 0, y >= 0")
                        .example("agm(1, 2)", "1.4567910310469068692")
                        .elementwise(EllipticEntries::agm));
    }

    private static List<Entry> trigonometry() {
        return List.of(
                Entry.define("sin(x)", "The sine.")
                        .example("sin(1)", "0.84147098480789650665")
                        .analytic(Analytic.SIN, ComplexFunctions::sin),
                Entry.define("cos(x)", "The cosine.")
                        .example("cos(pi/3)", "0.5")
                        .analytic(Analytic.COS, ComplexFunctions::cos),
                Entry.define("tan(x)", "The tangent.")
                        .domain("x != pi/2 + k*pi")
                        .example("tan(1)", "1.5574077246549022305")
                        .analytic(Analytic.TAN, ComplexFunctions::tan),
                Entry.define("cot(x)", "cos(x)/sin(x).")
                        .domain("x != k*pi")
                        .example("cot(1)", "0.64209261593433070301")
                        .analytic(
                                new Analytic(
                                                "cot",
                                                Trigonometry::cot,
                                                s -> s.negate().tangent(Trigonometry.cot(s.get(0)), 1))
                                        .with(new Analytic.Composed(bits -> Formula.VARIABLE
                                                .apply(Analytic.COS)
                                                .divide(Formula.VARIABLE.apply(Analytic.SIN)))),
                                z -> ComplexFunctions.cos(z).divide(ComplexFunctions.sin(z))),
                Entry.define("sec(x)", "1/cos(x).")
                        .domain("x != pi/2 + k*pi")
                        .example("sec(1)", "1.8508157176809256179")
                        .analytic(
                                new Analytic(
                                                "sec",
                                                Trigonometry::sec,
                                                s -> s.cos().reciprocal())
                                        .with(oneOver(Analytic.COS)),
                                z -> ComplexFunctions.cos(z).reciprocal()),
                Entry.define("csc(x)", "1/sin(x).")
                        .domain("x != k*pi")
                        .example("csc(1)", "1.1883951057781212163")
                        .analytic(
                                new Analytic(
                                                "csc",
                                                Trigonometry::csc,
                                                s -> s.sin().reciprocal())
                                        .with(oneOver(Analytic.SIN)),
                                z -> ComplexFunctions.sin(z).reciprocal()),
                Entry.define("asin(x)", "The inverse sine.")
                        .domain("-1 <= x <= 1, or complex")
                        .aliases("arcsin")
                        .example("asin(0.5)", "0.52359877559829887308")
                        .analytic(Analytic.ASIN, ComplexFunctions::asin),
                Entry.define("acos(x)", "The inverse cosine.")
                        .domain("-1 <= x <= 1, or complex")
                        .aliases("arccos")
                        .example("acos(0.5)", "1.0471975511965977462")
                        .analytic(Analytic.ACOS, ComplexFunctions::acos),
                Entry.define("atan(x)", "The inverse tangent.")
                        .aliases("arctan")
                        .example("atan(2)", "1.1071487177940905030")
                        .analytic(Analytic.ATAN, ComplexFunctions::atan),
                Entry.define("atan2(y, x)", "The angle of the point (x, y), in (-pi, pi]; 0 at the origin.")
                        .aliases("arctan2")
                        .example("atan2(1, -2)", "2.6779450445889871222")
                        .elementwise(ElementaryEntries::atan2),
                Entry.define("sinh(x)", "The hyperbolic sine.")
                        .example("sinh(1)", "1.1752011936438014569")
                        .analytic(Analytic.SINH, ComplexFunctions::sinh),
                Entry.define("cosh(x)", "The hyperbolic cosine.")
                        .example("cosh(1)", "1.5430806348152437785")
                        .analytic(Analytic.COSH, ComplexFunctions::cosh),
                Entry.define("tanh(x)", "The hyperbolic tangent.")
                        .example("tanh(1)", "0.76159415595576488812")
                        .analytic(Analytic.TANH, ComplexFunctions::tanh),
                Entry.define("coth(x)", "1/tanh(x).")
                        .domain("x != 0")
                        .example("coth(1)", "1.3130352854993313036")
                        .elementwise(call -> reciprocal(call, Analytic.TANH, ComplexFunctions::tanh)),
                Entry.define("sech(x)", "1/cosh(x).")
                        .example("sech(1)", "0.64805427366388539957")
                        .elementwise(call -> reciprocal(call, Analytic.COSH, ComplexFunctions::cosh)),
                Entry.define("csch(x)", "1/sinh(x).")
                        .domain("x != 0")
                        .example("csch(1)", "0.85091812823932154513")
                        .elementwise(call -> reciprocal(call, Analytic.SINH, ComplexFunctions::sinh)),
                Entry.define("asinh(x)", "The inverse hyperbolic sine.")
                        .aliases("arcsinh")
                        .example("asinh(1)", "0.88137358701954302523")
                        .analytic(Analytic.ASINH, ComplexFunctions::asinh),
                Entry.define("acosh(x)", "The inverse hyperbolic cosine.")
                        .domain("x >= 1, or complex")
                        .aliases("arccosh")
                        .example("acosh(2)", "1.3169578969248167086")
                        .analytic(Analytic.ACOSH, ComplexFunctions::acosh),
                Entry.define("atanh(x)", "The inverse hyperbolic tangent.")
                        .domain("-1 < x < 1, or complex")
                        .aliases("arctanh")
                        .example("atanh(0.5)", "0.54930614433405484570")
                        .analytic(Analytic.ATANH, ComplexFunctions::atanh));
    }

    private static List<Entry> steps() {
        return List.of(
                Entry.define("abs(x)", "The absolute value.")
                        .aliases("fabs")
                        .example("abs(3 + 4*i)", "5")
                        .elementwise(call -> abs(call.value("x"))),
                Entry.define("sign(x)", "-1, 0 or 1.")
                        .aliases("signum")
                        .example("sign(-pi)", "-1")
                        .analytic(Analytic.steps("sign", Steps::sign)),
                Entry.define("floor(x)", "The greatest integer not above x.")
                        .example("floor(-pi)", "-4")
                        .analytic(Analytic.steps("floor", Steps::floor)),
                Entry.define("ceil(x)", "The least integer not below x.")
                        .example("ceil(pi)", "4")
                        .analytic(Analytic.steps("ceil", Steps::ceil)),
                Entry.define("trunc(x)", "The integer part.")
                        .example("trunc(-pi)", "-3")
                        .analytic(Analytic.steps("trunc", Steps::trunc)),
                Entry.define("round(x)", "The nearest integer; a tie goes to the even one.")
                        .aliases("rint")
                        .example("round(2.5)", "2")
                        .analytic(Analytic.steps("round", Steps::round)),
                Entry.define("min(values...)", "The least of some numbers, or of a table.")
                        .example("min(pi, 3)", "3")
                        .of(call -> extreme(call, -1)),
                Entry.define("max(values...)", "The greatest of some numbers, or of a table.")
                        .example("max([1, 7, 2])", "7")
                        .of(call -> extreme(call, 1)));
    }

    private static List<Entry> complexParts() {
        return List.of(
                Entry.define("re(z)", "The real part.")
                        .aliases("real")
                        .example("re(3 + 4*i)", "3")
                        .elementwise(call -> Value.of(call.complex("z").re())),
                Entry.define("im(z)", "The imaginary part.")
                        .aliases("imag")
                        .example("im(3 + 4*i)", "4")
                        .elementwise(call -> Value.of(call.complex("z").im())),
                Entry.define("arg(z)", "The angle of z, in (-pi, pi].")
                        .aliases("angle")
                        .example("arg(-1)", "3.1415926535897932385")
                        .elementwise(call -> Value.of(ComplexFunctions.arg(call.complex("z")))),
                Entry.define("conj(z)", "The complex conjugate.")
                        .aliases("conjugate")
                        .example("conj(3 + 4*i)", "3 - 4*i")
                        .elementwise(call -> conjugate(call.value("z"))),
                Entry.define("polar(r, theta)", "r*exp(theta*i).")
                        .example("polar(2, pi/2)", "2*i")
                        .elementwise(call -> Value.of(ComplexFunctions.polar(call.real("r"), call.real("theta")))),
                Entry.define("complex(re, im=0)", "re + im*i.")
                        .example("sqrt(complex(-4))", "2*i")
                        .elementwise(call -> Value.of(new Complex(call.real("re"), call.real("im")))));
    }

    private static Analytic.Composed oneOver(Analytic divisor) {
        return new Analytic.Composed(bits -> Formula.of(Real.of(1, bits)).divide(Formula.VARIABLE.apply(divisor)));
    }

    /** A real function of a number or a formula. */
    static Value apply(Value x, Analytic function) {
        return x instanceof Value.Symbolic
                ? Value.of(x.formula().apply(function))
                : Value.of(function.value().apply(x.real()));
    }

    static Value abs(Value x) {
        return x instanceof Value.ComplexValue ? Value.of(ComplexFunctions.abs(x.complex())) : apply(x, Analytic.ABS);
    }

    private static Value conjugate(Value z) {
        return z instanceof Value.RealValue ? z : Value.of(z.complex().conjugate());
    }

    private static Complex power(int base, Complex z) {
        return ComplexFunctions.pow(Complex.of(Real.of(base, z.precision())), z);
    }

    private static Value reciprocal(Call call, Analytic function, UnaryOperator<Complex> continuation) {
        Value x = call.value("x");
        Value divisor =
                x instanceof Value.ComplexValue ? Value.of(continuation.apply(x.complex())) : apply(x, function);
        if (!call.isSymbolic() && divisor.complex().isZero()) {
            throw call.outside("x", function.name() + "(x) != 0");
        }
        return Operators.divide(Value.of(call.number(1)), divisor);
    }

    private static Value hypot(Call call) {
        if (!call.isSymbolic()) {
            return Value.of(Powers.hypot(call.real("x"), call.real("y")));
        }
        Analytic square = Analytic.power(call.number(2));
        return apply(Operators.add(apply(call.value("x"), square), apply(call.value("y"), square)), Analytic.SQRT);
    }

    private static Value atan2(Call call) {
        if (!call.isSymbolic()) {
            return Value.of(Trigonometry.atan2(call.real("y"), call.real("x")));
        }
        // The half-angle formula is smooth everywhere but on the cut.
        Value tangent = Operators.divide(call.value("y"), Operators.add(hypot(call), call.value("x")));
        return Operators.multiply(Value.of(call.number(2)), apply(tangent, Analytic.ATAN));
    }

    /** The greatest value for a direction of 1, the least for -1. */
    private static Value extreme(Call call, int direction) {
        List<Value> values = call.spread("values");
        if (values.isEmpty()) {
            throw call.error("the table is empty");
        }
        Value best = values.get(0) instanceof Value.Symbolic
                ? values.get(0)
                : Value.of(values.get(0).real());
        for (Value value : values.subList(1, values.size())) {
            if (best instanceof Value.Symbolic || value instanceof Value.Symbolic) {
                best = Value.of(best.formula().extreme(value.formula(), direction));
            } else {
                best = Value.of(
                        direction > 0 ? Steps.max(best.real(), value.real()) : Steps.min(best.real(), value.real()));
            }
        }
        return best;
    }
}
