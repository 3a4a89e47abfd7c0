package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Divides the arguments among methods. The main method takes the ordinary arguments and all that it can reach from them.
 * Each gap that is left gets the first of these that serves some seed in it: one number, a shape of the formula, a
 * polynomial around a point, a series at zero or infinity, finer arithmetic, a table of polynomials.
 */
final class Cover {
    private static final int MOST_RUNS = 64;
    private static final int MOST_POLYNOMIALS = 6;

    /** A gap of up to this many arguments is served point by point. */
    private static final int FEW = 2;

    /** So is one of up to this many that nothing else serves, as at the very edge of overflow. */
    private static final int SLIVER = 16;

    /** A long table is not tried beyond the root of this power of two, or below its reciprocal. */
    private static final int TABLE_REACH = 48;

    /** A series is tried for a gap that passes this size, or its reciprocal, from so many starting points. */
    private static final double SERIES_REACH = 0x1p12;

    private static final int SERIES_ATTEMPTS = 5;

    private static final List<Double> ORDINARY = List.of(0.71875, -0.71875, 0.28125, -0.28125, 0.515625, 2.75, -2.75);

    /** A term in a tier, which has been found unable to serve a run. */
    private record Ban(Term term, Tier tier, Arguments run) {}

    private final Commission commission;
    private final Tolerance tolerance;
    private final Walk walk;
    private final boolean tablesFirst;
    private final List<Arguments> gaps = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();
    private final List<Served> served = new ArrayList<>();
    private final List<Ban> bans = new ArrayList<>();
    private final Map<Term, PieceFitter> fitters = new HashMap<>();
    private final FarWaves waves;
    private @Nullable Plan main;
    private int runs;

    private Cover(Commission commission, Walk walk, boolean tablesFirst) {
        this.commission = commission;
        this.tolerance = commission.tolerance();
        this.walk = walk;
        this.waves = new FarWaves(commission.pool(), tolerance.type());
        this.tablesFirst = tablesFirst;
    }

    /** Runs for all these arguments but zero, in rising order. A formula with many zeros may need tables throughout. */
    static List<Served> of(Commission commission, Arguments arguments) {
        Cover usual = new Cover(commission, new Walk(), false);
        Optional<Arguments> stuck = usual.fill(arguments);
        if (stuck.isEmpty()) {
            return usual.served;
        }
        if (usual.isCrowded() && arguments.values().greatest().isBelow(TABLE_REACH / 2)) {
            Cover tabled = new Cover(commission, new Walk(), true);
            if (tabled.fill(arguments).isEmpty()) {
                return tabled.served;
            }
        }
        throw Refusals.of(commission, stuck.get(), usual.isCrowded());
    }

    private boolean isCrowded() {
        return runs > MOST_RUNS || walk.isExhausted();
    }

    /** Returns the gap that could not be filled, if any. */
    private Optional<Arguments> fill(Arguments arguments) {
        gaps.addAll(arguments.without(arguments.point(0)));
        if (!tablesFirst) {
            chooseMain();
        }
        while (!gaps.isEmpty() || !plans.isEmpty()) {
            if (gaps.isEmpty()) {
                realize(plans.remove(0));
            } else {
                Arguments gap = Collections.max(gaps, Comparator.comparingLong(Arguments::count));
                if (!serve(gap) || isCrowded()) {
                    return Optional.of(gap);
                }
            }
        }
        served.sort(Comparator.comparingLong(part -> part.run().first()));
        return Optional.empty();
    }

    private Optional<Arguments> gapAt(long place) {
        return gaps.stream().filter(gap -> gap.holds(place)).findFirst();
    }

    private void take(Arguments run) {
        Arguments gap = gapAt(run.first()).orElseThrow();
        gaps.remove(gap);
        gaps.addAll(gap.without(run));
        runs++;
    }

    private List<Shape> shapes(Arguments gap, long seed, double negligible) {
        return Rewriting.at(Wide.of(gap.at(seed)), commission.root(), commission.pool(), negligible);
    }

    /** The plan with the most traffic, in floats if they reach nearly as far as doubles. */
    private void chooseMain() {
        ToDoubleFunction<Plan> merit = plan -> plan.traffic() * (plan.tier.type() == MachineType.FLOAT ? 1.3 : 1);
        List<Plan> found = new ArrayList<>();
        for (Tier tier : Tier.usual(tolerance)) {
            for (double ordinary : tier.scales() ? List.<Double>of() : ORDINARY) {
                long seed = MachineNumbers.place(tolerance.type(), ordinary);
                for (Shape shape : gapAt(seed).map(gap -> shapes(gap, seed, 0)).orElse(List.of())) {
                    if (!shape.term().isConstant()
                            && found.stream()
                                    .noneMatch(plan -> plan.tier.equals(tier)
                                            && plan.shape.equals(shape)
                                            && plan.tracks.stream()
                                                    .anyMatch(
                                                            track -> track.run().holds(seed)))) {
                        bothWays(shape, tier, seed).ifPresent(found::add);
                    }
                }
            }
        }
        // Of plans that are nearly alike, the first is the nearest to the formula.
        double most = found.stream().mapToDouble(merit).max().orElse(0);
        main = found.stream()
                .filter(plan -> merit.applyAsDouble(plan) > 0.98 * most)
                .findFirst()
                .orElse(null);
        if (main != null) {
            main.tracks.forEach(track -> take(track.run()));
            plans.add(main);
        }
    }

