package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.function.Call;
import dev.mathconst.generator.language.function.Effort;
import dev.mathconst.generator.language.function.Entry;
import dev.mathconst.generator.language.function.FunctionTable;
import dev.mathconst.generator.language.function.NamedConstants;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.Place;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Evaluates checked expressions at one precision, on one thread. */
final class Evaluator {
    private final Scope scope;
    private final int precision;
    private final Effort effort;
    private final Notes notes;
    private final IdentityHashMap<Expr, Set<String>> namesUsed = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Value> invariants = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Resolved> calls = new IdentityHashMap<>();

    private record Resolved(Entry function, Map<String, Expr> arguments) {}

    Evaluator(Scope scope, Effort effort, Notes notes) {
        this.scope = scope;
        this.precision = effort.precision();
        this.effort = effort;
        this.notes = notes;
    }

    Evaluator withPrecision(int bits) {
        return bits == precision ? this : new Evaluator(scope, new Effort(bits, bits, effort.atCap()), notes);
    }

    Notes notes() {
        return notes;
    }

    int precision() {
        return precision;
    }

    Value evaluate(Expr expression, Variables variables) {
        try {
            // What does not depend on a variable is computed once, not once for each of its values.
            if (variables.isEmpty() || variables.bindsAny(namesUsed(expression))) {
                return compute(expression, variables);
            }
            Value value = invariants.get(expression);
            if (value == null) {
                value = compute(expression, new Variables("", null, null, variables.rounds()));
                invariants.put(expression, value);
            }
            return value;
        } catch (ComputationException e) {
            throw placed(e, expression.place());
        }
    }

    /** Evaluates and converts, placing a conversion's error at the expression. */
    <T> T read(Expr expression, Variables variables, Function<Value, T> reader) {
        Value value = evaluate(expression, variables);
        return deciding(expression.place(), List.of(value), values -> reader.apply(values.get(0)));
    }

    /** Runs a step. If it is undecided at the cap, runs it again on the values that its operands snap to. */
    private <T> T deciding(Place place, List<Value> operands, Function<List<Value>, T> step) {
        try {
            return step.apply(operands);
        } catch (UndecidedException undecided) {
            if (!effort.atCap()) {
                throw placed(undecided, place);
            }
            try {
                return step.apply(operands.stream()
                        .map(operand -> Snapping.snap(operand, notes))
                        .toList());
            } catch (UndecidedException | LimitException | NoFormulaException e) {
                throw placed(e, place);
            } catch (MathException e) {
                throw placed(
                        new MathException(
                                e.getMessage() + " (an operand cannot be told from that " + Ladder.AT_CAP + ")"),
                        place);
            }
        } catch (ComputationException e) {
            throw placed(e, place);
        }
    }

    private static ComputationException placed(ComputationException error, Place place) {
        return place.source().equals(Catalogue.SOURCE) ? error : error.at(place);
    }

    private Set<String> namesUsed(Expr expression) {
        Set<String> names = namesUsed.get(expression);
        if (names == null) {
            names = new HashSet<>();
            if (expression instanceof Expr.Name name) {
                names.add(name.name());
            }
            for (Expr part : expression.parts()) {
                names.addAll(namesUsed(part));
            }
            namesUsed.put(expression, names);
        }
        return names;
    }

    private Value compute(Expr expression, Variables variables) {
        if (expression instanceof Expr.Literal literal) {
            return Value.of(Real.of(literal.value(), precision));
        }
        if (expression instanceof Expr.Quoted quoted) {
            return new Value.Text(quoted.text());
        }
        if (expression instanceof Expr.Name name) {
            Value bound = name.library() ? null : variables.find(name.name());
            return bound != null ? bound : name(name);
        }
        if (expression instanceof Expr.Negation negation) {
            return Operators.negate(evaluate(negation.operand(), variables));
        }
        if (expression instanceof Expr.Chain chain) {
            return chain(chain, variables);
        }
        if (expression instanceof Expr.Invocation call) {
            return invoke(call, variables);
        }
        if (expression instanceof Expr.Index index) {
            Table table = read(index.table(), variables, Value::table);
            return read(index.index(), variables, position -> item(table, position.integer()));
        }
        Items items = Items.of(this, expression, variables);
        return Table.of(items.length(), items.item());
    }

