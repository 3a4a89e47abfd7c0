package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.MathException;
import java.util.List;
import java.util.Set;

/** Warns of pasted text that has one value here and another in Python, NumPy or Java. */
final class Lookalikes {
    /** An integer's power beyond this is longer than any table of bits, and than the limit on integers. */
    private static final int HOPELESS_EXPONENT = 1 << 24;

    private static final String XOR = "^ is a power here; the exclusive or is bit_xor(a, b)";
    private static final Set<String> TOTALS = Set.of("sum", "prod");

    private Lookalikes() {}

    static void checkOperator(Evaluator evaluator, Expr.Chain chain, int index, Value left, Value right) {
        Expr.Link link = chain.links().get(index);
        if (link.likeXor() && isInteger(left) && isInteger(right)) {
            if (right.real().compare(HOPELESS_EXPONENT) > 0 && left.real().compare(1) > 0) {
                throw new MathException(XOR).at(chain.place());
            }
            evaluator.notes().warn(XOR + ". Write ** if a power is meant");
        }
        if (link.operator() == Expr.Operator.MULTIPLY
                && index == 0
                && chain.first() instanceof Expr.Listing listing
                && listing.items().size() == 1
                && isInteger(right)) {
            evaluator.notes().warn("[x]*n multiplies x here; to repeat it, write [x for k in range(n)]");
        }
        if (left instanceof Table
                && right instanceof Table
                && hasRows(left) != hasRows(right)
                && chain.parts().stream()
                        .anyMatch(part -> isArray(evaluator.computation().scope(), part))) {
            evaluator
                    .notes()
                    .warn("each row of the matrix meets one number of the table here, where in NumPy each"
                            + " column does; for that, write [row*v for row in m]");
        }
    }

    static void checkCall(Evaluator evaluator, Expr.Name function, List<Value> operands) {
        if (function.library() && TOTALS.contains(function.name()) && operands.size() == 1) {
            // The arguments of these functions come as one table.
            if (operands.get(0) instanceof Table given && given.length() == 1 && hasRows(given.get(0))) {
                evaluator
                        .notes()
                        .warn(function.name() + " of a matrix gives a number for each column here, where NumPy"
                                + " gives one in all; for that, apply it twice");
            }
        }
    }

    private static boolean isInteger(Value value) {
        return value instanceof Value.RealValue && value.real().exactInteger() != null;
    }

    private static boolean hasRows(Value value) {
        return value instanceof Table table && table.length() > 0 && table.get(0) instanceof Table;
    }

    /** Whether this is a call of {@code array}, or the name of one. */
    private static boolean isArray(Scope scope, Expr part) {
        Expr written = part instanceof Expr.Name name ? scope.entry(name) : part;
        return written instanceof Expr.Invocation call
                && call.function().name().equals("array")
                && !scope.defines(call.function());
    }
}
