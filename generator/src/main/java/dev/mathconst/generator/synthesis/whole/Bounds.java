package dev.mathconst.generator.synthesis.whole;

/** The numbers from {@code low} to {@code high}, both included. Either may be infinite. */
public record Bounds(double low, double high) {
    public static final Bounds ALL = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean holds(double x) {
        return low <= x && x <= high;
    }
}
