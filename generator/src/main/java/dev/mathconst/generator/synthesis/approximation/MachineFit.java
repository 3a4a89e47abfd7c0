package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.program.Coefficients;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses machine coefficients near the real ones, after Brisebarre and Chevillard, "Efficient polynomial
 * L∞-approximations" (2007). One unit in the last place of each coefficient moves the error by a vector; these span a
 * lattice, in which a point is sought that cancels the roundings. A quotient is linearized about the real solution. The
 * search repeats until the coefficients keep the exponents that it assumed.
 */
final class MachineFit {
    /** Above this many coefficients the reduction costs seconds, and rounding in the arithmetic hides its gain. */
    private static final int MOST_SEARCHED = 42;

    private static final int MOST_ROUNDS = 6;

    /** Bits of the finest lattice vector, which must outlast the multiples that the reduction takes. */
    private static final int LATTICE_BITS = 96;

    /**
     * Machine coefficients in powers of {@code x - center}.
     *
     * @param error sampled, in exact arithmetic
     */
    record Result(Coefficients numerator, @Nullable Coefficients denominator, double error) {}

    /**
     * One coefficient: of which side, at which power of u, and in how many parts.
     *
     * @param head its first part, if that is settled; else 0
     */
    private record Term(boolean below, int index, Ball real, boolean twoParts, double head, boolean frozen) {}

    /**
     * The real solution at a point.
     *
     * @param gain what a change of the numerator is multiplied by in the error, but for the denominator
     */
    private record Site(Ball v, Ball error, Ball gain, Ball value, Ball denominator) {}

    private final Minimax minimax;
    private final FloatType type;
    private final Ball shift;
    private final Minimax.Quotient real;
    private final List<Term> terms = new ArrayList<>();
    private final int bits;

    MachineFit(Minimax minimax, double center, FloatType type, Parts parts) {
        this.minimax = minimax;
        this.type = type;
        this.bits = minimax.level().bits();
        this.shift = minimax.shiftTo(Ball.ofDouble(center, 64));
        this.real = minimax.about(Ball.ofDouble(center, 64), Remez.LEVEL_BITS - 4);
        Problem.Form form = minimax.problem().form();
        boolean rational = real.denominator().length() > 1;
        // A denominator ties every fixed term after the first to itself, so those must follow it.
        boolean tied = false;
        for (int k = 0; k < real.numerator().length(); k++) {
            Ball c = real.numerator().get(k);
            boolean frozen = c.isZero() || (k < form.fixedCount() && !tied);
            int power = form.parity().power(k);
            double head = parts.shortHead() && power == parts.power() ? nearestPowerOfTwo(c) : 0;
            terms.add(new Term(false, k, c, power <= parts.power(), head, frozen));
            tied |= rational && !minimax.problem().fixed(bits).get(k).isZero();
        }
        boolean scaled = false;
        for (int k = 0; k < real.denominator().length(); k++) {
            Ball c = real.denominator().get(k);
            terms.add(new Term(
                    true, k, c, form.parity().ofDenominator().power(k) <= parts.power(), 0, c.isZero() || !scaled));
            scaled |= !c.isZero();
        }
    }

    private double nearestPowerOfTwo(Ball c) {
        return type.round(
                BigInteger.valueOf(Points.sign(c)), c.multiply(4).divide(3).midpointTop() - 1);
    }

    /** Whether every coefficient rounds to a finite number. A scaled recipe keeps the steps from overflow. */
    boolean fitsType() {
        return terms.stream().allMatch(term -> isFinite(term.real) && Double.isFinite(term.head));
    }

    private boolean isFinite(Ball value) {
        return Double.isFinite(type.round(value.mantissa(), value.exponent()));
    }

    /** Each coefficient rounded by itself. It is quick, and its error is given as that of the real coefficients. */
    Result rounded() {
        return result(nearest(), minimax.error());
    }

    /** The best that the search finds, which is never worse than rounding to nearest. */
    Result searched() {
        List<Site> sites = sites(new ErrorCurve(minimax.problem(), minimax.level()).scanPoints());
        Ball[] best = nearest();
        Ball least = error(best, sites);
        Ball ideal = minimax.error();
        List<Integer> free = IntStream.range(0, terms.size())
                .filter(k -> !terms.get(k).frozen)
                .boxed()
                .toList();
        if (minimax.isExact() || free.isEmpty() || free.size() > MOST_SEARCHED || isNear(least, 16)) {
            return result(best, least);
        }
        List<Site> nodes = new ArrayList<>(sites(minimax.level().reference()));
        for (int k = nodes.size(); k <= free.size(); k++) {
            nodes.add(sites.get((int) (k * 0.6180339887498949 % 1 * sites.size())));
        }
        long floor = Math.max(ideal.midpointTop() - 20, least.midpointTop() - 64);
        Ball[] guess = best;
        long[] units = new long[terms.size()];
        for (int round = 0; round < MOST_ROUNDS && !(round > 0 && isNear(least, 8)); round++) {
            long[] earlier = units.clone();
            for (int k : free) {
                long unit = Math.max(unit(k, guess[k]), floor - size(k, nodes));
                units[k] = round < 2 ? unit : Math.max(unit, earlier[k]);
            }
            // A step that dwarfs the whole error is never taken, and would only strain the doubles of the reduction.
            List<Integer> moving = free.stream()
                    .filter(k -> units[k] + size(k, nodes) < floor + 160)
                    .toList();
            if (moving.isEmpty() || (round > 0 && Arrays.equals(units, earlier))) {
                break;
            }
            guess = closest(moving, units, floor - LATTICE_BITS, nodes, sites);
            if (!Arrays.stream(guess).allMatch(this::isFinite)) {
                break;
            }
            Ball[] machine = round(guess);
            if (hasPole(machine)) {
                break;
            }
            // The gain must be clear, since the errors are only sampled.
            Ball error = error(machine, sites);
            if (Points.less(
                    error.subtract(ideal).multiply(round == 0 ? 17 : 16),
                    least.subtract(ideal).multiply(16))) {
                best = machine;
                least = error;
            }
        }
        return result(best, least);
    }

