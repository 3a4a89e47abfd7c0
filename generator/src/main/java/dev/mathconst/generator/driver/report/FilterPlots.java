package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.codegen.model.Filter;
import dev.mathconst.generator.math.filter.Mask;
import dev.mathconst.generator.math.linear.PolynomialRoots;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Try;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The magnitude, phase and poles of a filter, from its rounded coefficients. */
final class FilterPlots {
    private static final int LEAST_POINTS = 600;
    private static final int MOST_POINTS = 4000;

    /** Finding more poles in one polynomial would take longer than the filter did. */
    private static final int MOST_POLES = 200;

    /** The plot goes no further below the peak than this many decibels; doubles show little beyond. */
    private static final int DEPTH = 260;

    /** One factor of the transfer function, in rising powers of 1/z. */
    static final class Stage {
        private final double[] numerator;
        private final double[] denominator;

        Stage(double[] numerator, double[] denominator) {
            this.numerator = numerator;
            this.denominator = denominator;
        }

        static Stage taps(double[] taps) {
            return new Stage(taps, new double[] {1});
        }

        /** From [b0, b1, b2, 1, a1, a2]. */
        static Stage section(double[] row) {
            return new Stage(Arrays.copyOf(row, 3), Arrays.copyOfRange(row, 3, 6));
        }
    }

    private record Point(double re, double im) {
        double size() {
            return StrictMath.hypot(re, im);
        }

        double angle() {
            return StrictMath.atan2(im, re);
        }
    }

    private FilterPlots() {}

    /** A streaming filter in its widest type, with its mask and what is said of each type. */
    static String html(Filter filter) {
        Filter.Form form = filter.forms().get(0);
        List<List<Double>> rows = filter.recursive() ? form.sections() : List.of(form.coefficients());
        List<Stage> stages = rows.stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .map(filter.recursive() ? Stage::section : Stage::taps)
                .toList();
        return filter.forms().stream()
                        .map(each -> Html.paragraph(Html.text(String.join(" ", each.remarks()))))
                        .collect(Collectors.joining())
                + html(stages, filter.mask());
    }

    static String html(List<Stage> stages) {
        return html(stages, null);
    }

    private static String html(List<Stage> stages, @Nullable Mask mask) {
        boolean recursive = stages.stream().anyMatch(stage -> stage.denominator.length > 1);
        Optional<List<Point>> poles = stages.stream().anyMatch(stage -> stage.denominator.length > MOST_POLES + 1)
                ? Optional.empty()
                : Try.of(() -> stages.stream()
                        .flatMap(stage -> roots(stage.denominator).stream())
                        .toList());
        double[] frequencies = frequencies(stages, poles.orElse(List.of()), mask);
        double[] decibels = new double[frequencies.length];
        double[] degrees = new double[frequencies.length];
        for (int i = 0; i < frequencies.length; i++) {
            Budget.check();
            for (Stage stage : stages) {
                Point top = response(stage.numerator, frequencies[i]);
                Point bottom = response(stage.denominator, frequencies[i]);
                decibels[i] += 20 * StrictMath.log10(top.size() / bottom.size());
                degrees[i] += Math.toDegrees(top.angle() - bottom.angle());
            }
        }
        double peak = Arrays.stream(decibels).filter(Double::isFinite).max().orElse(0);
        double previous = 0;
        for (int i = 0; i < frequencies.length; i++) {
            if (decibels[i] > peak - DEPTH) {
                previous += Math.IEEEremainder(degrees[i] - previous, 360);
                degrees[i] = previous;
            } else {
                degrees[i] = Double.NaN;
                decibels[i] = peak - DEPTH;
            }
        }
        String across = mask == null ? "frequency, as a share of the Nyquist frequency" : MaskPlots.across(mask);
        double unit = mask == null ? 1 : mask.nyquist().toDouble();
        double[] arguments =
                Arrays.stream(frequencies).map(share -> share * unit).toArray();
        String magnitude = mask == null
                ? new Chart("Magnitude in dB", across, arguments)
                        .add("magnitude", Chart.Look.FIRST, decibels)
                        .html()
                : MaskPlots.html(mask, frequencies, decibels);
        String charts = magnitude
                + new Chart("Phase in degrees, unwrapped", across, arguments)
                        .add("phase", Chart.Look.SECOND, degrees)
                        .html();
        List<String> facts =
                new ArrayList<>(List.of("peak gain", Html.number(Math.rint(peak * 1000) / 1000, 6) + " dB"));
        if (!recursive) {
            facts.addAll(List.of("taps", Limits.grouped(stages.get(0).numerator.length), "poles", "all at the origin"));
        } else if (poles.isEmpty()) {
            facts.addAll(List.of("poles", "too many or too close together to be drawn"));
        } else {
            double radius = poles.get().stream().mapToDouble(Point::size).max().orElse(0);
            facts.addAll(
                    List.of("poles", Limits.grouped(poles.get().size()), "greatest radius", Html.number(radius, 8)));
            charts += plane(poles.get());
        }
        return Html.facts(facts) + Html.element("div", "charts", charts);
    }

