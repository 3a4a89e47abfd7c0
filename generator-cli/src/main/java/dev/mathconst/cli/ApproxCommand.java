package dev.mathconst.cli;

import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.spec.ApproximationEntry;
import dev.mathconst.generator.spec.Node;
import dev.mathconst.generator.spec.SpecEntry;
import dev.mathconst.generator.spec.Text;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Approximates one function on an interval. */
@Command(
        name = "approx",
        description = "Approximate a function of x on an interval.",
        sortOptions = false,
        customSynopsis = "mathconst approx FUNCTION --from A --to B (--degree N | --max-error E)",
        footerHeading = "%nExamples:%n",
        footer = {
            "  mathconst approx 'exp(x)' --from -1 --to 1 --max-error 1e-12",
            "  mathconst approx 'sin(x)' --from -pi/4 --to pi/4 --degree 7 --format json"
        })
final class ApproxCommand extends EntryCommand {
    @Option(names = "--digits", paramLabel = "N", description = "Digits of the real coefficients; 110 by default.")
    String digits = String.valueOf(Request.DEFAULT_DIGITS);

    @Option(names = "--class", paramLabel = "NAME", description = "The class's name; Approximation by default.")
    String className = "Approximation";

    @Override
    String section() {
        return "approximations";
    }

    @Override
    List<Node.Member> settings() {
        return List.of(
                Node.Member.of("class", Text.of(className, "--class")),
                Node.Member.of("digits", Text.of(digits, "--digits")));
    }

    @Override
    void declareKeys() {
        requiredFlag("from", "A", "The interval's lower end.");
        requiredFlag("to", "B", "The interval's upper end.");
        flag("degree", "N", "The degree of the polynomial, or of the numerator.");
        flag("max_error", "E", "The total error to meet, such as 1e-12 or 2ulp.");
        flag("error", "KIND", "relative (the default) or absolute.");
        flag("type", "TYPE", "double (the default) or float.");
        flag("center", "C", "Evaluate in powers of x - C; auto by default.");
        flag("denominator_degree", "N", "Make it a rational function.");
        flag("parity", "PARITY", "auto (the default), none, even or odd.");
        flag("fixed", "TABLE", "Leading coefficients to keep, lowest power first.");
        flag("weight", "W", "A function of x by which the error is multiplied.");
        flag("pieces", "N", "A count, a table of break points, or auto.");
        flag("two_part", "N", "How many leading terms have two parts; auto by default.");
        flag("outside", "WHAT", "unchecked (the default), nan, clamp or throw.");
        flag("scheme", "SCHEME", "auto (the default), horner, horner2, estrin or compensated.");
        flag("fma", "FMA", "off (the default), on or auto.");
        toggle("require_proof", "Fail if the error bound is only sampled.");
        flag("doc", "TEXT", "A description for the Javadoc.");
    }

    @Override
    int run(Terminal terminal) {
        if (!has("degree") && !has("max_error")) {
            throw new UsageException("give --degree N or --max-error E, or both");
        }
        return super.run(terminal);
    }

    @Override
    String json(SpecEntry entry, Member member) {
        return ApproxJson.of((Approximation) member, ((ApproximationEntry) entry).degree());
    }
}
