package dev.mathconst.benchmarks;

/** Arguments of a type, spread evenly over a range, in random order. */
record Inputs(String type, int points, double from, double to) {
    /** The length at which whole functions and vector code are timed. */
    static final int POINTS = 4096;
}
