package dev.mathconst.generator.math.special;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.math.number.RandomBalls;
import dev.mathconst.generator.math.number.Real;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each complex function against mpmath, over a grid of the plane and on and beside its cuts, part by part. */
class ComplexPlaneTest {
    private static final int DIGITS = 18;

    /** It shares no factor with the sizes of the grid, so the quick part meets every row and column. */
    private static final int STRIDE = 7;

    /** The points that are not on the grid come last. */
    private static final int FAR_POINTS = 52;

    @Test
    void agreesWithMpmathAtSomePoints() {
        List<List<String>> rows = Fixtures.read("plane");
        check(
                IntStream.range(0, rows.size())
                        .filter(k -> k % STRIDE == 0 || k >= rows.size() - FAR_POINTS)
                        .mapToObj(rows::get)
                        .toList(),
                DIGITS);
    }

    /** The precision decides the method, so the second sweep tries others. */
    @ParameterizedTest
    @Tag("slow")
    @ValueSource(ints = {DIGITS, 130})
    void agreesWithMpmathAtAllPoints(int digits) {
        check(Fixtures.read("plane"), digits);
    }

    private static void check(List<List<String>> rows, int digits) {
        assertThat(rows).isNotEmpty();
        List<String> faults = new ArrayList<>();
        for (List<String> row : rows) {
            Outcome outcome = Evaluations.decide(row.get(0), digits, Precision.BIG);
            Rounded.Pair value = (Rounded.Pair) outcome.value();
            if (!outcome.proven()
                    || !agree(value.re().decimal(), row.get(1))
                    || !agree(value.im().decimal(), row.get(2))) {
                faults.add(row + " gave " + value.re().decimal() + ", "
                        + value.im().decimal() + outcome.warnings());
            }
        }
        assertThat(faults).isEmpty();
    }

    private static boolean agree(BigDecimal value, String expected) {
        return value.round(Decimals.nearest(DIGITS)).compareTo(new BigDecimal(expected, Decimals.nearest(DIGITS))) == 0;
    }

    /** The tiny part is beyond the precision cap. To first order it is the offset times a derivative, given on the right. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            im(erf(2 + T*i))/T            ; 2*exp(-4)/sqrt(pi)
            re(erf(T + 30*i))/T           ; 2*exp(900)/sqrt(pi)
            im(tgamma(1/3 + T*i))/T       ; tgamma(1/3)*digamma(1/3)
            im(tgamma(-5/2 - T*i))/T      ; -tgamma(-5/2)*digamma(-5/2)
            re(tgamma(-1 + T*i))          ; euler - 1
            re(lgamma(1 + T*i))/T^2       ; -pi^2/12
            im(digamma(-1/2 + T*i))/T     ; trigamma(-1/2)
            re(digamma(T*i))              ; -euler
            re(zeta(1 + T*i))             ; euler
            im(zeta(T*i))/T               ; -log(2*pi)/2
            im(zeta(-2 + T*i))/T          ; -zeta(3)/(4*pi^2)
            im(zeta(1e5 + i))*2^100000    ; -sin(log(2))
            im(lambert_w0(e + T*i))/T     ; 1/(2*e)
            re(lambert_w0(T*i))/T^2       ; 1
            im(lambert_wm1(-2/e^2 + T*i))/T ; -e^2
            im(expint(2 + T*i))/T         ; e^2/2
            im(expint(-2 + T*i))          ; pi
            im(expint(2, 3 + T*i))/T      ; -expint(1, 3)
            im(expint(3, -20000 + 0*i))   ; -pi*20000^2/2
            im(j0(-2 + T*i))/T            ; j1(2)
            re(j1(T + 2*i))/T             ; i0(2) - i1(2)/2
            im(i0(T + 300*i))/T           ; j1(300)
            im(expint(3, T*i))/T          ; -1
            im(k0(2 + T*i))/T             ; -k1(2)
            im(airy_ai(T*i))/T            ; -1/(cbrt(3)*tgamma(1/3))
            """)
    void aTinyPartKeepsItsDigits(String part, String expected) {
        String expression = part.replace("T", "1e-8000");
        assertWithMessage(part)
                .that(Evaluations.decide(expression, 30, Precision.BIG).proven())
                .isTrue();
        assertThat(Evaluations.scalar(expression, 30).decimal())
                .isEquivalentAccordingToCompareTo(
                        Evaluations.scalar(expected, 30).decimal());
    }

    /** On branch k alone, {@code w + log(w) = log(z) + 2 pi i k}. */
    @Test
    void lambertsWSolvesItsEquationOnEveryBranch() {
        RandomBalls random = new RandomBalls(5);
        for (int trial = 0; trial < 200; trial++) {
            Complex z = new Complex(Real.of(random.point(-4, 3)), Real.of(random.point(-12, 3)));
            int branch = trial % 7 - 3;
            Complex w = LambertW.at(branch, z);
            Complex gap = w.add(ComplexFunctions.log(w)).subtract(ComplexFunctions.log(z));
            Real turns = gap.im().divide(Real.pi(256).multiply(2));
            assertWithMessage("branch %s at %s", branch, z)
                    .that(Sizes.bound(new Complex(gap.re(), turns.subtract(branch)))
                            .top())
                    .isLessThan(-200);
        }
    }
}