    private boolean isNear(Ball error, int nearBits) {
        Ball excess = error.subtract(minimax.error());
        return Points.sign(excess) <= 0 || Points.negligible(excess, minimax.error(), nearBits);
    }

    private Ball[] closest(List<Integer> moving, long[] units, long grain, List<Site> nodes, List<Site> sites) {
        Ball[] values = nearest();
        for (int k : moving) {
            values[k] = Ball.of(terms.get(k).real.scaleByTwo(-units[k]).roundMidpoint(), bits)
                    .scaleByTwo(units[k]);
        }
        Lattice lattice = new Lattice(vectors(moving, units, grain, nodes));
        move(values, moving, units, lattice.cancel(integers(changes(values, nodes, false), grain)));

        BigInteger[][] dense = vectors(moving, units, grain, sites);
        Ball[] changes = changes(values, sites, false);
        Arrays.setAll(changes, i -> changes[i].add(sites.get(i).error));
        double[] error = Arrays.stream(integers(changes, grain))
                .mapToDouble(BigInteger::doubleValue)
                .toArray();
        double[][] reduced = new double[moving.size()][];
        Arrays.setAll(reduced, k -> combine(lattice.combination(k), dense));
        double[] multiples = Refinement.improve(reduced, error);
        for (int k = 0; k < multiples.length; k++) {
            BigInteger factor = Ball.ofDouble(multiples[k], 64).floorOfMidpoint();
            move(
                    values,
                    moving,
                    units,
                    Arrays.stream(lattice.combination(k)).map(factor::multiply).toArray(BigInteger[]::new));
        }
        return values;
    }

    private void move(Ball[] values, List<Integer> moving, long[] units, BigInteger[] multiples) {
        for (int j = 0; j < multiples.length; j++) {
            int k = moving.get(j);
            values[k] = values[k].add(Ball.of(multiples[j], bits).scaleByTwo(units[k]));
        }
    }

    private static double[] combine(BigInteger[] multiples, BigInteger[][] vectors) {
        Budget.check();
        double[] result = new double[vectors[0].length];
        for (int i = 0; i < result.length; i++) {
            BigInteger sum = BigInteger.ZERO;
            for (int j = 0; j < multiples.length; j++) {
                sum = multiples[j].signum() == 0 ? sum : sum.add(multiples[j].multiply(vectors[j][i]));
            }
            result[i] = sum.doubleValue();
        }
        return result;
    }

