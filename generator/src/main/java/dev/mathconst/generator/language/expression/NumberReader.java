package dev.mathconst.generator.language.expression;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Place;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** Reads one literal exactly: decimal, hexadecimal (floats too), octal or binary, with Java's and C's suffixes. */
final class NumberReader {
    private final String text;
    private final String source;
    private final int start;
    private int position;

    NumberReader(String text, String source, int start) {
        this.text = text;
        this.source = source;
        this.start = start;
        this.position = start;
    }

    Token read() {
        Budget.check();
        int radix = radix();
        String whole = digits(radix);
        boolean point = radix >= 10 && at(0) == '.' && at(1) != '.';
        position += point ? 1 : 0;
        String fraction = point ? digits(radix) : "";
        if (whole.isEmpty() && fraction.isEmpty()) {
            throw error("this number has no digits");
        }
        int beforeExponent = position;
        long exponent = radix < 10 ? 0 : exponent(radix == 10 ? 'e' : 'p');
        if (radix == 10 && !point && position == beforeExponent && whole.length() > 1 && whole.charAt(0) == '0') {
            throw error("a leading zero means octal in Java and C; drop it, or write 0o for octal");
        }
        skipSuffix();
        if (at(0) == '.' && at(1) != '.') {
            position++;
            throw error("this number has a second decimal point; group digits with _ only");
        }
        try {
            return new Token(
                    Token.Kind.NUMBER,
                    text.substring(start, position),
                    place(),
                    value(whole + fraction, radix, fraction.length(), exponent));
        } catch (ComputationException e) {
            throw e.at(place());
        }
    }

    private static Rational value(String digits, int radix, int places, long exponent) {
        Limits.checkIntegerBits(digits.length() * StrictMath.log(radix) / StrictMath.log(2));
        BigInteger mantissa = parse(digits, radix);
        if (mantissa.signum() == 0) {
            return Rational.ZERO;
        }
        long scale = exponent - (radix == 10 ? places : 4L * places);
        Limits.checkIntegerBits(Math.abs((double) scale) * (radix == 10 ? Integers.LOG2_TEN : 1));
        return radix == 10
                ? Rational.of(new BigDecimal(mantissa, (int) -scale))
                : Rational.of(mantissa).scaleByTwo((int) scale);
    }

    /** By halves: {@link BigInteger}'s own parser is quadratic. */
    private static BigInteger parse(String digits, int radix) {
        if (digits.length() < 1000) {
            return new BigInteger(digits, radix);
        }
        int half = digits.length() / 2;
        return parse(digits.substring(0, half), radix)
                .multiply(BigInteger.valueOf(radix).pow(digits.length() - half))
                .add(parse(digits.substring(half), radix));
    }

    private int radix() {
        int prefix = at(0) == '0' ? "xob".indexOf(at(1)) : -1;
        position += prefix < 0 ? 0 : 2;
        return switch (prefix) {
            case 0 -> 16;
            case 1 -> 8;
            case 2 -> 2;
            default -> 10;
        };
    }

    private String digits(int radix) {
        StringBuilder digits = new StringBuilder();
        while (isDigit(at(0), radix) || (at(0) == '_' && digits.length() > 0 && isDigit(at(1), radix))) {
            if (at(0) != '_') {
                digits.append(at(0));
            }
            position++;
        }
        return digits.toString();
    }

    private static boolean isDigit(char c, int radix) {
        return c < 128 && Character.digit(c, radix) >= 0;
    }

    private long exponent(char mark) {
        boolean negative = at(1) == '-' || at(1) == '−';
        int signs = negative || at(1) == '+' ? 1 : 0;
        if (at(0) != mark || !Lexer.isDigit(at(1 + signs))) {
            return 0;
        }
        position += 1 + signs;
        long size = 0;
        String digits = digits(10);
        for (int k = 0; k < digits.length(); k++) {
            size = Math.min(10 * size + digits.charAt(k) - '0', Integer.MAX_VALUE);
        }
        return negative ? -size : size;
    }

    /** A type suffix changes nothing: the literal is exact, and is rounded once, later. */
    private void skipSuffix() {
        int length = 0;
        while (Lexer.isNameStart(at(length)) || Lexer.isDigit(at(length))) {
            length++;
        }
        String suffix = text.substring(position, position + length).toLowerCase(Locale.ROOT);
        if (List.of("f", "d", "l", "ll", "u", "ul", "ull").contains(suffix)) {
            position += length;
        }
    }

    /** The character at this distance, an ASCII letter in lower case. */
    private char at(int distance) {
        char c = position + distance < text.length() ? text.charAt(position + distance) : '\0';
        return c >= 'A' && c <= 'Z' ? (char) (c + 'a' - 'A') : c;
    }

    private Place place() {
        return new Place(source, start, position);
    }

    private MathException error(String message) {
        return new MathException(message).at(place());
    }
}
