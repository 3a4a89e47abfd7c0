package dev.mathconst.generator.pipeline;

import dev.mathconst.generator.number.MathException;
import java.util.List;

/** Hands computed specs to the report. */
public final class ReportStep {
    private ReportStep() {}

    /** The page on these products, each of which has a model. */
    public static String html(List<Product> products) {
        throw new MathException("reports cannot be written yet");
    }

    /** Whether a file that starts with this text is such a page, and so may be overwritten. */
    public static boolean isGenerated(String text) {
        return text.contains("<meta name=\"generator\" content=\"mathconst");
    }
}
