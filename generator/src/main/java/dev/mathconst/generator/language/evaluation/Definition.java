package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.function.Signature;
import java.util.List;

/** A function that a spec defines. It may call itself and the others. */
public final class Definition {
    private final Signature signature;
    private final List<String> parameters;
    private final Expr body;

    private Definition(String name, List<String> parameters, boolean variadic, Expr body) {
        this.signature = new Signature(
                name,
                parameters.stream()
                        .map(parameter -> new Signature.Parameter(parameter, variadic ? "None" : null))
                        .toList(),
                variadic);
        this.parameters = List.copyOf(parameters);
        this.body = body;
    }

    /** The source label of {@code body} must be no name, so that it differs from that of every value. */
    public static Definition of(String name, List<String> parameters, Expr body) {
        return new Definition(name, parameters, false, body);
    }

    /** One whose parameters could not be read. It takes any arguments, so that its calls draw no errors of their own. */
    public static Definition unread(String name, Expr faultyBody) {
        return new Definition(name, List.of("arguments"), true, faultyBody);
    }

    String name() {
        return signature.name();
    }

    Signature signature() {
        return signature;
    }

    List<String> parameters() {
        return parameters;
    }

    Expr body() {
        return body;
    }
}
