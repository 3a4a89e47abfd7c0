package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A finite impulse response, folded where its taps are symmetric or antisymmetric.
 *
 * <p>A block is filtered in passes, each of which adds a few taps to all its sums, two in a loop; with three, C2 no longer
 * unrolls it. JDK 17 vectorizes the loop only if its indices differ by whole vectors, so the taps of a pass lie a vector apart, and the
 * samples are copied to the start of a row first. JDK 25 does so only if it cannot see that the two taps read one array,
 * so each row has a second name. The single step adds the same terms in the same order.
 */
final class TapsEmitter {
    private static final int VECTOR_BYTES = 64;
    private static final int HEADER_BYTES = 16;
    private static final int TAPS_IN_PASS = 8;
    private static final int TAPS_IN_LOOP = 2;
    private static final int BLOCK_BYTES = 8192;
    /** Below this many samples the passes cost more than they save. */
    private static final int SHORTEST_BLOCK = 32;

    private final List<Double> taps;
    private final FilterClass type;
    private final int stride;
    /** 1 for symmetric taps, -1 for antisymmetric ones, and 0 for the rest. */
    private final int symmetry;

    /** The taps from {@code first} on, a stride apart. */
    private record Pass(int first, List<Double> coefficients) {}

    TapsEmitter(List<Double> taps, FilterClass type) {
        this.taps = taps;
        this.type = type;
        stride = VECTOR_BYTES / bytes();
        symmetry = folds(1) ? 1 : folds(-1) ? -1 : 0;
    }

    private int bytes() {
        return type.type() == FloatType.FLOAT ? Float.BYTES : Double.BYTES;
    }

    /** A middle tap is halved and folded on itself, so its half must be a number of the type. */
    private boolean folds(int sign) {
        int last = taps.size() - 1;
        double middle = taps.get(last / 2);
        return last > 0
                && (middle == 0 || Math.getExponent(middle) > type.type().minExponent())
                && IntStream.rangeClosed(0, last).allMatch(k -> taps.get(k) == sign * taps.get(last - k));
    }

    /** Fills the class, and describes it. */
    String emit() {
        List<Pass> passes = passes();
        Set<Integer> widths = new TreeSet<>();
        passes.forEach(pass -> widths.add(pass.coefficients.size()));
        int reach =
                widths.stream().mapToInt(width -> (width - 1) * stride).max().orElse(0);
        String row = "BLOCK + " + (reach == 0 ? "" : reach + " + ") + "PADDING";
        type.constant("DELAY", taps.size() - 1, "How many earlier inputs an output depends on.");
        type.constant("BLOCK", BLOCK_BYTES / bytes(), "Samples in one pass: the rows fit in the first-level cache.");
        type.constant(
                "PADDING",
                (VECTOR_BYTES - HEADER_BYTES) / bytes(),
                "With its header a row fills whole cache lines, so rows in succession are aligned alike.");
        type.array("line", "DELAY + BLOCK", "The latest inputs, in order of time.");
        type.array("sums", "BLOCK + PADDING", "The outputs of a block, as far as they are summed.");
        type.array("newer", row, "The inputs that a pass multiplies.");
        if (symmetry != 0) {
            type.array("older", row, "Their mirror images, which have the same taps.");
        }
        if (widths.stream().anyMatch(width -> width > 1)) {
            String html = "The same array, which the JIT compiler must not know, or it would use no vectors.";
            type.alias("newerToo", "newer", html);
            if (symmetry != 0) {
                type.alias("olderToo", "older", html);
            }
        }
        type.variable("int", "start", "The index in {@code line} of the oldest input that is still needed.");
        type.helper(
                "void rewind()",
                new Code().line("#System.arraycopy(line, start, line, 0, DELAY);\nstart = 0;"),
                "Makes room for a block.");
        Code step = step(passes);
        Code process = process(passes);
        widths.forEach(this::kernel);
        type.face(step, process, new Code().line("#Arrays.fill(line, 0, DELAY, 0);\nstart = 0;"));
        return (taps.size() == 1 ? "one tap." : taps.size() + " taps.")
                + (symmetry == 0
                        ? ""
                        : " They are " + (symmetry > 0 ? "" : "anti") + "symmetric, so two inputs share each product"
                                + (symmetry > 0 && taps.size() % 2 == 1
                                        ? ", and the middle tap appears halved."
                                        : "."));
    }

