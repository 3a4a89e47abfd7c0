package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A node of a formula in x. A {@link TermPool} makes each only once, so equal terms are the same object. */
final class Term {
    enum Kind {
        X,
        CONSTANT,
        ADD,
        MULTIPLY,
        DIVIDE,
        CALL,
        /** A test, and the branches for its three signs. */
        CHOICE,
        /** A stand-in and a remainder: the value is the first times 1 + t, where t is no larger than the second. */
        NEAR,
        /** Polynomials in x, or another {@link Substitute}. */
        PIECES
    }

    /** A remainder says nothing once it is larger than this. */
    static final double GREATEST_REMAINDER = 1.0 / 16;

    final int id;
    final Kind kind;
    final List<Term> operands;

    /** Whether the term may be undefined on a whole interval. */
    final boolean partial;

    /** Whether it has a kink or a step, and so may be zero on a whole interval. */
    final boolean kinked;

    /** Whether some part is known only to within a bound. */
    final boolean inexact;

    /** At least the significant bits of every value; very many unless this is a product of x and short constants. */
    final int digits;

    private final @Nullable Object detail;
    private @Nullable List<Term> parts;
    private @Nullable Reach value;

    /** The detail of x is its type. */
    Term(int id, Kind kind, List<Term> operands, @Nullable Object detail) {
        this.id = id;
        this.kind = kind;
        this.operands = operands;
        this.detail = detail;
        this.digits = digits(kind, operands, detail);
        this.partial = (detail instanceof Unary function && function.isPartial())
                || operands.stream().anyMatch(operand -> operand.partial);
        this.kinked = kind == Kind.CHOICE
                || (detail instanceof Unary function && (function.isAbs() || function.isStepwise()))
                || operands.stream().anyMatch(operand -> operand.kinked);
        this.inexact =
                kind == Kind.NEAR || kind == Kind.PIECES || operands.stream().anyMatch(operand -> operand.inexact);
    }

    private static int digits(Kind kind, List<Term> operands, @Nullable Object detail) {
        int many = 1 << 10;
        Rational exact = detail instanceof Real number ? number.exact() : null;
        if (exact != null && exact.denominator().bitCount() == 1) {
            BigInteger size = exact.numerator().abs();
            return size.bitCount() <= 1 ? 0 : Math.min(many, size.bitLength() - size.getLowestSetBit());
        }
        if (kind == Kind.MULTIPLY || (detail instanceof Unary function && function.isAbs())) {
            return Math.min(
                    many, operands.stream().mapToInt(operand -> operand.digits).sum());
        }
        return detail instanceof FloatType type ? type.bits() : many;
    }

    Term operand(int index) {
        return operands.get(index);
    }

    Real constant() {
        return (Real) Objects.requireNonNull(detail);
    }

    /** The constant as an interval. */
    Reach value() {
        if (value == null) {
            value = Reach.of(constant().ball());
        }
        return value;
    }

    Unary function() {
        return (Unary) Objects.requireNonNull(detail);
    }

    Substitute pieces() {
        return (Substitute) Objects.requireNonNull(detail);
    }

    boolean isConstant() {
        return kind == Kind.CONSTANT;
    }

    boolean is(long number) {
        return isConstant() && constant().is(number);
    }

    boolean calls(Primitive primitive) {
        return kind == Kind.CALL && function().primitive() == primitive;
    }

    /** Whether this is a call for which there are no steps. */
    boolean isOpaque() {
        return kind == Kind.CALL && function().isOpaque();
    }

    /** Whether this is its second operand with another sign, or another exponent. */
    boolean isScaling() {
        return kind == Kind.MULTIPLY
                && operand(0).isConstant()
                && isPowerOfTwo(operand(0).constant());
    }

    /** Whether this is x but for its sign. */
    boolean isSignedX() {
        return kind == Kind.X
                || (isNegation() && operand(1).isSignedX())
                || (kind == Kind.CALL && function().isAbs() && operand(0).isSignedX());
    }

    boolean isNegation() {
        return kind == Kind.MULTIPLY && operand(0).is(-1);
    }

    static boolean isPowerOfTwo(Real number) {
        Rational exact = number.exact();
        return exact != null
                && exact.numerator().abs().bitCount() == 1
                && exact.denominator().bitCount() == 1;
    }

    /** This term and all that it is made of, each after its operands. */
    List<Term> parts() {
        if (parts == null) {
            Set<Term> seen = new HashSet<>(List.of(this));
            for (Deque<Term> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
                open.pop().operands.stream().filter(seen::add).forEach(open::push);
            }
            parts = seen.stream()
                    .sorted(Comparator.comparingInt(term -> term.id))
                    .toList();
        }
        return parts;
    }

    /** The same function as a formula. It must have no choice and no remainder. */
    Formula formula(int precision) {
        Map<Term, Formula> made = new HashMap<>();
        for (Term part : parts()) {
            List<Formula> of = part.operands.stream().map(made::get).toList();
            made.put(
                    part,
                    switch (part.kind) {
                        case X -> Formula.VARIABLE;
                        case CONSTANT -> Formula.of(part.constant().withPrecision(precision));
                        case ADD -> of.get(0).add(of.get(1));
                        case MULTIPLY -> of.get(0).multiply(of.get(1));
                        case DIVIDE -> of.get(0).divide(of.get(1));
                        case CALL -> part.function().applyTo(of.get(0), precision);
                        case PIECES -> part.pieces().source().formula(precision);
                        case CHOICE, NEAR -> throw new IllegalStateException(part.kind + " has no formula");
                    });
        }
        return Objects.requireNonNull(made.get(this));
    }

    /** As a formula for comments, with its constants cut short. */
    @Override
    public String toString() {
        return text(0, 12);
    }

    private String text(int binding, int depth) {
        if (depth == 0) {
            return "...";
        }
        String text = switch (kind) {
            case X -> "x";
            case CONSTANT -> Points.show(constant().ball(), 6);
            case ADD -> (operand(0).text(0, depth - 1) + " + " + operand(1).text(0, depth - 1)).replace("+ -", "- ");
            case MULTIPLY ->
                operand(0).equals(operand(1))
                        ? operand(0).text(2, depth - 1) + "^2"
                        : (isNegation() ? "-" : operand(0).text(1, depth - 1) + "*")
                                + operand(1).text(1, depth - 1);
            case DIVIDE -> operand(0).text(1, depth - 1) + "/" + operand(1).text(2, depth - 1);
            case CALL -> function().text(operand(0).text(0, depth - 1));
            case CHOICE, NEAR -> "...";
            case PIECES -> "P(x)";
        };
        int own = kind == Kind.ADD ? 0 : kind == Kind.MULTIPLY || kind == Kind.DIVIDE ? 1 : 2;
        return own < binding ? "(" + text + ")" : text;
    }
}
