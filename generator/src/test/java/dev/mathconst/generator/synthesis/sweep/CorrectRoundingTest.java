package dev.mathconst.generator.synthesis.sweep;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.whole.Bounds;
import dev.mathconst.generator.synthesis.whole.Demand;
import dev.mathconst.generator.synthesis.whole.Region;
import dev.mathconst.generator.synthesis.whole.Symmetry;
import dev.mathconst.generator.synthesis.whole.UnmetDemandException;
import dev.mathconst.generator.synthesis.whole.WholeFunction;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Functions that are put together by hand here, so that the sweep meets each kind of hard case. */
class CorrectRoundingTest {
    private final Step x = Step.input(MachineType.FLOAT, "x");
    private final Step wide = x.convert(MachineType.DOUBLE);

    private static Demand demand(String formula, double from, double to) {
        return Demand.of(Scope.empty().function(Parser.parse(formula, ""), "x"), FloatType.FLOAT)
                .on(new Bounds(from, to), Outside.NAN);
    }

    private WholeFunction function(Step y, double from, double to, double bound, Symmetry symmetry) {
        Step piece = Step.constant(MachineType.INT, 0);
        Step cast = y.convert(MachineType.FLOAT);
        return new WholeFunction(
                List.of(new MachineFunction(x, x, piece, cast, cast, null)),
                List.of(new MachineFunction(x, x, piece, y, y, null)),
                List.of(new Region("main", from, to, "", 0.5, bound, false)),
                symmetry,
                0x1p-24,
                0.5,
                true,
                0);
    }

    private static CorrectRounding.Patched patch(Demand demand, WholeFunction function, int threads) {
        return CorrectRounding.establish(demand, function, new Crew(threads, share -> {}));
    }

    private static void assertOnEveryFloat(
            CorrectRounding.Patched patched, float from, float to, DoubleUnaryOperator truth) {
        FloatRunner runner = FloatRunner.of(patched.function().variants().get(0).whole());
        double[] results = new double[1 << 20];
        for (FloatRun run : FloatRun.covering(from, to)) {
            runner.run(results, run.firstBits(), run.count());
            for (int i = 0; i < run.count(); i++) {
                if (results[i] != truth.applyAsDouble(run.at(i))) {
                    assertWithMessage("at %s", run.at(i)).that(results[i]).isEqualTo(truth.applyAsDouble(run.at(i)));
                }
            }
        }
    }

    /** The processor's float quotient is correctly rounded. */
    @Test
    void patchesASloppyReciprocalOnBothSidesWhateverTheThreads() {
        WholeFunction sloppy = function(wide.constant(1 + 0x1p-42).divide(wide), 1, 2, 0x1p-41, Symmetry.ODD);
        CorrectRounding.Patched patched = patch(demand("1/x", -2, 2), sloppy, 3);
        assertThat(patched.exceptions().size()).isGreaterThan(3);
        assertOnEveryFloat(patched, 1, 2, v -> 1 / (float) v);
        assertOnEveryFloat(patched, -2, -1, v -> 1 / (float) v);
        assertThat(patch(demand("1/x", -2, 2), sloppy, 1).exceptions()).isEqualTo(patched.exceptions());
    }

    /** So is its square root. Only the negative side is in the domain. */
    @Test
    void sweepsTheSideThatTheDomainHas() {
        Step y = wide.apply(Operation.ABS).apply(Operation.SQRT).multiply(wide.constant(1 - 0x1p-42));
        CorrectRounding.Patched patched =
                patch(demand("sqrt(abs(x))", -2, 0), function(y, 1, 2, 0x1p-41, Symmetry.EVEN), 2);
        assertThat(patched.exceptions()).isNotEmpty();
        assertOnEveryFloat(patched, -2, -1, v -> (float) Math.sqrt(-v));
    }

    /** Half of an odd subnormal is a tie, and the square lifts the true value above it. */
    @Test
    void breaksMillionsOfTiesByTheNextTerm() {
        float end = 4 * Float.MIN_NORMAL;
        WholeFunction half = function(wide.multiply(wide.constant(0.5)), -end, end, 0x1p-48, Symmetry.NONE);
        CorrectRounding.Patched patched = patch(demand("x*normal_cdf(x)", -end, end), half, 2);
        assertThat(patched.exceptions()).isEmpty();
        assertOnEveryFloat(patched, -end, end, v -> (float) (v / 2 + Math.abs(v) * 0x1p-40));
    }

