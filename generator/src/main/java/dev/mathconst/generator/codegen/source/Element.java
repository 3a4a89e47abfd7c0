package dev.mathconst.generator.codegen.source;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.MachineType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/**
 * The Java types in which numbers are stored. A number travels as a Double, a BigInteger, a BigDecimal or a {@link
 * BitPattern}.
 */
public enum Element {
    DOUBLE(TypeName.DOUBLE, 16),
    FLOAT(TypeName.FLOAT, 8),
    BYTE(TypeName.BYTE, 2),
    SHORT(TypeName.SHORT, 4),
    CHAR(TypeName.CHAR, 4),
    INT(TypeName.INT, 8),
    LONG(TypeName.LONG, 16),
    BOOLEAN(TypeName.BOOLEAN, 1),
    BIG_INTEGER(ClassName.get(BigInteger.class), 0),
    BIG_DECIMAL(ClassName.get(BigDecimal.class), 0);

    @SuppressWarnings("ImmutableEnumChecker") // A TypeName only caches its text.
    private final TypeName type;

    private final int hexDigits;

    /** An integer that means its bits, and so is spelt in hexadecimal. */
    public static final class BitPattern extends BigInteger {
        private static final long serialVersionUID = 1;

        public BitPattern(BigInteger value) {
            super(value.toByteArray());
        }
    }

    Element(TypeName type, int hexDigits) {
        this.type = type;
        this.hexDigits = hexDigits;
    }

    public static Element of(FloatType type) {
        return type == FloatType.FLOAT ? FLOAT : DOUBLE;
    }

    public static Element of(MachineType type) {
        return type == MachineType.MASK ? BOOLEAN : valueOf(type.name());
    }

    public TypeName type() {
        return type;
    }

    /** The array of this many dimensions. */
    public TypeName array(int depth) {
        return depth == 0 ? type : ArrayTypeName.of(array(depth - 1));
    }

    public boolean isPrimitive() {
        return hexDigits > 0;
    }

    /** The expression for a primitive. */
    public CodeBlock literal(Number value) {
        double real = value.doubleValue();
        return Double.isFinite(real)
                ? CodeBlock.of("$L", digits(value))
                : CodeBlock.of(
                        "$T.$L",
                        type.box(),
                        Double.isNaN(real) ? "NaN" : real > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    }

    /** A finite number as source spells it. */
    public String digits(Number value) {
        if (value instanceof BitPattern) {
            StringBuilder hex = new StringBuilder();
            pack(value, hex);
            String cast = hexDigits < INT.hexDigits && value.longValue() < 0 ? "(" + type + ") " : "";
            return cast + "0x" + hex.toString().toUpperCase(Locale.ROOT) + (this == LONG ? "L" : "");
        }
        return switch (this) {
            case DOUBLE -> Literals.of(value.doubleValue(), FloatType.DOUBLE);
            case FLOAT -> Literals.of(value.doubleValue(), FloatType.FLOAT);
            case BOOLEAN -> String.valueOf(value.intValue() != 0);
            default -> value + (this == LONG ? "L" : "");
        };
    }

    /** Appends a primitive's bits in hexadecimal, or another number's digits and a space. */
    public void pack(Number value, StringBuilder text) {
        if (!isPrimitive()) {
            text.append(value).append(' ');
            return;
        }
        long bits = switch (this) {
            case DOUBLE -> Double.doubleToLongBits(value.doubleValue());
            case FLOAT -> Float.floatToIntBits(value.floatValue());
            default -> value.longValue();
        };
        for (int shift = 4 * (hexDigits - 1); shift >= 0; shift -= 4) {
            text.append(Character.forDigit((int) (bits >>> shift) & 15, 16));
        }
    }

    public int hexDigits() {
        return hexDigits;
    }
}
