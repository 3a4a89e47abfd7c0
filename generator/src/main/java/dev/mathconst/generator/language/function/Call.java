package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.expression.Spelling;
import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The evaluated arguments of one call, by parameter name. A wrong kind of argument is an error that names it. */
public final class Call {
    private final String function;
    private final Map<String, Value> arguments;
    private final @Nullable RealFunction bound;
    private final Effort effort;
    private final Notes notes;

    public Call(
            String function, Map<String, Value> arguments, @Nullable RealFunction bound, Effort effort, Notes notes) {
        this.function = function;
        this.arguments = arguments;
        this.bound = bound;
        this.effort = effort;
        this.notes = notes;
    }

    /** The working precision in bits. A result that is too wide is simply asked for again at a higher one. */
    public int precision() {
        return effort.precision();
    }

    /** The working precision for a costly, estimated method: see {@link Effort#affordablePrecision}. */
    public int affordablePrecision() {
        if (effort.affordablePrecision() < effort.precision()) {
            notes.stopShort();
        }
        return effort.affordablePrecision();
    }

    public Notes notes() {
        return notes;
    }

    /** An exact integer at the working precision. */
    public Real number(long value) {
        return Real.of(value, precision());
    }

    public boolean has(String name) {
        return arguments.containsKey(name);
    }

    public Value value(String name) {
        return Objects.requireNonNull(arguments.get(name), name);
    }

    /** The first parameter, as a function of the variable that the second names. */
    public RealFunction boundFunction() {
        return Objects.requireNonNull(bound);
    }

    /** Whether any argument depends on the variable of a formula that is being recorded. */
    public boolean isSymbolic() {
        return arguments.values().stream().anyMatch(Call::isSymbolic);
    }

    private static boolean isSymbolic(Value value) {
        return value instanceof Value.Symbolic
                || (value instanceof Table table && table.items().stream().anyMatch(Call::isSymbolic));
    }

    public Real real(String name) {
        return read(name, Value::real);
    }

    public Complex complex(String name) {
        return read(name, Value::complex);
    }

    public Table table(String name) {
        return read(name, Value::table);
    }

    /** A table of real numbers; a lone number counts as a table of one. */
    public List<Real> reals(String name) {
        return read(name, value -> value instanceof Table table ? table.reals() : List.of(value.real()));
    }

    /** The arguments that a variadic parameter took, or the items of the one table that it took. */
    public List<Value> spread(String name) {
        Table given = table(name);
        return (given.length() == 1 && given.get(0) instanceof Table only ? only : given).items();
    }

    public BigInteger integer(String name) {
        return read(name, Value::integer);
    }

    /** The integers that a variadic parameter took. */
    public List<BigInteger> integers(String name) {
        return read(name, ignored -> spread(name).stream().map(Value::integer).toList());
    }

    /** An integer from {@code least} to {@code most}. */
    public int integer(String name, int least, int most) {
        BigInteger value = integer(name);
        if (value.bitLength() > 31 || value.intValue() < least || value.intValue() > most) {
            throw outside(name, least + " <= " + name + " <= " + Limits.grouped(most));
        }
        return value.intValue();
    }

    /** {@code true} or {@code false}, which are 1 and 0. */
    public boolean flag(String name) {
        Real value = real(name);
        if (!value.is(0) && !value.is(1)) {
            throw outside(name, "true or false");
        }
        return value.is(1);
    }

    /** One of the quoted {@code choices}, in any letter case; returned as it is spelt there. */
    public String option(String name, List<String> choices) {
        String given = value(name) instanceof Value.Text text ? text.text().strip() : "";
        return choices.stream()
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> error(name + " must be one of \"" + String.join("\", \"", choices) + "\", but is "
                        + value(name).kind() + Spelling.question(Spelling.slip(given, choices))));
    }

    /** The error for an argument outside its domain. */
    public DomainException outside(String name, String domain) {
        Value value = value(name);
        return new DomainException(
                function, name, value instanceof Value.RealValue ? value.real() : value.kind(), domain);
    }

    /** Any other error, with the function's name before it. */
    public MathException error(String message) {
        return new MathException(function + ": " + message);
    }

    private <T> T read(String name, Function<Value, T> reader) {
        try {
            return reader.apply(value(name));
        } catch (MathException e) {
            throw error("for " + name + ", " + e.getMessage());
        } catch (NoFormulaException e) {
            throw new NoFormulaException(function + " has no enclosure of its derivatives in " + name);
        }
    }

    /** Runs {@code body} on each element of the tables among the arguments. */
    Value elementwise(Function<Call, Value> body) {
        if (arguments.values().stream().noneMatch(Table.class::isInstance)) {
            return body.apply(this);
        }
        List<String> names = List.copyOf(arguments.keySet());
        Value result = Operators.elementwise(List.copyOf(arguments.values()), values -> {
            Map<String, Value> element = new LinkedHashMap<>();
            for (int k = 0; k < names.size(); k++) {
                element.put(names.get(k), values.get(k));
            }
            return body.apply(new Call(function, element, bound, effort, notes));
        });
        return DesignTables.checkRounded(function, result, notes);
    }
}
