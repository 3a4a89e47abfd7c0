package dev.mathconst.prebuilt;

import dev.mathconst.generator.codegen.source.Code;

/**
 * Writes arithmetic on pairs as statements on local doubles, since a method cannot return two numbers without
 * allocating. A pair's high part is what plain arithmetic would give, and its low part is the error of that to first
 * order, so the high parts never wait for the low ones.
 */
final class PairCode {
    private static final String ZERO = "0";

    private final Code code = new Code();
    private int count;
    private boolean full;

    Code code() {
        return code;
    }

    /** Whether the products, quotients and roots that follow keep about 104 bits, and not 75. */
    void fullPrecision(boolean wanted) {
        full = wanted;
    }

    /** A double that has no error. */
    Pair exact(String value) {
        return new Pair(value, ZERO);
    }

    /** The variables {@code name} and {@code nameLow}. */
    Pair named(String name) {
        return new Pair(name, name + "Low");
    }

    /** A constant of elliptic.toml with its low part. */
    Pair constant(String name) {
        return new Pair("EllipticNumbers." + name, "EllipticNumbers.Low." + name);
    }

    /** Declares a double, and returns its name. */
    String let(String name, String value) {
        String unique = name + ++count;
        code.line("double $L = $L;", unique, value);
        return unique;
    }

    private static String join(String first, String sign, String second) {
        return second.equals(ZERO) ? first : first + sign + second;
    }

    private static String product(String high, String low) {
        return low.equals(ZERO) ? ZERO : high + " * " + low;
    }

    /** A number as two Java expressions, each of which can stand as a factor. */
    final class Pair {
        final String high;
        final String low;

        private Pair(String high, String low) {
            this.high = high;
            this.low = low;
        }

        /** A copy that may be {@link #set}. */
        Pair variable(String name) {
            return withLow(let(name, high), low);
        }

        void set(Pair value) {
            code.line("$L = $L;\n$L = $L;", high, value.high, low, value.low);
        }

        Pair negated() {
            return new Pair("-" + high, low.equals(ZERO) ? ZERO : "-" + low);
        }

        /** The product with a power of two, or its negative. */
        Pair scaled(String factor) {
            String name = let("scaled", high + " * " + factor);
            return low.equals(ZERO) ? exact(name) : withLow(name, low + " * " + factor);
        }

        /** The sum, for terms that do not cancel, or whose sum is only added to or rounded. */
        Pair plus(Pair other) {
            String sum = let("sum", high + " + " + other.high);
            String error = "Roundoff.ofSum(%s, %s, %s)".formatted(high, other.high, sum);
            return withLow(sum, join(join(error, " + ", low), " + ", other.low));
        }

        /** The difference, with the low part made small again. */
        Pair minus(Pair other) {
            Pair difference = plus(other.negated());
            return exact(difference.high).plus(exact(difference.low));
        }

        Pair times(Pair other) {
            String product = let("product", high + " * " + other.high);
            return withLow(product, timesLess(other, product));
        }

        Pair squared() {
            return times(this);
        }

        Pair over(Pair other) {
            String quotient = let("quotient", high + " / " + other.high);
            String excess = let("excess", exact(quotient).timesLess(other, high));
            return withLow(quotient, "(%s - %s) / %s".formatted(low, excess, other.high));
        }

        /** The square root, which at full precision needs a normal number. */
        Pair root() {
            String root = let("root", "Math.sqrt(" + high + ")");
            return withLow(
                    root,
                    full
                            ? "(%1$s - Roundoff.ofProduct(%2$s, %2$s, %3$s)) / (2 * %2$s)".formatted(low, root, high)
                            : "Roundoff.ofRoot(%s, %s, %s)".formatted(high, low, root));
        }

        /** The root of the sum of two squares, which need not be within range. */
        Pair hypot(Pair other) {
            String unit = let("unit", "Roundoff.twoTo(-Math.getExponent(%s + %s))".formatted(high, other.high));
            Pair sum = scaled(unit).squared().plus(other.scaled(unit).squared());
            return sum.root().scaled("(1 / " + unit + ")");
        }

        /** The product with one plus a small double. */
        Pair grown(String excess) {
            return plus(exact(let("growth", high + " * " + excess)));
        }

        String rounded() {
            return let("value", high + " + " + low);
        }

        /** The parts as two arguments of a call. */
        String arguments() {
            return high + ", " + low;
        }

        private String timesLess(Pair other, String near) {
            if (!full) {
                return "Roundoff.ofPairs(%s, %s, %s)".formatted(arguments(), other.arguments(), near);
            }
            String error = "Roundoff.ofProduct(%s, %s, %s)".formatted(high, other.high, near);
            return join(join(error, " + ", product(high, other.low)), " + ", product(other.high, low));
        }

        private Pair withLow(String name, String value) {
            code.line("double $LLow = $L;", name, value);
            return named(name);
        }
    }
}
