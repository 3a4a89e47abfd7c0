package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Routine;
import java.util.ArrayList;
import java.util.List;

/**
 * The method {@code piece(x)}, which agrees with {@link Routine#pieceOf} on every number. It scales x to a cell of an
 * even grid. That map rounds, but never decreases, so its values on the two sides of each border tell exactly which
 * pieces a cell can hold; where that is two, one comparison decides.
 */
final class Lookup {
    private static final int CELL_LIMIT = 4096;

    /** Cells for each piece where a comparison is needed, so that its branch is nearly always predicted. */
    private static final int FINE = 16;

    private final Routine routine;
    private final FloatType type;
    private final List<Double> borders = new ArrayList<>();

    private Lookup(Routine routine) {
        this.routine = routine;
        this.type = routine.type();
        for (Piece piece : routine.pieces().subList(1, routine.pieces().size())) {
            borders.add(piece.from());
        }
    }

    static void emit(Routine routine, Holder helper, Storage storage) {
        helper.add(new Lookup(routine)
                .body(helper, storage)
                .as("int piece(" + routine.type().keyword() + " x)"));
    }

    private Code body(Holder helper, Storage storage) {
        int pieces = borders.size() + 1;
        if (pieces == 2) {
            return new Code().line("return x >= " + Literals.of(borders.get(0), type) + " ? 1 : 0;");
        }
        if (isDirect(pieces)) {
            return new Code().line("return " + cellExpression(pieces) + ";");
        }
        for (int cells = 2; cells <= CELL_LIMIT; cells *= 2) {
            int shared = mostBordersInside(cells);
            if (shared == 0 || (shared == 1 && cells >= Math.min(CELL_LIMIT, FINE * pieces))) {
                storage.addArray(helper, "FIRST_PIECE", Element.INT, 1, firstPieces(cells));
                String first = "FIRST_PIECE[" + cellExpression(cells) + "];";
                if (shared == 0) {
                    return new Code().line("return " + first);
                }
                List<Double> ends = new ArrayList<>(borders);
                ends.add(Double.NaN);
                storage.addArray(helper, "ENDS", Element.of(type), 1, ends);
                return new Code().line("int piece = " + first).line("return x >= ENDS[piece] ? piece + 1 : piece;");
            }
        }
        storage.addArray(helper, "ENDS", Element.of(type), 1, borders);
        return new Code().line("""
                int low = 0;
                int high = ENDS.length;
                while (low < high) {
                    int middle = (low + high) >>> 1;
                    if (x >= ENDS[middle]) {
                        low = middle + 1;
                    } else {
                        high = middle;
                    }
                }
                return low;
                """);
    }

    private boolean isDirect(int cells) {
        for (int i = 0; i < borders.size(); i++) {
            if (cell(below(type, borders.get(i)), cells) != i || cell(borders.get(i), cells) != i + 1) {
                return false;
            }
        }
        return isUsable(cells);
    }

    /** The most borders that have both of their sides in one cell. */
    private int mostBordersInside(int cells) {
        int[] inside = new int[cells];
        int most = isUsable(cells) ? 0 : Integer.MAX_VALUE;
        for (double border : borders) {
            int cell = cell(border, cells);
            if (cell(below(type, border), cells) == cell) {
                most = Math.max(most, ++inside[cell]);
            }
        }
        return most;
    }

    private List<Integer> firstPieces(int cells) {
        List<Integer> first = new ArrayList<>();
        int piece = 0;
        for (int cell = 0; cell < cells; cell++) {
            while (piece < borders.size() && cell(below(type, borders.get(piece)), cells) < cell) {
                piece++;
            }
            first.add(piece);
        }
        return first;
    }

    private boolean isUsable(int cells) {
        return Double.isFinite(scale(cells)) && scale(cells) > 0;
    }

    private double scale(int cells) {
        return Operation.DIVIDE.apply(type, cells, routine.to() - routine.from(), 0);
    }

    private int cell(double x, int cells) {
        double offset = Operation.SUBTRACT.apply(type, x, routine.from(), 0);
        return Math.max(0, Math.min((int) Operation.MULTIPLY.apply(type, offset, scale(cells), 0), cells - 1));
    }

    private String cellExpression(int cells) {
        double from = routine.from();
        String offset = from == 0 ? "x" : "(x " + (from < 0 ? "+ " : "- ") + Literals.of(Math.abs(from), type) + ")";
        return "#Math.max(0, #Math.min((int) (" + offset + " * " + Literals.of(scale(cells), type) + "), " + (cells - 1)
                + "))";
    }

    static double below(FloatType type, double border) {
        return type == FloatType.FLOAT ? Math.nextDown((float) border) : Math.nextDown(border);
    }
}
