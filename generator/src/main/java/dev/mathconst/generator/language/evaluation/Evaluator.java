package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.function.Effort;
import dev.mathconst.generator.language.function.NamedConstants;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.language.value.Operators;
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
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Evaluates checked expressions at one precision, on one thread, by making one {@link Move} after another. */
final class Evaluator {
    private final Computation computation;
    private final Effort effort;
    private final Conditions conditions = new Conditions(this);
    private final LookAhead lookAhead = new LookAhead(this);
    private final Tables tables = new Tables(this);
    private final Invocations invocations = new Invocations(this);
    private final IdentityHashMap<Expr, Set<String>> namesUsed = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Value> invariants = new IdentityHashMap<>();

    /** Ends the innermost call of a defined function. */
    private final Function<Value, Move> leave;

    /** An error that names the call in which it arose. */
    private static final class CallFault extends MathException {
        private static final long serialVersionUID = 1;

        CallFault(MathException fault, CallKey call) {
            super(fault.getMessage() + " (in the call " + call + ")");
            at(fault.place());
        }
    }

    Evaluator(Computation computation, Effort effort) {
        this.computation = computation;
        this.effort = effort;
        leave = value -> {
            computation.calls().leave(value);
            return new Move.Done(value);
        };
    }

    Evaluator withPrecision(int bits) {
        return bits == precision() ? this : computation.at(new Effort(bits, bits, effort.atCap()));
    }

    Computation computation() {
        return computation;
    }

    Effort effort() {
        return effort;
    }

    Notes notes() {
        return computation.notes();
    }

    int precision() {
        return effort.precision();
    }

    Conditions conditions() {
        return conditions;
    }

    Tables tables() {
        return tables;
    }

    Value evaluate(Expr expression, Variables variables) {
        return run(new Move.Ask(expression, variables, null), expression.place());
    }

    /** Makes moves until there is a value. An error that has no place gets that of the expression being worked on. */
    Value run(Move first, Place start) {
        CallStack calls = computation.calls();
        int depth = calls.depth();
        Deque<Function<Value, Move>> waiting = new ArrayDeque<>();
        Deque<Place> places = new ArrayDeque<>();
        Place place = start;
        try {
            for (Move move = first; ; ) {
                if (move instanceof Move.Ask ask) {
                    if (ask.next() != null) {
                        waiting.push(ask.next());
                        places.push(place);
                    }
                    place = ask.expression().place();
                    move = begin(ask.expression(), ask.variables());
                } else if (move instanceof Move.Enter call) {
                    move = enter(call, waiting);
                } else if (waiting.isEmpty()) {
                    return ((Move.Done) move).value();
                } else {
                    place = places.pop();
                    move = waiting.pop().apply(((Move.Done) move).value());
                }
            }
        } catch (ComputationException e) {
            CallKey call = calls.depth() > depth ? calls.innermost() : null;
            calls.abandon(depth, e instanceof UndecidedException undecided ? undecided : null);
            placed(e, place);
            throw call != null && e instanceof MathException fault && !(fault instanceof CallFault)
                    ? new CallFault(fault, call)
                    : e;
        } finally {
            calls.abandon(depth, null);
        }
    }

    private Move enter(Move.Enter call, Deque<Function<Value, Move>> waiting) {
        Budget.check();
        Definition function = call.function();
        Variables parameters = Variables.NONE;
        boolean symbolic = false;
        for (int k = 0; k < call.arguments().size(); k++) {
            Value argument = call.arguments().get(k);
            parameters = parameters.with(function.parameters().get(k), argument, 1);
            symbolic |= Variables.isSymbolic(argument);
        }
        CallKey key = new CallKey(
                function, call.arguments(), symbolic ? computation.branches().call() : this);
        Value known = computation.calls().remembered(key);
        if (known != null) {
            return new Move.Done(known);
        }
        if (!symbolic) {
            lookAhead.before(call);
        }
        boolean kept = computation.calls().enter(key, leave.equals(waiting.peek()), waiting.size());
        return new Move.Ask(function.body(), parameters, kept ? leave : null);
    }

    /** Evaluates and converts, placing a conversion's error at the expression. */
    <T> T read(Expr expression, Variables variables, Function<Value, T> reader) {
        return convert(evaluate(expression, variables), expression.place(), reader);
    }

    <T> T convert(Value value, Place place, Function<Value, T> reader) {
        return deciding(place, List.of(value), values -> reader.apply(values.get(0)));
    }

    /** Runs a step. If it is undecided at the cap, runs it again on the values that its operands snap to. */
    <T> T deciding(Place place, List<Value> operands, Function<List<Value>, T> step) {
        Budget.check();
        try {
            return step.apply(operands);
        } catch (UndecidedException undecided) {
            if (!effort.atCap()) {
                throw placed(undecided, place);
            }
            try {
                return step.apply(operands.stream()
                        .map(operand -> Snapping.snapOperand(operand, notes()))
                        .toList());
            } catch (UndecidedException | LimitException | NoFormulaException e) {
                throw placed(e, place);
            } catch (MathException e) {
                throw placed(
                        new MathException(
                                e.getMessage() + " (an operand cannot be told from that " + Ladder.top(notes()) + ")"),
                        place);
            }
        } catch (ComputationException e) {
            throw placed(e, place);
        }
    }

    private static ComputationException placed(ComputationException error, Place place) {
        return place.source().equals(Catalogue.SOURCE) ? error : error.at(place);
    }

