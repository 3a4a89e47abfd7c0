package dev.mathconst.generator.language.expression;

import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parses an expression by recursive descent. From loosest to tightest: {@code |}, {@code &}, shifts, {@code + -}, {@code
 * * / %}, signs, {@code ^} (to the right), then {@code n!}, {@code v[i]} and raised exponents.
 */
public final class Parser {
    private static final List<Map<String, String>> BIT_LEVELS =
            List.of(Map.of("|", "bit_or"), Map.of("&", "bit_and"), Map.of("<<", "shift_left", ">>", "shift_right"));
    private static final Map<String, Expr.Operator> SUMS = Map.of("+", Expr.Operator.ADD, "-", Expr.Operator.SUBTRACT);
    private static final Map<String, Expr.Operator> PRODUCTS =
            Map.of("*", Expr.Operator.MULTIPLY, "/", Expr.Operator.DIVIDE, "%", Expr.Operator.REMAINDER);
    private static final Map<String, String> PREFIXES = Map.of("√", "sqrt", "∛", "cbrt");

    private final Lexer lexer;
    private Token previous;
    private Token current;
    private int depth;

    private Parser(String text, String source) {
        lexer = new Lexer(text, source);
        current = lexer.next();
        previous = current;
    }

    /**
     * Parses {@code text}, or throws a {@link MathException} with the place of the first fault.
     *
     * @param source a label that every {@link Place} in the result carries
     */
    public static Expr parse(String text, String source) {
        if (text.length() > Limits.SPEC_SIZE) {
            throw new LimitException("the expression is longer than " + Limits.grouped(Limits.SPEC_SIZE)
                            + " characters, which is the limit on size")
                    .at(new Place(source, 0, 1));
        }
        Parser parser = new Parser(text, source);
        Expr expression = parser.expression();
        if (parser.current.kind() != Token.Kind.END) {
            throw parser.unexpected("an operator");
        }
        return expression;
    }

    private Expr expression() {
        return bits(0);
    }

    private Expr bits(int level) {
        if (level == BIT_LEVELS.size()) {
            return chain(SUMS, () -> chain(PRODUCTS, this::signed));
        }
        Expr left = bits(level + 1);
        int outer = depth;
        for (String function; (function = symbolIn(BIT_LEVELS.get(level))) != null; ) {
            Token operator = advance();
            descend();
            Expr right = bits(level + 1);
            left = invocation(left.place().through(right.place()), operator, function, left, right);
        }
        depth = outer;
        return left;
    }

    private Expr chain(Map<String, Expr.Operator> operators, Supplier<Expr> operand) {
        Place start = current.place();
        Expr first = operand.get();
        List<Expr.Link> links = new ArrayList<>();
        for (Expr.Operator operator; (operator = symbolIn(operators)) != null; ) {
            advance();
            links.add(new Expr.Link(operator, operand.get()));
        }
        return links.isEmpty() ? first : new Expr.Chain(since(start), first, List.copyOf(links));
    }

    private Expr signed() {
        int outer = depth;
        descend();
        Token first = current;
        Expr result;
        if (accept("+")) {
            result = signed();
        } else if (accept("-")) {
            Expr operand = signed();
            result = new Expr.Negation(since(first.place()), operand);
        } else if (accept("~")) {
            Expr operand = signed();
            result = invocation(since(first.place()), first, "bit_not", operand);
        } else {
            result = postfix();
            if (accept("^")) {
                result = power(first.place(), result, signed());
            }
        }
        depth = outer;
        return result;
    }

    private Expr power(Place start, Expr base, Expr exponent) {
        return new Expr.Chain(since(start), base, List.of(new Expr.Link(Expr.Operator.POWER, exponent)));
    }

    private Expr postfix() {
        Place start = current.place();
        Expr result = primary();
        while (true) {
            Token mark = current;
            if (accept("!")) {
                if (current.is("!")) {
                    throw error("n!! is ambiguous; write double_factorial(n) or (n!)!", current);
                }
                result = invocation(since(start), mark, "factorial", result);
            } else if (accept("[")) {
                Expr index = expression();
                close("]", mark);
                result = new Expr.Index(since(start), result, index);
            } else if (mark.kind() == Token.Kind.SUPERSCRIPT) {
                result = power(start, result, new Expr.Literal(advance().place(), mark.value()));
            } else {
                return result;
            }
            descend();
        }
    }

    private Expr primary() {
        Token first = current;
        String root = symbolIn(PREFIXES);
        if (root != null) {
            advance();
            descend();
            Expr operand = postfix();
            return invocation(since(first.place()), first, root, operand);
        }
        if (accept("(") || accept("[")) {
            return bracketed(first);
        }
        return switch (first.kind()) {
            case NUMBER -> new Expr.Literal(advance().place(), first.value());
            case QUOTED -> new Expr.Quoted(advance().place(), first.text());
            case NAME -> {
                Expr.Name name = LibraryNames.read(advance());
                yield current.is("(") ? call(name) : name;
            }
            default -> throw error("expected a value, but " + found(), first);
        };
    }

