package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** An expression as a function of one of its variables. */
final class BoundFunction implements RealFunction {
    private final Evaluator parent;
    private final Expr body;
    private final String variable;
    private final Variables outer;
    private final Formula symbol;
    private final boolean mirrored;
    private final Map<Integer, Optional<Formula>> formulas = new HashMap<>();
    private String obstacle = "the function depends on the variable of another";

    BoundFunction(Evaluator parent, Expr body, String variable, Variables outer) {
        this(parent, body, variable, outer, Formula.VARIABLE, false);
    }

    /** The term of a sum, whose variable takes whole values; a mirrored one is given the negative of each. */
    static BoundFunction ofIndex(Evaluator parent, Expr body, String variable, Variables outer, boolean mirrored) {
        return new BoundFunction(parent, body, variable, outer, Formula.INDEX, mirrored);
    }

    private BoundFunction(
            Evaluator parent, Expr body, String variable, Variables outer, Formula symbol, boolean mirrored) {
        this.symbol = symbol;
        this.mirrored = mirrored;
        this.parent = parent;
        this.body = body;
        this.variable = variable;
        this.outer = outer;
    }

    @Override
    public Real at(Real x) {
        try {
            return evaluate(Value.of(x), x.precision(), Value::real);
        } catch (MathException undefined) {
            return limit(x).orElseThrow(() -> undefined);
        }
    }

    private Optional<Real> limit(Real x) {
        if (symbol.isWhole()) {
            return Optional.empty();
        }
        return Try.of(() -> formula(x.precision()))
                .flatMap(found -> found)
                .flatMap(formula -> Try.of(() -> formula.expand(x, 1).get(0)));
    }

    @Override
    public Optional<Formula> formula(int precision) {
        return formulas.computeIfAbsent(precision, this::record);
    }

    /** Evaluates with a symbol for the variable. Any step that needs a number refuses it, and there is no formula. */
    private Optional<Formula> record(int precision) {
        Set<String> others = new HashSet<>(parent.namesUsed(body));
        others.remove(variable);
        if (outer.holdsSymbol(others)) {
            return Optional.empty();
        }
        try {
            return Optional.of(evaluate(Value.of(symbol), precision, Value::formula));
        } catch (NoFormulaException | MathException e) {
            obstacle = e.getMessage();
            return Optional.empty();
        }
    }

    @Override
    public String obstacle() {
        return obstacle;
    }

    @Override
    public boolean proven() {
        return parent.notes().proven();
    }

    private <T> T evaluate(Value x, int precision, Function<Value, T> reader) {
        Variables variables = outer.with(variable, mirrored ? Operators.negate(x) : x, 1);
        return parent.computation()
                .inBoundFunction(() -> parent.withPrecision(precision).read(body, variables, reader));
    }
}
