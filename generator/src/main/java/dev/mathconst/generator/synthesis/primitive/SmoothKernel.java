package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.approximation.KernelSearch;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A smooth function of an argument that is not negative, on a range too long for one polynomial. One quotient serves where
 * its rounding errors can be borne. Otherwise there is a polynomial for each of a few pieces in each binade of {@code x +
 * 1}, found from the bits of that sum.
 *
 * @param parity of the quotient
 * @param pieceBits there are two to this power pieces in a binade
 * @param quotientReach how far one quotient reaches
 * @param near what to fit on a piece, given its center and its interval
 */
record SmoothKernel(
        Analytic function, Parity parity, int pieceBits, double quotientReach, BiFunction<Double, Span, StandIn> near) {
    /** A formula that follows the function on a piece within a relative error. */
    record StandIn(IntFunction<Formula> formula, double error) {}

    /** How far a fit goes beyond its piece, as a part of {@code x + 1}. */
    private static final double ROOM = 0x1p-16;

    /** The most pieces whose column vector code keeps in registers. */
    private static final int FEW_PIECES = 16;

    SmoothKernel(Analytic function, Parity parity, int pieceBits, double quotientReach) {
        this(function, parity, pieceBits, quotientReach, (center, interval) -> new StandIn(Kernel.of(function), 0));
    }

    /** The argument of an odd function may be negative. */
    Block block(Application use) {
        if (!use.isFloat()
                && use.goal() > 32 * use.arithmetic().unit()
                && use.need().reach() <= quotientReach) {
            int unit = Math.getExponent(Math.max(use.need().reach(), 0.25)) - 3;
            double end = Math.scalb(Math.floor(Math.scalb(use.need().reach() * (1 + ROOM), -unit)) + 1, unit);
            Span interval = new Span(parity == Parity.NONE ? -ROOM : -end, end);
            Kernel kernel = new Kernel(
                    function.name(), Kernel.of(function), interval, new Kernel.Skeleton(0, parity, List.of(), true));
            Block block = use.cheapest(0, rigor -> kernel.draft(use, rigor));
            if (block.relative() <= use.goal()) {
                return block;
            }
        }
        Application size = parity == Parity.ODD ? use.ofSize() : use;
        if (parity == Parity.ODD && isForNarrowPieces(size)) {
            Block block = new SmoothKernel(function, parity, pieceBits + 1, quotientReach, near).inPieces(size, true);
            if (block.relative() <= use.goal()) {
                return use.restoreSign(block);
            }
        }
        Block block = (use.arithmetic().fused() ? withFewPieces(size) : this).inPieces(size, false);
        return parity == Parity.ODD ? use.restoreSign(block) : block;
    }

    /** Whether pieces of half the width are likely to meet the goal as a {@link NearIdentity}, and so to be cheaper. */
    static boolean isForNarrowPieces(Application use) {
        return use.favorsTables()
                && !use.argument().isPair()
                && use.goal() > 0.4 * use.arithmetic().unit();
    }

    /** With wider pieces, if that makes them few and the goal does not need most of their terms in pairs. */
    private SmoothKernel withFewPieces(Application use) {
        for (int bits = pieceBits; bits >= (use.goal() < use.arithmetic().unit() / 8 ? 2 : 1); bits--) {
            SmoothKernel kernel = new SmoothKernel(function, parity, bits, quotientReach, near);
            int steps = kernel.pieceOf(use.need().to() * (1 + 2 * ROOM))
                    - kernel.pieceOf(use.need().from());
            if (steps < FEW_PIECES * (use.isFloat() ? 2 : 1)) {
                return kernel;
            }
        }
        return this;
    }

    /** The center of a piece, counted from the one about 0. */
    private double center(int piece) {
        int count = 1 << pieceBits;
        return Math.scalb(1 + (double) (piece % count) / count, piece / count) - 1;
    }

    private int pieceOf(double x) {
        int piece = 0;
        while (x > (center(piece) + center(piece + 1)) / 2) {
            piece++;
        }
        return piece;
    }

    private Span range(int piece, double room) {
        double from = piece == 0 ? 0 : (center(piece - 1) + center(piece)) / 2;
        double to = (center(piece) + center(piece + 1)) / 2;
        return new Span(from - room * (from + 1), to + room * (to + 1));
    }

    private Block inPieces(Application use, boolean nearIdentity) {
        Need need = use.need();
        int first = pieceOf(need.from() - ROOM * (need.from() + 1));
        int last = pieceOf(need.to() + ROOM * (need.to() + 1));
        List<StandIn> standIns = IntStream.rangeClosed(first, last)
                .mapToObj(piece -> near.apply(center(piece), range(piece, ROOM)))
                .toList();
        List<Kernel> kernels = IntStream.rangeClosed(first, last)
                .mapToObj(piece -> new Kernel(
                        function.name(),
                        standIns.get(piece - first).formula,
                        range(piece, ROOM),
                        new Kernel.Skeleton(center(piece), Parity.NONE, List.of(), false)))
                .toList();
        Exponents integers = use.arithmetic().exponents();
        Step x = use.argument().high();
        int dropped = use.format().bits() - 1 - pieceBits;
        // This rounds x + 1 to a center, with ties down. So x is at least half its center, and their difference is
        // exact.
        Step bits = x.add(x.constant(1))
                .bitCast()
                .add(integers.integer((1L << (dropped - 1)) - 1))
                .named("bits");
        Step center = bits.apply(Operation.AND, integers.integer(-1L << dropped))
                .bitCast()
                .subtract(x.constant(1));
        Step offset = x.subtract(center.named("center")).named("offset");
        Step place = Exponents.shift(bits, Operation.SHIFT_RIGHT, dropped).convert(MachineType.INT);
        Step row = place.subtract(Step.constant(MachineType.INT, (integers.bitsOf(1) >> dropped) + first))
                .apply(Operation.MAX, place.constant(0))
                .apply(Operation.MIN, place.constant(last - first))
                .named("piece");
        // Each term is about 2^-(pieceBits + 1) of the one before, except in a flat tail. Fits are too dear to try in
        // vain.
        int lowest = parity == Parity.ODD && need.from() > 1
                ? 0
                : (Math.getExponent(use.arithmetic().unit() / use.goal()) + pieceBits) / (pieceBits + 1);
        return use.cheapest(nearIdentity ? 2 : lowest, nearIdentity ? 2 : Application.HIGHEST_LEVEL, rigor -> {
            Sheet sheet = new Sheet(
                    use.arithmetic(),
                    kernels.size(),
                    choice -> range(first + choice, ROOM / 2).add(Span.of(-center(first + choice))));
            List<KernelSearch.Fitted> fits = fits(kernels, use.format(), rigor);
            fits.forEach(fit -> sheet.noteFit(fit.error(), rigor.allowed()));
            Working argument = use.argument();
            Tracked low = sheet.exact(
                    Objects.requireNonNullElse(argument.low(), x.constant(0)),
                    patch -> Span.around(
                            argument.isPair()
                                    ? Upward.sum(
                                            1.01
                                                    * argument.lowShare()
                                                    * (center(first + patch.choice) + patch.variable.greatest()),
                                            sheet.noise())
                                    : 0));
            TrackedPair t =
                    new TrackedPair(sheet.exact(offset, patch -> patch.variable.plusMinus(low.size(patch))), low);
            List<Coefficients> rows =
                    fits.stream().map(KernelSearch.Fitted::numerator).toList();
            TrackedPair value = nearIdentity
                    ? nearIdentity(rows, first).at(x, t.high(), row)
                    : KernelPolynomial.evaluate(t, Parity.NONE, rigor, rows, row);
            return new Application.Draft(
                    function.name() + " by polynomials on " + kernels.size() + " pieces",
                    Kernel.fitted(
                            value,
                            patch ->
                                    Upward.compound(fits.get(patch.choice).error(), standIns.get(patch.choice).error)));
        });
    }

    private NearIdentity nearIdentity(List<Coefficients> rows, int first) {
        NearIdentity pieces = new NearIdentity();
        for (int piece = first; piece < first + rows.size(); piece++) {
            pieces.add(rows.get(piece - first), center(piece), range(piece, 0).high() - center(piece));
        }
        return pieces;
    }

    /** All pieces run the same steps, so all get the degree of the neediest. */
    private static List<KernelSearch.Fitted> fits(List<Kernel> kernels, FloatType type, Rigor rigor) {
        int degree = 2;
        for (Kernel kernel : kernels) {
            degree = kernel.search(type).degreeFor(0.9 * rigor.allowed(), degree);
        }
        List<KernelSearch.Fitted> fits = new ArrayList<>();
        for (Kernel kernel : kernels) {
            fits.add(kernel.search(type).withDegree(degree, rigor.twoPartPower(Parity.NONE)));
        }
        return fits;
    }
}
