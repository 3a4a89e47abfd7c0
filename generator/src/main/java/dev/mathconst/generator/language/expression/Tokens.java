package dev.mathconst.generator.language.expression;

import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Place;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parser's position in an expression, and the errors for a token that cannot stand there. */
final class Tokens {
    private final Lexer lexer;
    private Token previous;
    private Token current;

    Tokens(String text, String source) {
        lexer = new Lexer(text, source);
        current = lexer.next();
        previous = current;
    }

    Token current() {
        return current;
    }

    Token previous() {
        return previous;
    }

    /** The token that comes {@code distance} after the current one. */
    Token ahead(int distance) {
        Lexer scout = lexer.copy();
        for (int k = 1; k < distance; k++) {
            scout.next();
        }
        return scout.next();
    }

    Token advance() {
        previous = current;
        current = lexer.next();
        return previous;
    }

    boolean accept(String symbol) {
        boolean present = current.is(symbol);
        if (present) {
            advance();
        }
        return present;
    }

    boolean acceptWord(String word) {
        boolean present = current.isWord(word);
        if (present) {
            advance();
        }
        return present;
    }

    /** What the current token means, if it is one of these symbols. */
    <T> @Nullable T symbolIn(Map<String, T> meanings) {
        return current.kind() == Token.Kind.SYMBOL ? meanings.get(current.text()) : null;
    }

    /** From {@code start} to the end of the last token that was taken. */
    Place since(Place start) {
        return start.through(previous.place());
    }

    void close(String closer, Token open) {
        if (!accept(closer)) {
            throw current.kind() == Token.Kind.END
                    ? new MathException("this '" + open.text() + "' is never closed; expected '" + closer + "'")
                            .at(open.place())
                    : unexpected("'" + closer + "'");
        }
    }

    /** Whether the current token is a comma between two digits, as in {@code 1,5}. */
    boolean isAtDecimalComma() {
        return current.is(",") && previous.kind() == Token.Kind.NUMBER && lexer.isAtDigit();
    }

    /** The error for a token that cannot follow a value, with the mend where the slip is a common one. */
    MathException unexpected(String expected) {
        String left = brief(previous);
        if (isAtDecimalComma()) {
            String right = brief(ahead(1));
            return error("the comma in " + left + "," + right + " is ambiguous; write " + left + "." + right
                    + " for a decimal point, " + left + right + " for one number, or [" + left + ", " + right
                    + "] for a table");
        }
        if (current.kind() == Token.Kind.NUMBER && previous.kind() == Token.Kind.NUMBER) {
            return error("an operator is missing between two numbers; write " + left + " * " + brief(current)
                    + ", or group the digits of one number with _");
        }
        if (previous.isWord("if") || current.isWord("else") || current.isWord("elif") || current.isWord("then")) {
            return error("a conditional is written a if condition else b, or condition ? a : b");
        }
        if (current.isWord("for")) {
            return error("a comprehension stands in brackets, as in [k^2 for k in 0..3]");
        }
        if (current.isWord("in")) {
            return error("'in' follows only the variable of a comprehension; to test a value, write == and or");
        }
        if (current.startsValue() && !current.is("~")) {
            String right = current.isWord("j") ? "i" : brief(current);
            return error(
                    "an operator is missing before '" + brief(current) + "'; to multiply, write " + left + "*" + right);
        }
        String mend = current.is(",") ? "; write a table as [a, b]" : current.is("=") ? "; to compare, write ==" : "";
        return error("expected " + expected + ", but " + found() + mend);
    }

    /** The error for a token where only {@code what} can stand. */
    MathException expected(String what) {
        return error("expected " + what + ", but " + found());
    }

    /** An error at the current token. */
    MathException error(String message) {
        return new MathException(message).at(current.place());
    }

    private String found() {
        return current.kind() == Token.Kind.END ? "the expression ends" : "found '" + brief(current) + "'";
    }

    private static String brief(Token token) {
        return token.text().length() > 40 ? token.text().substring(0, 40) + "..." : token.text();
    }
}