    /** A run that comes near zero goes on from the other side, if it can. */
    private Optional<Plan> bothWays(Shape shape, Tier tier, long seed) {
        Survey survey = new Survey(tolerance, shape, tier);
        Arguments gap = gapAt(seed).orElseThrow();
        survey.keepMethodsOf(new Enclosures(gap.point(seed).values()));
        if (!survey.extend(walk, seed, gap)) {
            return Optional.empty();
        }
        long mirror = gap.place(Math.copySign(0x1p-10, -gap.at(seed)));
        if (survey.plan().tracks.get(0).run().holds(-mirror)) {
            gapAt(mirror).ifPresent(other -> survey.extend(walk, mirror, other));
        }
        return Optional.of(survey.plan());
    }

    private boolean serve(Arguments gap) {
        if (gap.count() <= FEW) {
            return servePoint(gap.point(gap.first()));
        }
        long third = gap.count() / 3;
        List<Long> seeds = Stream.of(
                        gap.middle(),
                        gap.first() + third,
                        gap.last() - third,
                        gap.place(gap.from() / 2 + gap.to() / 2),
                        gap.first() + gap.count() / 1024,
                        gap.last() - gap.count() / 1024)
                .filter(gap::holds)
                .distinct()
                .toList();
        List<Long> inner = seeds.subList(0, Math.min(3, seeds.size()));
        // A run that only nibbles at the gap is the last resort.
        long worthwhile = Math.min(gap.count() / 16, gap.binade() / 4);
        return seeds.stream().anyMatch(seed -> byPlateau(shapes(gap, seed, negligible()), gap, seed))
                || (tablesFirst && byTable(gap))
                || seeds.stream().anyMatch(seed -> byShape(gap, seed, Tier.usual(tolerance), worthwhile))
                || (gap.count() <= SLIVER && servePoint(gap.point(gap.first())))
                || byCenter(gap)
                || bySeries(gap)
                || (gap.count() > gap.binade() / 4
                        && inner.stream().anyMatch(seed -> byShape(gap, seed, Tier.fine(tolerance), worthwhile)))
                || byTable(gap)
                || seeds.stream().anyMatch(seed -> byShape(gap, seed, Tier.fine(tolerance), 1));
    }

    private static boolean isNarrow(Arguments gap) {
        return gap.count() < gap.binade();
    }

    private boolean servePoint(Arguments point) {
        Served result = commission.servedAt(point);
        if (result.errors().in(tolerance.aim().unit()) > tolerance.aim().amount()) {
            return false;
        }
        take(point);
        served.add(result);
        return true;
    }

    private boolean byPlateau(List<Shape> shapes, Arguments gap, long seed) {
        Optional<Served> plateau = new Plateaus(commission, walk).around(seed, gap, shapes);
        plateau.ifPresent(found -> {
            take(found.run());
            served.add(found);
        });
        return plateau.isPresent();
    }

    private double negligible() {
        return tolerance.typical() / 32;
    }

    private boolean byShape(Arguments gap, long seed, List<Tier> tiers, long least) {
        List<Shape> shapes = new ArrayList<>(withFarWaves(gap, seed));
        shapes.addAll(shapes(gap, seed, negligible()));
        return adopt(shapes, gap, seed, tiers, least);
    }

    /** The shapes in which x itself is reduced by the period of a circular function. */
    private List<Shape> withFarWaves(Arguments gap, long seed) {
        Wide x = Wide.of(gap.at(seed));
        List<Shape> shapes = new ArrayList<>();
        for (Shape exact : shapes(gap, seed, 0)) {
            Term term = waves.at(x, exact.term());
            if (!term.equals(exact.term())) {
                Rewriting.at(x, term, commission.pool(), negligible()).forEach(shape -> shapes.add(exact.then(shape)));
            }
        }
        return shapes;
    }

