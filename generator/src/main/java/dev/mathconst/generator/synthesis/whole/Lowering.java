package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.primitive.Arithmetic;
import dev.mathconst.generator.synthesis.primitive.Block;
import dev.mathconst.generator.synthesis.primitive.Need;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import dev.mathconst.generator.synthesis.primitive.Primitives;
import dev.mathconst.generator.synthesis.primitive.Working;
import dev.mathconst.generator.synthesis.program.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The steps of a plan's term. Each part gets a contract for its error, which rests on assumptions about computed values.
 * Those are noted here, and {@link #isJustified} checks them on every interval of the proof.
 */
final class Lowering {
    /** Steps for which no block exists. */
    private static final class NoBlockException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private record Assumption(Term term, Reach values, boolean ofArgument) {}

    /** How far the argument of a primitive is supposed to stray from its true values, from the first guess to the last. */
    private static final List<Double> PADDINGS = List.of(0x1p-12, 0x1p-5, 0.5);

    private final Plan plan;
    private final Map<Term, Steering.Wish> wishes;
    private final Arithmetic arithmetic;
    private final Step x;
    private final int padding;
    private final Map<Term, Working> values = new HashMap<>();
    private final Map<Term, Block> unscaled = new HashMap<>();
    private final Map<Term, Contract> contracts = new HashMap<>();
    private final List<Assumption> assumptions = new ArrayList<>();
    private final Map<Term, Double> cancellations = new HashMap<>();
    private final List<String> methods = new ArrayList<>();
    private boolean lastRounds;

    /** Whether the last operation is to round operands that are pairs, and whether it had such. */
    private boolean plainEnd;

    private boolean endsInPairs;

    private Lowering(Plan plan, Map<Term, Steering.Wish> wishes, Arithmetic arithmetic, Step x, int padding) {
        this.plan = plan;
        this.wishes = wishes;
        this.arithmetic = arithmetic;
        this.x = x;
        this.padding = padding;
    }

    /** Empty if some primitive has no block for its range, or if there is no such padding. */
    static Optional<Lowering> of(Plan plan, Steering steering, boolean fused, Step x, int padding) {
        if (padding >= PADDINGS.size()) {
            return Optional.empty();
        }
        Map<Term, Steering.Wish> wishes = new HashMap<>();
        plan.shape.term().parts().forEach(part -> wishes.put(part, steering.of(part)));
        return new Lowering(plan, wishes, plan.tier.arithmetic(fused), x, padding).lowered();
    }

    private Optional<Lowering> lowered() {
        try {
            plan.shape.term().parts().forEach(this::lower);
            return Optional.of(this);
        } catch (NoBlockException none) {
            return Optional.empty();
        }
    }

    /** If the last operation is a product or a quotient of pairs: the same steps, but with those pairs rounded first. */
    Optional<Lowering> withPlainEnd() {
        Lowering plain = new Lowering(plan, wishes, arithmetic, x, padding);
        plain.plainEnd = true;
        return endsInPairs ? plain.lowered() : Optional.empty();
    }

    Contract contract(Term part) {
        return contracts.getOrDefault(part, Contract.EXACT);
    }

    /** The computed value as one number, in the type of the arithmetic. */
    Step result() {
        return arithmetic.round(value(plan.shape.term()));
    }

    /**
     * The result for x of either sign, where the term is an odd primitive of x that has a block for both signs with no
     * greater error. That spares the steps which take the sign off and put it back.
     */
    Optional<Step> withBothSigns(Step signed) {
        Term root = plan.shape.term();
        Primitive primitive = root.kind == Term.Kind.CALL && root.operand(0).kind == Term.Kind.X
                ? root.function().primitive()
                : null;
        if (primitive == null || !primitive.isMirrored()) {
            return Optional.empty();
        }
        double reach = plan.hull(root.operand(0)).greatest().toDouble();
        Steering.Wish wish = wish(root);
        Contract proven = contract(root);
        Need need = new Need(-reach, reach, wish.relative(), wish.floor(), wish.pair());
        return Primitives.apply(
                        primitive, Working.of(signed.convert(arithmetic.type()).named("wide")), need, arithmetic)
                .filter(block -> block.relative() <= proven.relative()
                        && block.relative() * block.floor() <= proven.relative() * proven.floor()
                        && block.underflow() <= proven.underflow()
                        && block.value().isPair() == value(root).isPair()
                        && !block.value().isScaled())
                .map(block -> arithmetic.round(block.value()));
    }

    /** What lies between the computed value and a result of x's type. */
    Tolerance.Ending ending() {
        Term root = plan.shape.term();
        Working value = value(root);
        if (arithmetic.type() != x.type()) {

            return root.isSignedX() ? Tolerance.Ending.NOTHING : Tolerance.Ending.ROUNDING;
        }
        boolean rounds = lastRounds || value.isPair();
        return value.isScaled()
                ? (rounds ? Tolerance.Ending.ROUNDING_AND_SCALING : Tolerance.Ending.SCALING)
                : (rounds ? Tolerance.Ending.ROUNDING : Tolerance.Ending.NOTHING);
    }

    /** The error of the computed value, with what making one double of it costs where the result is a float. */
    Deviation error(Propagation errors) {
        Term root = plan.shape.term();
        Working value = value(root);
        Deviation error = errors.of(root);
        return arithmetic.type() == x.type()
                ? error
                : error.then(value.isPair() ? arithmetic.unit() : 0)
                        .then(value.isScaled() ? Wide.of(Double.MIN_VALUE) : Wide.ZERO);
    }

    String formula() {
        String formula = plan.shape.term().toString();
        return formula.length() > 160 || formula.contains("...") ? "a long form of the formula" : formula;
    }

    /** The formula, and how its primitives are computed. */
    String method() {
        return formula() + (methods.isEmpty() ? "" : ", with " + String.join("; ", methods));
    }

    boolean isJustified(Propagation errors) {
        return assumptions.stream().allMatch(assumed -> holds(assumed, errors))
                && cancellations.entrySet().stream()
                        .allMatch(sum -> errors.cancellation(sum.getKey()) <= sum.getValue());
    }

    /** Whether the argument of a primitive leaves the range for which its block was built. */
    boolean needsPadding(Propagation errors) {
        return assumptions.stream().anyMatch(assumed -> assumed.ofArgument && !holds(assumed, errors));
    }

    private static boolean holds(Assumption assumed, Propagation errors) {
        return assumed.values.holds(errors.of(assumed.term).computed());
    }

    /** As it was when these steps were made. */
    private Steering.Wish wish(Term term) {
        return Objects.requireNonNull(wishes.get(term));
    }

    private Working value(Term term) {
        return Objects.requireNonNull(values.get(term));
    }

    private void lower(Term term) {
        List<Wide> lost = new ArrayList<>();
        Steering.Wish wish = wish(term);
        Block block = switch (term.kind) {
            case X -> exact(Working.of(x.convert(arithmetic.type()).named("wide")));
            case CONSTANT -> arithmetic.constant(term.constant(), wish.pair());
            case ADD, MULTIPLY, DIVIDE ->
                term.isNegation() ? exact(arithmetic.negate(value(term.operand(1)))) : operation(term, lost);
            case CALL ->
                term.function().isAbs()
                        ? exact(arithmetic.abs(value(term.operand(0))))
                        : term.function().isSqrt() ? operation(term, lost) : primitive(term, wish, lost);
            case PIECES ->
                term.pieces()
                        .steps(
                                x.convert(arithmetic.type()).named("wide"),
                                arithmetic,
                                wish.relative(),
                                "PIECES" + term.id);
            case CHOICE, NEAR -> throw new IllegalStateException(term.kind + " has no steps");
        };
        if (!Steering.isOperation(term)) {
            boolean polynomial = term.kind == Term.Kind.PIECES && term.pieces() instanceof PieceTable;
            String name = term.kind == Term.Kind.CALL ? term.function().name() : polynomial ? "polynomial" : "wave";
            methods.add((term.kind == Term.Kind.CALL ? "" : "P as ") + block.name() + " (relative error "
                    + Points.showError(block.relative()) + ")");
            Working unused = block.value().named(variableName(name));
        }
        values.put(term, block.value());
        contracts.put(term, Contract.of(block, lost));
    }

    private static String variableName(String function) {
        int gap = function.indexOf('_');
        return gap < 0
                ? function
                : function.substring(0, gap)
                        + Character.toUpperCase(function.charAt(gap + 1))
                        + function.substring(gap + 2);
    }

    private static Block exact(Working value) {
        return new Block(value, "", 0, 0, 0, 0);
    }

    /** Where the computed values are supposed to lie. */
    private Reach window(Term term) {
        Reach hull = plan.hull(term);
        if (plan.tier.holds(term) && (term.kind == Term.Kind.X || hull.gap().exceeds(arithmetic.least()))) {
            return hull;
        }
        Reach padded = hull.widened(PADDINGS.get(padding));
        return padding == PADDINGS.size() - 1
                ? padded.widened(hull.greatest().min(Wide.ONE).times(0x1p-6))
                : padded;
    }

    private void assume(Term term, double least, double greatest, boolean mayVanish) {
        Wide top = Wide.of(greatest);
        assumptions.add(new Assumption(term, new Reach(top.negate(), top, Wide.of(least), mayVanish), false));
    }

    private double greatest() {
        return arithmetic.type().format().greatest();
    }

    private Working withoutScale(Term term, List<Wide> lost) {
        Block block = unscaled.computeIfAbsent(term, absent -> arithmetic.unscaled(value(term)));
        if (value(term).isScaled()) {
            assume(term, 0, greatest() / 2, true);
        }
        boolean safe = window(term).least().exceeds(2 * block.floor());
        if (safe && block.floor() > 0) {
            assume(term, block.floor(), Double.POSITIVE_INFINITY, false);
        }
        // Above the floor only a low part can lose bits, and the block's relative error covers them.
        Wide loss = Wide.of(block.floor()).times(block.relative()).plus(Wide.of(block.underflow()));
        lost.add(safe && !value(term).isPair() ? Wide.ZERO : loss);
        return block.value();
    }

    private Working withScale(Term term, List<Wide> lost) {
        lost.add(Wide.ZERO);
        if (value(term).isScaled()) {
            return value(term);
        }
        double least = window(term).gap().toDouble(false) / 2;
        double most = 2 * window(term).greatest().toDouble(true);
        assume(term, least, most, false);
        return arithmetic.scaled(value(term), least, most);
    }

    private boolean isModerate(Term term) {
        Reach window = window(term);
        return !window.greatest().exceeds(arithmetic.greatest() / 4)
                && window.gap().exceeds(arithmetic.least() * 0x1p10);
    }

    private boolean needsScale(Term term) {
        List<Term> all = Stream.concat(Stream.of(term), term.operands.stream()).toList();
        if (!plan.tier.scales() || all.stream().anyMatch(part -> window(part).mayVanish())) {
            return false;
        }
        return term.kind == Term.Kind.ADD
                ? !isModerate(term)
                        || term.operands.stream()
                                .anyMatch(part -> window(part).greatest().exceeds(arithmetic.greatest() / 4))
                : !all.stream().allMatch(this::isModerate);
    }

    private Block operation(Term term, List<Wide> lost) {
        boolean scaled = needsScale(term);
        boolean isSquare = term.operands.size() == 2 && term.operand(0).equals(term.operand(1));
        Working a = scaled ? withScale(term.operand(0), lost) : withoutScale(term.operand(0), lost);
        Working b = a;
        if (isSquare) {
            lost.add(lost.get(0));
        } else if (term.operands.size() == 2) {
            b = scaled ? withScale(term.operand(1), lost) : withoutScale(term.operand(1), lost);
        }
        boolean last = term.equals(plan.shape.term()) && arithmetic.type() == x.type();
        double ofOperands = 0;
        if (last && !term.isScaling() && (term.kind == Term.Kind.MULTIPLY || term.kind == Term.Kind.DIVIDE)) {
            endsInPairs = a.isPair() || b.isPair();
            if (plainEnd) {
                term.operands.stream()
                        .filter(operand -> !scaled)
                        .forEach(operand -> assume(operand, 0, greatest() / 2, true));
                ofOperands = ((a.isPair() ? 1 : 0) + (b.isPair() ? 1 : 0)) * arithmetic.unit() * 1.0001;
                a = arithmetic.plain(a).value();
                b = isSquare ? a : arithmetic.plain(b).value();
            }
        }
        boolean given = a.isPair() || b.isPair();
        boolean pair = (last || term.isScaling())
                ? given || (scaled && term.kind == Term.Kind.ADD)
                : wish(term).pair();
        if (scaled) {
            assume(term, 0, Double.POSITIVE_INFINITY, false);
        } else if ((pair || given) && !term.isScaling()) {
            boolean divides = term.kind == Term.Kind.DIVIDE || term.kind == Term.Kind.CALL;
            term.operands.forEach(
                    operand -> assume(operand, divides ? arithmetic.least() : 0, arithmetic.greatest(), true));
            assume(term, 0, arithmetic.greatest(), true);
        } else if (!last || given) {
            assume(term, 0, greatest(), true);
        }
        Block block = switch (term.kind) {
            case ADD -> sum(term, a, b, pair);
            case MULTIPLY -> arithmetic.multiply(a, b, pair);
            case DIVIDE ->
                last && pair ? arithmetic.divide(a, b, arithmetic.unit() / 8) : arithmetic.divide(a, b, pair);
            default -> arithmetic.sqrt(a, pair);
        };
        if (last && !pair) {
            lastRounds = true;
            return new Block(block.value(), "", ofOperands, 0, 0);
        }
        return block;
    }

    private Block sum(Term term, Working a, Working b, boolean pair) {
        double cancellation = Double.POSITIVE_INFINITY;
        if ((a.isPair() || b.isPair() || a.isScaled()) && plan.cancellation(term) < 0x1p20) {
            cancellation = plan.cancellation(term) == 1 && padding == 0 ? 1.01 : 2 * plan.cancellation(term);
            cancellations.put(term, cancellation);
        }
        if (pair && !a.isScaled() && dominates(term.operand(1), term.operand(0))) {
            return arithmetic.add(b, a, true, new Arithmetic.Addends(cancellation, true));
        }
        boolean ordered = pair && !a.isScaled() && dominates(term.operand(0), term.operand(1));
        return arithmetic.add(a, b, pair, new Arithmetic.Addends(cancellation, ordered));
    }

    /** Whether the high part of one addend is always the larger, which is then assumed. */
    private boolean dominates(Term large, Term small) {
        double least = window(large).least().toDouble(false) * (1 - value(large).lowShare()) * 0.99;
        double most = window(small).greatest().toDouble(true);
        if (!(least > most / (1 - value(small).lowShare())) || least < arithmetic.least()) {
            return false;
        }
        assume(large, window(large).least().toDouble(false), Double.POSITIVE_INFINITY, false);
        assume(small, 0, most, true);
        return true;
    }

    private Block primitive(Term term, Steering.Wish wish, List<Wide> lost) {
        Unary f = term.function();
        Term argument = term.operand(0);
        Real exponent = f.exponent();
        boolean takesScaled = exponent != null || f.isLogarithm();
        Working u = value(argument);
        if (takesScaled && u.isScaled()) {
            lost.add(Wide.ZERO);
        } else {
            u = withoutScale(argument, lost);
            if (u.isPair() && (takesScaled || f.primitive() == Primitive.ERFC_INV)) {
                assume(argument, arithmetic.least(), Double.POSITIVE_INFINITY, true);
            }
        }
        double limit = u.isScaled() ? Double.POSITIVE_INFINITY : greatest();
        double from = Math.max(
                Math.max(-limit, f.domain().low()), window(argument).low().toDouble(false));
        double to = Math.min(
                Math.min(limit, f.domain().high()), window(argument).high().toDouble(true));
        Reach range = Reach.of(from, to);
        assumptions.add(new Assumption(argument, exponent == null ? range : range.with(Wide.ZERO, false), true));
        Need need = new Need(from, to, wish.relative(), wish.floor(), wish.pair());
        Optional<Block> block;
        if (exponent == null) {
            block = Primitives.apply(Objects.requireNonNull(f.primitive()), u, need, arithmetic);
        } else {
            BigInteger degree = exponent.reciprocal().exactInteger();
            block = degree != null && (f.parity() == Symmetry.ODD || degree.equals(BigInteger.valueOf(3)))
                    ? Primitives.root(u, degree.intValueExact(), need, arithmetic)
                    : f.parity() == Symmetry.NONE ? Primitives.power(u, exponent, need, arithmetic) : Optional.empty();
        }
        Block found = block.orElseThrow(NoBlockException::new);
        if (!found.value().isScaled()) {
            assume(term, 0, greatest(), true);
        } else if (!term.equals(plan.shape.term())) {
            assume(term, 0, Double.POSITIVE_INFINITY, false);
        }
        return found;
    }
}
