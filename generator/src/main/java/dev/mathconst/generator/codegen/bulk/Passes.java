package dev.mathconst.generator.codegen.bulk;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.print.ProgramPrinter;
import dev.mathconst.generator.codegen.print.ScalarBody;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A program as several short loops that hand their values on through working rows. The last writes to {@code out}. */
final class Passes {
    private final Program program;
    private final Step piece;
    private final Emission subject;
    private final Element element;
    private final Head all;

    /** The step whose result each working row holds, or null. */
    private final List<@Nullable Step> held = new ArrayList<>();

    private final Code calls = new Code();

    /** Adds the loops to the subject's helper, under names that start with {@code name}. */
    Passes(Cutter cutter, Step piece, Emission subject, String name) {
        this.program = cutter.program();
        this.piece = piece;
        this.subject = subject;
        this.element = Element.of(subject.type());
        List<Slice> slices = cutter.slices();
        Map<Step, Slice> lastNeeded = new HashMap<>();
        slices.forEach(slice -> slice.inputs().forEach(input -> lastNeeded.put(input, slice)));
        for (int i = 0; i < slices.size(); i++) {
            subject.helper().add(pass(slices.get(i), lastNeeded, name + "Pass" + (i + 1)));
        }
        Head head = head(name + "Passes", program.usedInputs()).with(element.array(1), "out");
        all = (held.isEmpty() ? head : head.with(element.array(2), "rows")).with(TypeName.INT, "from", "to");
        subject.helper().add(calls.as(all));
        ScalarBody.charge(subject.helper(), program.steps());
    }

    int rows() {
        return held.size();
    }

    /** The call that runs all passes on these arrays and indices. It may use the variables {@code piece} and {@code rows}. */
    CodeBlock call(String in, String out, String from, String to) {
        Map<String, String> passed = Map.of("in", in, "out", out, "from", from, "to", to);
        return CodeBlock.of(
                "$L($L)",
                all.name(),
                String.join(
                        ", ",
                        all.parameters().stream()
                                .map(parameter -> passed.getOrDefault(parameter.name(), parameter.name()))
                                .toList()));
    }

    /** A method takes the piece and the arguments only if it reads them. */
    private Head head(String name, Collection<Step> read) {
        Head head = Head.of(TypeName.VOID, name);
        if (program.inputs().stream().skip(1).anyMatch(read::contains)) {
            head = head.with(TypeName.INT, "piece");
        }
        return read.contains(program.inputs().get(0)) ? head.with(element.array(1), "in") : head;
    }

    private MethodSpec pass(Slice slice, Map<Step, Slice> lastNeeded, String name) {
        List<Step> outputs = slice.outputs().isEmpty() ? List.of(program.result()) : slice.outputs();
        Set<Step> read = new HashSet<>(outputs);
        slice.steps().forEach(step -> read.addAll(step.operands()));
        ProgramPrinter printer = new ProgramPrinter(subject.tables()).given(piece, "piece");
        Code before = new Code();
        Code body = new Code();
        for (int k = 0; k < program.inputs().size(); k++) {
            Step input = program.inputs().get(k);
            if (read.contains(input)) {
                String variable = k == 0 ? "x" : "c" + k;
                (k == 0 ? body : before)
                        .line("$T $L = $L;", element.type(), variable, k == 0 ? "in[i]" : printer.expression(input));
                printer.given(input, variable);
            }
        }
        Set<Integer> rows = new TreeSet<>();
        Set<String> variables = new HashSet<>();
        for (Step input : slice.inputs()) {
            int row = held.indexOf(input);
            String variable = !input.name().isEmpty() && variables.add(input.name()) ? input.name() : "kept" + row;
            printer.given(input, variable);
            rows.add(row);
            body.line("$T $L = row$L[i];", element.type(), variable, row);
            held.set(row, slice.equals(lastNeeded.get(input)) ? null : input);
        }
        List<CodeBlock> values = printer.print(body, slice.steps(), outputs, Set.of());
        Head head = head(name, read);
        if (slice.outputs().isEmpty()) {
            body.line("out[i] = $L;", values.get(0));
            head = head.with(element.array(1), "out");
        }
        for (int i = 0; i < slice.outputs().size(); i++) {
            int row = take(outputs.get(i));
            rows.add(row);
            body.line("row$L[i] = $L;", row, values.get(i));
        }
        StringJoiner arguments = new StringJoiner(", ");
        head.parameters().forEach(parameter -> arguments.add(parameter.name()));
        for (int row : rows) {
            head = head.with(element.array(1), "row" + row);
            arguments.add("rows[" + row + "]");
        }
        calls.line("$L($L, from, to);", name, arguments);
        return before.add(body.looped()).as(head.with(TypeName.INT, "from", "to"));
    }

    private int take(Step step) {
        if (!held.contains(null)) {
            held.add(null);
        }
        int row = held.indexOf(null);
        held.set(row, step);
        return row;
    }
}