    /** 323 x is exact, and so is a quotient that is a tie. */
    @Test
    void roundsExactTiesToEven() {
        WholeFunction line =
                function(wide.multiply(wide.constant(12.92 + 0x1p-46)), 0x1p-10, 0x1p-9, 0x1p-48, Symmetry.NONE);
        CorrectRounding.Patched patched = patch(demand("12.92*x if x <= 0.003 else sqrt(x)", 0x1p-10, 0x1p-9), line, 2);
        assertThat(patched.exceptions()).isEmpty();
        assertOnEveryFloat(patched, 0x1p-10f, 0x1p-9f, v -> (float) (323 * v / 25));
    }

    /** Below 2^-26 the intervals show that the result rounds to x; above it the product has ties of its own. */
    @Test
    void skipsOnlyWhatIsClearOfTies() {
        Step y = wide.multiply(wide.add(wide.constant(1 + 0x1p-43)));
        CorrectRounding.Patched patched =
                patch(demand("x + x^2", 0x1p-28, 0x1p-22), function(y, 0x1p-28, 0x1p-22, 0x1p-42, Symmetry.NONE), 2);
        assertThat(patched.exceptions()).isNotEmpty();
        // The sum's rounding error tells on which side of a tie it lies.
        assertOnEveryFloat(patched, 0x1p-28f, 0x1p-22f, v -> {
            double sum = v + v * v;
            double lost = v * v - (sum - v);
            boolean tie = (Double.doubleToLongBits(sum) & 0x1FFF_FFFF) == 0x1000_0000;
            return (float) (tie && lost != 0 ? Math.nextAfter(sum, lost > 0 ? 1 : 0) : sum);
        });
    }

    /** At its top the parabola passes the end of the range. 64 floats further on, it is 2^-70 below a tie. */
    @Test
    void findsATieBesideResultsThatTheRangeHolds() {
        Step offset = wide.subtract(wide.constant(25.0 / 16));
        Step fall = offset.multiply(offset).subtract(wide.constant(0x1p-34)).multiply(wide.constant(1500.1));
        Step held = wide.constant(1.5 - 0x1p-24).subtract(fall).apply(Operation.MIN, wide.constant(1.5));
        CorrectRounding.Patched patched = patch(
                demand("3/2 - 2^-24 - 2^-70 - 1500.1*((x - 25/16)^2 - 2^-34)", 1.5625, 1.57f)
                        .within(new Bounds(0, 1.5)),
                function(held, 1.5625, 1.57f, 0x1p-48, Symmetry.NONE),
                1);
        float hard = 1.5625f + 0x1p-17f;
        assertOnEveryFloat(patched, hard, hard, v -> Math.nextDown(1.5f));
    }

    @Test
    void refusesTiesThatItCannotDecide() {
        WholeFunction triple = function(wide.multiply(wide.constant(3)), 1e30f, 2e30f, 0x1p-48, Symmetry.NONE);
        UnmetDemandException refusal =
                assertThrows(UnmetDemandException.class, () -> patch(demand("3*x + sin(x)", 1e30f, 2e30f), triple, 2));
        assertThat(refusal).hasMessageThat().contains("0.501ulp");
    }

    @Test
    void findsWhereTheOrderBreaks() {
        Crew crew = new Crew(2, share -> {});
        Step parabola = wide.multiply(wide.add(wide.constant(3)));
        WholeFunction function = function(parabola, -2, -1, 0x1p-48, Symmetry.NONE);
        OrderSweep.establish(demand("x*(x + 3)", -2, -1.5), function, crew);
        UnmetDemandException refusal = assertThrows(
                UnmetDemandException.class, () -> OrderSweep.establish(demand("x*(x + 3)", -2, -1), function, crew));
        assertThat(refusal).hasMessageThat().startsWith("the results rise at x = -1.499");
    }
}
