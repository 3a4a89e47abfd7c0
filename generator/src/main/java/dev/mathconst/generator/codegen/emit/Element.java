package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.math.number.FloatType;

/** The Java types in which numbers are stored. A number travels as a Double, a BigInteger or a BigDecimal. */
enum Element {
    DOUBLE("double", 16),
    FLOAT("float", 8),
    INT("int", 8),
    LONG("long", 16),
    BIG_INTEGER("#BigInteger", 0),
    BIG_DECIMAL("#BigDecimal", 0);

    private final String type;
    private final int hexDigits;

    Element(String type, int hexDigits) {
        this.type = type;
        this.hexDigits = hexDigits;
    }

    static Element of(FloatType type) {
        return type == FloatType.FLOAT ? FLOAT : DOUBLE;
    }

    /** The type as {@link Code} writes it. */
    String type() {
        return type;
    }

    boolean isPrimitive() {
        return hexDigits > 0;
    }

    /** The literal of a primitive. */
    String literal(Number value) {
        return switch (this) {
            case DOUBLE ->
                Double.isNaN(value.doubleValue()) ? "#Double.NaN" : Literals.of(value.doubleValue(), FloatType.DOUBLE);
            case FLOAT ->
                Double.isNaN(value.doubleValue()) ? "#Float.NaN" : Literals.of(value.doubleValue(), FloatType.FLOAT);
            default -> value + (this == LONG ? "L" : "");
        };
    }

    /** Appends a primitive's bits in hexadecimal, or another number's digits and a space. */
    void pack(Number value, StringBuilder text) {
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

    int hexDigits() {
        return hexDigits;
    }
}