    /**
     * Takes the shape and tier that reach furthest, and of those the simplest. A wider type, or a result that may overflow,
     * is tried only if nothing else serves the seed.
     */
    private boolean adopt(List<Shape> shapes, Arguments gap, long seed, List<Tier> tiers, long least) {
        Plan best = null;
        for (Tier tier : tiers) {
            boolean overflows = tier.exponent() == Tier.Exponent.OVERFLOWING;
            if ((best != null && (tier.type() != best.tier.type() || overflows))
                    || (overflows && gap.count() <= SLIVER)) {
                break;
            }
            for (int k = shapes.size() - 1;
                    k >= 0 && (best == null || !best.tracks.get(0).run().equals(gap));
                    k--) {
                Shape shape = shapes.get(k);
                Survey survey = new Survey(tolerance, shape, tier);
                if (!shape.term().isConstant()
                        && bans.stream()
                                .noneMatch(ban ->
                                        ban.term.equals(shape.term()) && ban.tier.equals(tier) && ban.run.holds(seed))
                        && survey.extend(walk, seed, gap)
                        && survey.plan().tracks.get(0).run().count() >= least
                        && (best == null || isBetter(survey.plan(), best))) {
                    best = survey.plan();
                }
            }
        }
        if (best != null) {
            Plan chosen = best;
            if (chosen.shape.term().inexact) {
                // A polynomial around zero serves the other side too.
                Survey mirror = new Survey(tolerance, chosen.shape, chosen.tier);
                gapAt(-seed).ifPresent(other -> mirror.extend(walk, -seed, other));
                chosen.join(mirror.plan());
            }
            chosen.tracks.forEach(track -> take(track.run()));
            plans.stream()
                    .filter(plan ->
                            !plan.equals(main) && plan.tier.equals(chosen.tier) && plan.shape.equals(chosen.shape))
                    .findFirst()
                    .ifPresentOrElse(plan -> plan.join(chosen), () -> plans.add(chosen));
        }
        return best != null;
    }

    /** Scaling is not worth its steps on a run that has traffic. */
    private static boolean isBetter(Plan later, Plan earlier) {
        return later.tracks.get(0).run().count() > earlier.tracks.get(0).run().count()
                && (later.tier.equals(earlier.tier) || earlier.traffic() < 0.01);
    }

    /** A polynomial around zero, or around a short number in or next to a narrow gap. */
    private boolean byCenter(Arguments gap) {
        if (gap.values().least().isBelow(-2) && !isNarrow(gap)) {
            long nearest = gap.first() > 0 ? gap.first() : gap.last();
            long seed = gap.values().least().isBelow(-20) ? gap.place(Math.copySign(0x1p-20, gap.from())) : nearest;
            long inside = gap.holds(seed) ? seed : gap.middle();
            return byPolynomials(gap, inside, fitter -> fitter.around(0, gap, gap.at(inside)));
        }
        long binade = gap.binade();
        long rounded = Math.floorDiv(gap.middle() + binade / 32, binade / 16) * (binade / 16);
        return gap.first() - FEW <= rounded
                && rounded <= gap.last() + FEW
                && isNarrow(gap)
                && gap.values().greatest().isBelow(TABLE_REACH)
                && byPolynomials(
                        gap, gap.middle(), fitter -> fitter.around(gap.at(rounded), gap, gap.at(gap.middle())));
    }

    /** A series for a gap that reaches far towards zero or infinity, from as near its other end as can be. */
    private boolean bySeries(Arguments gap) {
        Reach x = gap.values();
        double least = x.least().toDouble();
        double greatest = x.greatest().toDouble();
        DoubleStream.Builder sizes = DoubleStream.builder();
        for (int k = 0; k < SERIES_ATTEMPTS; k++) {
            double factor = Math.scalb(1.0, k * (k + 1) / 2);
            sizes.add(greatest > SERIES_REACH ? Math.max(least, 8) * factor : Double.NaN);
            sizes.add(least < 1 / SERIES_REACH ? Math.min(greatest, 0.125) / factor : Double.NaN);
        }
        return !isNarrow(gap)
                && sizes.build()
                        .filter(size -> least <= size && size <= greatest)
                        .mapToLong(size -> gap.place(Math.copySign(size, gap.from())))
                        .anyMatch(seed -> {
                            EndSeries series = new EndSeries(commission.pool(), gap.at(seed));
                            return byReplacing(
                                    gap, seed, (shape, part) -> series.replace(shape, part, 2 * negligible()));
                        });
    }

    private boolean byTable(Arguments gap) {
        long seed = gap.middle();
        List<Shape> shapes = shapes(gap, seed, 0);
        Optional<Arguments> run = shapes.isEmpty()
                ? Optional.empty()
                : walk.around(seed, gap, cell -> shapes.get(shapes.size() - 1).applies(cell) ? 0 : Walk.FAILED);
        if (run.isEmpty() || !isInTableReach(run.get())) {
            return false;
        }
        return byPolynomials(gap, seed, fitter -> fitter.along(run.get(), seed));
    }

