package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.function.Call;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.integration.Answer;
import dev.mathconst.generator.math.integration.InfiniteSum;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A call {@code sum(term for variable in first..last)}, either end of which may turn out to be infinite. */
record EndlessSum(Expr term, String variable, Expr first, Expr last) {
    /** Empty unless the only argument is a comprehension over one range, with an end that could be infinite. */
    static Optional<EndlessSum> of(Expr.Invocation call) {
        if (call.arguments().size() != 1
                || !(call.arguments().get(0).value() instanceof Expr.Comprehension terms)
                || terms.clauses().size() != 1) {
            return Optional.empty();
        }
        Expr.Clause clause = terms.clauses().get(0);
        if (clause.last() == null || !(isName(clause.first()) || isName(clause.last()))) {
            return Optional.empty();
        }
        Expr zero = new Expr.Literal(terms.place(), Rational.ZERO);
        Expr term = clause.filter() == null
                ? terms.body()
                : new Expr.Conditional(terms.body().place(), clause.filter(), terms.body(), zero);
        return Optional.of(new EndlessSum(term, clause.variable(), clause.first(), clause.last()));
    }

    private static boolean isName(Expr end) {
        return (end instanceof Expr.Negation negation ? negation.operand() : end) instanceof Expr.Name;
    }

    /** Goes on with {@code finite} if neither end is infinite. */
    Move evaluate(Evaluator evaluator, Variables variables, Supplier<Move> finite) {
        if (!isInfinite(first, evaluator, variables) && !isInfinite(last, evaluator, variables)) {
            return finite.get();
        }
        return Move.askAll(List.of(first, last), variables, ends -> {
            Real sum = Real.of(0, evaluator.precision());
            if (isInfinite(ends.get(0), 1) || isInfinite(ends.get(1), -1)) {
                return new Move.Done(Value.of(sum));
            }
            boolean upward = isInfinite(ends.get(1), 1);
            boolean downward = isInfinite(ends.get(0), -1);
            if (upward) {
                BigInteger from =
                        downward ? BigInteger.ZERO : evaluator.convert(ends.get(0), first.place(), Value::integer);
                sum = side(evaluator, variables, from, false);
            }
            if (downward) {
                BigInteger from = upward
                        ? BigInteger.ONE
                        : evaluator
                                .convert(ends.get(1), last.place(), Value::integer)
                                .negate();
                sum = sum.add(side(evaluator, variables, from, true));
            }
            return new Move.Done(Value.of(sum));
        });
    }

    private static boolean isInfinite(Expr end, Evaluator evaluator, Variables variables) {
        return isName(end) && evaluator.evaluate(end, variables) instanceof Value.Infinity;
    }

    private static boolean isInfinite(Value end, int sign) {
        return end instanceof Value.Infinity infinity && infinity.sign() == sign;
    }

    /** The sum over k from {@code from} on, of the term at k, or at -k if it is mirrored. */
    private Real side(Evaluator evaluator, Variables variables, BigInteger from, boolean mirrored) {
        Call call = new Call("sum", Map.of(), null, evaluator.effort(), evaluator.notes());
        BoundFunction function = BoundFunction.ofIndex(evaluator, term, variable, variables, mirrored);
        Answer answer = InfiniteSum.of(function, from, call.affordablePrecision());
        if (answer.doubt() != null) {
            call.notes().estimated();
            call.notes().warn(answer.doubt());
        }
        return answer.value();
    }
}
