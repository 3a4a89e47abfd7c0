package dev.mathconst.generator.synthesis.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses how accurate each part of a term is to be, from how strongly its error reaches the result at sample arguments.
 * The choice is then proven, and tightened where that fails.
 */
final class Steering {
    /** A relative error that is small enough to act linearly. */
    private static final double PROBE = 0x1p-200;

    private static final double LOOSEST = 0x1p-7;

    /** For correct rounding, no primitive goes beyond what plain doubles give, unless the bound needs it. */
    private static final double PLAIN_DOUBLES = 0x1p-49;

    /** What is asked of one part. */
    record Wish(boolean pair, double relative, double floor) {
        private static final Wish PLAIN = new Wish(false, LOOSEST, 0);
    }

    /** At one argument, the usage that a relative error of 1 in each part would cause. */
    private record Sample(Enclosures at, Map<Term, Double> strengths, double drift) {
        double of(Term part) {
            return strengths.getOrDefault(part, 0.0);
        }
    }

    private final Plan plan;
    private final Tolerance tolerance;
    private final double unit;
    private final Map<Term, Wish> wishes = new HashMap<>();
    private final List<Term> operations = new ArrayList<>();
    private final List<Term> blocks = new ArrayList<>();
    private final Tolerance.Ending ending;

    Steering(Plan plan, Tolerance tolerance, List<Enclosures> arguments) {
        this.plan = plan;
        this.tolerance = tolerance;
        this.unit = plan.tier.arithmetic(false).unit();
        Term root = plan.shape.term();
        boolean narrows = plan.tier.type().format() != tolerance.type();
        for (Term part : root.parts()) {
            if (part.kind != Term.Kind.X
                    && !part.isScaling()
                    && !plan.tier.holds(part)
                    && (narrows || !part.equals(root) || !isOperation(part))) {
                boolean isAbs = part.kind == Term.Kind.CALL && part.function().isAbs();
                (isOperation(part) ? operations : blocks).addAll(isAbs ? List.of() : List.of(part));
            }
        }
        this.ending = !narrows && !isOperation(root) && tolerance.typical() > 1.9 * unit
                ? Tolerance.Ending.NOTHING
                : Tolerance.Ending.ROUNDING;
        List<Sample> samples =
                arguments.stream().flatMap(at -> sample(at).stream()).toList();
        choosePairs(samples);
        blocks.forEach(block -> wishes.put(block, share(block, samples)));
    }

    /** Whether a term is a constant or one operation of arithmetic, rather than a primitive or a polynomial. */
    static boolean isOperation(Term term) {
        return term.kind == Term.Kind.CALL
                ? term.function().isAbs() || term.function().isSqrt()
                : term.kind != Term.Kind.PIECES;
    }

    Wish of(Term part) {
        return wishes.getOrDefault(part, Wish.PLAIN);
    }

    private Optional<Sample> sample(Enclosures at) {
        Term root = plan.shape.term();
        Optional<Deviation> drift = at.of(root).flatMap(value -> plan.shape.ofFunction(at, Deviation.none(value)));
        Map<Term, Double> strengths = new HashMap<>();
        for (Term part : drift.isEmpty()
                ? List.<Term>of()
                : Stream.concat(operations.stream(), blocks.stream()).toList()) {
            Propagation errors =
                    new Propagation(at, term -> term.equals(part) ? Contract.of(PROBE, 0) : Contract.EXACT);
            strengths.put(part, Math.min(0x1p200, tolerance.usage(errors.of(root), ending) / PROBE));
        }
        return drift.map(found -> new Sample(at, strengths, tolerance.usage(found, ending)));
    }

    private double rounding(Sample sample) {
        return sample.drift
                + operations.stream()
                        .mapToDouble(part -> sample.of(part) * (of(part).pair ? 16 * unit : 1) * unit)
                        .sum();
    }