    /** A narrow run needs few pieces wherever it lies, but a function without a primitive is slow at a large argument. */
    private boolean isInTableReach(Arguments run) {
        Reach x = run.values();
        return (x.greatest().isBelow(TABLE_REACH / 2) && !x.least().isBelow(-TABLE_REACH))
                || (isNarrow(run) && commission.root().parts().stream().noneMatch(Term::isOpaque));
    }

    private boolean byPolynomials(Arguments gap, long seed, Function<PieceFitter, Optional<Term>> fit) {
        TermPool pool = commission.pool();
        return byReplacing(gap, seed, (shape, part) -> {
            double error = tolerance.typical()
                    / (part.equals(shape.term()) ? 2.2 : 8)
                    / (tolerance.isAbsolute() ? size(part, gap) : 1);
            PieceFitter fitter = fitters.compute(
                    part, (same, old) -> old != null && old.meets(error) ? old : new PieceFitter(pool, part, error));
            return fit.apply(fitter).map(polynomials -> shape.with(pool.replaced(shape.term(), part, polynomials)));
        });
    }

    /** Replaces the whole term, or else its troubled parts one by one, until the seed is served. */
    private boolean byReplacing(Arguments gap, long seed, BiFunction<Shape, Term, Optional<Shape>> replace) {
        TermPool pool = commission.pool();
        Enclosures at = new Enclosures(gap.point(seed).values());
        List<Tier> tiers = Tier.usual(tolerance);
        List<Shape> exact = shapes(gap, seed, 0);
        if (exact.isEmpty()) {
            return false;
        }
        Predicate<Shape> serves = shape -> {
            List<Shape> shapes = Rewriting.at(at.x().low(), shape.term(), pool, negligible()).stream()
                    .map(shape::then)
                    .toList();
            return byPlateau(shapes, gap, seed) || adopt(shapes, gap, seed, tiers, 1);
        };
        Shape plain = exact.get(exact.size() - 1);
        if (replace.apply(plain, plain.term()).filter(serves).isPresent()) {
            return true;
        }
        Optional<Shape> shape =
                Optional.of(Rewriting.forPolynomials(at.x().low(), commission.root(), pool, negligible()));
        for (int count = 0; count < MOST_POLYNOMIALS && shape.isPresent(); count++) {
            Shape current = shape.get();
            shape = new Survey(tolerance, current, tiers.get(tiers.size() - 1))
                    .firstTrouble(at)
                    .flatMap(part -> replace.apply(current, part));
            if (shape.filter(serves).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** How large a term gets on a gap, by a few samples; at least 1. */
    private static double size(Term term, Arguments gap) {
        return gap.samples(3).stream()
                .mapToDouble(place -> Math.abs(new Enclosures(gap.point(place).values()).guess(term)))
                .filter(size -> size < 0x1p20)
                .reduce(1, Math::max);
    }

    /** Lowers and proves a plan for each variant. What the proof does not reach becomes a gap again. */
    private void realize(Plan plan) {
        Prover prover = new Prover(plan, tolerance, walk);
        List<Plan.Track> tracks = plan.tracks;
        List<Prover.Proof> proofs = new ArrayList<>();
        for (boolean fused : commission.variants()) {
            Optional<Prover.Proof> proof =
                    tracks.isEmpty() ? Optional.empty() : prover.prove(commission.argument(), fused, tracks);
            proof.ifPresent(proofs::add);
            tracks = proof.map(found ->
                            found.runs().stream().map(Prover.Proven::track).toList())
                    .orElse(List.of());
        }
        List<Arguments> left = plan.tracks.stream().map(Plan.Track::run).toList();
        if (!tracks.isEmpty()) {
            List<Prover.Proven> all =
                    proofs.stream().flatMap(proof -> proof.runs().stream()).toList();
            Served.Computed source = new Served.Computed(
                    plan,
                    proofs.stream().map(Prover.Proof::lowering).toList(),
                    proofs.stream().map(proof -> proof.lowering().result()).toList(),
                    all.stream().map(Prover.Proven::results).reduce(Reach::hull).orElseThrow());
            for (Plan.Track track : tracks) {
                Tolerance.Errors errors = all.stream()
                        .filter(proven -> proven.track().seed() == track.seed())
                        .map(Prover.Proven::errors)
                        .reduce(Tolerance.Errors.NONE, Tolerance.Errors::max);
                served.add(new Served(track.run(), source, errors, false));
                left = left.stream()
                        .flatMap(run -> run.without(track.run()).stream())
                        .toList();
            }
        }
        gaps.addAll(left);
        left.forEach(run -> bans.add(new Ban(plan.shape.term(), plan.tier, run)));
    }
}
