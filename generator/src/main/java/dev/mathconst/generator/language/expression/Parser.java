package dev.mathconst.generator.language.expression;

import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses an expression by recursive descent, with Python's precedence. From loosest to tightest: conditionals, {@code
 * or}, {@code and}, {@code not}, comparisons, {@code |}, {@code &}, shifts, {@code + -}, {@code * / // %}, signs, {@code
 * ^} (to the right), then {@code n!}, {@code v[i]} and raised exponents.
 *
 * <p>No word is reserved: one is an operator only where a name could not stand.
 */
public final class Parser {
    private static final List<Map<String, String>> BIT_LEVELS =
            List.of(Map.of("|", "bit_or"), Map.of("&", "bit_and"), Map.of("<<", "shift_left", ">>", "shift_right"));
    private static final Map<String, Relation> RELATIONS = Map.of(
            "<", Relation.LESS,
            "<=", Relation.AT_MOST,
            "==", Relation.EQUAL,
            "!=", Relation.UNEQUAL,
            ">=", Relation.AT_LEAST,
            ">", Relation.GREATER);
    private static final Map<String, Expr.Operator> SUMS = Map.of("+", Expr.Operator.ADD, "-", Expr.Operator.SUBTRACT);
    private static final Map<String, Expr.Operator> PRODUCTS = Map.of(
            "*", Expr.Operator.MULTIPLY,
            "/", Expr.Operator.DIVIDE,
            "//", Expr.Operator.FLOOR_DIVIDE,
            "%", Expr.Operator.REMAINDER);
    private static final Map<String, String> PREFIXES = Map.of("√", "sqrt", "∛", "cbrt");

    /** The words that may follow a value. */
    private static final Set<String> INFIX_WORDS = Set.of("and", "or", "if", "else", "for");

    private static final Pattern BIT_PATTERN = Pattern.compile("(?i)0[xb][0-9a-f_]+L?");

    private final Tokens tokens;
    private int depth;

    private Parser(String text, String source) {
        tokens = new Tokens(text, source);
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
        if (parser.tokens.current().kind() != Token.Kind.END) {
            throw parser.tokens.unexpected("an operator");
        }
        return expression;
    }

    private Expr expression() {
        Place start = tokens.current().place();
        Expr first = logical(false);
        boolean python = tokens.acceptWord("if");
        if (!python && !tokens.accept("?")) {
            return first;
        }
        int outer = depth;
        descend();
        Expr second = python ? logical(false) : expression();
        if (!(python ? tokens.acceptWord("else") : tokens.accept(":"))) {
            throw tokens.current().is("=")
                    ? tokens.unexpected("an operator")
                    : tokens.expected(python ? "'else' and the other value" : "':' and the other value");
        }
        Expr otherwise = expression();
        depth = outer;
        return new Expr.Conditional(tokens.since(start), python ? second : first, python ? first : second, otherwise);
    }

    /** A run of {@code and}, or of {@code or}. With Java's signs, the result is 1 or 0 as in C, not an operand. */
    private Expr logical(boolean conjunction) {
        Place start = tokens.current().place();
        Expr first = conjunction ? inversion() : logical(true);
        String word = conjunction ? "and" : "or";
        String sign = conjunction ? "&&" : "||";
        if (!tokens.current().isWord(word) && !tokens.current().is(sign)) {
            return first;
        }
        List<Expr> operands = new ArrayList<>(List.of(first));
        boolean signs = false;
        while (tokens.acceptWord(word) || tokens.accept(sign)) {
            signs |= tokens.previous().is(sign);
            operands.add(conjunction ? inversion() : logical(true));
        }
        Place place = tokens.since(start);
        Expr result = new Expr.Logical(place, conjunction, List.copyOf(operands));
        return signs ? new Expr.Not(place, new Expr.Not(place, result)) : result;
    }

    private Expr inversion() {
        if (!tokens.current().isWord("not") || !startsInversion()) {
            return comparison();
        }
        Place start = tokens.advance().place();
        int outer = depth;
        descend();
        Expr operand = inversion();
        depth = outer;
        return new Expr.Not(tokens.since(start), operand);
    }

    /** Whether what follows this {@code not} could not follow a name. */
    private boolean startsInversion() {
        Token next = tokens.ahead(1);
        if (next.kind() != Token.Kind.NAME || !INFIX_WORDS.contains(next.text())) {
            return next.startsValue();
        }
        Token after = tokens.ahead(2);
        return !after.startsValue() && !after.is("-") && !after.is("[");
    }

