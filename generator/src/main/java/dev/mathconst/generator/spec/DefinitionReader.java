package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates a spec's definitions: the named values and the functions that its formulas may use. */
final class DefinitionReader {
    static final String SECTION = "definitions";

    private static final String FORMS = "write NAME = formula, or f(x, y) = formula";

    private final ExpressionReader expressions;
    private final List<Diagnostic> diagnostics;

    DefinitionReader(ExpressionReader expressions, List<Diagnostic> diagnostics) {
        this.expressions = expressions;
        this.diagnostics = diagnostics;
    }

    /** Reads formulas under their heads, or lines of the form {@code head = formula}. The constants come first. */
    void read(Node section) {
        if (section instanceof Node.Group group) {
            group.members().forEach(member -> read(member.key(), member.value()));
        } else {
            (section instanceof Node.Array array ? array.items() : List.of(section)).forEach(this::readLine);
        }
    }

    private void readLine(Node node) {
        Text line = node.place().stripped();
        String text = line.value();
        int equals = text.indexOf('=');
        int open = text.indexOf('(');
        if (open >= 0 && open < equals && text.indexOf(')') > equals) {
            equals = text.indexOf('=', text.indexOf(')'));
        }
        if (!(node instanceof Node.Scalar) || equals <= 0 || text.startsWith("==", equals)) {
            fail("this is no definition; " + FORMS, line);
        } else {
            read(line.slice(0, equals).stripped(), new Node.Scalar(line.slice(equals + 1, text.length())));
        }
    }

    private void read(Text head, Node body) {
        if (diagnostics.size() > Reading.MOST_DIAGNOSTICS) {
            return;
        }
        Expr form = parse(head);
        if (form instanceof Expr.Name name && !name.library()) {
            value(name.name(), head, body);
        } else if (form instanceof Expr.Invocation call
                && !call.function().library()
                && call.place().start() == call.function().place().start()) {
            function(call, head, body);
        } else {
            fail(head.quoted() + " cannot be defined; " + FORMS, head);
            int open = head.value().indexOf('(');
            expressions.defineIfLost(head.slice(0, Math.max(0, open)).stripped().value());
        }
    }

    private static @Nullable Expr parse(Text head) {
        try {
            return Parser.parse(head.value(), "");
        } catch (MathException | LimitException e) {
            return null;
        }
    }

    private void value(String name, Text head, Node body) {
        if (expressions.hasValue(name)) {
            fail("duplicate name '" + name + "': it is defined twice", head);
            return;
        }
        if (SpecBuilder.isSetting(name) && body.place().origin() instanceof FileOrigin) {
            diagnostics.add(SpecBuilder.misplacedSetting(head));
        }
        expressions.define(name, expressions.read(body, SECTION, name, Set.of()));
    }

    private void function(Expr.Invocation call, Text head, Node body) {
        String name = call.function().name();
        if (expressions.hasFunction(name)) {
            fail(
                    "duplicate name '" + name + "': the function is defined twice; give it one formula, as in"
                            + " f(n) = 1 if n == 0 else n*f(n - 1)",
                    head);
            return;
        }
        List<String> parameters = parameters(call, head);
        if (parameters == null) {
            expressions.defineFunction(name, List.of(), null);
        } else {
            String label = ExpressionReader.functionLabel(name);
            expressions.note(label, new Node.Scalar(head));
            expressions.defineFunction(
                    name, parameters, expressions.read(body, SECTION, label, Set.copyOf(parameters)));
        }
    }

    private @Nullable List<String> parameters(Expr.Invocation call, Text head) {
        List<String> names = new ArrayList<>();
        for (Expr.Argument argument : call.arguments()) {
            Text place = head.slice(
                    argument.value().place().start(), argument.value().place().end());
            if (argument.name() != null) {
                fail("a parameter has no default here; give the value in each call", place);
                return null;
            }
            if (!(argument.value() instanceof Expr.Name parameter) || parameter.library()) {
                fail(
                        "a parameter is a name; put cases in the formula, as in f(n) = 1 if n == 0 else n*f(n - 1)",
                        place);
                return null;
            }
            if (names.contains(parameter.name())) {
                fail("duplicate parameter " + place.quoted(), place);
                return null;
            }
            names.add(parameter.name());
        }
        return names;
    }

    private void fail(String message, Text place) {
        diagnostics.add(Diagnostic.error(message, place));
    }
}
