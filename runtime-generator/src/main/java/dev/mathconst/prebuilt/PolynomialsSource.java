package dev.mathconst.prebuilt;

import dev.mathconst.generator.codegen.emit.Code;
import dev.mathconst.generator.codegen.emit.PlanPrinter;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Operand;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Plan;
import dev.mathconst.generator.synthesis.program.Step;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Horner's rule on a caller's array, unrolled for each degree. */
final class PolynomialsSource {
    private static final int UNROLLED_DEGREE = 20;

    private PolynomialsSource() {}

    static String text() throws IOException {
        return Template.read("Polynomials")
                .with("degree", UNROLLED_DEGREE)
                .withLines("doubles", methods(FloatType.DOUBLE), 1)
                .withLines("floats", methods(FloatType.FLOAT), 2)
                .text();
    }

    private static String methods(FloatType type) throws IOException {
        Code cases = new Code();
        Code unrolled = new Code();
        for (int degree = 1; degree <= UNROLLED_DEGREE; degree++) {
            cases.line("case " + (degree + 1) + ":\n    return degree" + degree + "(c, x);");
            unrolled.open("private static ${type} degree" + degree + "(${type}[] c, ${type} x)")
                    .line(PlanPrinter.body(horner(type, degree), k -> "c[" + k + "]")
                            .toString())
                    .close()
                    .line("\n");
        }
        return Template.read("PolynomialMethods")
                .withLines("cases", cases.toString(), 2)
                .withLines("unrolled", unrolled.toString(), 0)
                .with("type", type.keyword())
                .with("Type", type == FloatType.FLOAT ? "Float" : "Double")
                .text();
    }

    private static Plan horner(FloatType type, int degree) {
        List<Step> steps = new ArrayList<>();
        Operand sum = new Operand.Parameter(degree);
        for (int k = degree - 1; k >= 0; k--) {
            steps.add(new Step(Operation.MULTIPLY, List.of(sum, new Operand.Input()), ""));
            steps.add(new Step(
                    Operation.ADD, List.of(new Operand.Result(steps.size() - 1), new Operand.Parameter(k)), "p"));
            sum = new Operand.Result(steps.size() - 1);
        }
        return new Plan(type, steps, sum, List.of());
    }
}