    private Expr comparison() {
        Place start = tokens.current().place();
        Expr first = bits(0);
        if (tokens.symbolIn(RELATIONS) == null) {
            return first;
        }
        List<Expr> operands = new ArrayList<>(List.of(first));
        List<Relation> relations = new ArrayList<>();
        for (Relation relation; (relation = tokens.symbolIn(RELATIONS)) != null; ) {
            tokens.advance();
            relations.add(relation);
            operands.add(bits(0));
        }
        return new Expr.Comparison(tokens.since(start), List.copyOf(operands), List.copyOf(relations));
    }

    private Expr bits(int level) {
        if (level == BIT_LEVELS.size()) {
            return chain(SUMS, () -> chain(PRODUCTS, this::signed));
        }
        Expr left = bits(level + 1);
        int outer = depth;
        for (String function; (function = tokens.symbolIn(BIT_LEVELS.get(level))) != null; ) {
            Token operator = tokens.advance();
            descend();
            Expr right = bits(level + 1);
            left = invocation(left.place().through(right.place()), operator, function, left, right);
        }
        depth = outer;
        return left;
    }

    private Expr chain(Map<String, Expr.Operator> operators, Supplier<Expr> operand) {
        Place start = tokens.current().place();
        Expr first = operand.get();
        List<Expr.Link> links = new ArrayList<>();
        for (Expr.Operator operator; (operator = tokens.symbolIn(operators)) != null; ) {
            tokens.advance();
            links.add(new Expr.Link(operator, operand.get()));
        }
        return links.isEmpty() ? first : new Expr.Chain(tokens.since(start), first, List.copyOf(links));
    }

    private Expr signed() {
        int outer = depth;
        descend();
        Token first = tokens.current();
        Expr result;
        if (tokens.accept("+")) {
            result = signed();
        } else if (tokens.accept("-")) {
            Expr operand = signed();
            result = new Expr.Negation(tokens.since(first.place()), operand);
        } else if (tokens.accept("!")) {
            Expr operand = signed();
            result = new Expr.Not(tokens.since(first.place()), operand);
        } else if (tokens.accept("~")) {
            Expr operand = signed();
            result = invocation(tokens.since(first.place()), first, "bit_not", operand);
        } else {
            result = postfix();
            if (tokens.accept("^")) {
                Place sign = tokens.previous().place();
                boolean pattern = isBitPattern(first) || isBitPattern(tokens.current());
                Expr exponent = signed();
                boolean likeXor = sign.end() - sign.start() == 1
                        && (pattern
                                || ((isBitwise(result) || isBitwise(exponent))
                                        && !(result instanceof Expr.Literal)
                                        && !(exponent instanceof Expr.Literal)));
                result = power(first.place(), result, exponent, likeXor);
            }
        }
        depth = outer;
        return result;
    }

    private static boolean isBitPattern(Token token) {
        return token.kind() == Token.Kind.NUMBER
                && BIT_PATTERN.matcher(token.text()).matches();
    }

    private static boolean isBitwise(Expr operand) {
        return operand instanceof Expr.Invocation call
                && BIT_LEVELS.stream()
                        .anyMatch(level -> level.containsValue(call.function().name()));
    }

    private Expr power(Place start, Expr base, Expr exponent, boolean likeXor) {
        return new Expr.Chain(
                tokens.since(start), base, List.of(new Expr.Link(Expr.Operator.POWER, exponent, likeXor)));
    }

    private Expr postfix() {
        Place start = tokens.current().place();
        Expr result = primary();
        while (true) {
            Token mark = tokens.current();
            if (tokens.accept("!")) {
                if (tokens.current().is("!")) {
                    throw tokens.error("n!! is ambiguous; write double_factorial(n) or (n!)!");
                }
                result = invocation(tokens.since(start), mark, "factorial", result);
            } else if (tokens.accept("[")) {
                List<Expr.Subscript> subscripts = new ArrayList<>();
                do {
                    subscripts.add(subscript());
                } while (tokens.accept(","));
                tokens.close("]", mark);
                result = new Expr.Index(tokens.since(start), result, List.copyOf(subscripts));
            } else if (mark.kind() == Token.Kind.SUPERSCRIPT) {
                result = power(start, result, new Expr.Literal(tokens.advance().place(), mark.value()), false);
            } else {
                return result;
            }
            descend();
        }
    }

    private Expr.Subscript subscript() {
        Place start = tokens.current().place();
        Expr first = tokens.current().is(":") ? null : expression();
        if (tokens.current().is("..")) {
            throw tokens.error("a slice is written v[start:stop], and ends before stop");
        }
        if (!tokens.accept(":")) {
            return new Expr.Subscript(tokens.since(start), false, first, null, null);
        }
        Expr stop = sliceBound();
        Expr step = tokens.accept(":") ? sliceBound() : null;
        return new Expr.Subscript(tokens.since(start), true, first, stop, step);
    }

