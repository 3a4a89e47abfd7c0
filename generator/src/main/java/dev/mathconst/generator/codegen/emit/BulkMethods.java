package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.math.number.FloatType;
import org.jspecify.annotations.Nullable;

/** The two public bulk methods of a function, around a loop that the caller supplies. */
final class BulkMethods {
    /** Arguments that are checked together and then evaluated together, while they are in the cache. */
    private static final int GUARDED_BLOCK = 1024;

    /** The arguments for which a loop gives the scalar method's bits: those, or those whose size, is in a range. */
    record Guard(double low, double high, boolean magnitude) {}

    private final ClassLayout layout;
    private final FloatType type;
    private final String name;
    private final Code code = new Code();
    private boolean throwing;

    BulkMethods(ClassLayout layout, FloatType type, String name) {
        this.layout = layout;
        this.type = type;
        this.name = name;
    }

    /** The statements that apply {@code body}, which sets {@code out[i]} from x, from {@code from} to {@code to}. */
    static String loop(FloatType type, String body, boolean readsX) {
        return new Code()
                .open("for (int i = from; i < to; i++)")
                .line(readsX ? type.keyword() + " x = in[i];" : "")
                .line(body)
                .close()
                .toString();
    }

    /** The statements that call the scalar method for each argument. */
    String scalarLoop() {
        return loop(type, "out[i] = " + name + "(in[i]);", false);
    }

    /** Has the scalar method throw for the first argument outside a range, before anything is written. */
    void throwOutside(double low, double high) {
        throwing = true;
        code.line(layout.support().checkRange() + "(in.length, inOffset, length);")
                .line("int outside = " + layout.support().firstOutside(type) + "(in, inOffset, inOffset + length, "
                        + range(low, high) + ");")
                .open("if (outside < inOffset + length)")
                .line("// Throws.")
                .line(name + "(in[outside]);")
                .close();
    }

    /** The statements that move each argument into a range. */
    String clamp(double low, double high) {
        return layout.support().clamp(type) + "(in, out, from, to, " + range(low, high) + ");\nin = out;\n";
    }

    /**
     * Adds the methods.
     *
     * @param loop statements that fill {@code out} from {@code in}, between the indices {@code from} and {@code to}
     * @param guard the arguments that the loop can take, or null for all; a block with any other goes to the scalar method
     */
    void emit(String loop, @Nullable Guard guard) {
        code.line("in = " + layout.support().align(type) + "(in, inOffset, out, outOffset, length);");
        if (guard == null) {
            code.line("int from = outOffset;\nint to = outOffset + length;").line(loop);
        } else {
            code.line("int end = outOffset + length;")
                    .open("for (int from = outOffset, to; from < end; from = to)")
                    .line("to = from + #Math.min(" + GUARDED_BLOCK + ", end - from);")
                    .open("if (" + test(guard) + ")")
                    .line(loop)
                    .reopen("else")
                    .line(scalarLoop())
                    .close()
                    .close();
        }
        String array = type.keyword() + "[] ";
        String lead = "Applies {@link #" + name + "(" + type.keyword() + ")} to ";
        Holder holder = layout.holder(type);
        holder.add(new Code()
                .line(name + "(in, 0, out, 0, in.length);")
                .asPublic(
                        "void " + name + "(" + array + "in, " + array + "out)",
                        failures(Docs.of(lead + "each element, with the same bits.")
                                .tag("param in", "the arguments")
                                .tag(
                                        "param out",
                                        "receives the results; it may be {@code in}, and must not be shorter"))));
        holder.add(code.asPublic(
                "void " + name + "(" + array + "in, int inOffset, " + array + "out, int outOffset, int length)",
                failures(Docs.of(lead + "a range, with the same bits. The two ranges may overlap.")
                        .tag("param in", "the arguments")
                        .tag("param inOffset", "the index of the first argument")
                        .tag("param out", "receives the results")
                        .tag("param outOffset", "the index of the first result")
                        .tag("param length", "the number of arguments"))));
    }

    private String test(Guard guard) {
        String arguments = "(in, from, to, " + range(guard.low(), guard.high()) + ")";
        return guard.magnitude()
                ? layout.support().sizesWithin(type) + arguments
                : layout.support().firstOutside(type) + arguments + " == to";
    }

    private Docs failures(Docs docs) {
        return throwing
                ? docs.tag(
                        "throws java.lang.IllegalArgumentException",
                        "if an argument is outside the interval; nothing is written then")
                : docs;
    }

    private String range(double low, double high) {
        return Literals.of(low, type) + ", " + Literals.of(high, type);
    }
}
