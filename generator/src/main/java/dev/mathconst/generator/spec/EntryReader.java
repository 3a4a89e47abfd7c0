package dev.mathconst.generator.spec;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Validates the keys of one entry. */
final class EntryReader {
    /** The sections of a spec, in the order in which their entries are generated. */
    enum Kind {
        CONSTANTS(ConstantEntry.class, "a constant", ConstantReader.KEYS),
        POLYNOMIALS(PolynomialEntry.class, "a polynomial", "coefficients denominator scheme fma from to doc"),
        APPROXIMATIONS(
                ApproximationEntry.class,
                "an approximation",
                "function from to degree max_error error type center denominator_degree parity fixed weight pieces"
                        + " two_part outside scheme fma require_proof doc"),
        FUNCTIONS(
                FunctionEntry.class,
                "a function",
                "function type max_error error from to outside range monotonic fma require_proof doc"),
        POWERS(PowerEntry.class, "a power", "exponent doc"),
        FILTERS(FilterEntry.class, "a filter", FilterReader.KEYS);

        private final Class<? extends SpecEntry> type;
        private final String what;
        private final String keys;

        Kind(Class<? extends SpecEntry> type, String what, String keys) {
            this.type = type;
            this.what = what;
            this.keys = keys;
        }

        String section() {
            return name().toLowerCase(Locale.ROOT);
        }

        List<String> keys() {
            return List.of(keys.split(" "));
        }
    }

    private final Kind kind;
    private final String name;
    private final Keys keys;
    private final ExpressionReader expressions;

    EntryReader(
            Kind kind,
            Node.Member member,
            ExpressionReader expressions,
            Set<String> lostKeys,
            List<Diagnostic> diagnostics) {
        this.kind = kind;
        this.name = member.key().value();
        this.expressions = expressions;
        // NAME = "formula" is short for the first key alone.
        Node.Group group = member.value() instanceof Node.Group given
                ? given
                : new Node.Group(
                        member.key(),
                        List.of(new Node.Member(
                                Text.of(kind.keys().get(0), member.key().origin()), member.value())));
        this.keys = new Keys(member.key(), group, kind.what, kind.keys(), diagnostics);
        keys.excuse(lostKeys);
        expressions.note(id(kind, name), group);
    }

    /** The name under which {@link ExpressionReader} knows an entry. */
    static String id(Kind kind, String name) {
        return kind == Kind.CONSTANTS ? name : kind.section() + "." + name;
    }

    /** The same for an entry that has been read. */
    static String id(SpecEntry entry) {
        Kind kind = Stream.of(Kind.values())
                .filter(each -> each.type.isInstance(entry))
                .findFirst()
                .orElseThrow();
        return id(kind, entry.name());
    }

    /** The entry; for a function, one for each of its types. Empty if it has a fault. */
    List<SpecEntry> read(int digits) {
        Stream<? extends SpecEntry> entries = switch (kind) {
            case CONSTANTS -> Stream.ofNullable(ConstantReader.read(this, digits));
            case POLYNOMIALS -> Stream.ofNullable(polynomial());
            case APPROXIMATIONS -> Stream.ofNullable(approximation());
            case FUNCTIONS -> functions();
            case POWERS -> Stream.ofNullable(power());
            case FILTERS -> Stream.ofNullable(FilterReader.read(this));
        };
        return keys.isSound() ? List.copyOf(entries.toList()) : List.of();
    }

    String name() {
        return name;
    }

    Keys keys() {
        return keys;
    }

    /** Lets other expressions use this entry's name. */
    void define(@Nullable Expression value) {
        expressions.define(name, value);
    }

    private @Nullable SpecEntry polynomial() {
        Expression coefficients = required("coefficients");
        Expression denominator = optional("denominator");
        Scheme scheme = keys.option("scheme", Scheme.AUTO);
        Fma fma = keys.option("fma", Fma.OFF);
        boolean interval = keys.has("from") || keys.has("to");
        Expression from = interval ? required("from") : null;
        Expression to = interval ? required("to") : null;
        Heading heading = keys.heading();
        return coefficients == null
                ? null
                : new PolynomialEntry(heading, coefficients, denominator, scheme, fma, from, to);
    }

