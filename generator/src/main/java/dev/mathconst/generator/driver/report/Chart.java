package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.math.number.FloatType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A line chart, written as data that the page's script hands to uPlot. Its labels are ours, never a user's. */
final class Chart {
    /** How a series is drawn; the page's script and styles know these names. */
    enum Look {
        FIRST,
        SECOND,
        DOTS,
        BOUND
    }

    private static final class Curve {
        final String label;
        final Look look;
        final double[] values;

        Curve(String label, Look look, double[] values) {
            this.label = label;
            this.look = look;
            this.values = values;
        }
    }

    private final String title;
    private final String across;
    private final double[] arguments;
    private final List<Curve> curves = new ArrayList<>();
    private double bound;

    /** The arguments must rise. */
    Chart(String title, String across, double[] arguments) {
        this.title = title;
        this.across = across;
        this.arguments = arguments;
    }

    /** A value that is not finite leaves a gap. */
    Chart add(String label, Look look, double[] values) {
        curves.add(new Curve(label, look, values));
        return this;
    }

    /** Draws dashed lines at plus and minus this. */
    Chart bound(double size) {
        bound = size;
        return this;
    }

    String html() {
        double greatest = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.values))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(bound, Math::max);
        int unit = unit(greatest);
        List<String> series = curves.stream()
                .map(curve -> Json.object(
                        "label", Json.string(curve.label),
                        "look", Json.string(curve.look.name().toLowerCase(Locale.ROOT)),
                        "values", array(curve.values, 0, unit, 5)))
                .toList();
        // Ticks cannot tell numbers apart that agree in many digits, so a narrow interval is drawn from its start.
        double first = arguments[0];
        double last = arguments[arguments.length - 1];
        double origin = last - first < Math.abs(first) / 1000 ? first : 0;
        int step = unit(Math.max(Math.abs(first - origin), Math.abs(last - origin)));
        String label = across
                + (origin == 0
                        ? ""
                        : (origin > 0 ? " - " : " + ") + Literals.decimal(Math.abs(origin), FloatType.DOUBLE));
        String data = Json.object(
                "across", Json.string(label + inUnits(step)),
                "arguments", array(arguments, origin, step, 8),
                "bound", scaled(bound, unit, 5),
                "series", Json.array(series));
        return Html.element(
                        "figure",
                        "chart",
                        Html.element("figcaption", title + inUnits(unit)) + "<script type=\"application/json\">" + data
                                + "</script>")
                + "\n";
    }

    /** The power of ten in which an axis counts. */
    private static int unit(double greatest) {
        return greatest == 0 || (greatest >= 0.01 && greatest < 1e5) ? 0 : (int) Math.floor(StrictMath.log10(greatest));
    }

    private static String inUnits(int unit) {
        return unit == 0 ? "" : ", in units of 1e" + unit;
    }

    private static String array(double[] values, double origin, int unit, int digits) {
        return Json.array(Arrays.stream(values)
                .mapToObj(value -> scaled(value - origin, unit, digits))
                .toList());
    }

    private static String scaled(double value, int unit, int digits) {
        return Double.isFinite(value)
                ? Html.number(new BigDecimal(value).scaleByPowerOfTen(-unit).doubleValue(), digits)
                : "null";
    }
}
