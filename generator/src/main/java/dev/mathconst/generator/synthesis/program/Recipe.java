package dev.mathconst.generator.synthesis.program;

/**
 * How to evaluate a polynomial. {@link Recipes} lists the useful ones.
 *
 * @param scheme the scheme of the terms that the other two settings leave; {@code AUTO} leaves it to {@link Recipes}
 * @param serial how many of the lowest of those terms are added last, one by one, as in Horner's rule
 * @param compensated how many of the last multiplications by the argument, with their sums, keep their rounding errors
 * @param scale the power of two by which the coefficients are multiplied and the result is divided, to keep the steps
 *     between them away from underflow or overflow
 */
public record Recipe(Scheme scheme, int serial, int compensated, int scale) {
    public Recipe(Scheme scheme, int serial, int compensated) {
        this(scheme, serial, compensated, 0);
    }

    boolean compensates() {
        return scheme == Scheme.COMPENSATED || compensated > 0;
    }

    public Recipe {
        if (serial < 0 || compensated < 0) {
            throw new IllegalArgumentException("not a recipe: " + scheme + ", " + serial + ", " + compensated);
        }
    }

    /** A scheme in its textbook form. */
    public static Recipe of(Scheme scheme) {
        return new Recipe(scheme, 0, 0);
    }

    /** For documentation: "Estrin's scheme, with the last 2 steps compensated". */
    public String description() {
        String name = switch (scheme) {
            case AUTO -> "the automatic scheme";
            case HORNER2 -> "second-order Horner";
            case ESTRIN -> "Estrin's scheme";
            case COMPENSATED -> "compensated Horner";
            default -> "Horner's rule";
        };
        if (compensated > 0 && scheme != Scheme.COMPENSATED) {
            name += ", with the last " + (compensated == 1 ? "step" : compensated + " steps") + " compensated";
        }
        return scale == 0 ? name : name + ", scaled by 2^" + scale;
    }
}
