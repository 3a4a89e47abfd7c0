package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.synthesis.primitive.Arithmetic;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import dev.mathconst.generator.synthesis.program.MachineType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Estimates where a shape can meet the aim in a tier, from the errors that its steps are expected to have. It builds no
 * steps, and proves nothing.
 */
final class Survey {
    /** What is left for the difference between expected and real errors. */
    private static final double MARGIN = 1.2;

    /** The greatest argument of an exponential. */
    private static final double GREATEST_EXPONENT = 0x1p18;

    private final Tolerance tolerance;
    private final Plan plan;
    private final Term root;
    private final Tier tier;
    private final Arithmetic arithmetic;
    private final Map<Term, Contract> contracts = new HashMap<>();
    private final Map<Term, Reach> lanes = new HashMap<>();

    Survey(Tolerance tolerance, Shape shape, Tier tier) {
        this.tolerance = tolerance;
        this.plan = new Plan(shape, tier);
        this.root = shape.term();
        this.tier = tier;
        this.arithmetic = tier.arithmetic(false);
    }

    Plan plan() {
        return plan;
    }

    /** Keeps each primitive to the method that it has at the seed, unless the method changes at ordinary arguments. */
    void keepMethodsOf(Enclosures seed) {
        for (Term call : root.parts()) {
            Primitive primitive = call.kind == Term.Kind.CALL ? call.function().primitive() : null;
            if (primitive != null) {
                double u = seed.guess(call.operand(0));
                Bounds domain = call.function().domain();
                List<Double> breaks = primitive.breaks(tier.type()).stream()
                        .filter(place ->
                                Math.abs(place) >= 8 || Math.min(place - domain.low(), domain.high() - place) < 0x1p-8)
                        .toList();
                double low = breaks.stream().filter(place -> place < u).reduce(Double.NEGATIVE_INFINITY, Math::max);
                double high = breaks.stream().filter(place -> place > u).reduce(Double.POSITIVE_INFINITY, Math::min);
                lanes.put(call, Reach.of(low, high));
            }
        }
    }

    /** Adds the run around a seed to the plan, if the shape serves the seed. */
    boolean extend(Walk walk, long seed, Arguments gap) {
        boolean computable = root.parts().stream()
                .noneMatch(part -> part.isOpaque()
                        || (part.kind == Term.Kind.PIECES && !part.pieces().suits(tier.type())));
        Optional<Arguments> run = computable
                ? walk.around(seed, gap, cell -> usage(cell, true), cell -> usage(cell, false))
                : Optional.empty();
        run.ifPresent(found -> plan.tracks.add(new Plan.Track(found, seed)));
        return run.isPresent();
    }

    /** The first part whose own error spoils a term at one argument, or that has no steps. */
    Optional<Term> firstTrouble(Enclosures seed) {
        Propagation errors = new Propagation(seed, this::expected);
        return root.parts().stream()
                .filter(part -> part.isOpaque()
                        || seed.of(part).isEmpty()
                        || (part.kind != Term.Kind.X
                                && errors.of(part).relative() > tolerance.typical() * 0.6
                                && (part.kind == Term.Kind.ADD || part.kind == Term.Kind.CALL)))
                .findFirst();
    }

    private double usage(Enclosures cell, boolean notes) {
        if (!plan.shape.applies(cell) || cell.of(root).isEmpty()) {
            return Walk.FAILED;
        }
        Propagation errors = new Propagation(cell, this::expected);
        Optional<Deviation> total = plan.shape.ofFunction(cell, errors.of(root));
        if (total.isEmpty()) {
            return Walk.FAILED;
        }

        Tolerance.Ending ending = root.isSignedX() ? Tolerance.Ending.NOTHING : Tolerance.Ending.ROUNDING;
        double usage =
                Math.max(MARGIN * tolerance.usage(total.get(), ending), overflow(errors.of(root), tier, tolerance));
        if (usage <= 2 * Walk.SOFT_LIMIT && !root.parts().stream().allMatch(part -> fits(part, cell))) {
            return Walk.SOFT_LIMIT;
        }
        if (usage <= 1 && notes) {
            plan.note(cell, errors);
        }
        return usage;
    }

    /** Zero, unless the result may overflow in a way that the tier does not allow for. */
    static double overflow(Deviation term, Tier tier, Tolerance tolerance) {
        double greatest = tolerance.type().greatest();
        if (tolerance.aim().isCorrectRounding() || !term.computed().greatest().exceeds(greatest)) {
            return 0;
        }
        return switch (tier.exponent()) {
            case PLAIN -> term.isExact() ? 0 : Walk.SOFT_LIMIT;
            case APART -> term.value().greatest().exceeds(greatest) ? Walk.FAILED : 0;
            case OVERFLOWING -> 0;
        };
    }