    /** A group, a table, a comprehension, or a Python tuple, which is a table too. */
    private Expr bracketed(Token open) {
        String closer = open.is("(") ? ")" : "]";
        List<Expr> items = new ArrayList<>();
        if (!current.is(closer) || open.is("(")) {
            Expr first = comprehensionOrExpression();
            if (!current.is(",") && (open.is("(") || endsWithClause(first))) {
                close(closer, open);
                return first;
            }
            if (open.is("(") && previous.kind() == Token.Kind.NUMBER) {
                rejectDecimalComma();
            }
            items.add(first);
            while (accept(",") && !current.is(closer)) {
                items.add(expression());
            }
        }
        close(closer, open);
        return new Expr.Listing(since(open.place()), List.copyOf(items));
    }

    /** In round brackets, {@code (1,5)} with no space may as well be the number 1.5. */
    private void rejectDecimalComma() {
        if (current.is(",") && lexer.isAtDigit() && previous.text().indexOf('.') < 0) {
            throw unexpected("')'");
        }
    }

    private boolean endsWithClause(Expr expression) {
        return expression instanceof Expr.Comprehension
                && expression.place().end() == previous.place().end();
    }

    private Expr comprehensionOrExpression() {
        Place start = current.place();
        Expr body = expression();
        List<Expr.Clause> clauses = new ArrayList<>();
        int outer = depth;
        while (current.isWord("for")) {
            advance();
            descend();
            if (current.kind() != Token.Kind.NAME) {
                throw error("expected a variable after 'for', but " + found(), current);
            }
            String variable = advance().text();
            if (!current.isWord("in")) {
                throw error("expected 'in', but " + found(), current);
            }
            advance();
            clauses.add(new Expr.Clause(variable, expression(), accept("..") ? expression() : null));
        }
        depth = outer;
        return clauses.isEmpty() ? body : new Expr.Comprehension(since(start), body, List.copyOf(clauses));
    }

    private Expr call(Expr.Name function) {
        Token open = advance();
        List<Expr.Argument> arguments = new ArrayList<>();
        while (!current.is(")")) {
            Expr value = comprehensionOrExpression();
            boolean named = value instanceof Expr.Name && accept("=");
            arguments.add(named ? new Expr.Argument((Expr.Name) value, expression()) : new Expr.Argument(null, value));
            if (!accept(",")) {
                break;
            }
        }
        close(")", open);
        return new Expr.Invocation(since(function.place()), function, List.copyOf(arguments));
    }

    private static Expr invocation(Place place, Token sign, String function, Expr... operands) {
        List<Expr.Argument> arguments = new ArrayList<>();
        for (Expr operand : operands) {
            arguments.add(new Expr.Argument(null, operand));
        }
        return new Expr.Invocation(place, new Expr.Name(sign.place(), function, true), List.copyOf(arguments));
    }

    private void descend() {
        if (++depth > Limits.NESTING) {
            throw new LimitException(
                            "the expression nests deeper than " + Limits.NESTING + ", which is the limit on nesting")
                    .at(current.place());
        }
    }

    private void close(String closer, Token open) {
        if (!accept(closer)) {
            throw current.kind() == Token.Kind.END
                    ? error("this '" + open.text() + "' is never closed; expected '" + closer + "'", open)
                    : unexpected("'" + closer + "'");
        }
    }

    /** The error for a token that cannot follow a value, with the mend where the slip is a common one. */
    private MathException unexpected(String expected) {
        String left = brief(previous);
        if (current.is(",") && previous.kind() == Token.Kind.NUMBER && lexer.isAtDigit()) {
            String right = brief(lexer.next());
            return error(
                    "the comma in " + left + "," + right + " is ambiguous; write " + left + "." + right
                            + " for a decimal point, " + left + right + " for one number, or [" + left + ", " + right
                            + "] for a table",
                    current);
        }
        if (current.kind() == Token.Kind.NUMBER && previous.kind() == Token.Kind.NUMBER) {
            return error(
                    "an operator is missing between two numbers; write " + left + " * " + brief(current)
                            + ", or group the digits of one number with _",
                    current);
        }
        if (current.kind() == Token.Kind.NAME
                || current.kind() == Token.Kind.NUMBER
                || current.is("(")
                || symbolIn(PREFIXES) != null) {
            String right = current.isWord("j") ? "i" : brief(current);
            return error(
                    "an operator is missing before '" + brief(current) + "'; to multiply, write " + left + "*" + right,
                    current);
        }
        return error(
                "expected " + expected + ", but " + found() + (current.is(",") ? "; write a table as [a, b]" : ""),
                current);
    }

    private String found() {
        return current.kind() == Token.Kind.END ? "the expression ends" : "found '" + brief(current) + "'";
    }

    private static String brief(Token token) {
        return token.text().length() > 40 ? token.text().substring(0, 40) + "..." : token.text();
    }

    private <T> @Nullable T symbolIn(Map<String, T> meanings) {
        return current.kind() == Token.Kind.SYMBOL ? meanings.get(current.text()) : null;
    }

    private boolean accept(String symbol) {
        boolean present = current.is(symbol);
        if (present) {
            advance();
        }
        return present;
    }

    private Token advance() {
        previous = current;
        current = lexer.next();
        return previous;
    }

    private Place since(Place start) {
        return start.through(previous.place());
    }

    private static MathException error(String message, Token token) {
        return new MathException(message).at(token.place());
    }
}
