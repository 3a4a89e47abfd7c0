package dev.mathconst.generator.codegen.bulk;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.layout.Scratch;
import dev.mathconst.generator.codegen.print.ProgramPrinter;
import dev.mathconst.generator.codegen.print.ScalarBody;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.synthesis.program.Guard;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** The fast path of a function of any steps, for one block of arguments, as the loops of its {@link Schedule}. */
final class Stages {
    /** What the method around a loop has names for. */
    static final Set<String> NAMES = Set.of("i", "in", "out", "from", "to", "length", "end", "scratch");

    private final Emission subject;
    private final Scratch scratch;
    private final Holder helper;
    private final String stem;
    private final FastPath path;
    private final List<Slice> slices;
    private final Rows rows;

    Stages(ClassLayout layout, Emission subject, int variant) {
        this.subject = subject;
        this.scratch = layout.scratch();
        this.helper = subject.helper();
        this.stem = subject.stem(variant);
        MachineFunction function = subject.variants().get(variant);
        FastPath plain = FastPath.of(function).rewrite(Stages::withoutBranch);
        boolean compensates = function.common().steps().stream()
                .anyMatch(step -> step.operation().isResidual());
        this.path = compensates ? plain.rewrite(Respelling.rule(plain.steps())) : plain;
        this.slices = new Schedule(path).slices();
        this.rows = new Rows(slices);
    }

    /** C2 chooses between floating numbers by a branch, and between integers without one. */
    private static Step withoutBranch(Step step, List<Step> operands) {
        if (step.operation() == Operation.BIT_CAST && operands.get(0).operation() == Operation.BIT_CAST) {
            return operands.get(0).operand(0);
        }
        if (step.operation() != Operation.SELECT) {
            return step.with(operands);
        }
        boolean floating = step.type().isFloating();
        Step first = floating ? RawBits.of(operands.get(1)) : operands.get(1);
        Step second = floating ? RawBits.of(operands.get(2)) : operands.get(2);
        Step chosen = operands.get(0).select(first.named("either"), second.named("other"));
        return floating ? chosen.bitCast() : chosen;
    }

    /**
     * Adds the loops to the helper, and returns a call that evaluates {@code length} arguments of {@code in}, from the
     * index {@code from}. It yields the row of results, and leaves in {@code scratch} the places that must be redone.
     */
    CodeBlock call() {
        Element element = Element.of(subject.type());
        subject.tables().define(path.steps());
        scratch.needCountedPlaces();
        String arguments = rows.write(path.x()).source();
        Code calls = new Code()
                .line("$T.arraycopy(in, from, $L, 0, length);", System.class, arguments)
                .line("scratch.count = 0;");
        Guard guard = path.guard();
        if (guard != null) {
            calls.line("$L($L, $L, 0, length);", addMarking(guard), arguments, scratch.marks(element))
                    .add(scratch.setAside(arguments, element.literal(path.standIn())))
                    .open("if (scratch.count == length)")
                    .line("return $L;", arguments)
                    .close();
        }
        for (int k = 0; k < slices.size(); k++) {
            calls.add(addLoop(slices.get(k), stem + "Pass" + (k + 1)));
        }
        ScalarBody.charge(helper, path.steps());
        Head head = Head.of(element.array(1), stem + "Block")
                .with(element.array(1), "in")
                .with(TypeName.INT, "from", "length")
                .with(scratch.type(), "scratch");
        helper.add(rows.declarations(scratch)
                .add(calls)
                .line("return $L;", rows.of(path.value()).source())
                .as(head));
        return CodeBlock.of("$L.$L", helper.name(), head.call());
    }

    /** A loop without comparisons whose result is zero only where the argument passes: |d| - d is zero unless d < 0. */
    private String addMarking(Guard guard) {
        Step x = Step.input(path.x().type(), "x");
        double greatest = subject.type().greatest();
        Step tested = guard.magnitude() ? x.apply(Operation.ABS).named("size") : x;
        Step below =
                x.constant(Math.min(greatest, guard.high())).subtract(tested).named("below");
        Step mark = below.apply(Operation.ABS).subtract(below);
        if (guard.low() > (guard.magnitude() ? 0 : Double.NEGATIVE_INFINITY)) {
            // C2 17 vectorizes this only if it has no sum, and a difference with a negative constant is printed as one.
            Step low = x.constant(guard.low());
            Step room = guard.low() < 0 ? low.subtract(tested).apply(Operation.NEGATE) : tested.subtract(low);
            mark = mark.subtract(room.named("above").subtract(room.apply(Operation.ABS)));
        }
        Head head = Head.of(TypeName.VOID, stem + "Mark")
                .with(Element.of(x.type()).array(1), "in", "out")
                .with(TypeName.INT, "from", "to");
        helper.add(new Code()
                .line("// Zero for the arguments that the loops can take.")
                .add(Loops.single(new Program(List.of(x), mark)))
                .as(head));
        return head.name();
    }

    /** Adds the method for a slice, and returns its call. */
    private Code addLoop(Slice slice, String name) {
        Set<Rows.WorkingRow> used = new LinkedHashSet<>();
        slice.inputs().forEach(input -> used.add(rows.of(input)));
        slice.inputs().stream()
                .filter(input -> !input.equals(path.value()))
                .forEach(input -> rows.readBy(slice, input));
        List<Step> stored = slice.outputs().stream()
                .filter(output -> rows.isRead(output) || output.equals(path.value()))
                .toList();
        stored.forEach(output -> used.add(rows.write(output)));
        List<String> taken = new ArrayList<>(NAMES);
        used.forEach(row -> taken.add(row.name()));
        ProgramPrinter printer =
                new ProgramPrinter(subject.tables()).reserving(taken).withoutShortCircuits();
        Code body = new Code();
        slice.inputs()
                .forEach(input -> printer.declare(body, input, rows.of(input).name() + "[i]"));
        List<CodeBlock> values = printer.print(body, slice.steps(), slice.outputs(), Set.of());
        Head head = Head.of(TypeName.VOID, name);
        StringJoiner arguments = new StringJoiner(", ");
        for (Rows.WorkingRow row : used) {
            head = head.with(row.array(), row.name());
            arguments.add(row.source());
        }
        for (int k = 0; k < values.size(); k++) {
            Step output = slice.outputs().get(k);
            if (stored.contains(output)) {
                body.line("$L[i] = $L;", rows.of(output).name(), values.get(k));
            }
            if (output.equals(path.hard())) {
                body.open("if ($L)", values.get(k))
                        .line("scratch.places[scratch.count++] = i;")
                        .close();
                head = head.with(scratch.type(), "scratch");
                arguments.add("scratch");
            }
        }
        helper.add(body.looped().as(head.with(TypeName.INT, "from", "to")));
        return new Code().line("$L($L, 0, length);", name, arguments);
    }
}
