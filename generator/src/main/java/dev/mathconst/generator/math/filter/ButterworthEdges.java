package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** At an edge, a Butterworth filter has half the power, and a phase of an eighth of a turn for each order. */
public final class ButterworthEdges {
    private ButterworthEdges() {}

    /** The gains at the exact edges and at their mirror images, by fraction of the Nyquist frequency. */
    public static Map<Rational, Complex> gains(int order, RecursiveFilter.Response response, List<Real> edges) {
        int precision = edges.get(0).precision();
        Complex lagging = ComplexFunctions.polar(
                Powers.sqrt(Real.of(Rational.HALF, precision)),
                Real.pi(precision).multiply(Rational.of(-order, 4)));
        boolean passesZero =
                response == RecursiveFilter.Response.LOWPASS || response == RecursiveFilter.Response.BANDSTOP;
        Map<Rational, Complex> gains = new HashMap<>();
        for (int k = 0; k < edges.size(); k++) {
            Rational edge = edges.get(k).exact();
            if (edge != null) {
                Complex gain = passesZero == (k == 0) ? lagging : lagging.conjugate();
                gains.put(edge, gain);
                gains.put(Rational.of(2, 1).subtract(edge), gain.conjugate());
            }
        }
        return Map.copyOf(gains);
    }
}
