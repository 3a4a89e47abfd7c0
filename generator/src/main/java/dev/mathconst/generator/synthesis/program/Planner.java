package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import java.util.List;

/** Turns pieces and a recipe into the one shape that evaluates them all. */
final class Planner {
    private final PlanBuilder plan;
    private final ExactOperations exact;
    private final Recipe recipe;

    /** What the rounded variable lacks of its true value. */
    private Operand variableError = PlanBuilder.ZERO;

    private Planner(FloatType type, Recipe recipe, boolean fused) {
        this.plan = new PlanBuilder(type, fused);
        this.exact = new ExactOperations(plan);
        this.recipe = recipe;
    }

    static Shape shape(FloatType type, List<Piece> pieces, Recipe recipe, boolean fused) {
        Planner planner = new Planner(type, recipe, fused);
        List<Terms> sides = Terms.sides(pieces);
        int degree = Math.max(sides.get(0).degree(), sides.get(sides.size() - 1).degree());
        if (degree > 0) {
            planner.shift(pieces);
        }
        return planner.plan.finish(planner.quotient(sides));
    }

    /** A rational function of x in powers of 1/x, where no power can overflow for large x. */
    static Shape reciprocal(
            FloatType type, Coefficients numerator, Coefficients denominator, Recipe recipe, boolean fused) {
        Planner planner = new Planner(type, recipe, fused);
        PlanBuilder plan = planner.plan;
        plan.substitute(plan.divide(plan.constant(1), Operand.X), "z");
        Piece reversed = Piece.everywhere(numerator.reversed(), denominator.reversed());
        Operand value = planner.quotient(Terms.sides(List.of(reversed)));
        // One factor at a time, so the value moves steadily toward the result and cannot leave the range before it.
        int excess = numerator.degree() - denominator.degree();
        for (int i = 0; i < Math.abs(excess); i++) {
            plan.named("p", value);
            value = excess > 0 ? plan.multiply(value, Operand.X) : plan.divide(value, Operand.X);
        }
        return plan.finish(value);
    }

    private void shift(List<Piece> pieces) {
        double[] centers = new double[pieces.size()];
        boolean exactly = true;
        for (int i = 0; i < centers.length; i++) {
            centers[i] = pieces.get(i).center();
            exactly &= pieces.get(i).shiftsExactly(plan.type());
        }
        Operand center = plan.constant(centers);
        if (!PlanBuilder.is(center, 0)) {
            plan.substitute(plan.subtract(Operand.X, center), "t");
            if (!exactly && (recipe.compensated() > 0 || recipe.scheme() == Scheme.COMPENSATED)) {
                variableError = plan.named("tError", exact.differenceError(Operand.X, center, plan.power(1)));
            }
        }
    }

    private Operand quotient(List<Terms> sides) {
        Operand numerator = polynomial(sides.get(0), "p", sides.size() > 1);
        if (sides.size() == 1) {
            return numerator;
        }
        return plan.divide(plan.named("p", numerator), plan.named("q", polynomial(sides.get(1), "q", true)));
    }

    private Operand polynomial(Terms terms, String name, boolean quotient) {
        PlainSchemes plain = new PlainSchemes(plan, terms, recipe, name, quotient);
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
    private Operand compensated(Terms terms, PlainSchemes plain, int steps) {
        int top = Math.max(steps, terms.highestLow());
        Operand t = top == 0 ? PlanBuilder.ZERO : plan.power(1);
        Operand low = plan.named("low", plain.above(top, plan.constant(terms.low(top))));
        Operand high = plan.constant(terms.high(top));
        for (int power = top - 1; power >= steps; power--) {
            Operand sum = plan.addPresent(high, low);
            low = plan.named("low", plan.multiplyAddPresent(sum, t, plan.constant(terms.low(power))));
            high = plan.constant(terms.high(power));
        }
        for (int power = steps - 1; power >= 0; power--) {
            Budget.check();
            Operand coefficient = plan.constant(terms.high(power));
            Operand lost = PlanBuilder.ZERO;
            Operand product = PlanBuilder.ZERO;
            if (!PlanBuilder.is(high, 0)) {
                product = plan.named("product", plan.multiply(high, t));
                lost = plan.named("lost", exact.productError(high, product));
                if (!PlanBuilder.is(variableError, 0)) {
                    lost = plan.named("lost", plan.multiplyAddPresent(high, variableError, lost));
                }
            }
            high = plan.named("high", plan.addPresent(product, coefficient));
            if (!PlanBuilder.is(product, 0) && !PlanBuilder.is(coefficient, 0)) {
                lost = plan.addPresent(lost, exact.sumError(coefficient, product, high, terms.dominates(power)));
            }
            lost = plan.addPresent(plan.named("lost", lost), plan.constant(terms.low(power)));
            low = plan.named("low", plan.multiplyAddPresent(low, t, lost));
        }
        if (!terms.has(0) && !PlanBuilder.is(high, 0) && !PlanBuilder.is(low, 0)) {
            // The same sum, but one that keeps the sign of a zero.
            return plan.subtract(high, plan.subtract(PlanBuilder.ZERO, low));
        }
        return plan.addPresent(high, low);
    }
}
