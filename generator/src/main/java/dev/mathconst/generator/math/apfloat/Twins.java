package dev.mathconst.generator.math.apfloat;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.OutOfTimeException;
import dev.mathconst.generator.math.number.Real;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.Apint;
import org.jspecify.annotations.Nullable;

/** apfloat's counterparts of functions of the language, as a second opinion on single values. */
public final class Twins {
    /** The special functions take apfloat up to a second at these many digits, and far longer beyond these arguments. */
    private static final int SPECIAL_DIGITS = 130;

    private static final int SPECIAL_SIZE_BITS = 10;
    private static final int ELEMENTARY_DIGITS = 10_000;
    private static final int GUARD_DIGITS = 20;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** What apfloat says of a value. */
    public enum Opinion {
        AGREES,
        DIFFERS,
        /** It lacks the function, or found no value at these arguments. */
        NONE
    }

    private static final Set<String> ELEMENTARY = Set.of(
            ("ADD SUBTRACT MULTIPLY DIVIDE POWER pi pow sqrt cbrt root exp expm1 exp2 exp10 log log1p log2 log10 hypot sin cos tan cot sec csc"
                            + " asin acos atan atan2 sinh cosh tanh coth sech csch asinh acosh atanh sin_pi cos_pi sigmoid logit")
                    .split(" "));

    private static final Set<String> ENTIRE =
            Set.of("exp", "sin", "cos", "sinh", "cosh", "erf", "erfc", "tgamma", "zeta");

    private Twins() {}

    /** Whether a check of this function takes apfloat about a millisecond, and not about a second. */
    public static boolean isQuick(String function) {
        return ELEMENTARY.contains(function);
    }

    /** Whether apfloat's value at the midpoints of the arguments lies in the enclosure {@code ours}. */
    public static Opinion on(String function, List<Complex> arguments, Complex ours) {
        int digits = Math.min(
                (int) (ours.precision() / Integers.LOG2_TEN), isQuick(function) ? ELEMENTARY_DIGITS : SPECIAL_DIGITS);
        boolean arithmetic = Character.isUpperCase(function.charAt(0)) && !function.equals("POWER");
        for (Complex z : arguments) {
            long size = Math.max(z.re().ball().midpointTop(), z.im().ball().midpointTop());
            // On the axes lie the branch cuts, where the two need not take the same side.
            boolean onCut = !ENTIRE.contains(function)
                    && !ours.im().isZero()
                    && (z.im().ball().containsZero() || z.re().ball().containsZero());
            if ((!arithmetic && (onCut || size > (isQuick(function) ? 4096 : SPECIAL_SIZE_BITS)))) {
                return Opinion.NONE;
            }
        }
        try {
            return Budget.within(
                    PATIENCE,
                    () -> Library.use(() -> {
                        // apfloat loses digits without a word where terms cancel, so it is asked again before it is
                        // believed.
                        Opinion first = compare(function, arguments, ours, digits, digits + GUARD_DIGITS);
                        return first == Opinion.AGREES
                                ? first
                                : compare(function, arguments, ours, digits, 2 * digits + GUARD_DIGITS);
                    }));
        } catch (OutOfTimeException late) {
            if (late.isInterruption()) {
                throw late;
            }
            return Opinion.NONE;
        }
    }

