package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Plan;
import dev.mathconst.generator.synthesis.program.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The loop behind a routine's bulk methods, for one of its variants. */
final class Loops {
    /** Arguments in a working row: a few rows fit in the first-level cache. */
    private static final int BLOCK = 1024;

    private static final int QUEUE = 256;
    private static final int MANY_PIECES = 32;

    private static final int PAGE = 4096;
    private static final int PAGE_SHIFT = 13 * 64;
    private static final int ARRAY_HEADER = 16;

    private final ClassLayout layout;
    private final Holder helper;
    private final Routine routine;
    private final Plan plan;
    private final String name;
    private final String constants;
    private final String type;

    Loops(ClassLayout layout, Holder helper, Routine routine, Routine.Variant variant) {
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
            return BulkMethods.loop(routine.type(), body + "out[i] = " + result + ";", plan.readsInput());
        }
        Passes passes = new Passes(plan, piecewise, helper, name);
        String arrays = type + "[] in, " + type + "[] out, ";
        Code calls = new Code()
                .line(piecewise ? type + "[] c = " + constants + "[piece];" : "")
                .line(passes.calls());
        helper.add(calls.as("void " + name + "Passes(" + (piecewise ? "int piece, " : "") + arrays + type
                + "[][] rows, int from, int to)"));
        Code code = piecewise ? queues(passes.rows()) : blocks(passes.rows());
        helper.add(code.as("void " + name + "(" + arrays + "int from, int to)"));
        return helper.name() + "." + name + "(in, out, from, to);";
    }

    /** A vector loop must index all its arrays alike, so arguments beyond the rows' length are copied to a row. */
    private Code blocks(int rows) {
        return new Code().line(rows(rows + 1, BLOCK)).line(fill("""
                if (to <= BLOCK) {
                    NAMEPasses(in, out, rows, from, to);
                    return;
                }
                TYPE[] block = rows[LAST];
                for (int start = from, length; start < to; start += length) {
                    length = #Math.min(BLOCK, to - start);
                    #System.arraycopy(in, start, block, 0, length);
                    NAMEPasses(block, block, rows, 0, length);
                    #System.arraycopy(block, 0, out, start, length);
                }
                """, rows));
    }

    /** C2 has no vector gather, so arguments wait in a queue for each piece, and a long queue is evaluated at once. */
    private Code queues(int rows) {
        int pieces = routine.pieces().size();
        helper.add(new Code()
                .line(fill("""
                TYPE[] queues = rows[LAST];
                int from = piece * STRIDE;
                NAMEPasses(piece, queues, queues, rows, from, to);
                for (int i = from; i < to; i++) {
                    out[places[i]] = queues[i];
                }
                """, rows))
                .as(fill("void NAMEQueue(int piece, TYPE[][] rows, int to, int[] places, TYPE[] out)", rows)));
        String enqueue = Support.define(
                helper,
                fill("void enqueue(TYPE[] in, int from, int to, TYPE[] queues, int[] places, int[] ends)", rows),
                fill("""
                for (int i = from; i < to; i++) {
                    TYPE x = in[i];
                    int at = ends[piece(x)]++;
                    queues[at] = x;
                    places[at] = i;
                }
                """, rows));
        Code code = new Code()
                .line(rows(rows + 1, pieces * stride()))
                .line("int[][] indices = " + layout.support().rows("int") + "(2, " + pieces * stride() + ");")
                .line(fill("""
                        int[] places = indices[0];
                        int[] ends = indices[1];
                        for (int piece = 0; piece < PIECES; piece++) {
                            ends[piece] = piece * STRIDE;
                        }
                        """, rows))
                .open("for (int start = from, end; start < to; start = end)");
        if (rows == 0) {
            addBounds();
            code.line(fill("""
                    // A run of arguments in one piece needs no queue.
                    int first = piece(in[start]);
                    end = start + #Math.min(BLOCK, to - start);
                    end = SEARCH(in, start, end, BOUNDS[first][0], BOUNDS[first][1]);
                    if (end - start >= 16) {
                        NAMEPasses(first, in, out, rows, start, end);
                        continue;
                    }
                    """, rows).replace("SEARCH", layout.support().firstOutside(routine.type())));
        }
        code.line("end = start + #Math.min(" + queue() + ", to - start);");
        return code.line(enqueue + fill("""
                        (in, start, end, rows[LAST], places, ends);
                        for (int piece = 0; piece < PIECES; piece++) {
                            if (ends[piece] >= piece * STRIDE + QUEUE) {
                                NAMEQueue(piece, rows, ends[piece], places, out);
                                ends[piece] = piece * STRIDE;
                            }
                        }
                        """, rows)).close().line(fill("""
                        for (int piece = 0; piece < PIECES; piece++) {
                            if (ends[piece] > piece * STRIDE) {
                                NAMEQueue(piece, rows, ends[piece], places, out);
                            }
                        }
                        """, rows));
    }

    /** The first and the last number of each piece. */
    private void addBounds() {
        if (helper.firstSight("BOUNDS")) {
            List<List<Double>> bounds = new ArrayList<>();
            for (Piece piece : routine.pieces()) {
                bounds.add(List.of(piece.from(), Lookup.below(routine.type(), piece.to())));
            }
            layout.storage().addArray(helper, "BOUNDS", Element.of(routine.type()), 2, bounds);
        }
    }

    /** The length from which a queue is evaluated, and the most by which it can grow before that is seen. */
    private int queue() {
        return routine.pieces().size() <= MANY_PIECES ? QUEUE : QUEUE / 2;
    }

    /** Room for one queue, and a little more, so that the queues do not compete for the same cache lines. */
    private int stride() {
        return 2 * queue() + 16;
    }

    private String fill(String template, int rows) {
        return template.replace("TYPE", type)
                .replace("LAST", Integer.toString(rows))
                .replace("BLOCK", Integer.toString(BLOCK))
                .replace("PIECES", Integer.toString(routine.pieces().size()))
                .replace("STRIDE", Integer.toString(stride()))
                .replace("QUEUE", Integer.toString(queue()))
                .replace("NAME", name);
    }

    /**
     * Rows are padded so that, made one after another, they share their place in a cache line and differ in their place
     * in a page: a load stalls on an earlier store whose address has the same last 12 bits.
     */
    private String rows(int count, int length) {
        int bytes = routine.type() == FloatType.FLOAT ? Float.BYTES : Double.BYTES;
        int padded = ((length * bytes + PAGE - 1) / PAGE * PAGE + PAGE_SHIFT - ARRAY_HEADER) / bytes;
        return type + "[][] rows = " + layout.support().rows(type) + "(" + count + ", " + padded + ");";
    }
}
