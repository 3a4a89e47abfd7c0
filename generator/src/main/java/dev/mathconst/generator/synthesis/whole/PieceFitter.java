package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.proof.TaylorEnclosure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Fits polynomials to a term: one around a given point, or a row of them along a run. */
final class PieceFitter {
    /** The most pieces of a table. */
    private static final int MOST_PIECES = 320;

    private static final int PRECISION = 192;
    private static final int MOST_ATTEMPTS = 24;

    /** A fit around a point is of no use below this radius. */
    private static final double LEAST_RADIUS = 0x1p-30;

    /** A zero within this many radii of a piece's middle becomes its center. */
    private static final double ZERO_REACH = 1.6;

    private final TermPool pool;
    private final Term source;
    private final Formula formula;
    private final LocalFit.Quality quality;

    /** A repeated request gets the same term, so that one which has failed is known again. */
    private final Map<List<Object>, Optional<Term>> answers = new HashMap<>();

    PieceFitter(TermPool pool, Term source, double error) {
        this.pool = pool;
        this.source = source;
        this.formula = source.formula(PRECISION);
        this.quality = LocalFit.Quality.of(error);
    }

    boolean meets(double error) {
        return quality.error() <= error;
    }

    private Optional<TaylorEnclosure> expand(double from, double to, double center, int terms) {
        return Try.onWideBalls(() -> TaylorEnclosure.of(
                formula,
                Rational.ofDouble(Math.min(from, center)),
                Rational.ofDouble(Math.max(to, center)),
                Real.of(Rational.ofDouble(center), PRECISION),
                terms));
    }

    /** By what the radius may be multiplied, for the error to be just met. */
    private double room(Optional<LocalFit> fit) {
        return fit.map(found -> 0.97 * StrictMath.pow(quality.error() / found.error(), 1.0 / (quality.degree() + 1)))
                .orElse(0.5);
    }

    /**
     * The term as a power of x - center times one polynomial, as far into the gap as that reaches; empty if that falls
     * short of {@code seed}. A zero or a pole at the center must be exact.
     */
    Optional<Term> around(double center, Arguments gap, double seed) {
        return answers.computeIfAbsent(List.of(center, gap, seed), absent -> fitAround(center, gap, seed));
    }

    private Optional<Term> fitAround(double center, Arguments gap, double seed) {
        double scale = center == 0 ? 2 : Math.abs(center) / 2;
        double least = Math.max(LEAST_RADIUS * scale, Math.abs(seed - center));
        double radius = Math.min(scale, Math.max(least, Math.max(gap.to() - center, center - gap.from())));
        if (least > scale
                || expand(center - LEAST_RADIUS * scale, center + LEAST_RADIUS * scale, center, 6)
                        .isEmpty()) {
            return Optional.empty();
        }
        for (int attempt = 0; attempt < 2 * MOST_ATTEMPTS && radius >= least; attempt++) {
            Arguments run = gap.between(gap.place(center - radius), gap.place(center + radius));
            Optional<TaylorEnclosure> series = expand(run.from(), run.to(), center, quality.terms() + 4);
            List<Real> all = series.map(TaylorEnclosure::terms).orElse(List.of());
            List<Real> terms = all.stream().dropWhile(Real::isZero).toList();
            Optional<LocalFit> fit = LocalFit.of(terms, run, center, quality);
            if (fit.isPresent() && fit.get().error() <= quality.error()) {
                long power =
                        (long) all.size() - terms.size() - series.orElseThrow().poles();
                Term distance = pool.subtract(pool.x, pool.constant(Real.of(Rational.ofDouble(center), PRECISION)));
                Term quotient = pool.multiply(source, distance, -power);
                return Optional.of(
                        pool.multiply(pool.pieces(new PieceTable(quotient, List.of(fit.get()))), distance, power));
            }
            // A radius of few bits makes a border that reads well.
            double next = radius * Math.max(0.6, Math.min(0.9, room(fit)));
            int exponent = Math.getExponent(next) - 4;
            radius = Math.scalb(Math.floor(Math.scalb(next, -exponent)), exponent);
        }
        return Optional.empty();
    }

