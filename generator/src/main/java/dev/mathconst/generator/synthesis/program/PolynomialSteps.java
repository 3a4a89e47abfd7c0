package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.Budget;
import java.util.List;

/** Lowers pieces by a recipe into the steps that evaluate them all. */
public final class PolynomialSteps {
    private final TermBuilder builder;
    private final Recipe recipe;

    /** What the rounded variable lacks of its true value. */
    private Step variableError;

    /** The value, and the numerator and denominator from which it was made; both are the same without a quotient. */
    record Quotient(Step value, Step numerator, Step denominator) {}

    private PolynomialSteps(TermBuilder builder, Recipe recipe) {
        this.builder = builder;
        this.recipe = recipe;
        this.variableError = builder.zero;
    }

    static Quotient of(Step x, Step piece, List<Piece> pieces, Recipe recipe, boolean fused) {
        PolynomialSteps steps = new PolynomialSteps(new TermBuilder(x, piece, fused), recipe);
        List<Terms> sides = Terms.sides(pieces.stream()
                .map(each -> each.scaled(recipe.scale(), x.type().format()))
                .toList());
        if (Math.max(sides.get(0).degree(), sides.get(sides.size() - 1).degree()) > 0) {
            steps.shift(x, pieces);
        }
        boolean rational = sides.size() > 1;
        Step p = steps.polynomial(sides.get(0), "p", rational);
        Step q = rational ? steps.polynomial(sides.get(1), "q", true).named("q") : p;
        Step value = rational && !q.is(1) ? p.named("p").divide(q) : p;
        if (recipe.scale() != 0) {
            value = value.named("p").multiply(x.constant(Math.scalb(1.0, -recipe.scale())));
        }
        return new Quotient(value, p, q);
    }

    /** The polynomial of the row that {@code row} chooses, by a recipe without compensation, for an x of moderate size. */
    public static Step plain(Step x, Step row, List<Coefficients> rows, Recipe recipe, boolean fused) {
        List<Piece> pieces =
                rows.stream().map(terms -> new Piece(-1, 1, 0, terms, null)).toList();
        return of(x, row, pieces, recipe, fused).value();
    }

    private void shift(Step x, List<Piece> pieces) {
        double[] centers = new double[pieces.size()];
        boolean exactly = true;
        for (int i = 0; i < centers.length; i++) {
            centers[i] = pieces.get(i).center();
            exactly &= pieces.get(i).shiftsExactly(builder.type());
        }
        Step center = builder.constant(centers);
        if (!center.is(0)) {
            builder.substitute(x.subtract(center).named("t"));
            if (!exactly && recipe.compensates()) {
                variableError = builder.power(1).apply(Operation.TWO_SUM).named("tError");
            }
        }
    }

    private Step polynomial(Terms terms, String name, boolean quotient) {
        PlainSchemes plain = new PlainSchemes(builder, terms, recipe, name, quotient);
        int steps =
                recipe.scheme() == Scheme.COMPENSATED ? terms.degree() : Math.min(recipe.compensated(), terms.degree());
        if (steps <= 0 && terms.highestLow() < 0) {
            return plain.whole();
        }
        return compensated(terms, plain, steps);
    }

    /**
     * Compensated Horner (Graillat, Langlois and Louvet, 2005) for the last {@code steps} steps. The value is carried as
     * {@code high + low}, and the terms above those steps enter as the first low part.
     */
    private Step compensated(Terms terms, PlainSchemes plain, int steps) {
        int top = Math.max(steps, terms.highestLow());
        Step t = top == 0 ? builder.zero : builder.power(1);
        Step low = plain.above(top, builder.constant(terms.low(top))).named("low");
        Step high = builder.constant(terms.high(top));
        for (int power = top - 1; power >= steps; power--) {
            Step sum = builder.addPresent(high, low);
            low = builder.multiplyAddPresent(sum, t, builder.constant(terms.low(power)))
                    .named("low");
            high = builder.constant(terms.high(power));
        }
        for (int power = steps - 1; power >= 0; power--) {
            Budget.check();
            Step coefficient = builder.constant(terms.high(power));
            Step lost = builder.zero;
            Step product = builder.zero;
            if (!high.is(0)) {
                product = builder.multiply(high, t).named("product");
                lost = builder.productError(high, product).named("lost");
                if (!variableError.is(0)) {
                    lost = builder.multiplyAddPresent(high, variableError, lost).named("lost");
                }
            }
            high = builder.addPresent(product, coefficient).named("high");
            if (!product.is(0) && !coefficient.is(0)) {
                lost = builder.addPresent(
                        lost, high.apply(terms.dominates(power) ? Operation.FAST_TWO_SUM : Operation.TWO_SUM));
            }
            lost = builder.addPresent(lost.named("lost"), builder.constant(terms.low(power)));
            low = builder.multiplyAddPresent(low, t, lost).named("low");
        }
        if (!terms.has(0) && !high.is(0) && !low.is(0)) {
            // The same sum, but one that keeps the sign of a zero.
            return high.subtract(builder.zero.subtract(low));
        }
        return builder.addPresent(high, low);
    }
}