    /** Whether this is one operation on x and exact constants, which is itself the last rounding. */
    private boolean isOnlyRounding(Term term) {
        return term.equals(root)
                && tier.type().format() == tolerance.type()
                && Steering.isOperation(term)
                && !term.isConstant()
                && term.operands.stream()
                        .allMatch(operand ->
                                operand.kind == Term.Kind.X || (operand.isConstant() && tier.holds(operand)));
    }

    private boolean fits(Term part, Enclosures cell) {
        Reach value = cell.of(part).orElseThrow();
        Reach first = part.operands.isEmpty() ? value : cell.of(part.operand(0)).orElseThrow();
        boolean isCall = part.kind == Term.Kind.CALL
                && !part.function().isAbs()
                && !part.function().isSqrt();
        if (part.kind == Term.Kind.X || part.kind == Term.Kind.PIECES || isOnlyRounding(part)) {
            return true;
        }
        if (isCall) {
            Unary f = part.function();
            Reach lane = lanes.get(part);
            boolean takesScaled = tier.scales() && (f.isLogarithm() || f.exponent() != null);
            double least = tier.type().format().leastNormal();
            // Well inside the normal numbers, one factor puts an exponent in.
            boolean ordinary = !value.greatest().exceeds(tier.type().format().greatest() / (f.decays() ? 4 : 1))
                    && (value.least().exceeds(4 * least) || !(f.decays() || f.exponent() != null));
            boolean inReach = Math.abs(value.greatest().exponent()) < GREATEST_EXPONENT
                    && (value.sign() == 0 || Math.abs(value.least().exponent()) < GREATEST_EXPONENT);
            boolean nearPole = f.primitive() == Primitive.LOG1P
                    && tier.pairs()
                    && !tier.holds(part.operand(0))
                    && first.low().negate().exceeds(0.99);
            boolean pastEnd =
                    f.primitive() == Primitive.NORMAL_TAILS && first.high().exceeds(Rewriting.NORMAL_REACH);
            return !nearPole
                    && !pastEnd
                    && (lane == null || lane.holds(first))
                    && (takesScaled
                            || !first.greatest().exceeds(tier.type().format().greatest()))
                    && (f.exponent() == null || !first.mayVanish())
                    && (tier.scales() ? inReach : ordinary);
        }
        if (part.isNegation() || (part.kind == Term.Kind.CALL && part.function().isAbs())) {
            return true;
        }
        List<Reach> all = Stream.concat(Stream.of(part), part.operands.stream())
                .map(term -> cell.of(term).orElseThrow())
                .toList();
        if (tier.scales() && all.stream().noneMatch(Reach::mayVanish)) {
            return true;
        }
        double greatest = tier.pairs() && !part.isScaling()
                ? arithmetic.greatest() / 2
                : tier.type().format().greatest();
        boolean divides = tier.pairs() && (part.kind == Term.Kind.DIVIDE || part.kind == Term.Kind.CALL);
        return all.stream().noneMatch(reach -> reach.greatest().exceeds(greatest))
                && (!divides
                        || all.stream().skip(1).allMatch(reach -> reach.gap().exceeds(2 * arithmetic.least())))
                && (!part.isConstant() || value.gap().exceeds(2 * arithmetic.least()));
    }

    private Contract expected(Term term) {
        return contracts.computeIfAbsent(term, this::expect);
    }

    private Contract expect(Term term) {
        double unit = arithmetic.unit();
        // Pairs of floats are not trusted with deep cancellation, where their proof would crawl.
        double rounding = tier.pairs() ? (tier.type() == MachineType.FLOAT ? 0x1p14 : 16) * unit * unit : unit;
        double normal = tier.type().format().leastNormal();
        double floor = tier.scales() ? 0 : tier.pairs() ? 256 * normal / unit : normal;
        boolean exact = term.isScaling()
                || tier.holds(term)
                || (tier.pairs() && term.operands.stream().allMatch(tier::holds));
        if (term.isNegation() || isOnlyRounding(term)) {
            return Contract.EXACT;
        }
        return switch (term.kind) {
            case X, CHOICE, NEAR -> Contract.EXACT;
            case CONSTANT -> tier.holds(term) ? Contract.EXACT : Contract.of(tier.pairs() ? unit * unit : unit, 0);
            case ADD ->
                exact
                        ? Contract.EXACT
                        : tier.pairs() ? new Contract(rounding, 0, rounding, 0, List.of()) : Contract.of(unit, 0);
            case MULTIPLY ->
                term.isScaling() && term.operand(0).value().least().exceeds(0.75)
                        ? Contract.EXACT
                        : exact
                                ? new Contract(0, floor, 0, 64 * normal * unit, List.of())
                                : Contract.of(rounding, floor);
            case DIVIDE -> Contract.of(rounding, floor);
            case CALL ->
                term.function().isAbs()
                        ? Contract.EXACT
                        : Contract.of(term.function().isSqrt() ? rounding : tier.primitives(), 0);
            case PIECES -> Contract.of(1.25 * term.pieces().error() + (tier.pairs() ? 0 : 8 * unit), 0);
        };
    }
}
