package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.codegen.model.Polynomial;
import dev.mathconst.generator.codegen.model.RealPiece;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Emits polynomials and approximations, with the Javadoc that states their formula, interval, method and error. */
final class FunctionEmitter {
    private FunctionEmitter() {}

    static void emit(Polynomial polynomial, ClassLayout layout) {
        String subject = polynomial.denominator().isEmpty()
                ? "The polynomial with the coefficients " + Docs.code(polynomial.coefficients())
                : "The quotient of the polynomials with the coefficients " + Docs.code(polynomial.coefficients())
                        + " and " + Docs.code(polynomial.denominator());
        subject += ", lowest power first.";
        for (Polynomial.Form form : polynomial.forms()) {
            Routine routine = form.routine();
            Docs docs = Docs.of(polynomial.doc(), subject)
                    .standing(polynomial.proven())
                    .paragraph(method(routine));
            Accuracy accuracy = form.accuracy();
            if (accuracy != null) {
                docs.paragraph("On " + interval(routine) + ": " + errors(accuracy, ""));
            } else if (polynomial.denominator().isEmpty() && routine.recipe().scheme() != Scheme.COMPENSATED) {
                docs.paragraph("Where the value or one of its terms overflows, the result is infinite or NaN.");
            }
            EvaluatorEmitter.emit(layout, routine, polynomial.name(), docs);
        }
        RealPiece real = polynomial.real();
        if (real != null) {
            BigEmitter.emit(layout, polynomial, subject, List.of(real), List.of());
        }
    }

    static void emit(Approximation approximation, ClassLayout layout) {
        Routine routine = approximation.routine();
        String subject = "Approximates " + Docs.code(approximation.function()) + " for x from "
                + Docs.code(approximation.from()) + " to " + Docs.code(approximation.to()) + ".";
        Docs docs = Docs.of(approximation.doc(), subject)
                .paragraph("On " + interval(routine) + ": " + errors(approximation.accuracy(), approximation.weight()))
                .paragraph(method(routine))
                .paragraph(outside(routine.outside()));
        EvaluatorEmitter.emit(layout, routine, approximation.name(), docs);
        if (routine.type() == FloatType.DOUBLE && !approximation.real().isEmpty()) {
            List<BigDecimal> borders = new ArrayList<>();
            for (Piece piece : routine.pieces().subList(1, routine.pieces().size())) {
                borders.add(new BigDecimal(piece.from()));
            }
            double ideal = approximation.accuracy().ideal();
            String error = Double.isFinite(ideal)
                    ? " With its real coefficients the " + kind(approximation.accuracy(), approximation.weight())
                            + " is about " + Literals.roundedUp(ideal) + "."
                    : "";
            BigEmitter.emit(layout, approximation, subject + error, approximation.real(), borders);
        }
    }

    static String interval(Routine routine) {
        return "[" + Literals.decimal(routine.from(), routine.type()) + ", "
                + Literals.decimal(routine.to(), routine.type()) + "]";
    }

    private static String kind(Accuracy accuracy, String weight) {
        return switch (accuracy.kind()) {
            case RELATIVE -> "relative error";
            case ABSOLUTE -> "absolute error";
            case WEIGHTED -> "error times " + Docs.code(weight);
        };
    }

    private static String errors(Accuracy accuracy, String weight) {
        return errors(accuracy, weight, "sampled and not proven");
    }

    /** {@code standing} is said of an error that is not proven. */
    static String errors(Accuracy accuracy, String weight, String standing) {
        if (!Double.isFinite(accuracy.total())) {
            return "no bound on the error was found.";
        }
        StringBuilder html = new StringBuilder("the ").append(kind(accuracy, weight));
        html.append(accuracy.proven() ? " is at most " : " is up to ").append(Literals.roundedUp(accuracy.total()));
        if (Double.isFinite(accuracy.totalUlps())) {
            html.append(" (").append(Literals.roundedUp(accuracy.totalUlps())).append(" ulp)");
        }
        html.append(accuracy.proven() ? ", proven" : ", " + standing)
                .append(", with the rounding of this code included.");
        if (Double.isFinite(accuracy.rounded())) {
            html.append(" In exact arithmetic it would be ")
                    .append(Literals.roundedUp(accuracy.rounded()))
                    .append('.');
        }
        if (accuracy.kind() == Accuracy.Kind.RELATIVE) {
            html.append(" A subnormal value counts as the smallest normal number.");
        } else if (accuracy.kind() == Accuracy.Kind.WEIGHTED) {
            html.append(" A weight above the reciprocal of the smallest normal number counts as that.");
        }
        return html.toString();
    }

    private static String method(Routine routine) {
        int degree = 0;
        int lower = -1;
        for (Piece piece : routine.pieces()) {
            Coefficients denominator = piece.denominator();
            degree = Math.max(degree, piece.numerator().degree());
            lower = Math.max(lower, denominator == null ? -1 : denominator.degree());
        }
        StringBuilder html = new StringBuilder(lower < 0 ? "Degree " + degree : "Degree " + degree + " over " + lower);
        double center = routine.pieces().get(0).center();
        if (routine.pieces().size() > 1) {
            html.append(" in ").append(routine.pieces().size()).append(" pieces");
        } else if (center != 0) {
            html.append(" about x = ").append(Literals.decimal(center, routine.type()));
        }
        html.append(", by ").append(routine.recipe().description());
        return html + fma(routine.fma());
    }

    /** The end of a sentence about how a method computes. */
    static String fma(Fma fma) {
        return switch (fma) {
            case OFF -> ", without FMA: the same bits on every machine.";
            case ON -> ", with FMA: the same bits on every machine, but very slow on one without the instruction.";
            case AUTO -> ", with FMA where the machine has it: the last bits may differ between machines.";
        };
    }

    static String outside(Outside outside) {
        return switch (outside) {
            case UNCHECKED -> "The argument is not checked: outside the interval the result means nothing.";
            case NAN -> "Outside the interval the result is NaN.";
            case CLAMP -> "An argument outside the interval is moved to its nearer end.";
            case THROW -> "";
        };
    }
}