    /** An even grid, and more points around each pole, where a narrow band would fall between two. */
    private static double[] frequencies(List<Stage> stages, List<Point> poles, @Nullable Mask mask) {
        int count = Math.max(LEAST_POINTS, Math.min(MOST_POINTS, 6 * stages.get(0).numerator.length));
        int each = Math.min(16, MOST_POINTS / Math.max(1, poles.size()));
        DoubleStream even = IntStream.rangeClosed(0, count).mapToDouble(k -> (double) k / count);
        DoubleStream near = poles.stream()
                .filter(pole -> pole.im >= 0)
                .flatMapToDouble(pole -> IntStream.rangeClosed(-each, each)
                        .mapToDouble(k -> (pole.angle() + (1 - pole.size()) * k * Math.abs(k) / 16) / Math.PI));
        return DoubleStream.concat(
                        mask == null ? even : DoubleStream.concat(even, MaskPlots.frequencies(mask)),
                        near.filter(frequency -> frequency > 0 && frequency < 1))
                .sorted()
                .distinct()
                .toArray();
    }

    private static Point response(double[] coefficients, double frequency) {
        double cos = StrictMath.cos(Math.PI * frequency);
        double sin = -StrictMath.sin(Math.PI * frequency);
        double re = 0;
        double im = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            double next = re * cos - im * sin + coefficients[k];
            im = re * sin + im * cos;
            re = next;
        }
        return new Point(re, im);
    }

    /** The roots in z, apart from those at the origin. */
    private static List<Point> roots(double[] a) {
        if (a.length > 1 && a[a.length - 1] == 0) {
            return roots(Arrays.copyOf(a, a.length - 1));
        }
        if (a.length <= 2) {
            return a.length == 1 ? List.of() : List.of(new Point(-a[1] / a[0], 0));
        }
        if (a.length == 3) {
            double middle = -a[1] / (2 * a[0]);
            double spread = Math.fma(middle, middle, -a[2] / a[0]);
            double root = Math.sqrt(Math.abs(spread));
            return spread >= 0
                    ? List.of(new Point(middle - root, 0), new Point(middle + root, 0))
                    : List.of(new Point(middle, root), new Point(middle, -root));
        }
        List<Rational> fractions = Arrays.stream(a).mapToObj(Rational::ofDouble).toList();
        Rational scale =
                Rational.of(fractions.stream().map(Rational::denominator).reduce(BigInteger.ONE, BigInteger::max));
        List<BigInteger> rising = new ArrayList<>();
        fractions.forEach(fraction -> rising.add(0, fraction.multiply(scale).numerator()));
        return PolynomialRoots.upperHalf(rising, Long.SIZE).stream()
                .map(root -> new Point(root.re().toDouble(), root.im().toDouble()))
                .flatMap(root -> root.im == 0 ? Stream.of(root) : Stream.of(root, new Point(root.re, -root.im)))
                .toList();
    }

    private static String plane(List<Point> poles) {
        String crosses = poles.stream()
                .map(pole -> "M" + Html.number(100 * pole.re, 5) + " " + Html.number(-100 * pole.im, 5)
                        + "m-2.5-2.5l5 5m0-5l-5 5")
                .collect(Collectors.joining());
        return Html.element(
                "figure",
                "plane",
                Html.element("figcaption", "Poles, and the unit circle")
                        + "<svg viewBox=\"-112 -112 224 224\" role=\"img\" aria-label=\"Poles in the complex plane\">"
                        + "<path class=\"axes\" d=\"M-110 0H110M0-110V110\"/><circle r=\"100\"/>"
                        + "<path class=\"poles\" d=\"" + crosses + "\"/></svg>");
    }
}