    private static Opinion compare(String function, List<Complex> arguments, Complex ours, int digits, int working) {
        try {
            List<Apcomplex> points =
                    arguments.stream().map(z -> convert(z, working)).toList();
            Apcomplex theirs = value(function, points, working);
            if (theirs == null
                    || (ours.im().isZero()
                            && theirs.imag().signum() != 0
                            && points.stream().allMatch(z -> z.imag().signum() == 0))) {
                return Opinion.NONE;
            }
            Apcomplex middle = convert(ours, working);
            Magnitude radius = ours.re().ball().radius().add(ours.im().ball().radius());
            Apfloat slack = ApfloatMath.scale(ApcomplexMath.abs(middle), 2 - digits);
            if (radius.isZero() || ours.re().exact() != null) {
                // An exact value, such as sin(pi), is not that of the argument's midpoint.
                slack = slack.add(ApfloatMath.scale(Apfloat.ONE, -digits / 2));
            }
            Apfloat allowed =
                    convert(Ball.of(radius.scaleByTwo(1), 64), working).add(slack);
            if (ApcomplexMath.abs(theirs.subtract(middle)).compareTo(allowed) <= 0) {
                return Opinion.AGREES;
            }
            Apfloat gap = ApcomplexMath.abs(theirs.subtract(middle));
            return working > digits + GUARD_DIGITS
                            && theirs.precision() >= digits
                            && !theirs.isZero()
                            && isSteady(function, arguments, theirs, gap, digits)
                    ? Opinion.DIFFERS
                    : Opinion.NONE;
        } catch (ArithmeticException | ApfloatRuntimeException | IllegalArgumentException noValue) {
            Budget.check();
            return Opinion.NONE;
        }
    }

    /**
     * Whether a value moves by far less than {@code gap} and its own size when the arguments move by more than their rounding. Beside a pole
     * or a zero it does not, and the gap may come from the digits of an argument that apfloat was not given.
     */
    private static boolean isSteady(
            String function, List<Complex> arguments, Apcomplex value, Apfloat gap, int digits) {
        int working = digits + 2 * GUARD_DIGITS;
        Apfloat least = ApfloatMath.min(gap, ApcomplexMath.abs(value));
        for (int side : new int[] {-1, 1}) {
            List<Apcomplex> points = arguments.stream()
                    .map(z -> new Apcomplex(moved(z.re(), side, digits), moved(z.im(), side, digits)))
                    .toList();
            Apcomplex other = value(function, points, working);
            if (other == null
                    || ApcomplexMath.abs(other.subtract(value))
                                    .multiply(new Apint(8))
                                    .compareTo(least)
                            > 0) {
                return false;
            }
        }
        return true;
    }

    /** A small integer stays, since it may be an order or an exponent, and is not rounded. */
    private static Apfloat moved(Real x, int side, int digits) {
        int working = digits + 2 * GUARD_DIGITS;
        Ball ball = x.ball();
        Apfloat middle = convert(ball, working);
        if (x.exactInteger() != null && ball.midpointTop() < 64) {
            return middle;
        }
        Apfloat step = convert(Ball.of(ball.radius().scaleByTwo(1), 64), working)
                .add(ApfloatMath.scale(ApfloatMath.abs(middle), -digits - GUARD_DIGITS));
        return side < 0 ? middle.subtract(step) : middle.add(step);
    }

    private static Apcomplex convert(Complex z, int digits) {
        return new Apcomplex(convert(z.re().ball(), digits), convert(z.im().ball(), digits));
    }

    private static Apfloat convert(Ball x, int digits) {
        return x.mantissa().signum() == 0
                ? Apfloat.ZERO
                : new Apfloat(x.mantissa(), digits + 5L)
                        .multiply(ApfloatMath.pow(new Apfloat(2, digits + 25L), x.exponent()))
                        .precision(digits);
    }

