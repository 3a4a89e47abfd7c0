package dev.mathconst.generator.synthesis.whole;

/**
 * A run of arguments that share a method. Its ends are included, and -0.0 comes before 0.0.
 *
 * @param name a word or two, such as "main" or "overflow"
 * @param method what is computed, as a phrase for comments and reports
 * @param error the bound on the result's error, in the unit of the aim
 * @param unrounded for a correctly rounded function, the relative bound on the double before the last rounding
 * @param settled whether every result is proven to be the nearest number, so that a sweep may skip the region
 */
public record Region(
        String name, double from, double to, String method, double error, double unrounded, boolean settled) {}
