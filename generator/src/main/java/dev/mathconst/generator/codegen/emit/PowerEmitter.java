package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.model.Power;
import dev.mathconst.generator.codegen.print.ScalarBody;
import dev.mathconst.generator.codegen.print.StoredTables;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.PowerSteps;
import java.util.List;

/** Emits a fixed power in double and float, and exactly in long where the exponent is a whole number from 0 up. */
final class PowerEmitter {
    private PowerEmitter() {}

    static void emit(Power power, ClassLayout layout) {
        PowerSteps steps = new PowerSteps(power.exponent());
        boolean whole = power.exponent().isInteger();
        boolean plain = whole && power.exponent().signum() >= 0;
        String formula = Docs.code("x^" + (whole ? power.exponent() : "(" + power.exponent() + ")"));
        int count = steps.multiplications();
        String method = count == 0
                ? ""
                : ", with " + count + (count == 1 ? " multiplication" : " multiplications")
                        + (plain ? "" : " for x^" + steps.whole());
        for (FloatType type : List.of(FloatType.DOUBLE, FloatType.FLOAT)) {
            double ulps = power.ulps(type);
            String error = ulps == 0
                    ? "The result is exact."
                    : "The error is at most " + Literals.roundedUp(ulps) + " ulp where the result is a normal number.";
            Docs docs = Docs.of(power.doc(), formula + method + ".")
                    .standing(power.proven())
                    .paragraph(error + " Zeros, infinities, NaN and signs are those of {@code Math.pow}"
                            + (whole ? "." : ", so a negative x gives NaN."));
            EvaluatorEmitter.emit(
                    layout,
                    EvaluatorEmitter.subject(layout, power.name(), List.of(steps.in(type)), List.of()),
                    CodeBlock.of(""),
                    tagged(docs));
        }
        if (plain) {
            Docs docs = tagged(Docs.of(power.doc(), formula + ", exactly. An {@code int} argument comes here too.")
                    .standing(power.proven()));
            if (steps.whole() > 1) {
                docs.tag("throws java.lang.ArithmeticException", "if the power does not fit in a {@code long}");
            }
            Holder holder = layout.holder(Precision.DOUBLE);
            CodeBlock overflow = CodeBlock.of("new $T($S)", ArithmeticException.class, "long overflow");
            holder.add(new ScalarBody(holder, new StoredTables(layout, holder), power.name(), overflow)
                    .of(steps.exactly(), holder)
                    .asPublic(Head.of(TypeName.LONG, power.name()).with(TypeName.LONG, "x"), docs));
        }
    }

    private static Docs tagged(Docs docs) {
        return docs.tag("param x", "the base").tag("return", "the power");
    }
}
