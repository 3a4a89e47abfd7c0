package dev.mathconst.prebuilt;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.mathconst.generator.codegen.print.ProgramPrinter;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Horner's rule on a caller's array, unrolled for each degree. */
final class PolynomialsSource {
    private static final int UNROLLED_DEGREE = 20;

    private final FloatType format;
    private final TypeName number;
    private final TypeName array;
    private final TypeSpec.Builder type;

    private PolynomialsSource(FloatType format, String name, Docs docs) {
        this.format = format;
        this.number = Element.of(format).type();
        this.array = Element.of(format).array(1);
        this.type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(docs.build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        addPolynomials();
        addQuotients();
    }

    static TypeSpec type() {
        Docs docs = Docs.of(
                        "Polynomials and rational functions with the caller's own coefficients, lowest power first. An empty array is the zero polynomial.")
                .paragraph(
                        "The method is Horner's rule without FMA, unrolled to degree " + UNROLLED_DEGREE
                                + " and a loop beyond, so the bits are the same everywhere. Barring overflow and underflow, the error at degree n is at most 2nu / (1 - 2nu) times the sum of the sizes of the terms, where u is 2^-53 for {@code double} and 2^-24 for {@code float}. For coefficients that are known at build time, {@link Polynomial} generates faster code.");
        TypeSpec.Builder floats =
                new PolynomialsSource(FloatType.FLOAT, "Floats", Docs.of("The same in {@code float}.")).type;
        return new PolynomialsSource(FloatType.DOUBLE, "Polynomials", docs)
                .type
                .addType(floats.addModifiers(Modifier.STATIC).build())
                .build();
    }

    private void addPolynomials() {
        Code choice = new Code().open("switch (c.length)").line("case 0:\n    return 0;\ncase 1:\n    return c[0];");
        for (int degree = 1; degree <= UNROLLED_DEGREE; degree++) {
            Head head = polynomial("degree" + degree);
            choice.line("case $L:\n    return $L;", degree + 1, head.call());
            addPrivate(head, horner(degree));
        }
        addPublic(
                "evaluate",
                choice.line("default:\n    return loop(c, x);").close(),
                "{@code c[0] + c[1]*x + c[2]*x^2 + ...}",
                "");
        addPublic(
                "even",
                new Code().line("return evaluate(c, x * x);"),
                "{@code c[0] + c[1]*x^2 + c[2]*x^4 + ...}, as a polynomial in the rounded {@code x*x}",
                " of the even powers");
        addPublic(
                "odd",
                new Code().line("return x * evaluate(c, x * x);"),
                "{@code c[0]*x + c[1]*x^3 + c[2]*x^5 + ...}, as x times a polynomial in the rounded {@code x*x}",
                " of the odd powers");
        addPrivate(polynomial("loop"), new Code().line("""
                $T p = c[c.length - 1];
                for (int k = c.length - 2; k >= 0; k--) {
                    p = p * x + c[k];
                }
                return p;
                """, number));
    }

    private Code horner(int degree) {
        List<Step> inputs = new ArrayList<>(List.of(Step.input(MachineType.of(format), "x")));
        for (int k = degree; k >= 0; k--) {
            inputs.add(Step.input(MachineType.of(format), "c[" + k + "]"));
        }
        Step sum = inputs.get(1);
        for (Step coefficient : inputs.subList(2, inputs.size())) {
            sum = sum.multiply(inputs.get(0)).add(coefficient).named("p");
        }
        ProgramPrinter printer = new ProgramPrinter(null);
        inputs.forEach(input -> printer.given(input, input.name()));
        Code code = new Code();
        return code.line("return $L;", printer.print(code, new Program(inputs, sum)));
    }

    private void addQuotients() {
        Head rational = Head.of(number, "rational")
                .with(array, "numerator", "denominator")
                .with(number, "x");
        Docs docs = Docs.of(
                        "Evaluates the quotient of two polynomials of any degrees. Where either overflows because x is large, both are evaluated in {@code 1/x} instead, so an infinite x gives the limit.")
                .tag("param numerator", "the coefficients above the line")
                .tag("param denominator", "the coefficients below it")
                .tag("param x", "the argument")
                .tag("return", "the value");
        type.addMethod(new Code().line("""
                $1T p = evaluate(numerator, x);
                $1T q = evaluate(denominator, x);
                if (($2T.isFinite(p) && $2T.isFinite(q)) || !(Math.abs(x) > 1)) {
                    return p / q;
                }
                return far(numerator, denominator, x);
                """, number, number.box()).asPublic(rational, docs));
        addPrivate(new Head(number, "far", rational.parameters()), new Code().line("""
                int m = degree(numerator);
                int n = degree(denominator);
                if (m < 0) {
                    return n < 0 ? $2T.NaN : 0;
                }
                $1T p = reversed(numerator, m, x);
                $1T q = reversed(denominator, n, x);
                // The value is p / q * x^(m - n). The exponents are summed apart, so that only the result can leave the range.
                long exponent = (long) Math.getExponent(p) - Math.getExponent(q);
                $1T value = significand(p) / significand(q);
                for (int k = Math.abs(m - n); k > 0; k--) {
                    value = m > n ? value * significand(x) : value / significand(x);
                    exponent += (m > n ? 1 : -1) * Math.getExponent(x) + Math.getExponent(value);
                    value = significand(value);
                }
                return Math.scalb(value, (int) Math.max(-4096, Math.min(4096, exponent)));
                """, number, number.box()));
        addPrivate(Head.of(TypeName.INT, "degree").with(array, "c"), new Code().line("""
                // Without the zeros that pad the array; -1 for the zero polynomial.
                int degree = c.length - 1;
                while (degree >= 0 && c[degree] == 0) {
                    degree--;
                }
                return degree;
                """));
        addPrivate(
                Head.of(number, "reversed")
                        .with(array, "c")
                        .with(TypeName.INT, "degree")
                        .with(number, "x"),
                new Code().line("""
                // The polynomial divided by x^degree.
                $T p = 0;
                for (int k = 0; k <= degree; k++) {
                    p = p / x + c[k];
                }
                return p;
                """, number));
        addPrivate(
                Head.of(number, "significand").with(number, "x"),
                new Code().line("return Math.scalb(x, -Math.getExponent(x));"));
    }

    private Head polynomial(String name) {
        return Head.of(number, name).with(array, "c").with(number, "x");
    }

    private void addPublic(String name, Code body, String formula, String powers) {
        Docs docs = Docs.of("Evaluates " + formula + ".")
                .tag("param c", "the coefficients" + powers)
                .tag("param x", "the argument")
                .tag("return", "the value");
        type.addMethod(body.asPublic(polynomial(name), docs));
    }

    private void addPrivate(Head head, Code body) {
        type.addMethod(head.method(body, Modifier.PRIVATE, Modifier.STATIC).build());
    }
}