    /** Pieces on both sides of a seed, within a run of one sign, as far as they can be made; empty if they need too many. */
    Optional<Term> along(Arguments run, long seed) {
        return answers.computeIfAbsent(List.of(run, seed), absent -> fitAlong(run, seed));
    }

    private Optional<Term> fitAlong(Arguments run, long seed) {
        List<LocalFit> fits = new ArrayList<>(march(run, seed - 1, -1));
        Collections.reverse(fits);
        fits.addAll(march(run, seed, 1));
        return fits.isEmpty() || fits.size() > MOST_PIECES
                ? Optional.empty()
                : Optional.of(pool.pieces(new PieceTable(source, fits)));
    }

    /** Each width is guessed from the room that the last two pieces had. */
    private List<LocalFit> march(Arguments run, long start, int direction) {
        List<LocalFit> fits = new ArrayList<>();
        double width = Math.min(Math.abs(run.at(start)) / 4, run.to() - run.from());
        double before = 0;
        int attempts = 0;
        for (long place = start; run.holds(place) && attempts < MOST_ATTEMPTS && fits.size() <= MOST_PIECES; ) {
            Budget.check();
            double near = run.at(place);
            width = Math.min(width, Math.abs(near) * (near * direction > 0 ? 0.98 : 0.49));
            long end = Math.max(run.first(), Math.min(run.last(), run.place(near + direction * width)));
            Optional<LocalFit> fit = fit(run.between(place, end));
            double ideal =
                    Math.max(Math.abs(run.at(end) - near), Math.ulp(near) / 4) * Math.max(0.5, Math.min(2, room(fit)));
            if (fit.isPresent() && fit.get().error() <= quality.error()) {
                fits.add(fit.get());
                width = ideal * (before == 0 ? 1 : Math.max(0.5, Math.min(1.5, ideal / before)));
                before = ideal;
                place = end + direction;
                attempts = 0;
            } else {
                width = Math.min(0.9 * width, ideal);
                attempts = end == place ? MOST_ATTEMPTS : attempts + 1;
            }
        }
        return fits;
    }

    /** Centered on a zero if one is near, which Newton's method finds in the series, and else on the middle. */
    private Optional<LocalFit> fit(Arguments run) {
        double center = run.at(run.place(run.from() / 2 + run.to() / 2));
        double middle = center;
        Optional<LocalFit> best = Optional.empty();
        for (int move = 0; move < 5; move++) {
            Optional<TaylorEnclosure> series =
                    expand(run.from(), run.to(), center, quality.terms()).filter(found -> found.poles() == 0);
            if (series.isEmpty()) {
                return best;
            }
            best = LocalFit.of(series.get().terms(), run, center, quality);
            double zero = run.type().round(center + nearestZero(series.get().terms()));
            // The distance from the center must be exact for every argument (Sterbenz).
            boolean exact = DoubleStream.of(run.from(), run.to()).allMatch(end -> end / zero > 0.5 && end / zero < 2);
            if (best.isPresent()
                    || zero == center
                    || !exact
                    || !(Math.abs(zero - middle) <= ZERO_REACH * (run.to() - run.from()))) {
                return best;
            }
            center = zero;
        }
        return best;
    }

    private static double nearestZero(List<Real> terms) {
        double[] rough = terms.stream()
                .limit(terms.size() - 1L)
                .mapToDouble(Real::toDouble)
                .takeWhile(Double::isFinite)
                .toArray();
        double t = 0;
        for (int step = 0; step < 12; step++) {
            double value = 0;
            double slope = 0;
            for (int k = rough.length - 1; k >= 0; k--) {
                slope = slope * t + value;
                value = value * t + rough[k];
            }
            t -= value == 0 ? 0 : value / slope;
        }
        return t;
    }
}
