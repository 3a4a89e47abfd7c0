package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.approximation.Parity;

/**
 * How carefully a design is carried out.
 *
 * @param level 0 for plain arithmetic; else pairs are used, and that many leading terms of a kernel are taken exactly
 * @param allowed the relative error that a kernel or an inner block may have
 */
record Rigor(int level, double allowed) {
    boolean isPlain() {
        return level == 0;
    }

    Rigor allowing(double factor) {
        return new Rigor(level, allowed * factor);
    }

    /** The highest power whose coefficient has two parts, or -1. */
    int twoPartPower(Parity parity) {
        return level == 0 ? -1 : parity == Parity.NONE ? level - 1 : 2 * level - (parity == Parity.ODD ? 1 : 2);
    }

    /** What to ask of an inner block. */
    Need inner(double from, double to) {
        return new Need(from, to, allowed, 0, !isPlain());
    }

    /** The pair itself, or in plain arithmetic its rounded sum. */
    TrackedPair carry(TrackedPair number) {
        return isPlain() ? number.plain().asPair() : number;
    }

    TrackedPair normalized(TrackedPair number) {
        return isPlain() ? carry(number) : number.normalized();
    }

    TrackedPair add(TrackedPair a, TrackedPair b) {
        return isPlain() ? a.plain().add(b.plain()).asPair() : a.add(b);
    }

    TrackedPair addSmaller(TrackedPair a, TrackedPair b) {
        return isPlain() ? add(a, b) : a.addSmaller(b);
    }

    TrackedPair multiply(TrackedPair a, TrackedPair b) {
        return isPlain() ? a.plain().multiply(b.plain()).asPair() : a.multiply(b);
    }

    TrackedPair divide(TrackedPair a, TrackedPair b) {
        if (isPlain()) {
            return a.plain().divide(b.plain()).asPair();
        }
        return ShortQuotient.serves(a.high().sheet.arithmetic, allowed) ? ShortQuotient.of(a, b) : a.divide(b);
    }

    TrackedPair sqrt(TrackedPair a) {
        return isPlain() ? a.plain().sqrt().asPair() : a.sqrt();
    }
}
