package dev.mathconst.generator.synthesis.program;

/** The arguments that take a method's common path: those, or those whose size, lies from {@code low} to {@code high}. */
public record Guard(double low, double high, boolean magnitude) {
    /** Lets no argument pass. */
    public static final Guard NONE = new Guard(1, 0, true);

    /** The mask of the other arguments, NaN among them. */
    public Step excludes(Step x) {
        return includes(x).apply(Operation.NOT);
    }

    Step includes(Step x) {
        Step tested = magnitude ? x.apply(Operation.ABS) : x;
        Step inside = tested.apply(Operation.AT_MOST, x.constant(high));
        if (!magnitude || low > 0) {
            inside = x.constant(low).apply(Operation.AT_MOST, tested).apply(Operation.AND, inside);
        }
        return inside;
    }
}
