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
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.List;

/** The loops for the common path of a polynomial, a quotient, pieces or a power, in one of its variants. */
final class Loops {
    private static final int QUEUE = 256;
    private static final int MANY_PIECES = 32;

    private final ClassLayout layout;
    private final Emission subject;
    private final Holder helper;
    private final MachineFunction function;
    private final String name;
    private final Element element;
    private final int pieces;
    private final Cutter cutter;

    Loops(ClassLayout layout, Emission subject, int variant) {
        this.layout = layout;
        this.subject = subject;
        this.helper = subject.helper();
        this.function = subject.variants().get(variant);
        this.name = subject.stem(variant);
        this.element = Element.of(subject.type());
        this.pieces = subject.ends().size() - 1;
        this.cutter = new Cutter(function.common());
    }

    /** The loop for a program of x alone. */
    static Code single(Program program) {
        Step x = program.inputs().get(0);
        Code body = new Code();
        if (!program.usedInputs().isEmpty()) {
            body.line("$T x = in[i];", Element.of(x.type()).type());
        }
        return body.line(
                        "out[i] = $L;",
                        new ProgramPrinter(null)
                                .reserving(Stages.NAMES)
                                .given(x, "x")
                                .print(body, program))
                .looped();
    }

    /** Whether the statements are one loop, which needs no working rows. */
    boolean isSingle() {
        return cutter.program().inputs().size() == 1 && cutter.fitsOneLoop();
    }

    /** Statements that fill {@code out} from {@code in}, between the indices {@code from} and {@code to}. */
    Code statements() {
        boolean piecewise = cutter.program().inputs().size() > 1;
        if (isSingle()) {
            return single(cutter.program());
        }
        Passes passes = new Passes(cutter, function.piece(), subject, name);
        Head head =
                Head.of(TypeName.VOID, name).with(element.array(1), "in", "out").with(TypeName.INT, "from", "to");
        head = head.with(layout.scratch().type(), "scratch");
        helper.add((piecewise ? queues(passes) : blocks(passes)).as(head));
        return layout.scratch().borrowed(new Code().line("$L.$L;", helper.name(), head.call()));
    }

    /** A vector loop must index all its arrays alike, so arguments beyond the rows' length are copied to a row. */
    private Code blocks(Passes passes) {
        return rows(passes.rows() + 1, Scratch.BLOCK)
                .line(
                        """
                if (to <= $1L) {
                    $2L;
                    return;
                }
                $3T[] block = rows[$4L];
                for (int start = from, length; start < to; start += length) {
                    length = $5T.min($1L, to - start);
                    $6T.arraycopy(in, start, block, 0, length);
                    $7L;
                    $6T.arraycopy(block, 0, out, start, length);
                }
                """,
                        Scratch.BLOCK,
                        passes.call("in", "out", "from", "to"),
                        element.type(),
                        passes.rows(),
                        Math.class,
                        System.class,
                        passes.call("block", "block", "0", "length"));
    }

    /** C2 has no vector gather, so arguments wait in a queue for each piece, and a long queue is evaluated at once. */
    private Code queues(Passes passes) {
        // A queue is evaluated from this length on, and can grow by as much again before that is seen.
        int queue = pieces <= MANY_PIECES ? QUEUE : QUEUE / 2;
        // A little more room keeps the queues from competing for the same cache lines.
        int stride = 2 * queue + 16;
        TypeName indices = Element.INT.array(1);
        Head drain = Head.of(TypeName.VOID, name + "Queue")
                .with(TypeName.INT, "piece")
                .with(element.array(2), "rows")
                .with(indices, "ends", "places")
                .with(element.array(1), "out");
        helper.define(drain, """
                $T[] queues = rows[$L];
                int from = piece * $L;
                int to = ends[piece];
                $L;
                for (int i = from; i < to; i++) {
                    out[places[i]] = queues[i];
                }
                ends[piece] = from;
                """, element.type(), passes.rows(), stride, passes.call("queues", "queues", "from", "to"));
        if (helper.firstSight("piece")) {
            ScalarBody lookup = new ScalarBody(helper, subject.tables(), "piece", CodeBlock.of(""));
            helper.add(lookup.of(function.lookup(), helper)
                    .as(Head.of(TypeName.INT, "piece").with(element.type(), "x")));
        }
        helper.define(
                Head.of(TypeName.VOID, "enqueue")
                        .with(element.array(1), "in")
                        .with(TypeName.INT, "from", "to")
                        .with(element.array(1), "queues")
                        .with(indices, "places", "ends"),
                """
                for (int i = from; i < to; i++) {
                    $T x = in[i];
                    int at = ends[piece(x)]++;
                    queues[at] = x;
                    places[at] = i;
                }
                """,
                element.type());
        Code code = rows(passes.rows() + 1, pieces * stride)
                .line("""
                int[][] indices = $L;
                int[] places = indices[0];
                int[] ends = indices[1];
                for (int piece = 0; piece < $L; piece++) {
                    ends[piece] = piece * $L;
                }
                """, layout.scratch().rows(Element.INT, 2, pieces * stride), pieces, stride)
                .open("for (int start = from, end; start < to; start = end)");
        if (passes.rows() == 0) {
            addBounds();
            code.line(
                    """
                    // A run of arguments in one piece needs no queue.
                    int first = piece(in[start]);
                    end = start + $T.min($L, to - start);
                    end = $L(in, start, end, BOUNDS[first][0], BOUNDS[first][1]);
                    if (end - start >= 16) {
                        int piece = first;
                        $L;
                        continue;
                    }
                    """,
                    Math.class,
                    Scratch.BLOCK,
                    layout.support().firstOutside(subject.type()),
                    passes.call("in", "out", "start", "end"));
        }
        String drains = """
                for (int piece = 0; piece < $L; piece++) {
                    if (ends[piece] >= piece * $L + $L) {
                        $L;
                    }
                }
                """;
        return code.line("end = start + $T.min($L, to - start);", Math.class, queue)
                .line("enqueue(in, start, end, rows[$L], places, ends);", passes.rows())
                .line(drains, pieces, stride, queue, drain.call())
                .close()
                .line(drains, pieces, stride, 1, drain.call());
    }

    /** The first and the last number of each piece. */
    private void addBounds() {
        if (helper.firstSight("BOUNDS")) {
            List<List<Double>> bounds = new ArrayList<>();
            for (int k = 0; k < pieces; k++) {
                bounds.add(List.of(
                        subject.ends().get(k),
                        subject.type().below(subject.ends().get(k + 1))));
            }
            layout.storage().addArray(helper, "BOUNDS", element, 2, bounds);
        }
    }

    private Code rows(int count, int length) {
        return new Code()
                .line("$T rows = $L;", element.array(2), layout.scratch().rows(element, count, length));
    }
}
