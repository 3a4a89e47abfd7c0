package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.expression.Spelling;
import dev.mathconst.generator.math.number.MathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A function's name and parameters, read from the form in which the reference shows them: {@code firwin(numtaps, cutoff,
 * width=None, fs=2)}. A default of {@code None} leaves the parameter absent, and a last parameter {@code values...}
 * takes the remaining arguments as a table. An argument of {@code None} counts as left out, but where the default is
 * written {@code window="hamming"|None} it leaves the parameter absent.
 */
public record Signature(String name, List<Parameter> parameters, boolean variadic) {
    private static final String OR_NONE = "|None";

    /**
     * A parameter.
     *
     * @param fallback the text of its default; null if it is required
     * @param takesNone whether an argument of {@code None} leaves it absent although it has a default
     */
    public record Parameter(String name, @Nullable String fallback, boolean takesNone) {
        public Parameter(String name, @Nullable String fallback) {
            this(name, fallback, false);
        }
    }

    static Signature parse(String text) {
        int open = text.indexOf('(');
        String list = text.substring(open + 1, text.length() - 1);
        List<Parameter> parameters = new ArrayList<>();
        for (String part : list.replace("...", "").split(",", -1)) {
            int equals = part.indexOf('=');
            if (equals >= 0) {
                String fallback = part.substring(equals + 1).replace(OR_NONE, "");
                parameters.add(new Parameter(part.substring(0, equals).strip(), fallback, part.endsWith(OR_NONE)));
            } else if (!part.isBlank()) {
                parameters.add(new Parameter(part.strip(), null));
            }
        }
        return new Signature(text.substring(0, open), List.copyOf(parameters), list.endsWith("..."));
    }

    /** Matches a call's arguments to the parameters, in the order of the parameters, with the defaults filled in. */
    public Map<String, Expr> bind(Expr.Invocation call) {
        Map<String, Expr> given = match(call);
        Map<String, Expr> bound = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Expr argument = given.get(parameter.name);
            if (argument != null && !isNone(argument)) {
                bound.put(parameter.name, argument);
            } else if (parameter.fallback == null) {
                throw new MathException(this + " lacks its argument '" + parameter.name + "'").at(call.place());
            } else if (!parameter.fallback.equals("None") && (argument == null || !parameter.takesNone)) {
                bound.put(parameter.name, Parser.parse(parameter.fallback, name));
            }
        }
        return bound;
    }

    private Map<String, Expr> match(Expr.Invocation call) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        Map<String, Expr> given = new HashMap<>();
        List<Expr> rest = new ArrayList<>();
        boolean named = false;
        for (Expr.Argument argument : call.arguments()) {
            Expr.Name label = argument.name();
            if (label != null) {
                named = true;
                if (given.put(parameterFor(label, names), argument.value()) != null) {
                    throw new MathException("the argument '" + label.name() + "' is given twice").at(label.place());
                }
            } else if (named) {
                throw new MathException("an argument without a name cannot follow a named one")
                        .at(argument.value().place());
            } else if (given.size() < names.size() - (variadic ? 1 : 0)) {
                given.put(names.get(given.size()), argument.value());
            } else if (variadic) {
                rest.add(argument.value());
            } else {
                String hint = argument.value() instanceof Expr.Literal ? "; a decimal point is '.', not a comma" : "";
                throw new MathException("too many arguments for " + this + hint)
                        .at(argument.value().place());
            }
        }
        if (!rest.isEmpty() && given.put(names.get(names.size() - 1), new Expr.Listing(call.place(), rest)) != null) {
            throw new MathException("the argument '" + names.get(names.size() - 1) + "' is given twice")
                    .at(call.place());
        }
        return given;
    }

    private String parameterFor(Expr.Name label, List<String> names) {
        if (names.contains(label.name())) {
            return label.name();
        }
        return names.stream()
                .filter(label.name()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new MathException(this + " has no parameter '" + label.name() + "'"
                                + Spelling.didYouMean(label.name(), names))
                        .at(label.place()));
    }

    private static boolean isNone(Expr argument) {
        return argument instanceof Expr.Name word && word.name().equals("None");
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", name + "(", variadic ? "...)" : ")");
        parameters.forEach(p -> text.add(p.fallback == null ? p.name : p.name + "=" + p.fallback));
        return text.toString();
    }
}
