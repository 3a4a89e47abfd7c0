package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.search.Points;

/** What an aim leaves for the error before the last rounding, and what such an error comes to after it. */
final class Tolerance {
    /** For correct rounding, the error at which primitives aim. It leaves some hundred floats to patch. */
    private static final double ROUNDING_AIM = 0x1p-46;

    /** For correct rounding, the error that a far tail may reach. */
    private static final double ROUNDING_LIMIT = 0x1p-42;

    /** What lies between the computed value and the result. */
    enum Ending {
        NOTHING(false, 0),
        ROUNDING(true, 0),
        /** An exponent is multiplied in, which rounds a subnormal result. */
        SCALING(false, 0.5),
        /** A pair is rounded first, which costs a subnormal result up to a quarter of an ulp more. */
        ROUNDING_AND_SCALING(true, 0.75);

        private final boolean rounds;
        private final double subnormalUlps;

        Ending(boolean rounds, double subnormalUlps) {
            this.rounds = rounds;
            this.subnormalUlps = subnormalUlps;
        }
    }

    /** Bounds on the error of results, and on the relative error before their last rounding. */
    record Errors(double relative, double ulps, double absolute, double unrounded) {
        static final Errors NONE = new Errors(0, 0, 0, 0);

        Errors max(Errors other) {
            return new Errors(
                    Math.max(relative, other.relative),
                    Math.max(ulps, other.ulps),
                    Math.max(absolute, other.absolute),
                    Math.max(unrounded, other.unrounded));
        }

        double in(Aim.Unit unit) {
            return switch (unit) {
                case ULP -> ulps;
                case RELATIVE -> relative;
                case ABSOLUTE -> absolute;
            };
        }
    }

    private final FloatType type;
    private final Aim aim;
    private final double unit;
    private final double cap;
    private final boolean inDoubles;

    Tolerance(FloatType type, Aim aim) {
        this(type, aim, 1, false);
    }

    private Tolerance(FloatType type, Aim aim, double cap, boolean inDoubles) {
        this.inDoubles = inDoubles;
        this.cap = cap;
        this.type = type;
        this.aim = aim;
        this.unit = Math.scalb(1.0, -type.bits());
        if (!(typical() > 0) || (aim.isCorrectRounding() && type != FloatType.FLOAT)) {
            throw new UnmetDemandException(
                    "max_error",
                    "max_error = " + this + " cannot be met: rounding the result to a " + type.keyword()
                            + " alone costs up to "
                            + (aim.unit() == Aim.Unit.RELATIVE ? Points.showError(unit) : "0.5ulp")
                            + (type == FloatType.FLOAT ? "" : ", and only floats can be rounded correctly")
                            + "; raise max_error");
        }
    }

    /** The same, but with a relative error of at most this before the last rounding. An absolute aim stays as it is. */
    Tolerance capped(double relative) {
        return new Tolerance(type, aim, relative, inDoubles);
    }

    /** Whether steps may compute in floats, as they may for an aim of an ulp or more. */
    boolean allowsFloats() {
        return !inDoubles && type == FloatType.FLOAT && typical() > 0x1.fp-26;
    }

    Tolerance withoutFloats() {
        return new Tolerance(type, aim, cap, true);
    }

    FloatType type() {
        return type;
    }

    Aim aim() {
        return aim;
    }

    boolean isAbsolute() {
        return aim.unit() == Aim.Unit.ABSOLUTE;
    }

    /** The relative error that an ordinary result may have before its rounding. */
    double typical() {
        if (aim.isCorrectRounding()) {
            return ROUNDING_AIM;
        }
        return Math.min(
                0x1p-7, isAbsolute() ? Math.max(aim.amount() / 2, unit / 2) : allowedRelative(Ending.ROUNDING, false));
    }

    /** The relative error that leaves the aim met. */
    double allowedRelative(Ending ending, boolean subnormal) {
        if (aim.isCorrectRounding()) {
            return ROUNDING_LIMIT;
        }
        double goal = aim.amount();
        double tail = subnormal ? ending.subnormalUlps : 0;
        if (aim.unit() == Aim.Unit.RELATIVE) {
            double last = Math.max(ending.rounds ? unit : 0, 2 * tail * unit);
            return Math.min(cap, (goal - last) / (1 + last) * (1 - 0x1p-30));
        }
        // With an error of an ulp, the computed value may lie in the next binade, where rounding costs twice as much.
        double normal = !ending.rounds ? goal : goal > 2 ? (goal - 1) / (1 + unit) : Math.min(goal - 0.5, 1);
        return Math.min(cap, unit * Math.min(normal, 2 * (goal - tail)) * (1 - 0x1p-30));
    }

    private boolean isSubnormal(Deviation error) {
        return !error.value().least().exceeds(2 * type.leastNormal());
    }

    private double relative(Deviation error) {
        return Math.min(
                error.relative(), error.absolute().over(error.value().least().max(Wide.of(type.leastNormal()))));
    }

    private double lastRounding(Deviation error, Ending ending) {
        Wide top = error.computed().greatest();
        double half = !ending.rounds || top.isZero()
                ? 0
                : new Wide(1, top.exponent()).times(unit).toDouble(true);
        return ending == Ending.NOTHING ? 0 : Math.nextUp(half + 2 * unit * type.leastNormal());
    }

    /** The part of the allowed error that this one takes: the aim is met if it is at most 1. */
    double usage(Deviation error, Ending ending) {
        double allowed = isAbsolute()
                ? (aim.amount() - lastRounding(error, ending)) * (1 - 0x1p-30)
                : allowedRelative(ending, isSubnormal(error));
        return allowed > 0
                ? (isAbsolute() ? error.absolute().toDouble(true) : relative(error)) / allowed
                : Double.POSITIVE_INFINITY;
    }

    Errors errors(Deviation error, Ending ending) {
        double early = relative(error);
        if (aim.isCorrectRounding()) {
            return new Errors(unit, 0.5, lastRounding(error, ending), early);
        }
        double tail = isSubnormal(error) ? ending.subnormalUlps : 0;
        double ulps = early / unit;
        double last = Math.max(ending.rounds ? unit : 0, 2 * tail * unit);
        return new Errors(
                sum(early, last * (1 + early)),
                Math.max(sum(ulps, !ending.rounds ? 0 : ulps < 1 ? 0.5 : 1 + early), sum(ulps / 2, tail)),
                sum(error.absolute().toDouble(true), lastRounding(error, ending)),
                early);
    }

    private static double sum(double a, double b) {
        return Double.isNaN(b) ? Double.POSITIVE_INFINITY : a == 0 || b == 0 ? a + b : Math.nextUp(a + b);
    }

    /** The errors of a result that is the number nearest to each of these values. */
    Errors ofNearest(Reach values, double result) {
        if (Double.isInfinite(result)) {
            return new Errors(unit, 0.5, Double.POSITIVE_INFINITY, 0);
        }
        Wide distance = values.add(Reach.of(-result, -result)).greatest();
        return distance.isZero()
                ? Errors.NONE
                : new Errors(
                        unit,
                        0.5,
                        Math.min(distance.toDouble(true), lastRounding(Deviation.none(values), Ending.ROUNDING)),
                        0);
    }

    /** The aim as a spec gives it. */
    @Override
    public String toString() {
        return Arguments.show(aim.amount()) + (aim.unit() == Aim.Unit.ULP ? "ulp" : "");
    }
}
