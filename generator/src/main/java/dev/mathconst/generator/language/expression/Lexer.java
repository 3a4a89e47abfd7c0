package dev.mathconst.generator.language.expression;

import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Place;
import dev.mathconst.generator.math.number.Rational;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Cuts an expression into tokens, reading the signs that people paste as their plain twins. */
final class Lexer {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String SYMBOLS = "+-*/^%!()[],=&|~√∛<>?:";
    private static final Set<String> PAIRS = Set.of("..", "//", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||");
    private static final Map<Character, String> PASTED_RELATIONS = Map.of('≤', "<=", '≥', ">=", '≠', "!=");
    private static final String PASTED = "−–‐‑×·⋅∙∗÷⁄∕";
    private static final String PLAIN = "----*****///";
    private static final String CURLY_QUOTES = "“”‘’„«»";

    private final String text;
    private final String source;
    private int position;

    Lexer(String text, String source) {
        this.text = text;
        this.source = source;
    }

    /** A lexer at the same position, for looking ahead. */
    Lexer copy() {
        Lexer copy = new Lexer(text, source);
        copy.position = position;
        return copy;
    }

    /** The next token; at the end of the text, an end token each time. */
    Token next() {
        while (position < text.length() && isBlank(text.charAt(position))) {
            position++;
        }
        int start = position;
        if (start == text.length()) {
            return token(Token.Kind.END, "", start);
        }
        char c = text.charAt(position++);
        if (isDigit(c) || (c == '.' && isDigit(peek()))) {
            Token number = new NumberReader(text, source, start).read();
            position = number.place().end();
            return number;
        }
        if (c == '⁻' || c == '⁺' || SUPERSCRIPTS.indexOf(c) >= 0) {
            return superscript(start);
        }
        if (c == 'π' || c == 'τ' || c == '∞') {
            return token(Token.Kind.NAME, c == 'π' ? "pi" : c == 'τ' ? "tau" : "inf", start);
        }
        if (isNameStart(c)) {
            while (isNameStart(peek()) || isDigit(peek()) || (peek() == '.' && isNameStart(charAt(position + 1)))) {
                position++;
            }
            return token(Token.Kind.NAME, text.substring(start, position), start);
        }
        return c == '"' || c == '\'' ? quoted(c, start) : symbol(c, start);
    }

    /** Whether a digit follows the last token at once. */
    boolean isAtDigit() {
        return isDigit(peek());
    }

    private Token superscript(int start) {
        position = SUPERSCRIPTS.indexOf(text.charAt(start)) >= 0 ? start : start + 1;
        StringBuilder digits = new StringBuilder();
        while (SUPERSCRIPTS.indexOf(peek()) >= 0) {
            digits.append(SUPERSCRIPTS.indexOf(text.charAt(position++)));
        }
        if (digits.length() == 0 || digits.length() > 18) {
            throw error("a raised exponent needs from 1 to 18 digits; write it with ^", start);
        }
        long power = Long.parseLong(digits.toString()) * (text.charAt(start) == '⁻' ? -1 : 1);
        return new Token(Token.Kind.SUPERSCRIPT, text.substring(start, position), place(start), Rational.of(power));
    }

    private Token quoted(char quote, int start) {
        int end = text.indexOf(quote, position);
        if (end < 0) {
            throw error("this quote is never closed", start);
        }
        position = end + 1;
        return token(Token.Kind.QUOTED, text.substring(start + 1, end), start);
    }

    private Token symbol(char c, int start) {
        if (text.startsWith(">>>", start)) {
            position = start + 3;
            throw error(
                    "integers here have no fixed width, so there is no >>>; write >> on one that is not negative",
                    start);
        }
        String pair = text.substring(start, Math.min(text.length(), start + 2));
        // In n!==6 the mark is a factorial.
        if (pair.equals("**") || (PAIRS.contains(pair) && !text.startsWith("!==", start))) {
            position++;
            return token(Token.Kind.SYMBOL, c == '*' ? "^" : pair, start);
        }
        String relation = PASTED_RELATIONS.get(c);
        if (relation != null) {
            return token(Token.Kind.SYMBOL, relation, start);
        }
        if (SYMBOLS.indexOf(c) >= 0 || PASTED.indexOf(c) >= 0) {
            char plain = SYMBOLS.indexOf(c) >= 0 ? c : PLAIN.charAt(PASTED.indexOf(c));
            return token(Token.Kind.SYMBOL, String.valueOf(plain), start);
        }
        if (CURLY_QUOTES.indexOf(c) >= 0) {
            throw error(c + " is a curly quote; write a straight one, \" or '", start);
        }
        int point = text.codePointAt(start);
        position = start + Character.charCount(point);
        String shown = point > ' ' && point < 127 ? "'" + c + "'" : String.format(Locale.ROOT, "U+%04X", point);
        throw error("unexpected character " + shown + (c == '{' ? "; write a table as [a, b]" : ""), start);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isNameStart(char c) {
        return Character.isLetter(c) || c == '_' || c == '$';
    }

    private char peek() {
        return charAt(position);
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private Place place(int start) {
        return new Place(source, start, position);
    }

    private Token token(Token.Kind kind, String spelling, int start) {
        return new Token(kind, spelling, place(start), Rational.ZERO);
    }

    private MathException error(String message, int start) {
        return new MathException(message).at(place(start));
    }
}
