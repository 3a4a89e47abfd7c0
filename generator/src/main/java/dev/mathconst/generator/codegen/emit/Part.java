package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigDecimal;
import java.util.List;

/** The real numbers that a value is emitted as: itself, or its two parts if anything in it is complex. */
enum Part {
    WHOLE("", ""),
    RE("Re", "the real part of "),
    IM("Im", "the imaginary part of ");

    private static final Rounded.Scalar ZERO = new Rounded.Scalar(0, Rational.ZERO, 0, 0, 0, BigDecimal.ZERO);

    private final String suffix;
    private final String lead;

    Part(String suffix, String lead) {
        this.suffix = suffix;
        this.lead = lead;
    }

    static List<Part> of(Rounded value) {
        return isComplex(value) ? List.of(RE, IM) : List.of(WHOLE);
    }

    private static boolean isComplex(Rounded value) {
        if (value instanceof Rounded.Listing listing) {
            for (Rounded item : listing.items()) {
                if (isComplex(item)) {
                    return true;
                }
            }
        }
        return value instanceof Rounded.Pair;
    }

    String methodSuffix() {
        return suffix;
    }

    String fieldSuffix() {
        return this == WHOLE ? "" : "_" + name();
    }

    String describe(String subject) {
        return lead + subject;
    }

    /** This part of a real or complex number. */
    Rounded.Scalar pick(Rounded number) {
        if (number instanceof Rounded.Pair pair) {
            return this == IM ? pair.im() : pair.re();
        }
        return this == IM ? ZERO : (Rounded.Scalar) number;
    }
}
