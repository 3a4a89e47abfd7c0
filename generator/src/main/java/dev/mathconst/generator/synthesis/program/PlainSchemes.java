package dev.mathconst.generator.synthesis.program;

import java.util.Arrays;

/** Horner's rule, its second-order form and Estrin's scheme (Knuth, TAOCP 4.6.4), without their zero terms. */
final class PlainSchemes {
    /** The most terms in a polynomial that is one tree. */
    private static final int LONE_TREE = 16;

    /** A longer one is trees of this many, joined by Horner's rule, so that few values are live at once. */
    private static final int JOINED_TREE = 8;

    /** The degree from which a third chain pays for its power. */
    private static final int THIRD_ORDER_FROM = 9;

    /** The highest degree that fits in one vector loop without FMA. */
    private static final int ONE_LOOP = 19;

    /** A run of this many missing terms is crossed with one power, not step by step. */
    private static final int LONG_GAP = 4;

    private final TermBuilder builder;
    private final Terms terms;
    private final Recipe recipe;
    private final String name;
    private final boolean quotient;

    PlainSchemes(TermBuilder builder, Terms terms, Recipe recipe, String name, boolean quotient) {
        this.quotient = quotient;
        this.builder = builder;
        this.terms = terms;
        this.recipe = recipe;
        this.name = name;
    }

    /** The highest power of the variable that Estrin's scheme forms. */
    static int highestTreePower(Terms terms) {
        int stride = terms.stride(0);
        int span = (terms.degree() - terms.next(0)) / stride;
        return stride * Math.min(treeTerms(span), Integer.highestOneBit(span));
    }

    /** The whole polynomial. */
    Step whole() {
        int lowest = terms.next(0);
        if (lowest < 0) {
            return builder.zero;
        }
        int second = terms.next(lowest + 1);
        if (lowest == 1 && second == 3 && terms.stride(0) == 2 && allOnes(terms.high(1))) {
            // In x + x^3 P(x^2) only the last sum rounds at the size of the result.
            Step rest = from(second);
            // Adding zero makes the small term -0.0 at both zeros, so that the sum keeps the sign of x.
            Step cube = terms.high(second)[0] < 0
                    ? builder.multiplyAdd(builder.power(2), builder.power(1), builder.zero)
                            .named(builder.power(1).name() + 3)
                    : builder.power(3);
            return builder.multiplyAdd(rest, cube, builder.power(1));
        }
        return raise(from(lowest), lowest, 1, builder.zero);
    }

    /** {@code addend} plus the terms above {@code power}, divided by the variable to that power. */
    Step above(int power, Step addend) {
        int next = terms.next(power + 1);
        if (next < 0) {
            return addend;
        }
        int gap = next - power;
        return raise(from(next), gap, gap % 2 == 0 ? terms.stride(next) : 1, addend);
    }

    /** The terms from {@code first} on, which is present, divided by the variable to that power. */
    private Step from(int first) {
        int stride = terms.stride(first);
        if (recipe.scheme() == Scheme.HORNER || recipe.scheme() == Scheme.COMPENSATED) {
            return horner(first, stride, terms.degree() + 1, builder.zero, name);
        }
        int start = first;
        for (int i = 0; i < recipe.serial() && start < terms.degree(); i++) {
            start = terms.next(start + 1);
        }
        int order = switch (recipe.scheme()) {
            case ESTRIN -> 0;
            case HORNER2 -> 2;
            default -> fastestOrder((terms.degree() - start) / stride, stride);
        };
        Step upper = order == 0 ? trees(start, stride) : chains(start, stride, order);
        return horner(first, stride, start, upper.named(name), name);
    }

    /**
     * The rule of {@link Scheme#AUTO}: the number of chains, or 0 for Estrin's tree. It takes the lowest latency among
     * the forms whose bulk loop C2 vectorizes in one piece on both JDK 17 and 25.
     */
    private int fastestOrder(int span, int stride) {
        boolean bare = stride == 1 && recipe.serial() == 0 && recipe.compensated() == 0 && builder.isUnshifted();
        if (builder.fused()) {
            return span < LONE_TREE ? 0 : span > 2 * ONE_LOOP && bare ? 3 : 2;
        }
        if (quotient) {
            // The numerator and the denominator are two chains already.
            return 1;
        }
        return bare && span >= THIRD_ORDER_FROM ? 3 : 2;
    }