    /** Every tap that is not zero, in one pass. */
    private List<Pass> passes() {
        int count = symmetry == 0 ? taps.size() : (taps.size() + 1) / 2;
        List<Pass> passes = new ArrayList<>();
        boolean[] taken = new boolean[count];
        for (int first = 0; first < count; first++) {
            List<Double> run = new ArrayList<>();
            for (int k = first; k < count && run.size() < TAPS_IN_PASS && !taken[k] && taps.get(k) != 0; k += stride) {
                run.add(symmetry != 0 && 2 * k + 1 == taps.size() ? taps.get(k) / 2 : taps.get(k));
                taken[k] = true;
            }
            if (!run.isEmpty()) {
                passes.add(new Pass(first, run));
            }
        }
        return passes;
    }

    private Code step(List<Pass> passes) {
        List<String> statements = new ArrayList<>();
        for (Pass pass : passes) {
            List<FilterClass.Product> products = new ArrayList<>();
            for (int j = 0; j < pass.coefficients.size(); j++) {
                int tap = pass.first + j * stride;
                products.add(type.product(
                        pass.coefficients.get(j), operand(item("v", "p", taps.size() - 1 - tap), item("v", "p", tap))));
            }
            statements.add(String.join("\n", accumulate("y", products)));
        }
        return new Code()
                .open("if (start == BLOCK)")
                .line("rewind();")
                .close()
                .line(type.typed("$[] v = line;\nint p = start++;\nv[p + DELAY] = x;\n$ y = 0;"))
                .line(type.sequence(statements, "stepPart", "$ y, $[] v, int p", "y"))
                .line("return y;");
    }

    private Code process(List<Pass> passes) {
        List<String> calls = new ArrayList<>();
        for (Pass pass : passes) {
            StringJoiner call = new StringJoiner(", ", "add" + pass.coefficients.size() + "(", ");");
            call.add("count").add(Integer.toString(pass.first));
            pass.coefficients.forEach(c -> call.add(Literals.of(c, type.type())));
            calls.add(call.toString());
        }
        return new Code()
                .open("while (to - from >= " + SHORTEST_BLOCK + ")")
                .line("int count = #Math.min(to - from, BLOCK);")
                .line("rewind();")
                .line("#System.arraycopy(in, from, line, DELAY, count);")
                .line("#Arrays.fill(sums, 0, count, 0);")
                .line(type.sequence(calls, "processPart", "int count", ""))
                .line("#System.arraycopy(sums, 0, out, from, count);")
                .line("start = count;\nfrom += count;")
                .close()
                .open("for (int i = from; i < to; i++)")
                .line("out[i] = step(in[i]);")
                .close();
    }

    private void kernel(int width) {
        int reach = (width - 1) * stride;
        String more = reach == 0 ? "" : " + " + reach;
        Code code = new Code().line(type.typed("$[] y = sums;"));
        for (int j = 0; j < Math.min(width, TAPS_IN_LOOP); j++) {
            String name = j == 0 ? ";" : "Too;";
            code.line(type.typed("$[] a" + j + " = newer" + name))
                    .line(symmetry == 0 ? "" : type.typed("$[] b" + j + " = older" + name));
        }
        StringBuilder head = new StringBuilder("void add" + width + "(int count, int tap");
        List<FilterClass.Product> products = new ArrayList<>();
        for (int j = 0; j < width; j++) {
            head.append(", $ c").append(j);

            products.add(new FilterClass.Product(
                    "c" + j,
                    operand(
                            item("a" + j % TAPS_IN_LOOP, "i", reach - j * stride),
                            item("b" + j % TAPS_IN_LOOP, "i", j * stride))));
        }
        code.line("#System.arraycopy(line, DELAY - tap" + more.replace('+', '-') + ", a0, 0, count" + more + ");")
                .line(symmetry == 0 ? "" : "#System.arraycopy(line, tap, b0, 0, count" + more + ");");
        for (String statement : accumulate("y[i]", products)) {
            code.open("for (int i = 0; i < count; i++)").line(statement).close();
        }
        type.helper(
                head + ")",
                code,
                width == 1
                        ? "Adds one tap to the sums of a block."
                        : "Adds " + width + " taps to the sums of a block. They lie " + stride
                                + " apart, which lets the JIT compiler use vectors.");
    }

    private List<String> accumulate(String target, List<FilterClass.Product> products) {
        List<String> statements = new ArrayList<>();
        for (int j = 0; j < products.size(); j += TAPS_IN_LOOP) {
            statements.add(target + " += "
                    + type.sum("", products.subList(j, Math.min(j + TAPS_IN_LOOP, products.size()))) + ";");
        }
        return statements;
    }

    private String operand(String newer, String older) {
        return symmetry == 0 ? newer : "(" + newer + (symmetry > 0 ? " + " : " - ") + older + ")";
    }

    private static String item(String array, String index, int offset) {
        return array + "[" + index + (offset == 0 ? "" : " + " + offset) + "]";
    }
}
