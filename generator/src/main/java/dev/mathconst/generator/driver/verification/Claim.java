package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.model.Polynomial;
import dev.mathconst.generator.codegen.model.Power;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.spec.ApproximationEntry;
import dev.mathconst.generator.spec.Expression;
import dev.mathconst.generator.spec.FunctionEntry;
import dev.mathconst.generator.spec.PolynomialEntry;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.SpecEntry;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.GivenPolynomial;
import dev.mathconst.generator.synthesis.whole.Bounds;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a generated class says about one of its evaluators.
 *
 * @param function makes the true function anew, since an instance serves one thread; {@code weight} likewise
 * @param routine what the code must follow; null for a power and a whole function
 * @param whole the same for a whole function; else null
 * @param accuracy the stated bounds; null for a polynomial with no interval
 */
public record Claim(
        String name,
        FloatType type,
        Supplier<RealFunction> function,
        @Nullable Supplier<RealFunction> weight,
        @Nullable Routine routine,
        @Nullable MachineMethod whole,
        @Nullable Accuracy accuracy) {
    /** The claims on one member of a spec's class: none for a constant or a filter. */
    public static List<Claim> of(Spec spec, SpecEntry entry, Member member) {
        if (member instanceof Approximation approximation && entry instanceof ApproximationEntry given) {
            Expression weight = given.weight();
            return List.of(new Claim(
                    member.name(),
                    approximation.routine().type(),
                    function(spec, given.function()),
                    weight == null ? null : function(spec, weight),
                    approximation.routine(),
                    null,
                    approximation.accuracy()));
        }
        if (member instanceof MachineMethod method && entry instanceof FunctionEntry given) {
            return List.of(new Claim(
                    member.name(),
                    method.type(),
                    function(spec, given.function()),
                    null,
                    null,
                    method,
                    method.accuracy()));
        }
        if (member instanceof Polynomial polynomial && entry instanceof PolynomialEntry given) {
            Supplier<RealFunction> function =
                    () -> GivenPolynomial.function(reals(spec, given.coefficients()), reals(spec, given.denominator()));
            return polynomial.forms().stream()
                    .map(form -> new Claim(
                            member.name(),
                            form.routine().type(),
                            function,
                            null,
                            form.routine(),
                            null,
                            form.accuracy()))
                    .toList();
        }
        return member instanceof Power power
                ? List.of(of(power, FloatType.DOUBLE), of(power, FloatType.FLOAT))
                : List.of();
    }

    private static Claim of(Power power, FloatType type) {
        Expr formula = Parser.parse("x^(" + power.exponent() + ")", power.name());
        Accuracy accuracy =
                new Accuracy(Accuracy.Kind.RELATIVE, 0, 0, Double.POSITIVE_INFINITY, power.ulps(type), true);
        return new Claim(power.name(), type, () -> Scope.empty().function(formula, "x"), null, null, null, accuracy);
    }

    private static Supplier<RealFunction> function(Spec spec, Expression expression) {
        return () -> spec.scope().function(expression.tree(), ApproximationEntry.VARIABLE);
    }

    private static List<Real> reals(Spec spec, @Nullable Expression table) {
        return table == null
                ? List.of()
                : spec.scope()
                        .read(
                                table.tree(),
                                1024,
                                new Notes(),
                                value -> value.table().reals());
    }

    /** The method as a caller writes it, after the name of the class. */
    public String method() {
        return (type == FloatType.FLOAT ? "Floats." : "") + name;
    }

    /** The arguments that the method is for. */
    Bounds domain() {
        return routine != null
                ? new Bounds(routine.from(), routine.to())
                : whole != null ? whole.promise().domain() : Bounds.ALL;
    }

    boolean hasTwoBranches() {
        return variants().size() > 1;
    }

    /** The programs that the code must follow; none for a power. */
    List<MachineFunction> variants() {
        return routine != null
                ? routine.variants()
                : whole != null ? whole.function().variants() : List.of();
    }
}
