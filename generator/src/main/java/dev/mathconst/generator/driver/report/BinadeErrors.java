package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.codegen.emit.RegionWords;
import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.driver.verification.Claim;
import dev.mathconst.generator.driver.verification.Oracle;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.whole.Aim;
import dev.mathconst.generator.synthesis.whole.Bounds;
import dev.mathconst.generator.synthesis.whole.Region;
import dev.mathconst.generator.synthesis.whole.Symmetry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A whole function's bounds and regions, and its measured error by binade: between one power of two and the next. */
final class BinadeErrors {
    private static final int SAMPLES = 8;

    /** Beyond this exponent, one binade of {@link #STRIDE} is measured. */
    private static final int DENSE = 48;

    private static final int STRIDE = 16;

    private final MachineMethod method;
    private final FloatType type;
    private final Oracle oracle;
    private final List<Interpreter> variants;
    private final Random random = new Random(0);

    private BinadeErrors(Claim claim) {
        this.method = Objects.requireNonNull(claim.whole());
        this.type = claim.type();
        this.oracle = new Oracle(claim);
        this.variants = method.function().variants().stream()
                .map(variant -> new Interpreter(variant.whole(), 1))
                .toList();
    }

    static String html(Claim claim) {
        BinadeErrors errors = new BinadeErrors(claim);
        return errors.facts() + Html.element("div", "charts", errors.chart(1) + errors.chart(-1)) + errors.regions();
    }

    private String facts() {
        Accuracy accuracy = method.accuracy();
        List<String> facts = new ArrayList<>(List.of("type", type.keyword()));
        if (Double.isFinite(accuracy.total())) {
            facts.addAll(List.of(word(accuracy.kind()) + " error", Literals.roundedUp(accuracy.total())));
        }
        if (Double.isFinite(accuracy.totalUlps())) {
            facts.addAll(List.of("in ulps", Literals.roundedUp(accuracy.totalUlps())));
        }
        String standing = accuracy.proven() ? "proven" : "sampled";
        facts.addAll(List.of("bound", Html.element("span", standing, standing)));
        if (method.isCorrectlyRounded()) {
            facts.addAll(List.of(
                    "rounding",
                    "correct",
                    "exceptions",
                    "" + method.exceptions().size()));
        }
        facts.addAll(List.of("tables", method.function().tableBytes() + " bytes"));
        facts.addAll(List.of("symmetry", word(method.function().symmetry())));
        facts.addAll(List.of("FMA", word(method.promise().fma())));
        return Html.facts(facts);
    }

    private static String word(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT);
    }

    private String regions() {
        String argument = method.function().symmetry() == Symmetry.NONE ? "x" : "|x|";
        return Html.table(
                Html.row("th", "region", argument + " from", "to", "method", "error"),
                method.function().regions().stream()
                        .map(region -> Html.row(
                                "td",
                                Html.text(region.name()),
                                RegionWords.end(region.from(), type),
                                RegionWords.end(region.to(), type),
                                Html.text(region.method()),
                                RegionWords.error(method, region)))
                        .collect(Collectors.joining()));
    }

    /** Empty if no argument of this sign has a value. */
    private String chart(int sign) {
        int least = type.minExponent() - type.bits() + 1;
        int[] exponents = IntStream.rangeClosed(least, type.maxExponent())
                .filter(e -> Math.abs(e) <= DENSE || e % STRIDE == 0 || isBorder(e, sign))
                .toArray();
        double[] measured = new double[exponents.length];
        double[] bounds = new double[exponents.length];
        for (int i = 0; i < exponents.length; i++) {
            Budget.check();
            measure(sign * Math.scalb(1.0, exponents[i]), i, measured, bounds);
        }
        int[] shown = IntStream.range(0, exponents.length)
                .filter(i -> !Double.isNaN(measured[i]))
                .toArray();
        if (shown.length == 0) {
            return "";
        }
        Aim.Unit unit = method.promise().aim().unit();
        String title = (unit == Aim.Unit.ULP ? "The error in ulps" : "The " + word(unit) + " error")
                + " by binade, for " + (sign > 0 ? "positive" : "negative") + " x";
        return new Chart(
                        title,
                        "log2 |x|",
                        IntStream.of(shown).mapToDouble(i -> exponents[i]).toArray())
                .add(
                        "greatest measured",
                        Chart.Look.DOTS,
                        IntStream.of(shown).mapToDouble(i -> measured[i]).toArray())
                .add(
                        "bound of the region",
                        Chart.Look.BOUND,
                        IntStream.of(shown).mapToDouble(i -> bounds[i]).toArray())
                .html();
    }

    private boolean isBorder(int exponent, int sign) {
        boolean bySize = method.function().symmetry() != Symmetry.NONE;
        return method.function().regions().stream()
                .flatMapToDouble(region -> DoubleStream.of(region.from(), region.to()))
                .anyMatch(end -> (bySize || sign * end > 0) && Math.getExponent(end) == exponent);
    }

    /** The binade from {@code start} to twice that. NaN stands for no measurement. */
    private void measure(double start, int index, double[] measured, double[] bounds) {
        measured[index] = Double.NaN;
        Bounds domain = method.promise().domain();
        double near = Math.max(domain.low(), Math.min(domain.high(), start));
        double far = Math.max(domain.low(), Math.min(domain.high(), start * Math.nextDown(2f)));
        for (int k = 0; k < SAMPLES && near != far; k++) {
            double x = type.round(near + (far - near) * random.nextDouble());
            // Where FMA is left to the machine, the points take the two branches in turn.
            double result = variants.get(k % variants.size()).evaluate(x);
            Oracle.Truth truth = Double.isFinite(result) ? oracle.atAnySize(x).orElse(null) : null;
            if (truth != null) {
                double error = Math.abs(error(truth, result));
                measured[index] = error < measured[index] ? measured[index] : error;
                bounds[index] = Math.max(bounds[index], bound(x));
            }
        }
    }

    private double error(Oracle.Truth truth, double result) {
        Ball computed = Ball.ofDouble(result, truth.value().precision());
        Ball error = method.promise().aim().unit() == Aim.Unit.ULP
                ? computed.subtract(truth.value()).scaleByTwo(-truth.ulp())
                : truth.error(computed);
        return error.containsZero() ? 0 : error.toDouble();
    }

    private double bound(double x) {
        double place = method.function().symmetry() == Symmetry.NONE ? x : Math.abs(x);
        return method.function().regions().stream()
                .filter(region -> region.from() <= place && place <= region.to())
                .mapToDouble(Region::error)
                .max()
                .orElse(0);
    }
}