    /** Horner's rule on every {@code stride}th power from {@code first} below {@code end}, where {@code sum} starts. */
    private Step horner(int first, int stride, int end, Step start, String variable) {
        Step sum = start;
        int reached = end;
        for (int power = first + Math.floorDiv(end - 1 - first, stride) * stride; power >= first; power -= stride) {
            if (terms.has(power)) {
                sum = raise(sum, reached - power, stride, coefficient(power), variable)
                        .named(variable);
                reached = power;
            }
        }
        return raise(sum, reached - first, stride, builder.zero, variable).named(variable);
    }

    /** Horner's rule of any order: that many independent chains, and then their sum. */
    private Step chains(int first, int stride, int order) {
        Step[] chains = new Step[order];
        Arrays.fill(chains, builder.zero);
        // The chains advance in turns, so that a loop cut from the program has a stretch of each to overlap.
        int turn = (terms.degree() - first) / stride > ONE_LOOP ? order * stride : terms.degree() + 1;
        Step sum = builder.zero;
        for (int start = first + (terms.degree() - first) / turn * turn; start >= first; start -= turn) {
            for (int i = 0; i < order; i++) {
                int lowest = start + i * stride;
                int end = chains[i].is(0) ? Math.min(lowest + turn, terms.degree() + 1) : lowest + turn;
                chains[i] = horner(lowest, order * stride, end, chains[i], name + i);
                if (start == first) {
                    sum = i == 0 ? chains[0] : join(chains[i], i * stride, sum).named(name);
                }
            }
        }
        return sum;
    }

    private Step trees(int first, int stride) {
        int count = treeTerms((terms.degree() - first) / stride);
        int width = count * stride;
        Step sum = builder.zero;
        for (int start = first + (terms.degree() - first) / width * width; start >= first; start -= width) {
            sum = join(sum, width, tree(start, stride, count)).named(name);
        }
        return sum;
    }

    private static int treeTerms(int span) {
        return span < LONE_TREE ? LONE_TREE : JOINED_TREE;
    }

    /**
     * Estrin's tree of {@code count} terms. It goes level by level, and forms each power just before its first use: in
     * other orders C2 pairs the wrong operations of neighbouring rounds of a loop, and gives up on vectors.
     */
    private Step tree(int first, int stride, int count) {
        Step[] sums = new Step[count];
        for (int i = 0; i < count; i++) {
            sums[i] = terms.has(first + i * stride) ? coefficient(first + i * stride) : builder.zero;
        }
        for (int half = 1; half < count; half *= 2) {
            for (int i = 0; i < count; i += 2 * half) {
                sums[i] = join(sums[i + half], half * stride, sums[i]).named(name + i / 2);
            }
        }
        return sums[0];
    }

    private Step join(Step upper, int power, Step lower) {
        return upper.is(0) ? lower : builder.multiplyAddPresent(upper, builder.power(power), lower);
    }

    private Step raise(Step value, int gap, int stride, Step addend) {
        return raise(value, gap, stride, addend, name);
    }

    /** {@code value * t^gap + addend}, by factors of {@code t^stride}. */
    private Step raise(Step value, int gap, int stride, Step addend, String variable) {
        if (value.is(0) || gap == 0) {
            return builder.addPresent(value, addend);
        }
        if (gap >= LONG_GAP * stride && recipe.scale() <= 0 && terms.toleratesPower(builder.type(), gap)) {
            return join(value, gap, addend);
        }
        Step product = value;
        for (int left = gap; left > stride; left -= stride) {
            product = builder.multiply(product, builder.power(stride)).named(variable);
        }
        return join(product, stride, addend);
    }

    private Step coefficient(int power) {
        return builder.constant(terms.high(power));
    }

    private static boolean allOnes(double[] values) {
        for (double value : values) {
            if (value != 1) {
                return false;
            }
        }
        return true;
    }
}
