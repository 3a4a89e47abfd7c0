package dev.mathconst.generator.codegen.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A cascade of second-order sections in transposed direct form II. A few sections share one loop with their state in
 * locals, so that their recurrences overlap in the processor, and the feedback is added last, which keeps each short.
 */
final class SectionsEmitter {
    private static final int SECTIONS_IN_LOOP = 4;

    private final List<List<Double>> sections;
    private final FilterClass type;

    SectionsEmitter(List<List<Double>> sections, FilterClass type) {
        this.sections = sections;
        this.type = type;
    }

    /** Fills the class, and describes it. */
    String emit() {
        type.array("state", Integer.toString(2 * sections.size()), "What each section adds to its next two outputs.");
        Code step = new Code();
        Code process = new Code();
        if (sections.size() <= SECTIONS_IN_LOOP) {
            step.line(step(0, sections.size()));
            process.line(loop(0, sections.size()));
        } else {
            List<String> steps = new ArrayList<>();
            List<String> loops = new ArrayList<>();
            for (int first = 0; first < sections.size(); first += SECTIONS_IN_LOOP) {
                int end = Math.min(first + SECTIONS_IN_LOOP, sections.size());
                String html = "The sections from " + first + " to " + (end - 1) + ".";
                type.helper("$ stepFrom" + first + "($ x)", new Code().line(step(first, end)), html);
                type.helper(
                        "void processFrom" + first + "($[] in, $[] out, int from, int to)",
                        new Code().line(loop(first, end)),
                        html);
                steps.add("x = stepFrom" + first + "(x);");
                loops.add("processFrom" + first + (first == 0 ? "(in" : "(out") + ", out, from, to);");
            }
            step.line(type.sequence(steps, "stepPart", "$ x", "x")).line("return x;");
            process.line(type.sequence(loops, "processPart", "$[] in, $[] out, int from, int to", ""));
        }
        type.face(step, process, new Code().line("#Arrays.fill(state, 0);"));
        return (sections.size() == 1 ? "one second-order section" : sections.size() + " second-order sections")
                + " in transposed direct form II. Its rounded coefficients have every pole inside the unit circle.";
    }

    private String step(int first, int end) {
        return body(first, end, k -> "state[" + k + "]") + "return y" + (end - 1) + ";";
    }

    private String loop(int first, int end) {
        Code code = new Code();
        for (int k = 2 * first; k < 2 * end; k++) {
            code.line(type.typed("$ s" + k + " = state[" + k + "];"));
        }
        code.open("for (int i = from; i < to; i++)")
                .line(type.typed("$ x = in[i];"))
                .line(body(first, end, k -> "s" + k))
                .line("out[i] = y" + (end - 1) + ";")
                .close();
        for (int k = 2 * first; k < 2 * end; k++) {
            code.line("state[" + k + "] = s" + k + ";");
        }
        return code.toString();
    }

    private String body(int first, int end, IntFunction<String> state) {
        Code code = new Code();
        for (int k = first; k < end; k++) {
            List<Double> row = sections.get(k);
            String x = k == first ? "x" : "y" + (k - 1);
            String y = "y" + k;
            String next = state.apply(2 * k);
            String later = state.apply(2 * k + 1);
            code.line(type.typed("$ ") + y + " = " + sum(next, row.get(0), x, 0, y) + ";");
            if (row.get(2) == 0 && row.get(5) == 0) {
                code.line(next + " = " + sum("", row.get(1), x, row.get(4), y) + ";");
            } else {
                code.line(next + " = " + sum(later, row.get(1), x, row.get(4), y) + ";")
                        .line(later + " = " + sum("", row.get(2), x, row.get(5), y) + ";");
            }
        }
        return code.toString();
    }

    /** {@code start + b x - a y}, without its zero terms. */
    private String sum(String start, double b, String x, double a, String y) {
        List<FilterClass.Product> products = new ArrayList<>();
        if (b != 0) {
            products.add(type.product(b, x));
        }
        if (a != 0) {
            products.add(type.product(-a, y));
        }
        return type.sum(start, products);
    }
}
