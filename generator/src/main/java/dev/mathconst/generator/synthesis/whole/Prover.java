package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Lowers a plan and proves its bound, with the contracts of the real steps. Where the proof fails it asks more of the part
 * at fault, and when no part can give more, it keeps the run that was proven.
 */
final class Prover {
    private static final int MOST_ROUNDS = 24;
    private static final int SAMPLES = 12;

    /** A run with the bounds that were proven on it, and the values that are computed there. */
    record Proven(Plan.Track track, Tolerance.Errors errors, Reach results) {}

    /** The steps of one variant, and where they were proven. */
    record Proof(Lowering lowering, List<Proven> runs) {
        List<Plan.Track> tracks() {
            return runs.stream().map(Proven::track).toList();
        }

        /** Whether the other proof gains at most a few binades of minute arguments, short of zero. */
        boolean nearlyCovers(Proof other) {
            return runs.size() == other.runs.size()
                    && IntStream.range(0, runs.size())
                            .allMatch(k -> other
                                    .runs
                                    .get(k)
                                    .track
                                    .run()
                                    .without(runs.get(k).track.run())
                                    .stream()
                                    .allMatch(Prover::isNegligible));
        }
    }

    private static boolean isNegligible(Arguments gain) {
        return gain.count() <= 4 * gain.binade()
                && Math.min(Math.abs(gain.first()), Math.abs(gain.last())) > gain.binade()
                && gain.values().greatest().isBelow(-64);
    }

    private final Plan plan;
    private final Tolerance tolerance;
    private final Walk walk;
    private final List<Enclosures> samples = new ArrayList<>();
    private final Steering steering;

    Prover(Plan plan, Tolerance tolerance, Walk walk) {
        this.plan = plan;
        this.tolerance = tolerance;
        this.walk = walk;
        for (Plan.Track track : plan.tracks) {
            track.run()
                    .samples(SAMPLES)
                    .forEach(place ->
                            samples.add(new Enclosures(track.run().point(place).values())));
        }
        this.steering = new Steering(plan, tolerance, samples);
    }

    /** Empty if there are no steps. Of the given runs, each is kept, cut short or left out. */
    Optional<Proof> prove(Step x, boolean fused, List<Plan.Track> tracks) {
        Optional<Proof> best = Optional.empty();
        int padding = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Lowering lowering = Lowering.of(plan, steering, fused, x, padding).orElse(null);
            if (lowering == null) {
                break;
            }
            if (round < MOST_ROUNDS - 1 && samples.stream().anyMatch(at -> tightens(lowering, at, 1))) {
                continue;
            }
            List<Proven> runs = new ArrayList<>();
            List<Enclosures> stops = new ArrayList<>();
            tracks.forEach(track -> attempt(lowering, track, stops).ifPresent(runs::add));
            Proof proof = new Proof(lowering, runs);
            best = best.filter(cheaper -> cheaper.nearlyCovers(proof)).or(() -> Optional.of(proof));
            if (stops.stream().anyMatch(at -> tightens(lowering, at, 0.7))) {
                samples.addAll(stops);
            } else if (stops.stream()
                    .anyMatch(at -> at.of(plan.shape.term()).isPresent()
                            && lowering.needsPadding(new Propagation(at, lowering::contract)))) {
                padding++;
            } else {
                break;
            }
        }
        return best.map(this::withPlainEnd);
    }

    /** The same runs by steps that round the operands of the last operation, if that meets the aim on all of them. */
    private Proof withPlainEnd(Proof proof) {
        Lowering plain = proof.lowering.withPlainEnd().orElse(null);
        if (plain == null) {
            return proof;
        }
        List<Proven> runs = new ArrayList<>();
        proof.runs.forEach(run -> attempt(plain, run.track, new ArrayList<>()).ifPresent(runs::add));
        Proof cheaper = new Proof(plain, runs);
        return cheaper.tracks().equals(proof.tracks()) ? cheaper : proof;
    }

    /** Underflow is left out here, since no accuracy mends it. */
    private boolean tightens(Lowering lowering, Enclosures at, double limit) {
        if (at.of(plan.shape.term()).isEmpty()) {
            return false;
        }
        Function<Term, Contract> contracts = part -> steering.of(part).floor() > 0
                ? lowering.contract(part)
                : lowering.contract(part).withoutUnderflow();
        double usage = plan.shape
                .ofFunction(at, lowering.error(new Propagation(at, contracts)))
                .map(total -> tolerance.usage(total, lowering.ending()))
                .orElse(0.0);
        // Where an assumption or underflow ended the run, an error that is merely near its limit is not the cause.
        double whole = limit < 1 ? judge(lowering, at, total -> {}) : 0;
        return usage > (whole > 1 ? 1 : limit) && steering.tighten(at, contracts, usage);
    }

    private double judge(Lowering lowering, Enclosures cell, Consumer<Deviation> accepted) {
        if (!plan.shape.applies(cell) || cell.of(plan.shape.term()).isEmpty()) {
            return Walk.FAILED;
        }
        Propagation errors = new Propagation(cell, lowering::contract);
        Optional<Deviation> total = plan.shape.ofFunction(cell, lowering.error(errors));
        if (total.isEmpty() || !lowering.isJustified(errors)) {
            return Walk.FAILED;
        }
        double usage = Math.max(
                tolerance.usage(total.get(), lowering.ending()),
                Survey.overflow(lowering.error(errors), plan.tier, tolerance));
        if (usage <= 1) {
            accepted.accept(total.get());
        }
        return usage;
    }

    /** Adds to {@code stops} the arguments at which the proof ended early. */
    private Optional<Proven> attempt(Lowering lowering, Plan.Track track, List<Enclosures> stops) {
        List<Deviation> cells = new ArrayList<>();
        Arguments limits = track.run();
        Optional<Arguments> run = walk.around(
                track.seed(),
                limits,
                cell -> judge(lowering, cell, cells::add),
                cell -> judge(lowering, cell, total -> {}));

        for (Arguments rest : run.map(limits::without).orElse(List.of(limits.point(track.seed())))) {
            // The walk stops short of a soft border by up to a small step.
            boolean above = rest.first() >= track.seed();
            long reach = Math.min(rest.count() - 1, limits.binade() / 64);
            LongStream.of(0, reach)
                    .map(offset -> above ? rest.first() + offset : rest.last() - offset)
                    .forEach(place -> stops.add(new Enclosures(rest.point(place).values())));
        }
        return run.map(found -> new Proven(
                new Plan.Track(found, track.seed()),
                cells.stream()
                        .map(cell -> tolerance.errors(cell, lowering.ending()))
                        .reduce(Tolerance.Errors.NONE, Tolerance.Errors::max),
                cells.stream().map(Deviation::computed).reduce(Reach::hull).orElseThrow()));
    }
}