    private static @Nullable Apcomplex value(String function, List<Apcomplex> points, int digits) {
        return switch (points.size()) {
            case 0 ->
                switch (function) {
                    case "pi" -> ApfloatMath.pi(digits);
                    case "euler" -> ApfloatMath.euler(digits);
                    case "catalan" -> ApfloatMath.catalan(digits);
                    case "glaisher" -> ApfloatMath.glaisher(digits);
                    case "khinchin" -> ApfloatMath.khinchin(digits);
                    default -> null;
                };
            case 1 ->
                isQuick(function) ? elementary(function, points.get(0), digits) : special(function, points.get(0));
            case 2 -> binary(function, points.get(0), points.get(1));
            case 3 ->
                switch (function) {
                    case "hypergeometric_1f1" ->
                        ApcomplexMath.hypergeometric1F1(points.get(0), points.get(1), points.get(2));
                    case "ibeta" ->
                        ApcomplexMath.beta(points.get(2), points.get(0), points.get(1))
                                .divide(ApcomplexMath.beta(points.get(0), points.get(1)));
                    case "normal_cdf" ->
                        ApcomplexMath.erfc(points.get(1)
                                        .subtract(points.get(0))
                                        .divide(points.get(2).multiply(ApfloatMath.sqrt(new Apfloat(2, digits)))))
                                .divide(new Apint(2));
                    default -> null;
                };
            default ->
                function.equals("hypergeometric_2f1")
                        ? ApcomplexMath.hypergeometric2F1(points.get(0), points.get(1), points.get(2), points.get(3))
                        : null;
        };
    }

    private static @Nullable Apcomplex elementary(String function, Apcomplex z, int digits) {
        Apcomplex one = Apcomplex.ONE;
        Apcomplex base = new Apfloat(function.endsWith("2") ? 2 : 10, digits);
        return switch (function) {
            case "sqrt" -> ApcomplexMath.sqrt(z);
            case "cbrt" -> z.imag().signum() == 0 ? ApfloatMath.cbrt(z.real()) : ApcomplexMath.cbrt(z);
            case "exp" -> ApcomplexMath.exp(z);
            case "expm1" -> ApcomplexMath.exp(z).subtract(one);
            case "exp2", "exp10" -> ApcomplexMath.pow(base, z);
            case "log" -> ApcomplexMath.log(z);
            case "log1p" -> ApcomplexMath.log(z.add(one));
            case "log2", "log10" -> ApcomplexMath.log(z, base);
            case "sin" -> ApcomplexMath.sin(z);
            case "cos" -> ApcomplexMath.cos(z);
            case "tan" -> ApcomplexMath.tan(z);
            case "cot" -> one.divide(ApcomplexMath.tan(z));
            case "sec" -> one.divide(ApcomplexMath.cos(z));
            case "csc" -> one.divide(ApcomplexMath.sin(z));
            case "sinh" -> ApcomplexMath.sinh(z);
            case "cosh" -> ApcomplexMath.cosh(z);
            case "tanh" -> ApcomplexMath.tanh(z);
            case "coth" -> one.divide(ApcomplexMath.tanh(z));
            case "sech" -> one.divide(ApcomplexMath.cosh(z));
            case "csch" -> one.divide(ApcomplexMath.sinh(z));
            case "asin" -> ApcomplexMath.asin(z);
            case "acos" -> ApcomplexMath.acos(z);
            case "atan" -> ApcomplexMath.atan(z);
            case "asinh" -> ApcomplexMath.asinh(z);
            case "acosh" -> ApcomplexMath.acosh(z);
            case "atanh" -> ApcomplexMath.atanh(z);
            case "sin_pi" -> ApcomplexMath.sin(z.multiply(ApfloatMath.pi(digits)));
            case "cos_pi" -> ApcomplexMath.cos(z.multiply(ApfloatMath.pi(digits)));
            case "sigmoid" -> ApcomplexMath.logisticSigmoid(z);
            case "logit" -> ApcomplexMath.log(z.divide(one.subtract(z)));
            default -> null;
        };
    }

