package dev.mathconst.generator.math.series;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A real function of one variable, built from arithmetic and {@link Analytic} functions, with its constant parts already
 * computed. Parts may be shared; each is evaluated once.
 */
public final class Formula {
    public static final Formula VARIABLE = new Formula(NodeKind.VARIABLE, List.of(), null, null);

    /** The variable of a sum: like {@link #VARIABLE}, but it takes whole values only. */
    public static final Formula INDEX = new Formula(NodeKind.INDEX, List.of(), null, null);

    /** {@code (-1)^n}, continued between the integers as {@code cos(pi n)}. */
    public static final Analytic ALTERNATION = new Analytic(
            "(-1)^n",
            n -> Trigonometry.cos(n.multiply(Real.pi(n.precision()))),
            s -> s.multiply(Real.pi(s.get(0).precision())).cos());

    private enum NodeKind {
        VARIABLE,
        INDEX,
        CONSTANT,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        MAX,
        MIN,
        APPLY,
        /** Its first operand is the test; only the branch that is taken is evaluated. */
        SELECT
    }

    /** A kind of number on which a formula can be evaluated. */
    public interface Algebra<T> {
        T variable();

        T constant(Real value);

        T add(T a, T b);

        T subtract(T a, T b);

        T multiply(T a, T b);

        T divide(T a, T b);

        T apply(Analytic function, T argument);

        /** The greater of the two for a direction of 1, the lesser for -1. */
        default T extreme(T a, T b, int direction) {
            T gap = multiply(apply(Analytic.ABS, subtract(a, b)), constant(Real.of(direction, 2)));
            return divide(add(add(a, b), gap), constant(Real.of(2, 2)));
        }

        /** The branch for the sign of {@code test}. A branch may be undefined where it is not taken. */
        default T select(T test, IntFunction<T> branchForSign) {
            return branchForSign.apply(signum(test));
        }

        /** The sign, if a branch chosen by it serves for all that this number stands for; else it throws. */
        int signum(T test);
    }

    private final NodeKind kind;
    private final List<Formula> operands;
    private final @Nullable Real constant;
    private final @Nullable Analytic function;
    private final boolean whole;

    private Formula(NodeKind kind, List<Formula> operands, @Nullable Real constant, @Nullable Analytic function) {
        this.kind = kind;
        this.operands = operands;
        this.constant = constant;
        this.function = function;
        this.whole = switch (kind) {
            case INDEX -> true;
            case CONSTANT -> constant != null && constant.exactInteger() != null;
            case ADD, SUBTRACT, MULTIPLY, MAX, MIN -> operands.get(0).whole && operands.get(1).whole;
            case VARIABLE, DIVIDE, APPLY, SELECT -> false;
        };
    }

    public static Formula of(Real constant) {
        return new Formula(NodeKind.CONSTANT, List.of(), constant, null);
    }

    /** The value, if this formula is a bare constant. */
    public @Nullable Real constant() {
        return constant;
    }

    /** Whether every value is known to be an integer: sums and products of integers and {@link #INDEX}. */
    public boolean isWhole() {
        return whole;
    }

    public Formula add(Formula other) {
        return new Formula(NodeKind.ADD, List.of(this, other), null, null);
    }

    public Formula subtract(Formula other) {
        return new Formula(NodeKind.SUBTRACT, List.of(this, other), null, null);
    }

    public Formula multiply(Formula other) {
        return new Formula(NodeKind.MULTIPLY, List.of(this, other), null, null);
    }

    public Formula divide(Formula other) {
        return new Formula(NodeKind.DIVIDE, List.of(this, other), null, null);
    }

    /** The greater of the two for a direction of 1, the lesser for -1. */
    public Formula extreme(Formula other, int direction) {
        return new Formula(direction > 0 ? NodeKind.MAX : NodeKind.MIN, List.of(this, other), null, null);
    }

    public Formula apply(Analytic outer) {
        return new Formula(NodeKind.APPLY, List.of(this), null, outer);
    }

    /** One of three formulas, by the sign of this one. Two of them may be the same. */
    public Formula select(Formula negative, Formula zero, Formula positive) {
        return new Formula(NodeKind.SELECT, List.of(this, negative, zero, positive), null, null);
    }

    /** Evaluates from the leaves up, without recursion: a long sum is a deep formula. */
    public <T> T evaluate(Algebra<T> algebra) {
        return evaluate(algebra, new IdentityHashMap<>());
    }

    private <T> T evaluate(Algebra<T> algebra, IdentityHashMap<Formula, T> values) {
        Deque<Formula> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Formula part = pending.getFirst();
            int waiting = pending.size();
            for (Formula operand : part.kind == NodeKind.SELECT ? part.operands.subList(0, 1) : part.operands) {
                if (!values.containsKey(operand)) {
                    pending.addFirst(operand);
                }
            }
            if (pending.size() == waiting && !values.containsKey(pending.removeFirst())) {
                values.put(part, part.combine(algebra, k -> part.operands.get(k).valueIn(algebra, values)));
            }
        }
        Budget.check();
        return Objects.requireNonNull(values.get(this));
    }

    private <T> T valueIn(Algebra<T> algebra, IdentityHashMap<Formula, T> values) {
        T known = values.get(this);
        return known != null ? known : evaluate(algebra, values);
    }

    private <T> T combine(Algebra<T> algebra, IntFunction<T> operand) {
        return switch (kind) {
            case VARIABLE, INDEX -> algebra.variable();
            case CONSTANT -> algebra.constant(Objects.requireNonNull(constant));
            case ADD -> algebra.add(operand.apply(0), operand.apply(1));
            case SUBTRACT -> algebra.subtract(operand.apply(0), operand.apply(1));
            case MULTIPLY -> algebra.multiply(operand.apply(0), operand.apply(1));
            case DIVIDE -> algebra.divide(operand.apply(0), operand.apply(1));
            case MAX, MIN -> algebra.extreme(operand.apply(0), operand.apply(1), kind == NodeKind.MAX ? 1 : -1);
            case APPLY -> algebra.apply(Objects.requireNonNull(function), operand.apply(0));
            case SELECT -> algebra.select(operand.apply(0), sign -> operand.apply(2 + sign));
        };
    }

    /** The first {@code length} Taylor coefficients around {@code point}, through a removable singularity there. */
    public Series expand(Real point, int length) {
        return expand(point, length, coefficient -> false);
    }

    /**
     * The same where a zero is not exact, as that of {@code x^2 - 2} at {@code sqrt(2)}. The test is asked of each ball
     * around zero on which the removal of a singularity depends.
     */
    public Series expand(Real point, int length, Predicate<Real> takenAsZero) {
        return TaylorAlgebra.expand(this, point, length, takenAsZero);
    }

    /** Shows each function that the formula applies, in any branch, with its argument. */
    public void forEachApplication(BiConsumer<Analytic, Formula> visitor) {
        Set<Formula> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Formula> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Formula part = pending.removeFirst();
            if (part.function != null) {
                visitor.accept(part.function, part.operands.get(0));
            }
            part.operands.stream().filter(seen::add).forEach(pending::addLast);
        }
    }
}
