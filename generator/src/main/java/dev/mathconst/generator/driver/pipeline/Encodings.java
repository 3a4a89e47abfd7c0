package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.BinaryFormat;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigInteger;

/** The ways in which an integer stands for a rounded real number. */
final class Encodings {
    private Encodings() {}

    /** The integer nearest to the number times {@code 2^fractionBits}. Far outside its type, a code is only as large. */
    record FixedPoint(int fractionBits, IntegerConstant.Type type, boolean unsigned) implements Request.Encoder {
        /** Beyond every primitive type. */
        private static final int FAR_BITS = Long.SIZE + 2;

        private static final BigInteger FAR = BigInteger.ONE.shiftLeft(FAR_BITS);

        @Override
        public String name() {
            return fractionBits + " fraction bits";
        }

        @Override
        public BigInteger code(Rational value) {
            BigInteger code = value.scaleByTwo(fractionBits).round();
            return isBounded() ? code.min(FAR).max(FAR.negate()) : code;
        }

        @Override
        public BigInteger code(Ball point) {
            long top = point.midpointTop() + fractionBits;
            if (top > FAR_BITS && isBounded()) {
                return point.isNegative() ? FAR.negate() : FAR;
            }
            return top < 0 ? BigInteger.ZERO : code(point.toRational());
        }

        private boolean isBounded() {
            return type != IntegerConstant.Type.BIG_INTEGER;
        }

        @Override
        public boolean hasSignedZero() {
            return false;
        }

        @Override
        public Table prepare(Table table) {
            return FixedPointFilters.prepare(table, fractionBits, isBounded() ? type.most(unsigned) : null);
        }
    }

    /** The bits of the nearest number of a floating-point format, read as unsigned; those of an infinity on overflow. */
    record FloatBits(BinaryFormat format) implements Request.Encoder {
        @Override
        public String name() {
            return format.name();
        }

        @Override
        public BigInteger code(Rational value) {
            return BigInteger.valueOf(format.toBits(format.round(value, BinaryFormat.Rounding.NEAREST)));
        }

        @Override
        public BigInteger code(Ball point) {
            return BigInteger.valueOf(
                    format.toBits(format.round(point.mantissa(), point.exponent(), BinaryFormat.Rounding.NEAREST)));
        }

        @Override
        public boolean hasSignedZero() {
            return true;
        }
    }
}
