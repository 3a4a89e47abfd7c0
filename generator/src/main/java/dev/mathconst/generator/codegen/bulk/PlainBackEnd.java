package dev.mathconst.generator.codegen.bulk;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Scratch;
import dev.mathconst.generator.codegen.layout.Support;
import dev.mathconst.generator.codegen.print.ProgramPrinter;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.synthesis.program.Guard;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Bulk methods as plain loops, which need only the JDK and leave vectors to the JIT compiler. */
public final class PlainBackEnd {
    /** A program of more steps than this is not worth its loops' source. */
    private static final int STEP_LIMIT = 4_000;

    /** Below this many arguments, checking a guard costs more than the loop gains. */
    private static final int SHORT_FOR_GUARD = 10;

    /** Fewer arguments than this borrow no working rows. */
    private static final int SHORT_FOR_ROWS = 17;

    /** The loops of a {@link Schedule} are many and short, and each starts and ends with scalar rounds. */
    private static final int SHORT_FOR_STAGES = 160;

    /** Queues pay from about this many arguments for each piece on, or at most from the second number. */
    private static final int SHORT_FOR_PIECE = 16;

    private static final int SHORT_FOR_QUEUES = 256;

    private final Emission subject;
    private final ClassLayout layout;
    private final BulkMethods methods;
    private final MachineFunction first;
    private final Element element;

    private PlainBackEnd(Emission subject, ClassLayout layout) {
        this.subject = subject;
        this.layout = layout;
        this.methods = new BulkMethods(subject, layout, CodeBlock.of("$L", subject.name()));
        this.first = subject.variants().get(0);
        this.element = Element.of(subject.type());
    }

    public static void emit(Emission subject, ClassLayout layout) {
        PlainBackEnd backEnd = new PlainBackEnd(subject, layout);
        backEnd.methods.add(
                backEnd.methods.checks().add(backEnd.body()),
                "{@link #" + subject.name() + "(" + subject.type().keyword() + ")}");
    }

    private Code body() {
        List<FastPath> paths = subject.variants().stream().map(FastPath::of).toList();
        Code range = new Code().line("int from = outOffset;\nint to = outOffset + length;");
        if (paths.stream().anyMatch(PlainBackEnd::gainsNothing)) {
            return range.add(scalarLoop());
        }
        if (subject.ends().isEmpty() && !paths.stream().allMatch(this::isArithmetic)) {
            return staged();
        }
        List<Loops> variants = IntStream.range(0, paths.size())
                .mapToObj(variant -> new Loops(layout, subject, variant))
                .toList();
        boolean single = variants.stream().allMatch(Loops::isSingle);
        if (subject.ends().isEmpty() && !single) {
            return staged();
        }
        int pieces = subject.ends().size() - 1;
        int least = single
                ? SHORT_FOR_GUARD
                : pieces == 1 ? SHORT_FOR_ROWS : Math.min(SHORT_FOR_QUEUES, SHORT_FOR_PIECE * pieces);
        if (!methods.checksSuffice(first)) {
            return unlessShort(least).add(guarded(loops(variants)));
        }
        return (single ? new Code() : unlessShort(least)).add(range).add(loops(variants));
    }

    private static boolean gainsNothing(FastPath path) {
        return path.steps().size() > STEP_LIMIT
                || Guard.NONE.equals(path.guard())
                || path.value().operands().isEmpty()
                || path.steps().stream().anyMatch(step -> step.operation() == Operation.CBRT);
    }

    /** Whether {@link Loops} can print this path, under the guard of the first variant. */
    private boolean isArithmetic(FastPath path) {
        return !path.patched()
                && Objects.equals(path.guard(), first.guard())
                && path.steps().stream().allMatch(Schedule::isArithmetic);
    }

    private Code scalarLoop() {
        return new Code().line("out[i] = $L(in[i]);", subject.name()).looped();
    }

    private Code unlessShort(int least) {
        return new Code()
                .open("if (length < $L)", least)
                .open("for (int i = outOffset; i < outOffset + length; i++)")
                .line("out[i] = $L(in[i]);", subject.name())
                .close()
                .line("return;")
                .close();
    }

    /** Runs {@code statements} for each block, from the index {@code from} up to {@code to}. */
    private static Code blocks(Code statements) {
        return new Code()
                .line("int end = outOffset + length;")
                .open("for (int from = outOffset, to; from < end; from = to)")
                .line("to = from + $T.min($L, end - from);", Math.class, Scratch.BLOCK)
                .add(statements)
                .close();
    }

    private Code staged() {
        CodeBlock results = new Stages(layout, subject, 0).call();
        if (subject.variants().size() > 1) {
            results = CodeBlock.of(
                    "$L\n$>$>? $L\n: $L$<$<",
                    layout.support().hasFma(),
                    new Stages(layout, subject, 1).call(),
                    results);
        }
        Code block = new Code().line("""
                length = to - from;
                $T[] results = $L;
                for (int k = 0; k < scratch.count; k++) {
                    int i = scratch.places[k];
                    results[i] = $L(in[from + i]);
                }
                $T.arraycopy(results, 0, out, from, length);
                """, element.type(), results, subject.name(), System.class);
        return unlessShort(SHORT_FOR_STAGES).add(layout.scratch().borrowed(blocks(block)));
    }

    /** A block is checked and then evaluated, while it is in the cache. Results of rare arguments wait in a row. */
    private Code guarded(Code loops) {
        Guard guard = Objects.requireNonNull(first.guard());
        Support support = layout.support();
        Head head = Head.of(TypeName.VOID, "common")
                .with(element.array(1), "in", "out")
                .with(TypeName.INT, "from", "to");
        subject.helper().add(loops.as(head));
        Code common = new Code().line("$L.$L;", subject.helper().name(), head.call());
        Step x = first.x();
        layout.scratch().needPlaces();
        Code mixed = new Code()
                .line(
                        """
                $1T[] rare = $2L[0];
                int count = 0;
                for (int i = from; i < to; i++) {
                    if ($3L) {
                        scratch.places[count] = i;
                        rare[count++] = $4L(in[i]);
                    }
                }
                """,
                        element.type(),
                        layout.scratch().rows(element, 1, Scratch.BLOCK),
                        new ProgramPrinter(null).given(x, "in[i]").expression(first.excluded()),
                        subject.name())
                .open("if (count < to - from)")
                .add(common)
                .close()
                .open("for (int k = 0; k < count; k++)")
                .line("out[scratch.places[k]] = rare[k];")
                .close();
        return blocks(new Code()
                .open(
                        "if ($L(in, from, to, $L, $L)$L)",
                        guard.magnitude() ? support.sizesWithin(subject.type()) : support.firstOutside(subject.type()),
                        element.literal(guard.low()),
                        element.literal(guard.high()),
                        guard.magnitude() ? "" : " == to")
                .add(common)
                .line("$<} else if (length < $L) {$>", SHORT_FOR_ROWS)
                .add(scalarLoop())
                .otherwise()
                .add(layout.scratch().borrowed(mixed))
                .close());
    }

    /** Statements that fill {@code out} from {@code in}, between the indices {@code from} and {@code to}. */
    private Code loops(List<Loops> variants) {
        Code code = new Code();
        Program clamp = first.clamp();
        if (!clamp.steps().isEmpty()) {
            code.add(Loops.single(clamp)).line("in = out;");
        }
        if (variants.size() == 1) {
            return code.add(variants.get(0).statements());
        }
        return code.open("if ($L)", layout.support().hasFma())
                .add(variants.get(1).statements())
                .otherwise()
                .add(variants.get(0).statements())
                .close();
    }
}
