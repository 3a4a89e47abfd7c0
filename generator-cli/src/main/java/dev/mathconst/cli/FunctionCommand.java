package dev.mathconst.cli;

import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.spec.Node;
import dev.mathconst.generator.spec.SpecEntry;
import dev.mathconst.generator.spec.Text;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Generates one whole function. */
@Command(
        name = "function",
        description = "Generate a function of x for every argument of its type.",
        sortOptions = false,
        customSynopsis = "mathconst function FUNCTION [--type float] [--max-error E] [OPTION]...",
        footerHeading = "%nExamples:%n",
        footer = {
            "  mathconst function 'x*normal_cdf(x)' --type float --name gelu",
            "  mathconst function 'log1p(exp(x))' --max-error 3ulp --format json"
        })
final class FunctionCommand extends EntryCommand {
    @Option(names = "--class", paramLabel = "NAME", description = "The class's name; WholeFunction by default.")
    String className = "WholeFunction";

    @Override
    String section() {
        return "functions";
    }

    @Override
    List<Node.Member> settings() {
        return List.of(Node.Member.of("class", Text.of(className, "--class")));
    }

    @Override
    void declareKeys() {
        flag("type", "TYPE", "double (the default) or float.");
        flag("max_error", "E", "Such as 3ulp or 1e-4; by default 1ulp for double, and 0.5ulp for float.");
        flag("error", "KIND", "What a number as --max-error measures: relative (the default) or absolute.");
        flag("from", "A", "The least argument; none by default.");
        flag("to", "B", "The greatest argument; none by default.");
        flag("outside", "WHAT", "Beyond those ends: nan (the default), clamp or throw.");
        flag("range", "TABLE", "The least and the greatest result, such as [-1, 1].");
        toggle("monotonic", "Fail unless the results keep the order of the arguments, or its reverse.");
        flag("fma", "FMA", "off (the default), on or auto.");
        toggle("require_proof", "Fail if the error bound rests on an estimate.");
        flag("doc", "TEXT", "A description for the Javadoc.");
    }

    @Override
    String json(SpecEntry entry, Member member) {
        return FunctionJson.of((MachineMethod) member);
    }
}
