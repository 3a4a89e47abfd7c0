package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Hyperbolic;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.List;

/**
 * The least order at which a family meets a specification, and the edges to design it with. The formulas are the
 * families' degree equations. As in SciPy, the passband is met
 * exactly and the stopband gets what is left over.
 *
 * @param symmetric whether two digital edges mirror about half the Nyquist frequency, which their enclosures cannot show
 */
public record LeastOrder(BigInteger order, List<Real> edges, boolean symmetric) {
    public enum Family {
        BUTTER,
        CHEBY1,
        CHEBY2,
        ELLIP
    }

    /**
     * What a filter must do. Digital edges are fractions of the Nyquist frequency.
     *
     * @param loss the greatest loss in the passband, in decibels
     * @param attenuation the least loss in the stopband, which is greater
     */
    public record Demand(List<Real> pass, List<Real> stop, Real loss, Real attenuation, boolean analog) {
        public RecursiveFilter.Response response() {
            boolean passesZero = pass.get(0).compare(stop.get(0)) < 0;
            if (pass.size() == 1) {
                return passesZero ? RecursiveFilter.Response.LOWPASS : RecursiveFilter.Response.HIGHPASS;
            }
            return passesZero ? RecursiveFilter.Response.BANDSTOP : RecursiveFilter.Response.BANDPASS;
        }

        private List<Real> warp(List<Real> edges) {
            return analog
                    ? edges
                    : edges.stream()
                            .map(f -> Trigonometry.tan(
                                    Real.pi(f.precision()).multiply(f).divide(2)))
                            .toList();
        }

        private Real unwarp(Real edge) {
            return analog ? edge : Trigonometry.atan(edge).multiply(2).divide(Real.pi(edge.precision()));
        }

        private boolean mirrors(List<Real> edges) {
            return !analog
                    && edges.size() == 2
                    && edges.get(0).add(edges.get(1)).is(1);
        }

        /** A band-stop filter needs the least order once one passband is widened until both bands have one centre. */
        private List<Real> bestPass() {
            if (response() != RecursiveFilter.Response.BANDSTOP || (mirrors(pass) && mirrors(stop))) {
                return pass;
            }
            List<Real> p = warp(pass);
            Real center = product(warp(stop));
            return product(p).compare(center) < 0
                    ? List.of(unwarp(center.divide(p.get(1))), pass.get(1))
                    : List.of(pass.get(0), unwarp(center.divide(p.get(0))));
        }
    }

    public static LeastOrder of(Family family, Demand demand) {
        RecursiveFilter.Response response = demand.response();
        List<Real> given = demand.bestPass();
        List<Real> pass = demand.warp(given);
        Real excess = Prototype.excess(demand.loss);
        Real discrimination = Powers.sqrt(Prototype.excess(demand.attenuation).divide(excess));
        Real selectivity = selectivity(response, pass, demand.warp(demand.stop));
        Real degree = switch (family) {
            case BUTTER -> Logarithms.log(discrimination).divide(Logarithms.log(selectivity));
            case CHEBY1, CHEBY2 -> Hyperbolic.acosh(discrimination).divide(Hyperbolic.acosh(selectivity));
            case ELLIP -> periodRatio(selectivity).divide(periodRatio(discrimination));
        };
        if (degree.exact() == null && degree.ball().mayBeInteger()) {
            throw new UndecidedException(
                    "the specification leaves no margin: the order that it needs cannot be told from "
                            + degree.ball().roundMidpoint() + "; lower gstop a little to get that order");
        }
        BigInteger order = degree.negate().floor().negate();
        boolean symmetric = demand.mirrors(response == RecursiveFilter.Response.BANDSTOP ? demand.stop : given);
        if (family == Family.CHEBY1 || family == Family.ELLIP) {
            return new LeastOrder(order, given, symmetric);
        }
        Real n = Real.of(order, excess.precision());
        Real stretch = family == Family.BUTTER
                ? Logarithms.exp(Logarithms.log(excess).divide(n).divide(-2))
                : Hyperbolic.cosh(Hyperbolic.acosh(discrimination).divide(n));
        return new LeastOrder(
                order,
                stretched(response, pass, stretch).stream().map(demand::unwarp).toList(),
                symmetric);
    }

    /** Where the nearer edge of the stopband lies in the prototype whose passband ends at 1. */
    private static Real selectivity(RecursiveFilter.Response response, List<Real> pass, List<Real> stop) {
        return switch (response) {
            case LOWPASS -> stop.get(0).divide(pass.get(0));
            case HIGHPASS -> pass.get(0).divide(stop.get(0));
            case BANDSTOP -> width(pass).divide(width(stop));
            case BANDPASS ->
                stop.stream()
                        .map(s -> s.subtract(product(pass).divide(s)).abs().divide(width(pass)))
                        .reduce(Steps::min)
                        .orElseThrow();
        };
    }

    /** The frequencies at which the prototype is at {@code stretch}. */
    private static List<Real> stretched(RecursiveFilter.Response response, List<Real> pass, Real stretch) {
        boolean direct = response == RecursiveFilter.Response.LOWPASS || response == RecursiveFilter.Response.BANDPASS;
        Real factor = direct ? stretch : stretch.reciprocal();
        if (pass.size() == 1) {
            return List.of(pass.get(0).multiply(factor));
        }
        Real half = width(pass).multiply(factor).divide(2);
        Real upper = Powers.sqrt(half.square().add(product(pass))).add(half);
        return List.of(product(pass).divide(upper), upper);
    }

    /** {@code K / K'} for the modulus {@code 1 / ratio}. */
    private static Real periodRatio(Real ratio) {
        Real one = Real.of(1, ratio.precision());
        Real modulus = ratio.reciprocal();
        return Powers.agm(one, modulus).divide(Powers.agm(one, Powers.sqrt(one.subtract(modulus.square()))));
    }

    private static Real width(List<Real> band) {
        return band.get(1).subtract(band.get(0));
    }

    private static Real product(List<Real> band) {
        return band.get(0).multiply(band.get(1));
    }
}
