package dev.mathconst.generator.emit;

import dev.mathconst.generator.plan.Operand;
import dev.mathconst.generator.plan.Plan;
import dev.mathconst.generator.plan.Routine;
import java.util.List;
import java.util.Map;

/** The loop behind a routine's bulk methods, for one of its variants. */
final class Loops {
    /** Arguments in a working row: a few rows fit in the first-level cache. */
    private static final int BLOCK = 1024;

    /** Room for the waiting arguments of all pieces together. */
    private static final int WAITING = 8192;

    private static final int SHORTEST_QUEUE = 64;

    private final Layout layout;
    private final Holder helper;
    private final Routine routine;
    private final Plan plan;
    private final String name;
    private final String constants;
    private final String type;

    Loops(Layout layout, Holder helper, Routine routine, Routine.Variant variant) {
        this.layout = layout;
        this.helper = helper;
        this.routine = routine;
        this.plan = Respelling.of(variant.shape().plan(), variant.fused());
        this.name = stem(variant);
        this.constants = constants(variant);
        this.type = routine.type().keyword();
    }

    /** The start of the names of a variant's private methods. */
    static String stem(Routine.Variant variant) {
        return variant.fused() ? "fused" : "plain";
    }

    /** The field with a row of constants for each piece. */
    static String constants(Routine.Variant variant) {
        return variant.fused() ? "FUSED_CONSTANTS" : "CONSTANTS";
    }

    /** Statements that fill {@code out} from {@code in}, between the indices {@code from} and {@code to}. */
    String statements(boolean piecewise) {
        if (!piecewise && Passes.fitsOneLoop(plan)) {
            Code body = new Code();
            String result = new PlanPrinter(plan, ScalarBody.ROW)
                    .print(body, Map.of(), Slice.whole(plan).steps(), List.of(plan.result()))
                    .get(0);
            boolean readsX = !plan.steps().isEmpty() || plan.result() instanceof Operand.Input;
            return BulkMethods.loop(routine.type(), body + "out[i] = " + result + ";", readsX);
        }
        Passes passes = new Passes(plan, piecewise, helper, name);
        Code code = piecewise ? queues(passes) : blocks(passes);
        helper.add(code.as("void " + name + "(" + type + "[] in, " + type + "[] out, int from, int to)"));
        return helper.name() + "." + name + "(in, out, from, to);";
    }

    private Code blocks(Passes passes) {
        return new Code()
                .line(rows(passes, BLOCK))
                .line("int first = 0;")
                .open("for (int start = from, end; start < to; start += end)")
                .line("end = #Math.min(" + BLOCK + ", to - start);")
                .line("#System.arraycopy(in, start, rows[0], 0, end);")
                .line(passes.calls())
                .line("#System.arraycopy(rows[0], 0, out, start, end);")
                .close();
    }

    /** C2 has no vector gather, so arguments wait in a queue for each piece, and a full queue is evaluated at once. */
    private Code queues(Passes passes) {
        int pieces = routine.pieces().size();
        int queue = Math.max(SHORTEST_QUEUE, Math.min(BLOCK / 2, Integer.highestOneBit(WAITING / pieces)));
        helper.add(new Code()
                .line(type + "[] c = " + constants + "[piece];")
                .line(passes.calls())
                .line(type + "[] results = rows[0];")
                .line(new Code()
                        .open("for (int i = first; i < end; i++)")
                        .line("out[places[i]] = results[i];")
                        .close()
                        .toString())
                .as("void " + name + "Queue(int piece, " + type + "[][] rows, int first, int end, int[] places, " + type
                        + "[] out)"));
        return new Code().line(rows(passes, pieces * queue)).line("""
                TYPE[] queues = rows[0];
                int[][] indices = INDICES(2, ROOM);
                int[] places = indices[0];
                int[] ends = indices[1];
                for (int piece = 0; piece < PIECES; piece++) {
                    ends[piece] = piece * QUEUE;
                }
                for (int i = from; i < to; i++) {
                    TYPE x = in[i];
                    int piece = piece(x);
                    int end = ends[piece];
                    queues[end] = x;
                    places[end++] = i;
                    if ((end & (QUEUE - 1)) == 0) {
                        FLUSH(piece, rows, end - QUEUE, end, places, out);
                        end -= QUEUE;
                    }
                    ends[piece] = end;
                }
                for (int piece = 0; piece < PIECES; piece++) {
                    FLUSH(piece, rows, piece * QUEUE, ends[piece], places, out);
                }
                """.replace("TYPE", type)
                .replace("ROOM", Integer.toString(pieces * queue))
                .replace("PIECES", Integer.toString(pieces))
                .replace("QUEUE", Integer.toString(queue))
                .replace("FLUSH", name + "Queue")
                .replace("INDICES", layout.support().rows("int")));
    }

    private String rows(Passes passes, int length) {
        return type + "[][] rows = " + layout.support().rows(type) + "(" + passes.rows() + ", " + length + ");";
    }
}
