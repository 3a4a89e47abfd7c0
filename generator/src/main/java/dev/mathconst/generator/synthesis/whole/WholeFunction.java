package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.synthesis.program.MachineFunction;
import java.util.List;

/**
 * A finished function. A relative error is taken over the true value's size, or over the type's least normal number if
 * that is greater.
 *
 * <p>For correct rounding, the stated errors hold once a sweep has patched the floats whose {@code unrounded} result
 * lies within its region's bound of a tie.
 *
 * @param variants one, or for {@code Fma.AUTO} the plain one and then the fused one
 * @param unrounded for correct rounding, the same with double results, whose casts the variants return; else empty
 * @param regions in rising order, over the whole domain; for a symmetric function, over the sizes of its arguments
 * @param total the bound on the absolute error for an absolute aim, and else on the relative error
 * @param ulps the bound in units in the last place; infinite if there is none
 * @param proven false if a constant of the formula is only estimated, or a finite limit is only judged
 */
public record WholeFunction(
        List<MachineFunction> variants,
        List<MachineFunction> unrounded,
        List<Region> regions,
        Symmetry symmetry,
        double total,
        double ulps,
        boolean proven,
        int tableBytes) {}