    private @Nullable SpecEntry approximation() {
        require("function");
        Expression function = expression("function", keys.node("function"), Set.of(ApproximationEntry.VARIABLE));
        Expression from = required("from");
        Expression to = required("to");
        keys.require(
                "'" + name + "' needs a degree or a max_error, such as \"1e-12\" or \"2ulp\"", "degree", "max_error");
        ApproximationEntry.Terms terms = terms();
        ApproximationEntry.Tolerance tolerance = tolerance();
        ApproximationEntry.Coding coding = coding();
        Heading heading = keys.heading();
        return function == null || from == null || to == null
                ? null
                : new ApproximationEntry(heading, function, from, to, tolerance, terms, coding);
    }

    private Stream<FunctionEntry> functions() {
        require("function");
        Expression function = expression("function", keys.node("function"), Set.of(ApproximationEntry.VARIABLE));
        Expression from = optional("from");
        Expression to = optional("to");
        Expression range = optional("range");
        FunctionEntry.Goal goal = new FunctionEntry.Goal(
                maxError(),
                keys.option("error", ApproximationEntry.ErrorKind.RELATIVE),
                keys.flag("monotonic"),
                keys.flag("require_proof"));
        Set<FloatType> types = keys.options("type", FloatType.class);
        Outside outside = keys.option("outside", Outside.NAN);
        Fma fma = keys.option("fma", Fma.OFF);
        Heading heading = keys.heading();
        if (function == null) {
            return Stream.empty();
        }
        return (types.isEmpty() ? Stream.of(FloatType.DOUBLE) : types.stream())
                .map(type -> new FunctionEntry.Style(type, outside, fma))
                .map(style -> new FunctionEntry(heading, function, from, to, range, goal, style));
    }

    private ApproximationEntry.Terms terms() {
        return new ApproximationEntry.Terms(
                keys.integer("degree", 0, Limits.DEGREE),
                keys.integer("denominator_degree", 0, Limits.DEGREE).orElse(0),
                keys.isAuto("center") ? null : optional("center"),
                keys.option("parity", ApproximationEntry.Parity.AUTO),
                optional("fixed"),
                keys.isAuto("pieces") ? null : optional("pieces"));
    }

    private ApproximationEntry.Tolerance tolerance() {
        return new ApproximationEntry.Tolerance(
                maxError(),
                keys.option("error", ApproximationEntry.ErrorKind.RELATIVE),
                expression("weight", keys.node("weight"), Set.of(ApproximationEntry.VARIABLE)),
                keys.flag("require_proof"));
    }

    private ApproximationEntry.Coding coding() {
        return new ApproximationEntry.Coding(
                keys.option("type", FloatType.DOUBLE),
                keys.isAuto("two_part") ? OptionalInt.empty() : keys.integer("two_part", 0, Limits.DEGREE),
                keys.option("outside", Outside.UNCHECKED),
                keys.option("scheme", Scheme.AUTO),
                keys.option("fma", Fma.OFF));
    }

    private ApproximationEntry.@Nullable MaxError maxError() {
        Text text = keys.text("max_error");
        if (text == null) {
            return null;
        }
        int unit = Stream.of("ulp", "ulps")
                .filter(word -> text.value().regionMatches(true, text.length() - word.length(), word, 0, word.length()))
                .mapToInt(String::length)
                .findFirst()
                .orElse(0);
        Expression amount = expression("max_error", new Node.Scalar(text.slice(0, text.length() - unit)), Set.of());
        return amount == null ? null : new ApproximationEntry.MaxError(amount, unit > 0);
    }

    private @Nullable SpecEntry power() {
        Expression exponent = required("exponent");
        Heading heading = keys.heading();
        return exponent == null ? null : new PowerEntry(heading, exponent);
    }

    private void require(String key) {
        keys.require("'" + name + "' is missing the key '" + key + "'", key);
    }

    @Nullable
    Expression required(String key) {
        require(key);
        return optional(key);
    }

    @Nullable
    Expression optional(String key) {
        return expression(key, keys.node(key), Set.of());
    }

    private @Nullable Expression expression(String key, @Nullable Node node, Set<String> variables) {
        if (node == null) {
            return null;
        }
        String id = id(kind, name);
        Expression expression = expressions.read(node, id, kind == Kind.CONSTANTS ? id : id + "." + key, variables);
        if (expression == null) {
            keys.spoil();
        }
        return expression;
    }
}
