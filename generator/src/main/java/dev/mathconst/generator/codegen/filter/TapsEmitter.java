package dev.mathconst.generator.codegen.filter;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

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

    /** A coefficient, and the Java for the input that it multiplies and for its mirror image. */
    private record Tap(Step coefficient, String newer, String older) {}

    TapsEmitter(List<Double> taps, FilterClass type) {
        this.taps = taps;
        this.type = type;
        stride = VECTOR_BYTES / bytes();
        symmetry = folds(1) ? 1 : folds(-1) ? -1 : 0;
    }

    private int bytes() {
        return type.format == FloatType.FLOAT ? Float.BYTES : Double.BYTES;
    }

    /** A middle tap is halved and folded on itself, so its half must be a number of the type. */
    private boolean folds(int sign) {
        int last = taps.size() - 1;
        double middle = taps.get(last / 2);
        return last > 0
                && (middle == 0 || Math.getExponent(middle) > type.format.minExponent())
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
            type.field(FieldSpec.builder(type.array, "newerToo", Modifier.FINAL).initializer("newer"), html);
            if (symmetry != 0) {
                type.field(
                        FieldSpec.builder(type.array, "olderToo", Modifier.FINAL)
                                .initializer("older"),
                        html);
            }
        }
        type.field(
                FieldSpec.builder(TypeName.INT, "start"),
                "The index in {@code line} of the oldest input that is still needed.");
        type.helper(
                Head.of(TypeName.VOID, "rewind"),
                new Code().line("$T.arraycopy(line, start, line, 0, DELAY);\nstart = 0;", System.class),
                "Makes room for a block.");
        Code step = step(passes);
        Code process = process(passes);
        widths.forEach(this::kernel);
        type.face(step, process, new Code().line("$T.fill(line, 0, DELAY, 0);\nstart = 0;", Arrays.class));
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
        List<Code> statements = new ArrayList<>();
        for (Pass pass : passes) {
            List<Tap> terms = new ArrayList<>();
            for (int j = 0; j < pass.coefficients.size(); j++) {
                int tap = pass.first + j * stride;
                terms.add(new Tap(
                        Step.constant(type.steps.type(), pass.coefficients.get(j)),
                        item("v", "p", taps.size() - 1 - tap),
                        item("v", "p", tap)));
            }
            Code code = new Code();
            sums(terms).forEach(sum -> code.line("y += $L;", sum));
            statements.add(code);
        }
        return new Code()
                .open("if (start == BLOCK)")
                .line("rewind();")
                .close()
                .line("$1T[] v = line;\nint p = start++;\nv[p + DELAY] = x;\n$1T y = 0;", type.number)
                .add(type.sequence(
                        statements,
                        Head.of(type.number, "stepPart")
                                .with(type.number, "y")
                                .with(type.array, "v")
                                .with(TypeName.INT, "p")))
                .line("return y;");
    }

    private Code process(List<Pass> passes) {
        List<Code> calls = new ArrayList<>();
        for (Pass pass : passes) {
            List<String> literals = pass.coefficients.stream()
                    .map(c -> Literals.of(c, type.format))
                    .toList();
            calls.add(
                    new Code().line("add$L(count, $L, $L);", literals.size(), pass.first, String.join(", ", literals)));
        }
        return new Code()
                .open("while (to - from >= $L)", SHORTEST_BLOCK)
                .line("int count = $T.min(to - from, BLOCK);\nrewind();", Math.class)
                .line("$T.arraycopy(in, from, line, DELAY, count);", System.class)
                .line("$T.fill(sums, 0, count, 0);", Arrays.class)
                .add(type.sequence(calls, Head.of(TypeName.VOID, "processPart").with(TypeName.INT, "count")))
                .line("$T.arraycopy(sums, 0, out, from, count);\nstart = count;\nfrom += count;", System.class)
                .close()
                .add(new Code().line("out[i] = step(in[i]);").looped());
    }

    private void kernel(int width) {
        int reach = (width - 1) * stride;
        Code code = new Code().line("$T y = sums;", type.array);
        for (int j = 0; j < Math.min(width, TAPS_IN_LOOP); j++) {
            code.line("$T a$L = $L;", type.array, j, j == 0 ? "newer" : "newerToo");
            if (symmetry != 0) {
                code.line("$T b$L = $L;", type.array, j, j == 0 ? "older" : "olderToo");
            }
        }
        Head head = Head.of(TypeName.VOID, "add" + width).with(TypeName.INT, "count", "tap");
        List<Tap> terms = new ArrayList<>();
        for (int j = 0; j < width; j++) {
            head = head.with(type.number, "c" + j);
            terms.add(new Tap(
                    Step.input(type.steps.type(), "c" + j),
                    item("a" + j % TAPS_IN_LOOP, "i", reach - j * stride),
                    item("b" + j % TAPS_IN_LOOP, "i", j * stride)));
        }
        String count = reach == 0 ? "count" : "count + " + reach;
        code.line(
                "$T.arraycopy(line, DELAY - tap$L, a0, 0, $L);", System.class, reach == 0 ? "" : " - " + reach, count);
        if (symmetry != 0) {
            code.line("$T.arraycopy(line, tap, b0, 0, $L);", System.class, count);
        }
        sums(terms)
                .forEach(sum -> code.open("for (int i = 0; i < count; i++)")
                        .line("y[i] += $L;", sum)
                        .close());
        type.helper(
                head,
                code,
                width == 1
                        ? "Adds one tap to the sums of a block."
                        : "Adds " + width + " taps to the sums of a block. They lie " + stride
                                + " apart, which lets the JIT compiler use vectors.");
    }

    /** The sum of each few taps that share a loop. */
    private List<CodeBlock> sums(List<Tap> terms) {
        List<CodeBlock> sums = new ArrayList<>();
        for (int j = 0; j < terms.size(); j += TAPS_IN_LOOP) {
            List<Step> inputs = new ArrayList<>();
            Step sum = Step.constant(type.steps.type(), 0.0);
            for (Tap tap : terms.subList(j, Math.min(j + TAPS_IN_LOOP, terms.size()))) {
                Step newer = Step.input(sum.type(), tap.newer);
                Step older = Step.input(sum.type(), tap.older);
                inputs.addAll(
                        tap.coefficient.isConstant() ? List.of(newer, older) : List.of(newer, older, tap.coefficient));
                sum = type.steps.add(
                        sum,
                        tap.coefficient,
                        symmetry == 0 ? newer : symmetry > 0 ? newer.add(older) : newer.subtract(older));
            }
            sums.add(type.expression(
                    new Program(inputs, sum), inputs.stream().map(Step::name).toList()));
        }
        return sums;
    }

    private static String item(String array, String index, int offset) {
        return array + "[" + index + (offset == 0 ? "" : " + " + offset) + "]";
    }
}
