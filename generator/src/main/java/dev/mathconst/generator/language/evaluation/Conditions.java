package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Relation;
import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.Place;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Evaluates comparisons, logic and conditionals. A number is true unless it is zero; what is not needed is not computed. */
final class Conditions {
    private final Evaluator evaluator;

    Conditions(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Move conditional(Expr.Conditional conditional, Variables variables) {
        return new Move.Ask(
                conditional.condition(),
                variables,
                condition -> branch(
                        condition,
                        conditional.condition().place(),
                        () -> new Move.Ask(conditional.then(), variables, null),
                        () -> new Move.Ask(conditional.otherwise(), variables, null)));
    }

    Move not(Expr.Not not, Variables variables) {
        return new Move.Ask(
                not.operand(),
                variables,
                operand -> branch(
                        operand,
                        not.operand().place(),
                        () -> new Move.Done(number(false)),
                        () -> new Move.Done(number(true))));
    }

    /** As in Python, the value is the operand that decides. */
    Move logical(Expr.Logical logical, int from, Variables variables) {
        Expr operand = logical.operands().get(from);
        if (from == logical.operands().size() - 1) {
            return new Move.Ask(operand, variables, null);
        }
        Supplier<Move> rest = () -> logical(logical, from + 1, variables);
        return new Move.Ask(
                operand,
                variables,
                value -> logical.conjunction()
                        ? branch(value, operand.place(), rest, null)
                        : branch(value, operand.place(), null, rest));
    }

    Move comparison(Expr.Comparison comparison, Variables variables) {
        return new Move.Ask(comparison.operands().get(0), variables, left -> link(comparison, 0, left, variables));
    }

    private Move link(Expr.Comparison comparison, int index, Value left, Variables variables) {
        return new Move.Ask(comparison.operands().get(index + 1), variables, right -> {
            Relation relation = comparison.relations().get(index);
            Place place = comparison.place();
            Value holds = left instanceof Table || right instanceof Table
                    ? Operators.elementwise(
                            List.of(left, right), pair -> compare(relation, pair.get(0), pair.get(1), place))
                    : compare(relation, left, right, place);
            return index + 1 == comparison.relations().size()
                    ? new Move.Done(holds)
                    : branch(holds, place, () -> link(comparison, index + 1, right, variables), null);
        });
    }

    private Value compare(Relation relation, Value left, Value right, Place place) {
        if (LookAhead.isSkipped(left) || LookAhead.isSkipped(right)) {
            return LookAhead.SKIPPED;
        }
        if (left instanceof Value.Text a && right instanceof Value.Text b && !relation.orders()) {
            return number(relation.holds(a.text().equalsIgnoreCase(b.text()) ? 0 : 1));
        }
        if (left instanceof Value.Infinity || right instanceof Value.Infinity) {
            return number(relation.holds(Integer.compare(side(left), side(right))));
        }
        Value difference = right instanceof Value.RealValue && right.real().isZero() && left instanceof Value.Symbolic
                ? left
                : Operators.subtract(left, right);
        if (difference instanceof Value.Symbolic) {
            return evaluator.computation().branches().compare(relation, difference.formula(), evaluator.precision());
        }
        if (relation.orders() && difference instanceof Value.ComplexValue) {
            Value a = Value.of(evaluator.convert(left, place, Value::real));
            return compare(relation, a, Value.of(evaluator.convert(right, place, Value::real)), place);
        }
        return number(relation.holds(evaluator.convert(difference, place, Conditions::sign)));
    }

    /** Which infinity a value is, or 0 for a real one. */
    private static int side(Value value) {
        if (value instanceof Value.Infinity infinity) {
            return infinity.sign();
        }
        value.formula();
        return 0;
    }

    /** Of a complex number, 1 unless it is zero. */
    private static int sign(Value value) {
        Complex number = value.complex();
        int im = Try.of(number.im()::signum).orElse(Integer.MIN_VALUE);
        int re = Try.of(number.re()::signum).orElse(Integer.MIN_VALUE);
        if (Math.abs(im) == 1) {
            return 1;
        }
        if (re == Integer.MIN_VALUE || (re == 0 && im != 0)) {
            throw new UndecidedException("the condition could not be decided");
        }
        return re;
    }

    /** Goes on by one way or the other; where that way is null, the result is the condition. */
    private Move branch(Value condition, Place place, @Nullable Supplier<Move> yes, @Nullable Supplier<Move> no) {
        if (condition instanceof Value.Symbolic) {
            return new Move.Done(
                    evaluator.computation().branches().choose(condition, running(yes, place), running(no, place)));
        }
        Supplier<Move> way = isTrue(condition, place) ? yes : no;
        return way == null ? new Move.Done(condition) : way.get();
    }

    private @Nullable Supplier<Value> running(@Nullable Supplier<Move> way, Place place) {
        return way == null ? null : () -> evaluator.run(way.get(), place);
    }

    boolean isTrue(Value condition, Place place) {
        if (condition instanceof Value.RealValue && condition.real().exact() != null) {
            return condition.real().signum() != 0;
        }
        if (condition instanceof Value.Symbolic) {
            throw new NoFormulaException("the variable decides which items a table has");
        }
        if (condition instanceof Table) {
            throw new MathException("the condition is " + condition.kind() + ", which is neither true nor false;"
                            + " take one item at a time, as in [f(x) for x in v]")
                    .at(place);
        }
        return evaluator.convert(condition, place, Conditions::sign) != 0;
    }

    private Value number(boolean truth) {
        return Value.of(Real.of(truth ? 1 : 0, evaluator.precision()));
    }
}