    /** How the error moves at each site with one unit of each coefficient, in multiples of {@code 2^grain}. */
    private BigInteger[][] vectors(List<Integer> moving, long[] units, long grain, List<Site> sites) {
        BigInteger[][] vectors = new BigInteger[moving.size()][sites.size()];
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            Ball[] powers = new Ball
                    [Math.max(real.numerator().length(), real.denominator().length())];
            powers[0] = Points.quotient(site.gain, site.denominator);
            for (int k = 1; k < powers.length; k++) {
                powers[k] = powers[k - 1].multiply(site.v).midpoint();
            }
            for (int j = 0; j < vectors.length; j++) {
                Term term = terms.get(moving.get(j));
                Ball effect =
                        term.below ? powers[term.index].multiply(site.value).negate() : powers[term.index];
                vectors[j][i] = effect.scaleByTwo(units[moving.get(j)] - grain).floorOfMidpoint();
            }
        }
        return vectors;
    }

    private static BigInteger[] integers(Ball[] values, long grain) {
        return Arrays.stream(values)
                .map(value -> value.scaleByTwo(-grain).floorOfMidpoint())
                .toArray(BigInteger[]::new);
    }

    /** About the logarithm of the most by which a coefficient is multiplied in the error. */
    private long size(int k, List<Site> nodes) {
        Term term = terms.get(k);
        double size = -1e15;
        for (Site site : nodes) {
            double effect = site.gain.midpointLog2()
                    - site.denominator.midpointLog2()
                    + (term.below ? site.value.midpointLog2() : 0);
            size = Math.max(size, effect + (term.index == 0 ? 0 : term.index * site.v.midpointLog2()));
        }
        return (long) Math.ceil(size);
    }

    private long unit(int k, Ball value) {
        Term term = terms.get(k);
        long leading =
                Points.size(value.subtract(Ball.ofDouble(term.head, bits))).midpointTop() - 1;
        return type.ulpExponent(term.twoParts && term.head == 0 ? leading - type.bits() : leading);
    }

    private List<Site> sites(List<Problem.Sample> samples) {
        Problem.Form form = minimax.problem().form();
        List<Site> sites = new ArrayList<>();
        for (Problem.Sample sample : samples) {
            Budget.check();
            Ball v = form.isFree() ? sample.u().subtract(shift).midpoint() : sample.u();
            Ball denominator = real.denominator().at(v);
            Ball value = real.denominator().length() == 1
                    ? v
                    : Points.quotient(real.numerator().at(v), denominator);
            Ball gain = form.fixedCount() == 0
                    ? sample.weight()
                    : Points.quotient(sample.weight(), v.pow(form.fixedCount()));
            sites.add(new Site(v, minimax.level().errorAt(sample), gain, value, denominator));
        }
        return sites;
    }

    /** How far these coefficients move the error at each site: exactly, or to first order. */
    private Ball[] changes(Ball[] values, List<Site> sites, boolean exactly) {
        // At a zero that is no machine number, the first terms only carry the distance from the center to it.
        Problem.Form form = minimax.problem().form();
        int skipped = Points.negligible(shift, minimax.problem().interval().width(), bits) ? 0 : form.fixedCount();
        RealPolynomial above = side(values, false)
                .subtract(real.numerator())
                .timesPower(-skipped)
                .timesPower(skipped);
        RealPolynomial below = side(values, true).subtract(real.denominator());
        Ball[] changes = new Ball[sites.size()];
        Arrays.setAll(changes, i -> {
            Site site = sites.get(i);
            Ball change = above.at(site.v).multiply(site.gain);
            if (below.length() == 1) {
                return change.midpoint();
            }
            Ball drift = below.at(site.v);
            return Points.quotient(
                    change.subtract(drift.multiply(site.value).multiply(site.gain)),
                    exactly ? site.denominator.add(drift) : site.denominator);
        });
        return changes;
    }

    private Ball error(Ball[] values, List<Site> sites) {
        Ball[] changes = changes(values, sites, true);
        Ball largest = Ball.of(0, 64);
        for (int i = 0; i < changes.length; i++) {
            largest = Points.max(largest, Points.size(changes[i].add(sites.get(i).error)));
        }
        return largest;
    }

    private boolean hasPole(Ball[] values) {
        Problem problem = minimax.problem();
        Ball offset = problem.form().parity() == Parity.NONE ? shift : Ball.of(0, bits);
        return side(values, true)
                .mayVanishBetween(
                        problem.u(problem.interval().from(), bits)
                                .subtract(offset)
                                .midpoint(),
                        problem.u(problem.interval().to(), bits)
                                .subtract(offset)
                                .midpoint());
    }

    private RealPolynomial side(Ball[] values, boolean below) {
        int first = below ? real.numerator().length() : 0;
        return RealPolynomial.of(
                below ? values.length - first : real.numerator().length(), k -> values[first + k]);
    }

    private Ball[] nearest() {
        return round(terms.stream().map(Term::real).toArray(Ball[]::new));
    }

    private Ball[] round(Ball[] values) {
        Ball[] rounded = new Ball[values.length];
        Arrays.setAll(rounded, k -> {
            double[] parts = parts(k, values[k]);
            return Ball.ofDouble(parts[0], bits).add(Ball.ofDouble(parts[1], bits));
        });
        return rounded;
    }

    private double[] parts(int k, Ball value) {
        double head = terms.get(k).head;
        double high = head != 0 ? head : type.round(value.mantissa(), value.exponent()) + 0.0;
        Ball rest = value.subtract(Ball.ofDouble(high, bits));
        return new double[] {high, terms.get(k).twoParts ? type.round(rest.mantissa(), rest.exponent()) + 0.0 : 0};
    }

    private Result result(Ball[] values, Ball error) {
        Coefficients denominator = coefficients(values, true);
        return new Result(
                coefficients(values, false), denominator.degree() == 0 ? null : denominator, error.toDouble());
    }

    private Coefficients coefficients(Ball[] values, boolean below) {
        Parity parity = below
                ? minimax.problem().form().parity().ofDenominator()
                : minimax.problem().form().parity();
        int count = (below ? real.denominator() : real.numerator()).length();
        double[] high = new double[count == 0 ? 1 : parity.power(count - 1) + 1];
        double[] low = new double[high.length];
        int lows = 0;
        for (int k = 0; k < values.length; k++) {
            if (terms.get(k).below == below) {
                int power = parity.power(terms.get(k).index);
                double[] parts = parts(k, values[k]);
                high[power] = parts[0];
                low[power] = parts[1];
                lows = parts[1] == 0 ? lows : power + 1;
            }
        }
        return Coefficients.of(high, Arrays.copyOf(low, lows));
    }
}
