package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.series.Analytic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One function of the language: what it computes, and what {@code list} and the reference page say of it.
 *
 * <p>A body returns enclosures at the call's precision. It throws {@link UndecidedException} where a higher precision
 * may help. Given a {@link Value.Symbolic} argument it either builds a formula or throws, as {@link Call#real} does;
 * the function of which it is a part then has no formula, and is sampled.
 */
public record Entry(
        Signature signature,
        String summary,
        String domain,
        List<String> aliases,
        List<Example> examples,
        boolean bindsVariable,
        Function<Call, Value> body) {

    /** An expression and its value from an independent source, to the digits shown. A test runs each. */
    public record Example(String expression, String value) {}

    /** Starts an entry from its {@link Signature} and one sentence that defines it. */
    public static Builder define(String signature, String summary) {
        return new Builder(Signature.parse(signature), summary);
    }

    public String name() {
        return signature.name();
    }

    /** Collects an entry's documentation; the method that takes the body finishes it. */
    public static final class Builder {
        private final Signature signature;
        private final String summary;
        private final List<Example> examples = new ArrayList<>();
        private String domain = "";
        private List<String> aliases = List.of();
        private boolean estimated;

        private Builder(Signature signature, String summary) {
            this.signature = signature;
            this.summary = summary;
        }

        public Builder domain(String text) {
            domain = text;
            return this;
        }

        public Builder aliases(String... names) {
            aliases = List.of(names);
            return this;
        }

        public Builder example(String expression, String value) {
            examples.add(new Example(expression, value));
            return this;
        }

        /** Marks every result as not proven. A body that is rigorous only sometimes tells {@link Call#notes} itself. */
        public Builder estimated() {
            estimated = true;
            return this;
        }

        /** A function that takes its arguments as they are. */
        public Entry of(Function<Call, Value> body) {
            return build(false, body);
        }

        /** A function of numbers, which works on tables element by element. */
        public Entry elementwise(Function<Call, Value> body) {
            return of(call -> call.elementwise(body));
        }

        /** A function of one real number whose derivatives can be enclosed, so that error bounds can be proven. */
        public Entry analytic(Analytic function) {
            return analytic(function, null);
        }

        /** The same, with its continuation to complex numbers. */
        public Entry analytic(Analytic function, @Nullable UnaryOperator<Complex> continuation) {
            String name = signature.parameters().get(0).name();
            return elementwise(call -> {
                Value x = call.value(name);
                if (x instanceof Value.Symbolic) {
                    return Value.of(x.formula().apply(function));
                }
                return continuation != null && x instanceof Value.ComplexValue
                        ? Value.of(continuation.apply(x.complex()))
                        : Value.of(function.value().apply(call.real(name)));
            });
        }

        /** A function whose first parameter is an expression in the variable that its second names. */
        public Entry binding(Function<Call, Value> body) {
            return build(true, body);
        }

        private Entry build(boolean binds, Function<Call, Value> body) {
            Function<Call, Value> noting = !estimated
                    ? body
                    : call -> {
                        call.notes().estimated();
                        return body.apply(call);
                    };
            return new Entry(signature, summary, domain, aliases, List.copyOf(examples), binds, noting);
        }
    }
}