    private static Value item(Table table, BigInteger index) {
        if (index.signum() < 0 || index.compareTo(BigInteger.valueOf(table.length())) >= 0) {
            throw new MathException(
                    "the index " + Real.of(index, 64) + " is outside " + table.kind() + "; indices start at 0");
        }
        return table.get(index.intValue());
    }

    private Value chain(Expr.Chain chain, Variables variables) {
        Value result = evaluate(chain.first(), variables);
        for (Expr.Link link : chain.links()) {
            Budget.check();
            List<Value> operands = List.of(result, evaluate(link.operand(), variables));
            Place place = link.operator() == Expr.Operator.POWER
                    ? chain.place()
                    : link.operand().place();
            result = deciding(place, operands, pair -> apply(link.operator(), pair.get(0), pair.get(1)));
        }
        return result;
    }

    private static Value apply(Expr.Operator operator, Value a, Value b) {
        return switch (operator) {
            case ADD -> Operators.add(a, b);
            case SUBTRACT -> Operators.subtract(a, b);
            case MULTIPLY -> Operators.multiply(a, b);
            case DIVIDE -> Operators.divide(a, b);
            case REMAINDER -> Operators.remainder(a, b);
            case POWER -> Operators.power(a, b);
        };
    }

    private Value invoke(Expr.Invocation call, Variables variables) {
        Budget.check();
        Resolved resolved = calls.computeIfAbsent(call, key -> {
            Entry function = FunctionTable.find(call.function().name()).orElseThrow();
            return new Resolved(function, function.signature().bind(call));
        });
        Entry function = resolved.function;
        List<String> names = List.copyOf(resolved.arguments.keySet());
        List<Expr> expressions = List.copyOf(resolved.arguments.values());
        int first = function.bindsVariable() ? 2 : 0;
        RealFunction bound = first == 0
                ? null
                : new BoundFunction(this, expressions.get(0), ((Expr.Name) expressions.get(1)).name(), variables);
        List<Value> operands = new ArrayList<>();
        for (Expr argument : expressions.subList(first, expressions.size())) {
            operands.add(evaluate(argument, variables));
        }
        return deciding(call.place(), operands, values -> {
            Map<String, Value> arguments = new LinkedHashMap<>();
            for (int k = 0; k < values.size(); k++) {
                arguments.put(names.get(first + k), values.get(k));
            }
            return function.body().apply(new Call(function.name(), arguments, bound, effort, notes));
        });
    }

    private Value name(Expr.Name name) {
        Expr entry = scope.entry(name);
        if (entry != null) {
            return shared("entry " + name.name(), own -> own.evaluate(entry, Variables.NONE));
        }
        return switch (name.name().toLowerCase(Locale.ROOT)) {
            case "i" -> Value.of(Complex.i(precision));
            case "inf", "infinity" -> new Value.Infinity(1);
            case "true" -> Value.of(Real.of(1, precision));
            case "false" -> Value.of(Real.of(0, precision));
            default -> constant(Catalogue.find(name.name()).orElseThrow());
        };
    }

    private Value constant(Catalogue.Constant constant) {
        return shared(
                constant.name(),
                own -> constant.isPrimitive()
                        ? Value.of(NamedConstants.compute(constant.name(), precision, own.notes))
                        : own.evaluate(Parser.parse(constant.formula(), Catalogue.SOURCE), Variables.NONE));
    }

    /** A named value, computed once for the whole scope, with the notes that go with it. */
    private Value shared(String name, Function<Evaluator, Value> compute) {
        String key = String.join(
                " ",
                name,
                Integer.toString(precision),
                Integer.toString(effort.affordablePrecision()),
                Boolean.toString(effort.atCap()));
        Scope.Noted noted = scope.values().get(key);
        if (noted == null) {
            Evaluator own = new Evaluator(scope, effort, new Notes());
            noted = new Scope.Noted(compute.apply(own), own.notes);
            scope.values().put(key, noted);
        }
        notes.addAll(noted.notes());
        return noted.value();
    }
}
