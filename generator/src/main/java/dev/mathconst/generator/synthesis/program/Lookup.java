package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lowers the choice of a piece: the last that starts at or below x, or else the first. It scales x to a cell of an even
 * grid. That map rounds, but never decreases, so its values on the two sides of each border tell exactly which pieces a
 * cell can hold; where that is two, one comparison decides.
 */
public final class Lookup {
    private static final int CELL_LIMIT = 4096;

    /** Cells for each piece where a comparison is needed, so that its branch is nearly always predicted. */
    private static final int FINE = 16;

    private final Step x;
    private final FloatType type;
    private final double from;
    private final double width;
    private final List<Double> borders = new ArrayList<>();
    private final Map<Integer, Interpreter> grids = new HashMap<>();

    Lookup(Step x, List<Piece> pieces) {
        this(
                x,
                pieces.stream().map(Piece::from).toList(),
                pieces.get(pieces.size() - 1).to());
    }

    /** For pieces with these rising starts, the last of which reaches {@code to}. */
    public Lookup(Step x, List<Double> starts, double to) {
        this.x = x;
        this.type = x.type().format();
        this.from = starts.get(0);
        this.width = type.round(to - from);
        borders.addAll(starts.subList(1, starts.size()));
    }

    public Step piece() {
        int pieces = borders.size() + 1;
        Step first = Step.constant(MachineType.INT, 0);
        if (pieces <= 2) {
            return pieces == 1
                    ? first
                    : x.constant(borders.get(0)).apply(Operation.AT_MOST, x).select(first.constant(1), first);
        }
        if (isDirect(pieces)) {
            return cell(pieces);
        }
        for (int cells = 2; cells <= CELL_LIMIT; cells *= 2) {
            int shared = mostBordersInside(cells);
            if (shared == 0 || (shared == 1 && cells >= Math.min(CELL_LIMIT, FINE * pieces))) {
                Step piece = cell(cells).load("FIRST_PIECE", MachineType.INT, firstPieces(cells));
                return shared == 0 ? piece : advance(piece, 1, pieces);
            }
        }
        Step piece = first;
        int top = Integer.highestOneBit(borders.size());
        for (int stride = top; stride > 0; stride /= 2) {
            piece = advance(piece, stride, 2 * top).named("piece");
        }
        return piece;
    }

    /** Moves on by {@code stride} pieces if x lies that far. The ends are padded with NaN, which nothing reaches. */
    private Step advance(Step piece, int stride, int length) {
        List<Double> ends = new ArrayList<>(borders);
        ends.addAll(Collections.nCopies(length - borders.size(), Double.NaN));
        Step last = stride == 1 ? piece : piece.add(piece.constant(stride - 1));
        return last.load("ENDS", x.type(), ends)
                .apply(Operation.AT_MOST, x)
                .select(piece.add(piece.constant(stride)), piece);
    }

    private boolean isDirect(int cells) {
        for (int i = 0; i < borders.size(); i++) {
            if (cell(type.below(borders.get(i)), cells) != i || cell(borders.get(i), cells) != i + 1) {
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
            if (cell(type.below(border), cells) == cell) {
                most = Math.max(most, ++inside[cell]);
            }
        }
        return most;
    }

    private List<Integer> firstPieces(int cells) {
        List<Integer> first = new ArrayList<>();
        int piece = 0;
        for (int cell = 0; cell < cells; cell++) {
            while (piece < borders.size() && cell(type.below(borders.get(piece)), cells) < cell) {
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
        return type.round(cells / width);
    }

    private int cell(double argument, int cells) {
        return (int) grids.computeIfAbsent(cells, count -> new Interpreter(new Program(List.of(x), cell(count)), 1))
                .evaluate(argument);
    }

    private Step cell(int cells) {
        Step offset = from == 0 ? x : x.subtract(x.constant(from));
        Step cell = offset.multiply(x.constant(scale(cells))).convert(MachineType.INT);
        return cell.constant(0).apply(Operation.MAX, cell.apply(Operation.MIN, cell.constant(cells - 1)));
    }
}