    private @Nullable Expr sliceBound() {
        Token next = tokens.current();
        return next.is(":") || next.is(",") || next.is("]") || next.kind() == Token.Kind.END ? null : expression();
    }

    private Expr primary() {
        Token first = tokens.current();
        String root = tokens.symbolIn(PREFIXES);
        if (root != null) {
            tokens.advance();
            descend();
            Expr operand = postfix();
            return invocation(tokens.since(first.place()), first, root, operand);
        }
        if (tokens.accept("(") || tokens.accept("[")) {
            return bracketed(first);
        }
        return switch (first.kind()) {
            case NUMBER -> number(tokens.advance());
            case QUOTED -> new Expr.Quoted(tokens.advance().place(), first.text());
            case NAME -> {
                Expr.Name name = LibraryNames.read(tokens.advance());
                yield tokens.current().is("(") ? call(name) : name;
            }
            default -> throw tokens.expected("a value");
        };
    }

    /** A literal, which Python's {@code j} makes imaginary. */
    private Expr number(Token digits) {
        Expr literal = new Expr.Literal(digits.place(), digits.value());
        Token suffix = tokens.current();
        if (suffix.place().start() != digits.place().end() || !(tokens.acceptWord("j") || tokens.acceptWord("J"))) {
            return literal;
        }
        Expr.Link unit = new Expr.Link(Expr.Operator.MULTIPLY, new Expr.Name(suffix.place(), "i", true));
        return new Expr.Chain(tokens.since(digits.place()), literal, List.of(unit));
    }

    /** A group, a table, a comprehension, or a Python tuple, which is a table too. */
    private Expr bracketed(Token open) {
        String closer = open.is("(") ? ")" : "]";
        List<Expr> items = new ArrayList<>();
        if (!tokens.current().is(closer) || open.is("(")) {
            Expr first = comprehensionOrExpression();
            if (!tokens.current().is(",") && (open.is("(") || endsWithClause(first))) {
                tokens.close(closer, open);
                return first;
            }
            // In round brackets, (1,5) with no space may as well be the number 1.5.
            if (open.is("(")
                    && tokens.isAtDecimalComma()
                    && tokens.previous().text().indexOf('.') < 0) {
                throw tokens.unexpected("')'");
            }
            items.add(first);
            while (tokens.accept(",") && !tokens.current().is(closer)) {
                items.add(expression());
            }
        }
        tokens.close(closer, open);
        return new Expr.Listing(tokens.since(open.place()), List.copyOf(items));
    }

    private boolean endsWithClause(Expr expression) {
        return expression instanceof Expr.Comprehension
                && expression.place().end() == tokens.previous().place().end();
    }

    private Expr comprehensionOrExpression() {
        Place start = tokens.current().place();
        Expr body = expression();
        List<Expr.Clause> clauses = new ArrayList<>();
        int outer = depth;
        while (tokens.acceptWord("for")) {
            descend();
            clauses.add(clause());
        }
        depth = outer;
        return clauses.isEmpty() ? body : new Expr.Comprehension(tokens.since(start), body, List.copyOf(clauses));
    }

    private Expr.Clause clause() {
        if (tokens.current().kind() != Token.Kind.NAME) {
            throw tokens.expected("a variable after 'for'");
        }
        String variable = tokens.advance().text();
        if (!tokens.acceptWord("in")) {
            throw tokens.expected("'in'");
        }
        Expr first = logical(false);
        Expr last = tokens.accept("..") ? logical(false) : null;
        Place start = tokens.current().place();
        List<Expr> filters = new ArrayList<>();
        while (tokens.acceptWord("if")) {
            filters.add(logical(false));
        }
        if (!filters.isEmpty() && tokens.current().isWord("else")) {
            throw tokens.error(
                    "an 'if' after 'for' only picks items; to choose a value, write [a if c else b for ...]");
        }
        Expr filter = filters.isEmpty() ? null : new Expr.Logical(tokens.since(start), true, List.copyOf(filters));
        return new Expr.Clause(variable, first, last, filter);
    }

    private Expr call(Expr.Name function) {
        Token open = tokens.advance();
        List<Expr.Argument> arguments = new ArrayList<>();
        while (!tokens.current().is(")")) {
            Expr value = comprehensionOrExpression();
            boolean named = value instanceof Expr.Name && tokens.accept("=");
            arguments.add(named ? new Expr.Argument((Expr.Name) value, expression()) : new Expr.Argument(null, value));
            if (!tokens.accept(",")) {
                break;
            }
        }
        tokens.close(")", open);
        return new Expr.Invocation(tokens.since(function.place()), function, List.copyOf(arguments));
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
                    .at(tokens.current().place());
        }
    }
}
