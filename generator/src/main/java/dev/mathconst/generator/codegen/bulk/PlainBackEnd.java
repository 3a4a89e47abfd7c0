package dev.mathconst.generator.codegen.bulk;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.layout.Support;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.Guard;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import java.util.List;
import java.util.Objects;

/** Bulk methods as plain loops, which need only the JDK and leave vectors to the JIT compiler. */
public final class PlainBackEnd implements BackEnd {
    /** Arguments that are checked together and then evaluated together, while they are in the cache. */
    private static final int GUARDED_BLOCK = 1024;

    /** A program of more steps than this is not worth its loops' source. */
    private static final int STEP_LIMIT = 4_000;

    @Override
    public void emit(Subject subject, ClassLayout layout) {
        MachineFunction first = subject.variants().get(0);
        Support support = layout.support();
        Guard guard = first.guard();
        Code code = new Code();
        boolean throwing = has(first.whole(), Operation.REJECT);
        if (throwing) {
            code.line("$L(in.length, inOffset, length);", support.checkRange())
                    .line(
                            "int outside = $L(in, inOffset, inOffset + length, $L);",
                            support.firstOutside(subject.type()),
                            range(Objects.requireNonNull(guard), subject))
                    .open("if (outside < inOffset + length)")
                    .line("// Throws.\n$L(in[outside]);", subject.name())
                    .close();
        }
        code.add(support.align(subject.type()));
        Code scalar = new Code().line("out[i] = $L(in[i]);", subject.name()).looped();
        Program common = new ExactOperations(first.common()).program();
        boolean slow = common.steps().size() > STEP_LIMIT || has(common, Operation.CBRT) || Guard.NONE.equals(guard);
        if (slow || throwing || guard == null) {
            code.line("int from = outOffset;\nint to = outOffset + length;")
                    .add(slow ? scalar : loops(subject, layout));
        } else {
            String search =
                    guard.magnitude() ? support.sizesWithin(subject.type()) : support.firstOutside(subject.type());
            code.line("int end = outOffset + length;")
                    .open("for (int from = outOffset, to; from < end; from = to)")
                    .line("to = from + $T.min($L, end - from);", Math.class, GUARDED_BLOCK)
                    .open(
                            "if ($L(in, from, to, $L)$L)",
                            search,
                            range(guard, subject),
                            guard.magnitude() ? "" : " == to")
                    .add(loops(subject, layout))
                    .otherwise()
                    .add(scalar)
                    .close()
                    .close();
        }
        addMethods(subject, code, throwing, layout.holder(subject.type()));
    }

    private static boolean has(Program program, Operation operation) {
        return program.steps().stream().anyMatch(step -> step.operation() == operation);
    }

    private static CodeBlock range(Guard guard, Subject subject) {
        Element element = Element.of(subject.type());
        return CodeBlock.of("$L, $L", element.literal(guard.low()), element.literal(guard.high()));
    }

    /** Statements that fill {@code out} from {@code in}, between the indices {@code from} and {@code to}. */
    private static Code loops(Subject subject, ClassLayout layout) {
        Code code = new Code();
        Program clamp = subject.variants().get(0).clamp();
        if (!clamp.steps().isEmpty()) {
            code.add(Loops.single(clamp)).line("in = out;");
        }
        if (subject.variants().size() == 1) {
            return code.add(new Loops(layout, subject, 0).statements());
        }
        return code.open("if ($L)", layout.support().hasFma())
                .add(new Loops(layout, subject, 1).statements())
                .otherwise()
                .add(new Loops(layout, subject, 0).statements())
                .close();
    }

    private static void addMethods(Subject subject, Code body, boolean throwing, Holder holder) {
        String lead = "Applies {@link #" + subject.name() + "(" + subject.type().keyword() + ")} to ";
        Docs all = Docs.of(lead + "each element, with the same bits.")
                .tag("param in", "the arguments")
                .tag("param out", "receives the results; it may be {@code in}, and must not be shorter");
        Docs some = Docs.of(lead + "a range, with the same bits. The two ranges may overlap.")
                .ranges("argument", "result");
        for (Docs docs : throwing ? List.of(all, some) : List.<Docs>of()) {
            docs.tag(
                    "throws java.lang.IllegalArgumentException",
                    "if an argument is outside the interval; nothing is written then");
        }
        Head head = Head.of(TypeName.VOID, subject.name());
        TypeName array = Element.of(subject.type()).array(1);
        holder.add(new Code()
                .line("$L(in, 0, out, 0, in.length);", subject.name())
                .asPublic(head.with(array, "in", "out"), all));
        holder.add(body.asPublic(head.withRanges(array), some));
    }
}
