package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.codegen.model.Power;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.AdditionChain;
import dev.mathconst.generator.synthesis.program.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Emits a fixed power: a chain of multiplications, times a square or cube root for a fractional exponent. Arguments for
 * which that would differ from {@link Math#pow} by more than rounding go to {@link StrictMath#pow}.
 */
final class PowerEmitter {
    private final ClassLayout layout;
    private final Power power;
    private final boolean negative;
    /** The exponent's size is {@code whole + rest / root}. */
    private final int whole;

    private final int rest;
    private final int root;
    private final List<AdditionChain.Link> chain;

    private PowerEmitter(Power power, ClassLayout layout) {
        this.layout = layout;
        this.power = power;
        this.negative = power.exponent().signum() < 0;
        this.root = power.exponent().denominator().intValueExact();
        int size = power.exponent().numerator().abs().intValueExact();
        this.whole = size / root;
        this.rest = size % root;
        this.chain = whole == 0 ? List.of() : AdditionChain.of(whole);
    }

    static void emit(Power power, ClassLayout layout) {
        PowerEmitter emitter = new PowerEmitter(power, layout);
        emitter.emit(FloatType.DOUBLE);
        emitter.emit(FloatType.FLOAT);
        if (emitter.root == 1 && !emitter.negative) {
            emitter.emitExact();
        }
    }

    private void emit(FloatType type) {
        String keyword = type.keyword();
        BulkMethods.Guard guard = guard(type);
        Code steps = new Code();
        String result = root == 3 ? thirds(steps, type) : halves(steps, type);
        Code code = new Code();
        if (guard != null) {
            String size = guard.magnitude() ? "#Math.abs(x)" : "x";
            String exponent = Literals.of(power.exponent().toDouble(), FloatType.DOUBLE);
            code.open("if (!(" + size + " >= " + Literals.of(guard.low(), type) + " && " + size + " <= "
                            + Literals.of(guard.high(), type) + "))")
                    .line("return " + (type == FloatType.FLOAT ? "(float) " : "") + "#StrictMath.pow(x, " + exponent
                            + ");")
                    .close();
        }
        code.line(steps + "return " + result + ";");
        layout.holder(type).add(code.asPublic(keyword + " " + power.name() + "(" + keyword + " x)", docs(type)));
        BulkMethods methods = new BulkMethods(layout, type, power.name());
        if (root == 3) {
            methods.emit(methods.scalarLoop(), null);
        } else {
            methods.emit(BulkMethods.loop(type, steps + "out[i] = " + result + ";", whole + rest > 0), guard);
        }
    }

    /** The arguments that the steps take; null for all. */
    private BulkMethods.@Nullable Guard guard(FloatType type) {
        boolean single = type == FloatType.FLOAT;
        if (negative && root < 3 && whole > 0 && whole + rest > 1) {
            // Within these the power under the fraction bar is a normal number, whatever its rounding.
            double reach = (-type.minExponent() - 1.0) / (whole + rest / 2.0);
            double high = reach >= 1 ? Math.scalb(1.0, (int) reach) : StrictMath.pow(2, reach);
            return new BulkMethods.Guard(
                    Operation.DIVIDE.apply(type, 1, high, 0), single ? (float) high : high, root == 1);
        }
        return root == 1
                ? null
                : new BulkMethods.Guard(
                        single ? Float.MIN_VALUE : Double.MIN_VALUE,
                        single ? Float.MAX_VALUE : Double.MAX_VALUE,
                        false);
    }

    private String halves(Code steps, FloatType type) {
        String one = Literals.of(1, type);
        String sqrt = (type == FloatType.FLOAT ? "(float) " : "") + "#Math.sqrt(x)";
        String value = whole == 0 ? one : multiply(steps, type.keyword(), "x");
        if (rest > 0) {
            value = whole == 0 ? sqrt : value + " * " + sqrt;
        }
        return negative ? one + " / " + (whole > 0 && whole + rest > 1 ? "(" + value + ")" : value) : value;
    }

    /** In double for both types. The reciprocal comes first, so no step leaves the range before the result does. */
    private String thirds(Code steps, FloatType type) {
        steps.line("double root = #StrictMath.cbrt(x);");
        String base = negative ? "r" : type == FloatType.FLOAT ? "d" : "x";
        if (whole > 0 && !base.equals("x")) {
            steps.line("double " + base + " = " + (negative ? "1.0 / x;" : "x;"));
        }
        String roots = rest == 1 ? "root" : "(root * root)";
        String value = whole == 0 && !negative
                ? rest == 1 ? "root" : "root * root"
                : (whole == 0 ? "1.0" : multiply(steps, "double", base)) + (negative ? " / " : " * ") + roots;
        return type == FloatType.FLOAT ? "(float) (" + value + ")" : value;
    }

    /** Adds all but the last multiplication of the chain, and returns that one. */
    private String multiply(Code steps, String type, String base) {
        String last = base;
        for (int i = 0; i < chain.size(); i++) {
            AdditionChain.Link link = chain.get(i);
            String left = variable(base, link.left());
            String right = variable(base, link.right());
            last = type.equals("long") ? "#Math.multiplyExact(" + left + ", " + right + ")" : left + " * " + right;
            if (i < chain.size() - 1) {
                steps.line(type + " " + variable(base, link.sum()) + " = " + last + ";");
            }
        }
        return last;
    }

    private static String variable(String base, int exponent) {
        return exponent == 1 ? base : base + exponent;
    }

    private void emitExact() {
        Code code = new Code();
        String result = whole == 0 ? "1L" : multiply(code, "long", "x");
        Docs docs = Docs.of(power.doc(), formula() + ", exactly. An {@code int} argument comes here too.")
                .tag("param x", "the base")
                .tag("return", "the power");
        if (whole > 1) {
            docs.tag("throws java.lang.ArithmeticException", "if the power does not fit in a {@code long}");
        }
        layout.holder(Precision.DOUBLE)
                .add(code.line("return " + result + ";").asPublic("long " + power.name() + "(long x)", docs));
    }

    private String formula() {
        return Docs.code("x^" + (root == 1 ? power.exponent() : "(" + power.exponent() + ")"));
    }

    private Docs docs(FloatType type) {
        String method = chain.isEmpty()
                ? ""
                : ", with " + chain.size() + (chain.size() == 1 ? " multiplication" : " multiplications")
                        + (root == 1 && !negative ? "" : " for x^" + whole);
        double ulps = power.ulps(type);
        String error = ulps == 0
                ? "The result is exact."
                : "The error is at most " + Literals.roundedUp(ulps) + " ulp where the result is a normal number.";
        return Docs.of(power.doc(), formula() + method + ".")
                .paragraph(error + " Zeros, infinities, NaN and signs are those of {@code Math.pow}"
                        + (root == 1 ? "." : ", so a negative x gives NaN."))
                .tag("param x", "the base")
                .tag("return", "the power");
    }
}
