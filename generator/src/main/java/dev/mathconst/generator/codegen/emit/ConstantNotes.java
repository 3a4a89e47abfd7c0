package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.BinaryFormat;
import dev.mathconst.generator.math.number.Limits;
import java.util.Objects;

/** The sentences of a constant's Javadoc that follow its formula. Each starts with a space. */
final class ConstantNotes {
    private ConstantNotes() {}

    static String of(Constant constant, Precision precision) {
        String form = switch (precision) {
            case BIG -> digits(constant.value());
            case FLOAT -> underflows(constant.underflows(precision), "{@code float}");
            case DOUBLE, LOW -> underflows(constant.underflows(precision), "{@code double}");
        };
        boolean counted = precision != Precision.BIG && !form.isEmpty();
        return form + bothParts(counted, constant.value()) + standing(constant.proven());
    }

    static String of(IntegerConstant constant) {
        IntegerConstant.Meaning meaning = constant.meaning();
        StringBuilder notes = new StringBuilder();
        if (meaning.format() != null) {
            notes.append(
                    meaning.format().equals(BinaryFormat.HALF)
                            ? " That is IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction, which"
                                    + " {@code Float.float16ToFloat} reads from Java 20 on."
                            : " That is the upper half of a {@code float}: a sign, 8 bits of exponent and 7 of"
                                    + " fraction, which {@code Float.intBitsToFloat(bits << 16)} reads.");
            notes.append(
                    underflows(constant.losses().underflows(), meaning.format().name()));
        }
        if (meaning.fractionBits() != null) {
            int bits = meaning.fractionBits();
            notes.append(" That is fixed point with " + bits + (bits == 1 ? " fraction bit" : " fraction bits")
                    + ": divide by 2^" + bits + " for the value.");
        }
        if (constant.hasSpreadGain()) {
            notes.append(" Before rounding, the filter's gain is spread over its sections.");
        }
        if (meaning.unsigned()) {
            notes.append(unsigned(constant.type()));
        }
        int clipped = constant.losses().clipped();
        if (clipped > 0) {
            notes.append(
                    clipped == 1
                            ? " 1 number does not fit, and is clipped to the end of the range."
                            : " " + Limits.grouped(clipped)
                                    + " numbers do not fit, and are clipped to the ends of the range.");
        }
        boolean counted = clipped > 0 || constant.losses().underflows() > 0;
        return notes + bothParts(counted, constant.value()) + standing(constant.proven());
    }

    private static String unsigned(IntegerConstant.Type type) {
        String reader = switch (type) {
            case BYTE -> "Byte.toUnsignedInt";
            case SHORT -> "Short.toUnsignedInt";
            case INT -> "Integer.toUnsignedLong";
            case LONG -> "Long.toUnsignedString";
            case CHAR, BIG_INTEGER -> null;
        };
        return reader == null ? "" : " The bits are unsigned, as {@code " + reader + "} reads them.";
    }

    private static String digits(Rounded value) {
        int count = value.scalars()
                .mapToInt(x -> Objects.requireNonNull(x.decimal()).precision())
                .max()
                .orElse(0);
        return (value instanceof Rounded.Listing ? " They have up to " : " It has ")
                + Limits.grouped(count)
                + (count == 1 ? " significant digit." : " significant digits.");
    }

    private static String underflows(long count, String type) {
        if (count <= 1) {
            return count == 0 ? "" : " 1 number is too small for " + type + ", and underflows to zero.";
        }
        return " " + Limits.grouped(count) + " numbers are too small for " + type + ", and underflow to zero.";
    }

    private static String bothParts(boolean counted, Rounded value) {
        return counted && Part.of(value).size() > 1 ? " That counts the real and imaginary parts together." : "";
    }

    private static String standing(boolean proven) {
        return proven ? "" : " The digits are not proven.";
    }
}
