package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.math.number.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * The outcome for one method.
 *
 * @param summary one line with the errors seen and the bounds
 * @param faults what went wrong, in words; empty if the method passed
 */
public record Verdict(String method, String summary, List<String> faults) {
    public Verdict {
        faults = List.copyOf(faults);
    }

    static Verdict of(String className, Claim claim, Tally tally, boolean everyFloat) {
        List<String> figures = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Accuracy accuracy = claim.accuracy();
        Worst worst = tally.worst();
        if (accuracy != null && worst.error() < 0) {
            faults.add("the true function had no value at any point, so no error was measured");
        } else if (accuracy != null) {
            String kind = accuracy.kind().name().toLowerCase(Locale.ROOT) + " error";
            judge(claim, text -> kind + " " + text, worst.error(), worst.errorAt(), accuracy.total(), figures, faults);
            judge(claim, text -> text + " ulp", worst.ulps(), worst.ulpsAt(), accuracy.totalUlps(), figures, faults);
        }
        if (!tally.mismatch().isEmpty()) {
            faults.add(tally.mismatch());
        }
        String summary = (figures.isEmpty() ? "no stated bound" : String.join(", ", figures))
                + (everyFloat ? "; all " : "; ")
                + Limits.grouped(tally.points())
                + (everyFloat ? " floats" : " points")
                + (claim.hasTwoBranches() ? ", with and without FMA" : "");
        return new Verdict(className + "." + claim.method(), summary, faults);
    }

    private static void judge(
            Claim claim,
            UnaryOperator<String> form,
            double seen,
            double x,
            double bound,
            List<String> figures,
            List<String> faults) {
        if (!Double.isFinite(bound)) {
            return;
        }
        String error = Double.isFinite(seen) ? Literals.roundedUp(seen) : "infinite";
        String limit = Literals.roundedUp(bound);
        figures.add(form.apply(error + (seen <= bound ? " <= " : " > ") + limit));
        if (seen > bound) {
            faults.add("at x = " + Tally.text(x, claim.type()) + " the stated bound is exceeded: "
                    + form.apply(error + " > " + limit));
        }
    }

    public boolean passed() {
        return faults.isEmpty();
    }
}
