package dev.mathconst.generator.codegen.filter;

import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.synthesis.program.FilterSteps;
import java.util.ArrayList;
import java.util.Arrays;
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
        Code reset = new Code().line("$T.fill(state, 0);", Arrays.class);
        if (sections.size() <= SECTIONS_IN_LOOP) {
            type.face(step(0, sections.size()), loop(0, sections.size()), reset);
        } else {
            List<Code> steps = new ArrayList<>();
            List<Code> loops = new ArrayList<>();
            Head one = Head.of(type.number, "stepPart").with(type.number, "x");
            Head many = Head.of(TypeName.VOID, "processPart")
                    .with(type.array, "out")
                    .with(TypeName.INT, "from", "to");
            for (int first = 0; first < sections.size(); first += SECTIONS_IN_LOOP) {
                int end = Math.min(first + SECTIONS_IN_LOOP, sections.size());
                String html = "The sections from " + first + " to " + (end - 1) + ".";
                type.helper(new Head(type.number, "stepFrom" + first, one.parameters()), step(first, end), html);
                type.helper(
                        Head.of(TypeName.VOID, "processFrom" + first)
                                .with(type.array, "in", "out")
                                .with(TypeName.INT, "from", "to"),
                        loop(first, end),
                        html);
                steps.add(new Code().line("x = stepFrom$L(x);", first));
                loops.add(new Code().line("processFrom$L($L, out, from, to);", first, first == 0 ? "in" : "out"));
            }
            type.face(
                    type.sequence(steps, one).line("return x;"),
                    loops.get(0).add(type.sequence(loops.subList(1, loops.size()), many)),
                    reset);
        }
        return (sections.size() == 1 ? "one second-order section" : sections.size() + " second-order sections")
                + " in transposed direct form II. Its rounded coefficients have every pole inside the unit circle.";
    }

    private Code step(int first, int end) {
        return body(first, end, k -> "state[" + k + "]").line("return y$L;", end - 1);
    }

    private Code loop(int first, int end) {
        Code code = new Code();
        Code save = new Code();
        for (int k = 2 * first; k < 2 * end; k++) {
            code.line("$1T s$2L = state[$2L];", type.number, k);
            save.line("state[$1L] = s$1L;", k);
        }
        Code body = new Code().line("$T x = in[i];", type.number).add(body(first, end, k -> "s" + k));
        return code.add(body.line("out[i] = y$L;", end - 1).looped()).add(save);
    }

    private Code body(int first, int end, IntFunction<String> state) {
        Code code = new Code();
        for (int k = first; k < end; k++) {
            FilterSteps.Section section = type.steps.section(sections.get(k));
            List<String> names =
                    List.of(k == first ? "x" : "y" + (k - 1), "y" + k, state.apply(2 * k), state.apply(2 * k + 1));
            code.line("$T y$L = $L;", type.number, k, type.expression(section.output(), names))
                    .line("$L = $L;", names.get(2), type.expression(section.next(), names));
            if (!section.later().result().is(0)) {
                code.line("$L = $L;", names.get(3), type.expression(section.later(), names));
            }
        }
        return code;
    }
}
