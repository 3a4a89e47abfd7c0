package dev.mathconst.generator.synthesis.whole;

/**
 * True values, with two bounds on how far the computed ones lie from them. Both hold; either may be infinite.
 *
 * @param relative over the size of the true value at the same argument
 */
record Deviation(Reach value, double relative, Wide absolute) {
    /** Covers the rounding of the few operations in doubles from which a relative bound is made. */
    private static final double SLACK = 1 + 0x1p-40;

    static Deviation none(Reach value) {
        return new Deviation(value, 0, Wide.ZERO);
    }

    /** Each bound is lowered to what the other implies. NaN counts as infinite. */
    static Deviation of(Reach value, double relative, Wide absolute) {
        if (relative == 0 || absolute.isZero()) {
            return none(value);
        }
        double own = Double.isNaN(relative) ? Double.POSITIVE_INFINITY : Math.max(Double.MIN_NORMAL, relative * SLACK);
        Wide implied = Double.isFinite(own) ? value.greatest().times(own) : Wide.INFINITY;
        return new Deviation(value, Math.min(own, absolute.over(value.least())), absolute.min(implied));
    }

    boolean isExact() {
        return relative == 0 || absolute.isZero();
    }

    /** The values as they are computed. */
    Reach computed() {
        if (isExact()) {
            return value;
        }
        Reach moved = value.widened(absolute);
        return relative < 1 ? moved.meet(value.widened(relative)) : moved;
    }

    /** With a further error that is bounded in both ways, the relative one over the computed value. */
    Deviation then(double moreRelative, Wide moreAbsolute) {
        return moreRelative == 0 || moreAbsolute.isZero()
                ? this
                : of(value, relative + moreRelative + product(relative, moreRelative), absolute.plus(moreAbsolute));
    }

    /** With a further error of this part of the computed value. */
    Deviation then(double moreRelative) {
        return moreRelative == 0
                ? this
                : then(moreRelative, value.greatest().plus(absolute).times(moreRelative));
    }

    /** With a further error of this size. */
    Deviation then(Wide moreAbsolute) {
        return moreAbsolute.isZero()
                ? this
                : of(value, relative + moreAbsolute.over(value.least()), absolute.plus(moreAbsolute));
    }

    /** A product of bounds, in which zero wins over infinity, and nothing underflows to zero. */
    static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : Math.max(Double.MIN_NORMAL, a * b);
    }
}
