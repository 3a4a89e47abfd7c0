package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import java.util.Set;

/** Entries made from expressions. */
final class Models {
    private Models() {}

    static Constant constant(String name, String formula, Precision... precisions) {
        return constant(name, formula, 30, precisions);
    }

    static Constant constant(String name, String formula, int digits, Precision... precisions) {
        return new Constant(
                name, "", formula, decide(formula, Request.of(digits, precisions)), Set.of(precisions), true);
    }

    static IntegerConstant integer(String name, String formula, IntegerConstant.Type type) {
        return new IntegerConstant(name, "", formula, decide(formula, new Request(1, Set.of(), true)), type);
    }

    private static Rounded decide(String formula, Request request) {
        return Scope.empty().decide(Parser.parse(formula, "test"), request).value();
    }
}
