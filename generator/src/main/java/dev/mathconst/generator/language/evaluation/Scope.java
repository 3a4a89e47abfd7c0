package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.function.Effort;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The names that expressions may use: a spec's entries by their exact names, then the catalogue in any letter case. An
 * entry's own name means the catalogue's constant. A spec's functions come before those of the function table. Threads may share a scope.
 */
public final class Scope {
    /** Words that stand for a value unless a variable or an entry has their name. */
    static final Set<String> WORDS = Set.of("i", "inf", "infinity", "true", "false");

    /** A value with what its computation noted. */
    record Noted(Value value, Notes notes) {}

    private final Map<String, Expr> entries;
    private final Map<String, Definition> functions = new HashMap<>();
    private final Set<Definition> soundFunctions = ConcurrentHashMap.newKeySet();
    private final Map<String, Noted> values = new ConcurrentHashMap<>();
    private final Map<String, Integer> depths = new ConcurrentHashMap<>();

    private @Nullable Witness witness;

    private Scope(Map<String, Expr> entries, Collection<Definition> functions) {
        this.entries = Map.copyOf(entries);
        functions.forEach(function -> this.functions.put(function.name(), function));
    }

    /** The catalogue alone. */
    public static Scope empty() {
        return of(Map.of());
    }

    /** The catalogue and these entries, each parsed with its name as the source label. */
    public static Scope of(Map<String, Expr> entries) {
        return of(entries, List.of());
    }

    /** The same with functions, which have names of their own: a value and a function may share one. */
    public static Scope of(Map<String, Expr> entries, Collection<Definition> functions) {
        return new Scope(entries, functions);
    }

    /** The same names with nothing computed yet, so that {@code observer} hears every step. */
    public Scope witnessedBy(Witness observer) {
        Scope fresh = new Scope(entries, functions.values());
        fresh.witness = observer;
        return fresh;
    }

    /** Passes the result of a step through the witness. */
    Value witnessed(String name, List<Value> arguments, Value result) {
        if (witness != null) {
            witness.saw(name, arguments, result);
        }
        return result;
    }

    /**
     * Every fault that shows without computing: unknown names and functions, wrong arguments, cycles. Faults within
     * other entries are left to their own check.
     */
    public List<ComputationException> check(Expr expression, Set<String> variables) {
        return Checker.check(this, expression, variables, false);
    }

    /**
     * Evaluates at rising precision until all that was asked for is decided.
     *
     * @throws MathException whose place may lie in another entry that the expression names
     */
    public Outcome decide(Expr expression, Request request) {
        requireSound(expression, Set.of());
        return new Decider(this, expression, request).decide();
    }

    /**
     * Evaluates once at this precision in bits, and hands the enclosure to {@code reader}. Where either is undecided,
     * tries again at rising precision; at the cap, values are taken as what they cannot be told from.
     */
    public <T> T read(Expr expression, int precision, Notes notes, Function<Value, T> reader) {
        requireSound(expression, Set.of());
        Notes last = new Notes();
        return Ladder.climb(precision, last, effort -> {
            Notes attempt = effort.atCap() ? last : new Notes();
            Evaluator evaluator = new Computation(this, attempt).at(effort);
            T result = evaluator.read(expression, Variables.NONE, reader);
            notes.addAll(attempt);
            return result;
        });
    }

    /** The expression as a function of one variable. */
    public RealFunction function(Expr expression, String variable) {
        return function(expression, variable, new Notes());
    }

    /** The same, where {@code notes} gathers the warnings of every evaluation of the function. */
    public RealFunction function(Expr expression, String variable, Notes notes) {
        requireSound(expression, Set.of(variable));
        return new BoundFunction(
                Computation.ofFunction(this, notes).at(Effort.first(Ladder.LEAST_PRECISION)),
                expression,
                variable,
                Variables.NONE);
    }

    /** A function is checked at its first call, and not with the expression that names it, as functions may recurse. */
    void requireSound(Definition function) {
        if (!soundFunctions.contains(function)) {
            requireSound(function.body(), Set.copyOf(function.parameters()));
            soundFunctions.add(function);
        }
    }

    private void requireSound(Expr expression, Set<String> variables) {
        List<ComputationException> faults = Checker.check(this, expression, variables, true);
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
    }

    /** The entry that this name means where it is written. */
    @Nullable
    Expr entry(Expr.Name name) {
        String source = name.place().source();
        boolean own = source.equals(name.name())
                && (Catalogue.find(source).isPresent() || WORDS.contains(source.toLowerCase(Locale.ROOT)));
        return name.library() || own || source.equals(Catalogue.SOURCE) ? null : entries.get(name.name());
    }

    /** Whether a call of this name means a function of the spec, and so none of the function table. */
    public boolean defines(Expr.Name function) {
        return definition(function) != null;
    }

    /** The spec's function that a call of this name means. */
    @Nullable
    Definition definition(Expr.Name name) {
        return name.library() || name.place().source().equals(Catalogue.SOURCE) ? null : functions.get(name.name());
    }

    Set<String> functionNames() {
        return functions.keySet();
    }

    Set<String> names() {
        return entries.keySet();
    }

    /** Values of entries and constants, by name and precision. Each depends on its key alone, so sharing is safe. */
    Map<String, Noted> values() {
        return values;
    }

    /** How deep each entry that was found sound nests, the entries that it names included. */
    Map<String, Integer> depths() {
        return depths;
    }
}