    private static @Nullable Apcomplex special(String function, Apcomplex z) {
        boolean real = z.imag().signum() == 0;
        Apcomplex order = function.endsWith("0") ? Apcomplex.ZERO : Apcomplex.ONE;
        return switch (function) {
            case "tgamma" -> ApcomplexMath.gamma(z);
            case "lgamma" ->
                real ? ApfloatMath.log(ApfloatMath.abs(ApfloatMath.gamma(z.real()))) : ApcomplexMath.logGamma(z);
            case "digamma" -> ApcomplexMath.digamma(z);
            case "trigamma" -> ApcomplexMath.polygamma(1, z);
            case "zeta" -> ApcomplexMath.zeta(z);
            case "erf" -> ApcomplexMath.erf(z);
            case "erfc" -> ApcomplexMath.erfc(z);
            case "erfcx" -> ApcomplexMath.erfc(z).multiply(ApcomplexMath.exp(z.multiply(z)));
            case "erfi" -> ApcomplexMath.erfi(z);
            case "erf_inv" -> ApfloatMath.inverseErf(z.real());
            case "erfc_inv" -> ApfloatMath.inverseErfc(z.real());
            case "dawson" -> ApcomplexMath.dawsonF(z);
            case "expi", "expint" -> ApcomplexMath.expIntegralEi(z);
            case "exp1" -> ApcomplexMath.expIntegralE(Apcomplex.ONE, z);
            // Off the real axis apfloat's W may stop before it has converged.
            case "lambert_w0" -> real ? ApfloatMath.w(z.real()) : null;
            case "airy_ai" -> ApcomplexMath.airyAi(z);
            case "airy_bi" -> ApcomplexMath.airyBi(z);
            case "airy_ai_prime" -> ApcomplexMath.airyAiPrime(z);
            case "airy_bi_prime" -> ApcomplexMath.airyBiPrime(z);
            case "j0", "j1" -> ApcomplexMath.besselJ(order, z);
            case "y0", "y1" -> ApcomplexMath.besselY(order, z);
            case "i0", "i1" -> ApcomplexMath.besselI(order, z);
            case "k0", "k1" -> ApcomplexMath.besselK(order, z);
            case "ellint_1" -> ApcomplexMath.ellipticK(z.multiply(z));
            case "ellint_2" -> ApcomplexMath.ellipticE(z.multiply(z));
            case "ellipk" -> ApcomplexMath.ellipticK(z);
            case "ellipe" -> ApcomplexMath.ellipticE(z);
            default -> null;
        };
    }

    private static @Nullable Apcomplex binary(String function, Apcomplex a, Apcomplex b) {
        return switch (function) {
            case "ADD" -> a.add(b);
            case "SUBTRACT" -> a.subtract(b);
            case "MULTIPLY" -> a.multiply(b);
            case "DIVIDE" -> a.divide(b);
            case "POWER", "pow" ->
                b.isInteger() && b.scale() < 18 ? ApcomplexMath.pow(a, b.longValue()) : ApcomplexMath.pow(a, b);
            case "root" -> a.imag().signum() == 0 ? ApfloatMath.root(a.real(), b.longValue()) : null;
            case "hypot" -> ApcomplexMath.abs(new Apcomplex(ApcomplexMath.abs(a), ApcomplexMath.abs(b)));
            case "atan2" -> ApfloatMath.atan2(a.real(), b.real());
            case "agm" -> ApcomplexMath.agm(a, b);
            case "beta" -> ApcomplexMath.beta(a, b);
            case "polygamma" -> ApcomplexMath.polygamma(a.longValue(), b);
            case "polylog" -> ApcomplexMath.polylog(a, b);
            case "zeta", "hurwitz_zeta" -> ApcomplexMath.zeta(a, b);
            case "expn", "expint" -> ApcomplexMath.expIntegralE(a, b);
            case "gamma_p" -> ApcomplexMath.gamma(a, Apcomplex.ZERO, b).divide(ApcomplexMath.gamma(a));
            case "gamma_q" -> ApcomplexMath.gamma(a, b).divide(ApcomplexMath.gamma(a));
            case "cyl_bessel_j" -> ApcomplexMath.besselJ(a, b);
            case "cyl_neumann" -> ApcomplexMath.besselY(a, b);
            case "cyl_bessel_i" -> ApcomplexMath.besselI(a, b);
            case "cyl_bessel_k" -> ApcomplexMath.besselK(a, b);
            default -> null;
        };
    }
}