    /** Operations become pairs, the strongest first, until they leave enough for the rest. */
    private void choosePairs(List<Sample> samples) {
        for (Sample sample : samples) {
            while (rounding(sample) > (blocks.isEmpty() ? 0.95 : 0.55)) {
                Optional<Term> strongest = operations.stream()
                        .filter(part -> !of(part).pair && sample.of(part) * unit > 0.01)
                        .max(Comparator.comparingDouble(sample::of));
                if (strongest.isEmpty()) {
                    break;
                }
                wishes.put(strongest.get(), new Wish(true, 0, 0));
            }
        }
    }

    private Wish share(Term block, List<Sample> samples) {
        double margin = block.equals(plan.shape.term()) && operations.isEmpty() && blocks.size() == 1 ? 0.9999 : 0.95;
        double relative = LOOSEST;
        double absolute = Double.POSITIVE_INFINITY;
        for (Sample sample : samples) {
            double allowed = margin * Math.max(0.1, 1 - rounding(sample)) / (blocks.size() * sample.of(block));
            if (tolerance.aim().isCorrectRounding()) {
                double aimed = tolerance.typical() / tolerance.allowedRelative(ending, false);
                allowed = Math.min(allowed, Math.max(aimed * allowed, PLAIN_DOUBLES));
            }
            relative = Math.min(relative, allowed);
            double size = Math.abs(sample.at.guess(block));
            absolute = size > 0 ? Math.min(absolute, allowed * size) : absolute;
        }
        boolean mayFloor = block.kind == Term.Kind.CALL
                && (tolerance.isAbsolute() || (block.function().isPeriodic() && !plan.tier.holds(block.operand(0))));
        double top = plan.hull(block).greatest().toDouble();
        double floor = Math.min(top, 0.9 * absolute / relative);
        return wish(relative, mayFloor && floor > Math.max(0x1p-30, 0x1p-8 * Math.min(1, top)) ? floor : 0);
    }

    private Wish wish(double relative, double floor) {
        return new Wish(relative < 2.8 * unit, relative, floor);
    }

    /** Asks more of the part that contributes most at one argument; false if none can give more. */
    boolean tighten(Enclosures at, Function<Term, Contract> contracts, double usage) {
        Sample sample = sample(at).orElse(null);
        if (sample == null) {
            return false;
        }
        ToDoubleFunction<Term> contribution = part -> {
            Contract contract = contracts.apply(part);
            double excess = of(part).floor == 0 ? 1 : Math.max(1, contract.floor() / Math.abs(at.guess(part)));
            return sample.of(part) * (contract.relative() * excess + contract.ofOperands());
        };
        Optional<Term> chosen = Stream.concat(
                        operations.stream().filter(part -> !of(part).pair),
                        blocks.stream()
                                .filter(part -> contracts.apply(part).relative() <= of(part).relative
                                        || !of(part).pair
                                        || of(part).floor > 0))
                .filter(part -> contribution.applyAsDouble(part) > 0.02)
                .max(Comparator.comparingDouble(contribution));
        chosen.ifPresent(part -> {
            Wish old = of(part);
            double reached = contracts.apply(part).relative();
            if (operations.contains(part)) {
                wishes.put(part, new Wish(true, 0, 0));
            } else if (old.floor > 0 && Math.abs(at.guess(part)) < old.floor) {
                wishes.put(
                        part,
                        new Wish(
                                old.pair,
                                old.relative,
                                tolerance.isAbsolute() && old.floor > 0x1p-30 ? old.floor / 4 : 0));
            } else if (reached > old.relative && !old.pair) {
                wishes.put(part, new Wish(true, old.relative, old.floor));
            } else {
                Wish next =
                        wish(Math.min(reached, old.relative) * Math.max(1.0 / 64, 0.7 / Math.max(1, usage)), old.floor);
                wishes.put(part, new Wish(next.pair || old.pair, next.relative, next.floor));
            }
        });
        return chosen.isPresent();
    }
}
