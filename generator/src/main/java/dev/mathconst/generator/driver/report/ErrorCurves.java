package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.RealPiece;
import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.driver.verification.Claim;
import dev.mathconst.generator.driver.verification.Oracle;
import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.Approximant;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** An evaluator's bounds, and its error curves beneath them. */
final class ErrorCurves {
    private static final int LEAST_POINTS = 800;
    private static final int MOST_POINTS = 4000;
    private static final int POINTS_PER_COEFFICIENT = 16;

    private ErrorCurves() {}

    /** The claim must have a routine and an accuracy. {@code real} has the ideal coefficients of each piece, or is empty. */
    static String html(Claim claim, List<RealPiece> real) {
        Routine routine = Objects.requireNonNull(claim.routine());
        Accuracy accuracy = Objects.requireNonNull(claim.accuracy());
        double[] points = points(routine);
        double[] ideal = gaps(points.length);
        double[] rounded = gaps(points.length);
        double[] measured = gaps(points.length);
        List<Approximant> emitted =
                routine.pieces().stream().map(Approximant::of).toList();
        List<Approximant> exact = real.stream().map(ErrorCurves::approximant).toList();
        int precision = accuracy.ideal() > 0 ? Math.max(192, 96 - Math.getExponent(accuracy.ideal())) : 192;
        Interpreter lookup = new Interpreter(routine.variant(false).lookup(), 1);
        List<Interpreter> variants = routine.variants().stream()
                .map(variant -> new Interpreter(variant.whole(), 1))
                .toList();
        Oracle oracle = new Oracle(claim);
        for (int i = 0; i < points.length; i++) {
            Budget.check();
            Oracle.Truth truth = oracle.at(points[i], precision).orElse(null);
            // At a zero of the function, relative error is 0/0.
            if (truth != null
                    && !(accuracy.kind() == Accuracy.Kind.RELATIVE
                            && truth.value().containsZero())) {
                Ball x = Ball.ofDouble(points[i], precision);
                int piece = (int) lookup.evaluate(points[i]);
                ideal[i] = exact.isEmpty() ? Double.NaN : error(truth, exact.get(piece), x);
                rounded[i] = error(truth, emitted.get(piece), x);
                // Where FMA is left to the machine, the points take the two branches in turn.
                double result = variants.get(i % variants.size()).evaluate(points[i]);
                measured[i] = Double.isFinite(result)
                        ? truth.error(Ball.ofDouble(result, precision)).toDouble()
                        : result;
            }
        }
        String kind = accuracy.kind().name().toLowerCase(Locale.ROOT) + " error";
        Chart whole = new Chart("The " + kind + " of the code", "x", points)
                .bound(accuracy.total())
                .add("measured", Chart.Look.DOTS, measured);
        Chart fit = new Chart("The " + kind + " in exact arithmetic", "x", points).bound(accuracy.rounded());
        for (Chart chart : List.of(whole, fit)) {
            chart.add("rounded", Chart.Look.FIRST, rounded);
            if (!exact.isEmpty()) {
                chart.add("ideal", Chart.Look.SECOND, ideal);
            }
        }
        return facts(routine, accuracy, !exact.isEmpty())
                + Html.element("div", "charts", whole.html() + (accuracy.rounded() > 0 ? fit.html() : ""));
    }

    private static String facts(Routine routine, Accuracy accuracy, boolean withIdeal) {
        List<String> facts = new ArrayList<>(List.of("type", routine.type().keyword(), "degree", degree(routine)));
        if (withIdeal && Double.isFinite(accuracy.ideal())) {
            facts.addAll(List.of("ideal", Literals.roundedUp(accuracy.ideal())));
        }
        facts.addAll(List.of(
                "rounded", Literals.roundedUp(accuracy.rounded()), "total", Literals.roundedUp(accuracy.total())));
        if (Double.isFinite(accuracy.totalUlps())) {
            facts.addAll(List.of("in ulps", Literals.roundedUp(accuracy.totalUlps())));
        }
        String standing = accuracy.proven() ? "proven" : "sampled";
        facts.addAll(List.of("bound", Html.element("span", standing, standing)));
        facts.addAll(List.of(
                "scheme",
                Html.text(routine.recipe().description()),
                "FMA",
                routine.fma().name().toLowerCase(Locale.ROOT)));
        return Html.facts(facts);
    }

    private static String degree(Routine routine) {
        int upper = 0;
        int lower = 0;
        for (Piece piece : routine.pieces()) {
            Coefficients denominator = piece.denominator();
            upper = Math.max(upper, piece.numerator().degree());
            lower = Math.max(lower, denominator == null ? 0 : denominator.degree());
        }
        int pieces = routine.pieces().size();
        return upper + (lower > 0 ? " over " + lower : "") + (pieces > 1 ? ", in " + pieces + " pieces" : "");
    }

    /** Chebyshev nodes on each piece, since the error of a good fit swings fastest near the ends. */
    private static double[] points(Routine routine) {
        int coefficients = routine.pieces().stream()
                .mapToInt(piece -> piece.numerator().degree() + 2)
                .sum();
        int wanted = Math.max(LEAST_POINTS, Math.min(MOST_POINTS, POINTS_PER_COEFFICIENT * coefficients));
        int each = Math.max(2, wanted / routine.pieces().size());
        return routine.pieces().stream()
                .flatMapToDouble(piece -> IntStream.rangeClosed(0, each).mapToDouble(k -> {
                    double share = ChebyshevNodes.share(k, each);
                    double x = MachineNumbers.up(routine.type(), piece.from() * (1 - share) + piece.to() * share);
                    return Math.max(piece.from(), Math.min(piece.to(), x)) + 0.0;
                }))
                .sorted()
                .distinct()
                .toArray();
    }

    private static double[] gaps(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static double error(Oracle.Truth truth, Approximant approximant, Ball x) {
        return Try.of(() -> truth.error(approximant.at(x)).toDouble()).orElse(Double.NaN);
    }

    private static Approximant approximant(RealPiece piece) {
        return new Approximant(
                Rational.of(piece.center()),
                piece.numerator().stream().map(Rational::of).toList(),
                piece.denominator().stream().map(Rational::of).toList());
    }
}
