package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.codegen.model.RealPiece;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.spec.ApproximationEntry;
import dev.mathconst.generator.spec.Expression;
import dev.mathconst.generator.spec.Text;
import dev.mathconst.generator.synthesis.approximation.Approximator;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.approximation.Solution;
import dev.mathconst.generator.synthesis.approximation.Task;
import dev.mathconst.generator.synthesis.proof.Measure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds the evaluator that an approximation entry asks for. */
final class ApproximationStep {
    private static final int REPORT_DIGITS = 30;

    private final ApproximationEntry entry;
    private final EntryContext context;

    private ApproximationStep(ApproximationEntry entry, EntryContext context) {
        this.entry = entry;
        this.context = context;
    }

    static Approximation compute(ApproximationEntry entry, EntryContext context) {
        ApproximationStep approximation = new ApproximationStep(entry, context);
        try {
            return approximation.model(approximation.solve());
        } catch (Task.Refusal refusal) {
            throw context.error(refusal.getMessage(), entry.place(refusal.key()));
        }
    }

    private Solution solve() {
        Solution solution = Approximator.solve(task());

        Text estimate = context.estimate();
        if (estimate != null) {
            context.warn(
                    "the error of '" + entry.name() + "' is not proven: it rests on this value, which is an estimate",
                    estimate);
        } else if (solution.obstacle().isPresent()) {
            String sampled = "the error of '" + entry.name() + "' could only be sampled: "
                    + solution.obstacle().get();
            if (entry.requireProof() || context.spec().requireProof()) {
                throw context.error("require_proof is set, but " + sampled, entry.place("require_proof"));
            }
            context.warn(sampled, entry.place());
        }
        solution.warnings().forEach(warning -> context.warn(warning, entry.place()));
        return solution;
    }

    private Task task() {
        int bits = Task.endBits(context.spec().digits());
        Task.Subject subject = new Task.Subject(
                function(entry.function()),
                measure(),
                context.number(entry.from(), bits),
                context.number(entry.to(), bits));
        Task.Emission emission = new Task.Emission(entry.twoPart(), entry.scheme(), entry.fma(), entry.outside());
        return new Task(subject, entry.type(), goal(), structure(), split(), emission);
    }

    private Task.Structure structure() {
        Expression center = entry.center();
        return new Task.Structure(
                entry.degree(),
                entry.denominatorDegree(),
                center == null ? null : context.number(center, 256),
                entry.parity() == ApproximationEntry.Parity.AUTO
                        ? null
                        : Parity.valueOf(entry.parity().name()),
                fixed());
    }

    private RealFunction function(Expression expression) {
        return context.function(expression, ApproximationEntry.VARIABLE);
    }

    private Measure measure() {
        Expression weight = entry.weight();
        boolean relative = entry.error() == ApproximationEntry.ErrorKind.RELATIVE;
        if (weight != null && relative && entry.has("error")) {
            throw context.error(
                    "a weight multiplies the absolute error; remove error = \"relative\", and divide the weight by the"
                            + " function if you want both",
                    entry.place("error"));
        }
        return weight != null ? Measure.weighted(function(weight)) : relative ? Measure.RELATIVE : Measure.ABSOLUTE;
    }

    private Task.@Nullable Goal goal() {
        ApproximationEntry.MaxError maxError = entry.maxError();
        return maxError == null
                ? null
                : new Task.Goal(context.errorGoal(maxError.amount(), entry.place("max_error")), maxError.ulps());
    }

    private IntFunction<List<Real>> fixed() {
        Expression fixed = entry.fixed();
        Map<Integer, List<Real>> known = new HashMap<>();
        return bits -> fixed == null
                ? List.of()
                : known.computeIfAbsent(
                        bits,
                        precision -> context.read(fixed, precision + 32, value -> {
                            List<Real> terms = value instanceof Table table ? table.reals() : List.of(value.real());
                            if (terms.size() > Limits.DEGREE + 1) {
                                throw context.error(
                                        "the fixed terms pass the limit on degree of " + Limits.grouped(Limits.DEGREE),
                                        fixed.place());
                            }
                            return terms;
                        }));
    }

    private Task.Split split() {
        Expression pieces = entry.pieces();
        if (pieces == null) {
            return entry.has("pieces") ? new Task.Split.Auto() : new Task.Split.IfNeeded();
        }
        return context.read(pieces, 256, value -> {
            if (value instanceof Table table) {
                return new Task.Split.At(table.reals());
            }
            BigInteger count = value.real().exactInteger();
            if (count == null || count.signum() <= 0 || count.compareTo(BigInteger.valueOf(Task.PIECE_LIMIT)) > 0) {
                throw context.error(
                        "pieces must be a count from 1 to " + Task.PIECE_LIMIT
                                + ", a table of break points or \"auto\", but is " + value.real(),
                        pieces.place());
            }
            return new Task.Split.Equal(count.intValueExact());
        });
    }

    private Approximation model(Solution solution) {
        List<RealPiece> real = real(solution);
        Expression weight = entry.weight();
        Accuracy.Kind kind = weight != null
                ? Accuracy.Kind.WEIGHTED
                : solution.measure().isRelative() ? Accuracy.Kind.RELATIVE : Accuracy.Kind.ABSOLUTE;
        return new Approximation(
                entry.name(),
                entry.doc(),
                entry.function().text(),
                entry.from().text(),
                entry.to().text(),
                weight == null ? "" : weight.text(),
                solution.routine(),
                new Accuracy(
                        kind,
                        solution.ideal(),
                        solution.total().rounded(),
                        solution.total().total(),
                        solution.total().ulps(),
                        solution.total().proven() && context.proven()),
                real);
    }

    private List<RealPiece> real(Solution solution) {
        // A float approximation stands in Floats alone, and only the report draws on its real coefficients.
        boolean shown = entry.type() == FloatType.DOUBLE;
        int digits = shown ? context.spec().digits() : REPORT_DIGITS;
        List<Solution.RealCoefficients> pieces = solution.realCoefficients(digits);
        int converged = pieces.stream()
                .mapToInt(Solution.RealCoefficients::digits)
                .min()
                .orElseThrow();
        if (shown && converged < digits) {
            context.warn(
                    "the real coefficients of '" + entry.name() + "' in Big have " + converged + " digits, not "
                            + digits
                            + (converged == Task.DIGITS_LIMIT ? ": that is their limit" : ": no more have converged"),
                    entry.place());
        }
        return pieces.stream()
                .map(piece -> new RealPiece(new BigDecimal(piece.center()), piece.numerator(), piece.denominator()))
                .toList();
    }
}
