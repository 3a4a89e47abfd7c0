package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.math.number.FloatType;
import java.util.Locale;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The private methods that entries share. Each is generated when first asked for, and its qualified name returned. */
final class Support {
    private final ClassLayout layout;
    private @Nullable Holder bulk;
    private @Nullable Holder scratch;
    private @Nullable Holder machine;
    private @Nullable Holder decimals;

    Support(ClassLayout layout) {
        this.layout = layout;
    }

    /** {@code checkRange(int size, int offset, int length)}: throws unless the range lies in an array of that size. */
    String checkRange() {
        return define(bulk(), "void checkRange(int size, int offset, int length)", """
                if (offset < 0 || length < 0 || length > size - offset) {
                    throw new #IndexOutOfBoundsException(
                            length + " elements from index " + offset + " do not fit in an array of " + size);
                }
                """);
    }

    /** {@code align(in, inOffset, out, outOffset, length)}: checks both ranges, and returns the array to read. */
    String align(FloatType type) {
        checkRange();
        return define(bulk(), "$[] align($[] in, int inOffset, $[] out, int outOffset, int length)", type, """
                checkRange(in.length, inOffset, length);
                checkRange(out.length, outOffset, length);
                if (inOffset == outOffset) {
                    return in;
                }
                // One index for both arrays lets the JIT compiler use vectors, and makes any overlap harmless.
                #System.arraycopy(in, inOffset, out, outOffset, length);
                return out;
                """);
    }

    /** {@code firstOutside(values, from, to, low, high)}: the first index of a NaN or a value outside, or {@code to}. */
    String firstOutside(FloatType type) {
        return define(bulk(), "int firstOutside($[] values, int from, int to, $ low, $ high)", type, """
                for (int i = from; i < to; i++) {
                    if (!(values[i] >= low && values[i] <= high)) {
                        return i;
                    }
                }
                return to;
                """);
    }

    /** {@code sizesWithin(values, from, to, low, high)}: whether every absolute value is in the range, and none NaN. */
    String sizesWithin(FloatType type) {
        boolean single = type == FloatType.FLOAT;
        String body = """
                // Sizes are in the order of their bits, so a difference is negative for one outside. No branch is needed.
                WORD least = BITS(low);
                WORD most = BITS(high);
                WORD signs = 0;
                for (int i = from; i < to; i++) {
                    WORD size = BITS(values[i]) & MASK;
                    signs |= (size - least) | (most - size);
                }
                return signs >= 0;
                """;
        return define(
                bulk(),
                "boolean sizesWithin($[] values, int from, int to, $ low, $ high)",
                type,
                body.replace("WORD", single ? "int" : "long")
                        .replace("BITS", single ? "#Float.floatToRawIntBits" : "#Double.doubleToRawLongBits")
                        .replace("MASK", single ? "#Integer.MAX_VALUE" : "#Long.MAX_VALUE"));
    }

    /** {@code clamp(in, out, from, to, low, high)}. */
    String clamp(FloatType type) {
        return define(bulk(), "void clamp($[] in, $[] out, int from, int to, $ low, $ high)", type, """
                for (int i = from; i < to; i++) {
                    out[i] = #Math.min(#Math.max(in[i], low), high);
                }
                """);
    }

    /** {@code doubles(int count, int length)} or its kin for a primitive type: the calling thread's working rows. */
    String rows(String primitive) {
        if (scratch == null) {
            scratch = layout.helper("Scratch", "Working rows for the bulk methods, made once for each thread.");
        }
        String field = primitive.toUpperCase(Locale.ROOT) + "S";
        if (scratch.firstSight(field)) {
            TypeName local = ParameterizedTypeName.get(Code.jdk("ThreadLocal"), Code.type(primitive + "[][]"));
            scratch.add(FieldSpec.builder(local, field, Modifier.STATIC, Modifier.FINAL)
                    .initializer(Code.of("new #ThreadLocal<>()"))
                    .build());
        }
        String body = """
                $[][] rows = FIELD.get();
                if (rows == null) {
                    rows = new $[count][length];
                    FIELD.set(rows);
                } else if (rows.length < count || rows[0].length < length) {
                    rows = new $[#Math.max(count, rows.length)][#Math.max(length, rows[0].length)];
                    FIELD.set(rows);
                }
                return rows;
                """;
        return define(
                scratch,
                "$[][] $s(int count, int length)".replace("$", primitive),
                body.replace("$", primitive).replace("FIELD", field));
    }

    /** A boolean constant: whether this JVM compiles {@code Math.fma} to one instruction. */
    String hasFma() {
        if (machine == null) {
            machine = layout.helper(
                    "Machine",
                    "Asks the JVM once whether {@code Math.fma} is one instruction. "
                            + "Without that it is thousands of times slower.");
            machine.add(Code.field("boolean", "HAS_FMA", "hasFma()").build());
            define(machine, "boolean hasFma()", """
                    try {
                        // By reflection, so that the class needs no module but java.base.
                        #Class<?> type = #Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
                        #Object bean = #Class.forName("java.lang.management.ManagementFactory")
                                .getMethod("getPlatformMXBean", #Class.class)
                                .invoke(null, type);
                        #Object option = type.getMethod("getVMOption", #String.class).invoke(bean, "UseFMA");
                        return "true".equals(option.getClass().getMethod("getValue").invoke(option));
                    } catch (#ReflectiveOperationException | #RuntimeException | #LinkageError unknown) {
                        return false;
                    }
                    """);
        }
        return machine.name() + ".HAS_FMA";
    }

    /** {@code polynomial(BigDecimal[] coefficients, BigDecimal t, MathContext)}: the value, with ten digits to spare. */
    String bigPolynomial() {
        if (decimals == null) {
            decimals = layout.helper("Decimals", "Polynomials in {@code BigDecimal}.");
        }
        define(
                decimals,
                "#BigDecimal horner(#BigDecimal[] c, #BigDecimal t, #MathContext context, boolean sizes)",
                """
                #BigDecimal sum = #BigDecimal.ZERO;
                for (int k = c.length - 1; k >= 0; k--) {
                    sum = sum.multiply(t, context).add(sizes ? c[k].abs() : c[k], context);
                }
                return sum;
                """);
        return define(decimals, "#BigDecimal polynomial(#BigDecimal[] c, #BigDecimal t, #MathContext context)", """
                if (context.getPrecision() > 0) {
                    #BigDecimal value = horner(c, t, new #MathContext(context.getPrecision() + 30), false);
                    #BigDecimal size = horner(c, t.abs(), #MathContext.DECIMAL64, true);
                    // Unless more than 15 digits have cancelled, the 30 extra ones were enough.
                    if (value.abs().scaleByPowerOfTen(15).compareTo(size) >= 0) {
                        return value;
                    }
                }
                return horner(c, t, #MathContext.UNLIMITED, false);
                """);
    }

    /** Gives {@code holder} a method unless it has it. */
    static String define(Holder holder, String head, String body) {
        if (holder.firstSight(head)) {
            holder.add(new Code().line(body).as(head));
        }
        return holder.name() + "." + head.substring(head.indexOf(' ') + 1, head.indexOf('('));
    }

    /** The same, with {@code $} standing for the type. */
    private static String define(Holder holder, String head, FloatType type, String body) {
        return define(holder, head.replace("$", type.keyword()), body.replace("$", type.keyword()));
    }

    private Holder bulk() {
        if (bulk == null) {
            bulk = layout.helper("Bulk", "What the bulk methods share.");
        }
        return bulk;
    }
}
