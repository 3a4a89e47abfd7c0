package dev.mathconst.prebuilt;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.language.evaluation.Catalogue;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** The enum of the catalogue. Each constant also records on which side of its digits the true value lies. */
final class NamedConstantSource {
    private static final MathContext HELD = new MathContext(Request.DEFAULT_DIGITS, RoundingMode.HALF_EVEN);

    /** Digits beyond those held, from which the side is read. */
    private static final int GUARD_DIGITS = 8;

    private static final TypeName STRING = ClassName.get(String.class);

    private NamedConstantSource() {}

    static TypeSpec type() {
        Scope scope = Scope.empty();
        TypeSpec.Builder type = TypeSpec.enumBuilder("NamedConstant")
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(Docs.of(
                                "The members of {@link Constants} as values: to list them, to find one by name, or to convert one to any type.")
                        .build());
        for (Catalogue.Constant constant : Catalogue.all()) {
            String name = constant.name().toUpperCase(Locale.ROOT);
            Request request = Request.of(HELD.getPrecision() + GUARD_DIGITS, Precision.BIG);
            Rounded.Scalar value = (Rounded.Scalar)
                    scope.decide(Parser.parse(name, ""), request).value();
            BigDecimal longer = Objects.requireNonNull(value.decimal());
            BigDecimal held = longer.round(HELD);
            int side = longer.compareTo(held);
            // Guard digits of 000... or 500... settle neither the side nor the rounding, unless the decimal ends there.
            boolean ends = value.exact() != null && longer.precision() <= HELD.getPrecision();
            boolean tie = longer.round(new MathContext(HELD.getPrecision(), RoundingMode.HALF_UP))
                            .compareTo(longer.round(new MathContext(HELD.getPrecision(), RoundingMode.HALF_DOWN)))
                    != 0;
            if (tie || (side == 0 && !ends)) {
                throw new IllegalStateException(name + " needs more than " + GUARD_DIGITS + " guard digits");
            }
            type.addEnumConstant(
                    name,
                    TypeSpec.anonymousClassBuilder(
                                    "\n$>$>$1S, Constants.$2L, Constants.Floats.$2L,\n$3S,\n$4L$<$<",
                                    constant.formula(),
                                    name,
                                    held.toPlainString(),
                                    side)
                            .addJavadoc("$L\n", constant.doc())
                            .build());
        }
        addState(type);
        return type.addMethod(toBigDecimal()).addMethod(as()).build();
    }

    private static void addState(TypeSpec.Builder type) {
        Head state = Head.of(TypeName.VOID, "state")
                .with(STRING, "formula")
                .with(TypeName.DOUBLE, "nearestDouble")
                .with(TypeName.FLOAT, "nearestFloat")
                .with(STRING, "digits")
                .with(TypeName.INT, "side");
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addParameters(state.parameters());
        for (ParameterSpec part : state.parameters()) {
            type.addField(part.type(), part.name(), Modifier.PRIVATE, Modifier.FINAL);
            constructor.addStatement("this.$1N = $1N", part);
        }
        type.addMethod(constructor.build())
                .addMethod(
                        getter(
                                STRING,
                                "formula",
                                "formula",
                                Docs.of("Returns the expression from which the constant was computed.")
                                        .tag(
                                                "return",
                                                "a formula such as {@code log(2*pi)}, or the constant's own name if it has an algorithm of its own")))
                .addMethod(getter(
                        STRING,
                        "digits",
                        "digits",
                        Docs.of("Returns the value as a plain decimal.")
                                .tag(
                                        "return",
                                        "the nearest decimal of " + HELD.getPrecision()
                                                + " significant digits, or a shorter one that is exact")))
                .addMethod(getter(
                        TypeName.DOUBLE,
                        "doubleValue",
                        "nearestDouble",
                        Docs.of("Returns the value as a {@code double}.").tag("return", "the nearest one")))
                .addMethod(getter(
                        TypeName.FLOAT,
                        "floatValue",
                        "nearestFloat",
                        Docs.of("Returns the value as a {@code float}.").tag("return", "the nearest one")));
    }

    private static MethodSpec getter(TypeName type, String name, String field, Docs docs) {
        return Head.of(type, name)
                .method(new Code().line("return $L;", field), Modifier.PUBLIC)
                .addJavadoc(docs.build())
                .build();
    }

    private static MethodSpec toBigDecimal() {
        Code body = new Code().line("""
                $1T held = new $1T(digits);
                int precision = context.getPrecision();
                // The side is the sign of the true value minus the digits.
                if (side != 0 && (precision == 0 || precision > $2L)) {
                    throw new ArithmeticException(name() + " holds $2L digits, but "
                            + (precision == 0 ? "all" : Integer.toString(precision))
                            + " were asked for; generate it with more, as in @MathConstants(value = \\"" + name()
                            + "\\", digits = " + Math.max(precision, 2 * $2L) + ")");
                }
                // No rounding boundary lies between the true value and the digits nudged towards it.
                return (side == 0 ? held : held.add($1T.valueOf(side, held.scale() + 2))).round(context);
                """, BigDecimal.class, HELD.getPrecision());
        Docs docs = Docs.of(
                        "Rounds the true value, not just the digits held, so {@code FLOOR} and {@code CEILING} give real bounds.")
                .tag(
                        "param context",
                        "the significant digits, at most " + HELD.getPrecision()
                                + " unless the decimal is exact, and the rounding mode")
                .tag("return", "the rounded value")
                .tag(
                        "throws ArithmeticException",
                        "if more digits are asked for than are held, or if the mode is {@code UNNECESSARY} and rounding is needed");
        return Head.of(ClassName.get(BigDecimal.class), "toBigDecimal")
                .with(ClassName.get(MathContext.class), "context")
                .method(body, Modifier.PUBLIC)
                .addJavadoc(docs.build())
                .build();
    }

    private static MethodSpec as() {
        TypeVariableName result = TypeVariableName.get("T");
        Code body = new Code().line("""
                $1T.requireNonNull(parser, "parser");
                try {
                    return $1T.requireNonNull(parser.apply(digits), "the parser returned null");
                } catch (RuntimeException e) {
                    throw new IllegalArgumentException("cannot convert the constant " + name() + ": " + e, e);
                }
                """, Objects.class);
        Docs docs = Docs.of("Converts the value to a number type of the caller's, as in {@code PI.as(Apfloat::new)}.")
                .tag("param <T>", "the type")
                .tag("param parser", "reads {@link #digits()}")
                .tag("return", "what the parser returns")
                .tag("throws IllegalArgumentException", "naming this constant, if the parser throws or returns null");
        return Head.of(result, "as")
                .with(ParameterizedTypeName.get(ClassName.get(Function.class), STRING, result), "parser")
                .method(body, Modifier.PUBLIC)
                .addTypeVariable(result)
                .addJavadoc(docs.build())
                .build();
    }
}
