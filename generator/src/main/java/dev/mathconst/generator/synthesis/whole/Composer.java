package dev.mathconst.generator.synthesis.whole;

/** Turns a demand into a whole function, or says why there is none and what to change. */
public final class Composer {
    private Composer() {}

    /**
     * Finds the regions and proves their bounds.
     *
     * @throws UnmetDemandException if that cannot be done
     */
    @SuppressWarnings("DoNotCallSuggester")
    public static WholeFunction compose(Demand demand) {
        throw new UnmetDemandException(
                "function", "no method is known for this " + demand.type().keyword() + " function");
    }
}
