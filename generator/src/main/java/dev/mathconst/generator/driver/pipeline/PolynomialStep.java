package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.Polynomial;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.spec.Expression;
import dev.mathconst.generator.spec.PolynomialEntry;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Rounds the given coefficients of a polynomial or rational function, and plans its evaluators. */
final class PolynomialStep {
    private PolynomialStep() {}

    static Polynomial compute(PolynomialEntry entry, EntryContext context) {
        List<Rounded.Scalar> numerator = coefficients(entry, entry.coefficients(), context);
        Expression below = entry.denominator();
        List<Rounded.Scalar> denominator = below == null ? List.of() : coefficients(entry, below, context);
        if (below != null && denominator.stream().allMatch(coefficient -> coefficient.signum() == 0)) {
            throw context.error("the denominator is zero", below.place());
        }
        Expression from = entry.from();
        Expression to = entry.to();
        StatedInterval interval = from == null || to == null ? null : new StatedInterval(entry, from, to, context);
        List<Polynomial.Form> forms = new ArrayList<>();
        for (FloatType type : List.of(FloatType.DOUBLE, FloatType.FLOAT)) {
            Routine routine = Polynomial.routine(
                    type,
                    numerator,
                    denominator,
                    interval == null ? Double.NEGATIVE_INFINITY : interval.from(type),
                    interval == null ? Double.POSITIVE_INFINITY : interval.to(type),
                    entry.scheme(),
                    entry.fma(),
                    Outside.UNCHECKED);
            if (routine == null) {
                context.warn(
                        "a coefficient of " + entry.name() + " is outside the range of " + type.keyword() + ", so "
                                + entry.name() + " is left out of "
                                + (type == FloatType.FLOAT ? "Floats" : "the class's doubles"),
                        entry.place());
            } else {
                Accuracy accuracy = interval == null ? null : interval.bound(routine);
                if (interval == null || accuracy != null) {
                    forms.add(new Polynomial.Form(routine, accuracy));
                }
            }
        }
        return new Polynomial(
                entry.name(),
                entry.doc(),
                entry.coefficients().text(),
                below == null ? "" : below.text(),
                forms,
                Polynomial.real(numerator, denominator),
                context.proven()
                        && forms.stream()
                                .map(Polynomial.Form::accuracy)
                                .allMatch(accuracy -> accuracy == null || accuracy.proven()));
    }

    private static List<Rounded.Scalar> coefficients(
            PolynomialEntry entry, Expression expression, EntryContext context) {
        Set<Precision> precisions = EnumSet.of(Precision.DOUBLE, Precision.FLOAT, Precision.BIG);
        if (entry.scheme() == Scheme.COMPENSATED) {
            precisions.add(Precision.LOW);
        }
        Rounded value = context.decide(expression, new Request(context.spec().digits(), precisions, false))
                .value();
        if (!(value instanceof Rounded.Listing table) || table.items().isEmpty()) {
            throw context.error(
                    "expected a table of at least one coefficient, lowest power first, such as [1, 0, -1/2]",
                    expression.place());
        }
        if (table.items().size() > Limits.DEGREE + 1) {
            throw context.error(
                    "the degree is " + Limits.grouped(table.items().size() - 1L) + ", but the limit on degree is "
                            + Limits.grouped(Limits.DEGREE),
                    expression.place());
        }
        List<Rounded.Scalar> coefficients = new ArrayList<>();
        for (Rounded item : table.items()) {
            if (!(item instanceof Rounded.Scalar coefficient)) {
                throw context.error(
                        "coefficients must be real numbers, but item " + coefficients.size() + " is "
                                + (item instanceof Rounded.Pair ? "complex" : "a table; pick one row, as in rows[0]"),
                        expression.place());
            }
            coefficients.add(coefficient);
        }
        return coefficients;
    }
}
