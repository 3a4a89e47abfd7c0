package dev.mathconst.generator.codegen.layout;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.math.number.FloatType;
import java.math.MathContext;

/** The private methods that entries share. Each is generated when first asked for, and its qualified name returned. */
public final class Support {
    private static final TypeName INT = TypeName.INT;

    private final ClassLayout layout;

    Support(ClassLayout layout) {
        this.layout = layout;
    }

    /** {@code checkRange(int size, int offset, int length)}: throws unless the range lies in an array of that size. */
    public String checkRange() {
        return bulk().define(
                        Head.of(TypeName.VOID, "checkRange").with(INT, "size", "offset", "length"),
                        """
                if (offset < 0 || length < 0 || length > size - offset) {
                    throw new $T(
                            length + " elements from index " + offset + " do not fit in an array of " + size);
                }
                """,
                        IndexOutOfBoundsException.class);
    }

    /** Statements that check the two ranges of a call, and leave {@code in} to be read at the indices of the results. */
    public Code align(FloatType type) {
        checkRange();
        TypeName array = Element.of(type).array(1);
        return new Code()
                .line(
                        "in = $L(in, inOffset, out, outOffset, length);",
                        bulk().define(Head.of(array, "align").withRanges(array), """
                checkRange(in.length, inOffset, length);
                checkRange(out.length, outOffset, length);
                if (inOffset == outOffset) {
                    return in;
                }
                // One index for both arrays lets the JIT compiler use vectors, and makes any overlap harmless.
                $T.arraycopy(in, inOffset, out, outOffset, length);
                return out;
                """, System.class));
    }

    /** {@code firstOutside(values, from, to, low, high)}: the first index of a NaN or a value outside, or {@code to}. */
    public String firstOutside(FloatType type) {
        return bulk().define(rangeTest(INT, "firstOutside", type), """
                for (int i = from; i < to; i++) {
                    if (!(values[i] >= low && values[i] <= high)) {
                        return i;
                    }
                }
                return to;
                """);
    }

    /** {@code sizesWithin(values, from, to, low, high)}: whether every absolute value is in the range, and none NaN. */
    public String sizesWithin(FloatType type) {
        TypeName word = type == FloatType.FLOAT ? INT : TypeName.LONG;
        CodeBlock bits = CodeBlock.of(
                "$T.$L",
                Element.of(type).type().box(),
                type == FloatType.FLOAT ? "floatToRawIntBits" : "doubleToRawLongBits");
        return bulk().define(rangeTest(TypeName.BOOLEAN, "sizesWithin", type), """
                // Sizes are in the order of their bits, so a difference is negative for one outside. No branch is needed.
                $1T least = $2L(low);
                $1T most = $2L(high);
                $1T signs = 0;
                for (int i = from; i < to; i++) {
                    $1T size = $2L(values[i]) & $3T.MAX_VALUE;
                    signs |= (size - least) | (most - size);
                }
                return signs >= 0;
                """, word, bits, word.box());
    }

    private static Head rangeTest(TypeName returns, String name, FloatType type) {
        Element element = Element.of(type);
        return Head.of(returns, name)
                .with(element.array(1), "values")
                .with(INT, "from", "to")
                .with(element.type(), "low", "high");
    }

    /** A boolean constant: whether this JVM compiles {@code Math.fma} to one instruction. */
    public String hasFma() {
        Holder machine = layout.shared(
                "Machine",
                "Asks the JVM once whether {@code Math.fma} is one instruction. Without that it is thousands of times slower.");
        if (machine.isEmpty()) {
            machine.add(Code.field(TypeName.BOOLEAN, "HAS_FMA", CodeBlock.of("hasFma()"))
                    .build());
            machine.define(
                    Head.of(TypeName.BOOLEAN, "hasFma"),
                    """
                    try {
                        // By reflection, so that the class needs no module but java.base.
                        $1T<?> type = $1T.forName("com.sun.management.HotSpotDiagnosticMXBean");
                        $2T bean = $1T.forName("java.lang.management.ManagementFactory")
                                .getMethod("getPlatformMXBean", $1T.class)
                                .invoke(null, type);
                        $2T option = type.getMethod("getVMOption", $3T.class).invoke(bean, "UseFMA");
                        return "true".equals(option.getClass().getMethod("getValue").invoke(option));
                    } catch ($4T | $5T | $6T unknown) {
                        return false;
                    }
                    """,
                    Class.class,
                    Object.class,
                    String.class,
                    ReflectiveOperationException.class,
                    RuntimeException.class,
                    LinkageError.class);
        }
        return machine.name() + ".HAS_FMA";
    }

    /** {@code widen(float x)}: the same as a cast to double. */
    public String widen() {
        Holder floats = layout.shared(
                "Widening",
                "Makes a double of a float. On x86, older JIT compilers let a cast wait for whatever was last in its"
                        + " register, and so each call for the one before, which can take five times as long.");
        if (floats.isEmpty()) {
            floats.add(Code.field(TypeName.BOOLEAN, "BY_BITS", CodeBlock.of("castsWait()"))
                    .build());
            floats.define(Head.of(TypeName.BOOLEAN, "castsWait"), """
                    $1T processor = $2T.getProperty("os.arch", "");
                    return (processor.equals("amd64") || processor.equals("x86_64"))
                            && $2T.getProperty("java.specification.version", "").compareTo("21") < 0;
                    """, String.class, System.class);
        }
        return floats.define(
                Head.of(TypeName.DOUBLE, "widen").with(TypeName.FLOAT, "x"),
                """
                if (BY_BITS && $1T.abs(x) <= $2T.MAX_VALUE) {
                    long bits = ((long) $2T.floatToRawIntBits(x) << 29) & 0x8FFFFFFFFFFFFFFFL;
                    return $3T.longBitsToDouble(bits) * 0x1p896;
                }
                return x;
                """,
                Math.class,
                Float.class,
                Double.class);
    }

    /** {@code polynomial(BigDecimal[] coefficients, BigDecimal t, MathContext)}: the value, with ten digits to spare. */
    public String bigPolynomial() {
        Holder decimals = layout.shared("Decimals", "Polynomials in {@code BigDecimal}.");
        TypeName big = Element.BIG_DECIMAL.type();
        Head head = Head.of(big, "polynomial")
                .with(ArrayTypeName.of(big), "c")
                .with(big, "t")
                .with(ClassName.get(MathContext.class), "context");
        decimals.define(new Head(big, "horner", head.parameters()).with(TypeName.BOOLEAN, "sizes"), """
                $1T sum = $1T.ZERO;
                for (int k = c.length - 1; k >= 0; k--) {
                    sum = sum.multiply(t, context).add(sizes ? c[k].abs() : c[k], context);
                }
                return sum;
                """, big);
        return decimals.define(head, """
                if (context.getPrecision() > 0) {
                    $1T value = horner(c, t, new $2T(context.getPrecision() + 30), false);
                    $1T size = horner(c, t.abs(), $2T.DECIMAL64, true);
                    // Unless more than 15 digits have cancelled, the 30 extra ones were enough.
                    if (value.abs().scaleByPowerOfTen(15).compareTo(size) >= 0) {
                        return value;
                    }
                }
                return horner(c, t, $2T.UNLIMITED, false);
                """, big, MathContext.class);
    }

    private Holder bulk() {
        return layout.shared("Bulk", "What the bulk methods share.");
    }
}
