package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The filter of half the length whose gain is about the square root of a linear-phase filter's, and whose delay is least.
 * Both methods go through the cepstrum on a grid (Oppenheim and Schafer, Discrete-Time Signal Processing;
 * Damera-Venkata, Evans and McCaslin 2000), with SciPy's floors under the logarithm. The result encloses what that recipe
 * gives; it nears the true spectral factor only as the grid grows.
 */
public final class MinimumPhase {
    public enum Method {
        HOMOMORPHIC,
        HILBERT
    }

    /** A gain this many bits below the peak counts as zero, so that no precision has to tell the two apart. */
    private static final int ZERO_BITS = 100;

    private static final Rational RELATIVE_FLOOR = Rational.of(1, 10_000_000);
    private static final Rational ABSOLUTE_FLOOR = Rational.of(1, 10_000_000_000L);

    private final int points;
    private final int precision;
    private final Fourier fourier;

    private MinimumPhase(int points, int precision) {
        this.points = points;
        this.precision = precision;
        fourier = new Fourier(points, precision);
    }

    /** On a grid of at least as many points as there are taps. */
    public static List<Real> of(List<Real> taps, Method method, int points, int precision) {
        MinimumPhase design = new MinimumPhase(points, precision);
        List<Ball> h =
                taps.stream().map(tap -> tap.withPrecision(precision).ball()).toList();
        return (method == Method.HOMOMORPHIC ? design.homomorphic(h) : design.hilbert(h))
                .stream().limit((h.size() + 1) / 2).map(Real::of).toList();
    }

    private List<Ball> homomorphic(List<Ball> h) {
        List<Ball> powers = fourier.ofReals(h).stream()
                .map(z -> z.re().square().add(z.im().square()))
                .toList();
        Ball least = extreme(powers.stream(), Steps::max).scaleByTwo(-2 * ZERO_BITS);
        if (least.isZero()) {
            throw new MathException("minimum_phase: every tap is zero");
        }
        List<Ball> gains = powers.stream()
                .map(power -> power.subtract(least).signum() < 0 ? Ball.of(0, precision) : power.sqrt())
                .toList();
        Ball floor = extreme(gains.stream().filter(gain -> !gain.isZero()), Steps::min)
                .multiply(Ball.of(RELATIVE_FLOOR, precision));
        List<Ball> cepstrum = cepstrum(gains.stream().map(floor::add));
        int kept = (h.size() + 1) / 2;
        List<Ball> causal = IntStream.range(0, kept + h.size() % 2)
                .mapToObj(k -> cepstrum.get(k).scaleByTwo(k == 0 || k == kept ? -1 : 0))
                .toList();
        return fourier.inverse(
                fourier.ofReals(causal).stream().map(MinimumPhase::exp).toList());
    }

    private List<Ball> hilbert(List<Ball> h) {
        List<Ball> centered = new ArrayList<>(h);
        centered.addAll(Collections.nCopies(points - h.size(), Ball.of(0, precision)));
        Collections.rotate(centered, -(h.size() / 2));
        List<Ball> amplitude =
                fourier.ofReals(centered).stream().map(Fourier.Phasor::re).toList();
        Ball highest = extreme(amplitude.stream(), Steps::max);
        Ball lowest = extreme(amplitude.stream(), Steps::min);
        Ball bottom = highest.add(lowest).negate().add(2);
        if (bottom.signum() < 0 || highest.subtract(lowest).signum() == 0) {
            throw new MathException("minimum_phase: the method \"hilbert\" needs a passband of gain 1 and a stopband");
        }
        Ball scale = highest.subtract(lowest)
                .sqrt()
                .add(bottom.sqrt())
                .square()
                .reciprocal()
                .scaleByTwo(2);
        boolean oneLowest = amplitude.stream().filter(lowest::overlaps).count() == 1;
        Ball floor = Ball.of(ABSOLUTE_FLOOR, precision);
        List<Ball> cepstrum = cepstrum(amplitude.stream()
                .map(value -> oneLowest && value.overlaps(lowest)
                        ? floor
                        : Powers.sqrtOfNonNegative(
                                        Real.of(value.subtract(lowest).multiply(scale)))
                                .ball()
                                .add(floor)));
        int middle = points / 2;
        List<Ball> causal = IntStream.rangeClosed(0, middle)
                .mapToObj(k -> cepstrum.get(k).scaleByTwo(k == 0 || k == middle ? 0 : 1))
                .toList();
        return fourier.inverse(
                fourier.ofReals(causal).stream().map(MinimumPhase::exp).toList());
    }

    private List<Ball> cepstrum(Stream<Ball> gains) {
        return fourier.inverse(gains.map(gain -> {
                    Budget.check();
                    return Fourier.Phasor.of(Logarithms.log(Real.of(gain)).ball());
                })
                .toList());
    }

    private static Ball extreme(Stream<Ball> values, BinaryOperator<Real> choice) {
        return values.map(Real::of).reduce(choice).orElseThrow().ball();
    }

    private static Fourier.Phasor exp(Fourier.Phasor z) {
        Budget.check();
        Ball size = Exponential.exp(z.re());
        Circular.SinCos turn = Circular.sinCos(z.im());
        return new Fourier.Phasor(size.multiply(turn.cos()), size.multiply(turn.sin()));
    }
}
