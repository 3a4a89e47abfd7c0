package dev.mathconst.generator.math.apfloat;

import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;

/**
 * The functions that apfloat computes, on principal branches. Their radii are estimates, so a caller must not report a
 * result as proven.
 */
public enum Estimated {
    ZETA,
    GAMMA,
    LOG_GAMMA,
    DIGAMMA,
    ERF,
    ERFC,
    EXPONENTIAL_EI,
    /** Of an order and an argument, as are Bessel's functions. */
    EXPONENTIAL_E,
    LAMBERT_W0,
    LAMBERT_WM1,
    AIRY_AI,
    AIRY_BI,
    BESSEL_J,
    BESSEL_Y,
    BESSEL_I,
    BESSEL_K;

    /**
     * The value, at the highest precision among the arguments.
     *
     * @param name the function as the user wrote it, for messages
     */
    public Complex at(String name, Complex... arguments) {
        return Library.use(() -> new Estimate(name, this::apply, List.of(arguments)).value());
    }

    /** The value of a function that is known to be real at {@code x}. */
    public Real at(String name, Real x) {
        return at(name, Complex.of(x)).re();
    }

    private Apcomplex apply(List<Apcomplex> arguments) {
        Apcomplex order = arguments.get(0);
        Apcomplex z = arguments.get(arguments.size() - 1);
        return switch (this) {
            case ZETA -> ApcomplexMath.zeta(z);
            case GAMMA -> ApcomplexMath.gamma(z);
            case LOG_GAMMA -> ApcomplexMath.logGamma(z);
            case DIGAMMA -> ApcomplexMath.digamma(z);
            case ERF -> ApcomplexMath.erf(z);
            case ERFC -> ApcomplexMath.erfc(z);
            case EXPONENTIAL_EI -> ApcomplexMath.expIntegralEi(z);
            case EXPONENTIAL_E -> ApcomplexMath.expIntegralE(order, z);
            case LAMBERT_W0 -> ApcomplexMath.w(z);
            case LAMBERT_WM1 -> ApcomplexMath.w(z, -1);
            case AIRY_AI -> ApcomplexMath.airyAi(z);
            case AIRY_BI -> ApcomplexMath.airyBi(z);
            case BESSEL_J -> ApcomplexMath.besselJ(order, z);
            case BESSEL_Y -> ApcomplexMath.besselY(order, z);
            case BESSEL_I -> ApcomplexMath.besselI(order, z);
            case BESSEL_K -> ApcomplexMath.besselK(order, z);
        };
    }
}
