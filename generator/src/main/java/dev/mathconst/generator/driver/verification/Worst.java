package dev.mathconst.generator.driver.verification;

/** The greatest errors seen, of the claim's kind and in ulps, and the arguments that gave them. */
record Worst(double error, double errorAt, double ulps, double ulpsAt) {
    /** Before any error was measured. */
    static final Worst NONE = new Worst(-1, 0, -1, 0);

    Worst max(Worst other) {
        Worst byError = other.error > error ? other : this;
        Worst byUlps = other.ulps > ulps ? other : this;
        return new Worst(byError.error, byError.errorAt, byUlps.ulps, byUlps.ulpsAt);
    }
}