    /** Every name in an expression, whatever it means there. */
    Set<String> namesUsed(Expr expression) {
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

    /** What does not depend on a variable is computed once, not once for each of its values. */
    private Move begin(Expr expression, Variables variables) {
        if (variables.isEmpty() || variables.bindsAny(namesUsed(expression))) {
            return compute(expression, variables);
        }
        Value known = invariants.get(expression);
        if (known != null) {
            return new Move.Done(known);
        }
        Variables none = new Variables("", null, null, variables.rounds());
        Function<Value, Move> keep = value -> {
            invariants.put(expression, value);
            return new Move.Done(value);
        };
        return computation.settlesConstants() && !effort.atCap()
                ? keep.apply(settled(expression, none))
                : new Move.Ask(expression, none, keep);
    }

    private Value settled(Expr constant, Variables none) {
        try {
            return evaluate(constant, none);
        } catch (UndecidedException e) {
            Value value = Ladder.climb(
                    2 * precision(), notes(), higher -> computation.at(higher).evaluate(constant, none));
            return Snapping.eachReal(value, real -> real.withPrecision(precision()));
        }
    }

    private Move compute(Expr expression, Variables variables) {
        if (expression instanceof Expr.Literal literal) {
            return new Move.Done(Value.of(Real.of(literal.value(), precision())));
        }
        if (expression instanceof Expr.Name name) {
            Value bound = name.library() ? null : variables.find(name.name());
            return new Move.Done(bound != null ? bound : name(name));
        }
        if (expression instanceof Expr.Chain chain) {
            return new Move.Ask(chain.first(), variables, first -> links(chain, 0, first, variables));
        }
        if (expression instanceof Expr.Invocation call) {
            return invocations.invoke(call, variables);
        }
        if (expression instanceof Expr.Negation negation) {
            return new Move.Ask(
                    negation.operand(),
                    variables,
                    value -> new Move.Done(LookAhead.isSkipped(value) ? value : Operators.negate(value)));
        }
        if (expression instanceof Expr.Quoted quoted) {
            return new Move.Done(new Value.Text(quoted.text()));
        }
        if (expression instanceof Expr.Conditional conditional) {
            return conditions.conditional(conditional, variables);
        }
        if (expression instanceof Expr.Comparison comparison) {
            return conditions.comparison(comparison, variables);
        }
        if (expression instanceof Expr.Logical logical) {
            return conditions.logical(logical, 0, variables);
        }
        if (expression instanceof Expr.Not not) {
            return conditions.not(not, variables);
        }
        return expression instanceof Expr.Index index
                ? tables.index(index, variables)
                : tables.table(expression, variables);
    }

    private Move links(Expr.Chain chain, int from, Value left, Variables variables) {
        if (from == chain.links().size()) {
            return new Move.Done(left);
        }
        return new Move.Ask(chain.links().get(from).operand(), variables, right -> {
            Expr.Link link = chain.links().get(from);
            Place place = link.operator() == Expr.Operator.POWER
                    ? chain.place()
                    : link.operand().place();
            if (LookAhead.isSkipped(left) || LookAhead.isSkipped(right)) {
                return links(chain, from + 1, LookAhead.SKIPPED, variables);
            }
            Lookalikes.checkOperator(this, chain, from, left, right);
            Value result = deciding(
                    place,
                    List.of(left, right),
                    pair -> computation
                            .scope()
                            .witnessed(link.operator().name(), pair, apply(link.operator(), pair.get(0), pair.get(1))));
            // The quotient is floored as a step of its own, so that it can snap to an integer at the cap.
            Value floored =
                    link.operator() == Expr.Operator.FLOOR_DIVIDE ? convert(result, place, Operators::floor) : result;
            return links(chain, from + 1, floored, variables);
        });
    }

    private static Value apply(Expr.Operator operator, Value a, Value b) {
        return switch (operator) {
            case ADD -> Operators.add(a, b);
            case SUBTRACT -> Operators.subtract(a, b);
            case MULTIPLY -> Operators.multiply(a, b);
            case DIVIDE, FLOOR_DIVIDE -> Operators.divide(a, b);
            case REMAINDER -> Operators.remainder(a, b);
            case POWER -> Operators.power(a, b);
        };
    }

    private Value name(Expr.Name name) {
        Expr entry = computation.scope().entry(name);
        if (entry != null) {
            return shared(name.name(), own -> own.evaluate(entry, Variables.NONE));
        }
        return switch (name.name().toLowerCase(Locale.ROOT)) {
            case "i" -> Value.of(Complex.i(precision()));
            case "inf", "infinity" -> new Value.Infinity(1);
            case "true" -> Value.of(Real.of(1, precision()));
            case "false" -> Value.of(Real.of(0, precision()));
            default -> constant(Catalogue.find(name.name()).orElseThrow());
        };
    }

    private Value constant(Catalogue.Constant constant) {
        return shared(
                Catalogue.SOURCE.concat(constant.name()),
                own -> constant.isPrimitive()
                        ? computation
                                .scope()
                                .witnessed(
                                        constant.name(),
                                        List.of(),
                                        Value.of(NamedConstants.compute(constant.name(), precision(), own.notes())))
                        : own.evaluate(Parser.parse(constant.formula(), Catalogue.SOURCE), Variables.NONE));
    }

    /** A named value, computed once for the whole scope, with the notes that go with it. */
    private Value shared(String name, Function<Evaluator, Value> compute) {
        String key = String.join(
                " ",
                name,
                Integer.toString(precision()),
                Integer.toString(effort.affordablePrecision()),
                Boolean.toString(effort.atCap()));
        Scope.Noted noted = computation.scope().values().get(key);
        if (noted == null) {
            Evaluator own = computation.ofEntry(name).at(effort);
            noted = new Scope.Noted(compute.apply(own), own.notes());
            computation.scope().values().put(key, noted);
        }
        notes().addAll(noted.notes());
        return noted.value();
    }
}
