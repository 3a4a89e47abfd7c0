package dev.mathconst.cli;

import java.util.ArrayList;
import dev.mathconst.generator.spec.Diagnostic;
import java.util.List;
import java.nio.file.Path;
import dev.mathconst.generator.pipeline.Pipeline;
import dev.mathconst.generator.pipeline.Product;
import dev.mathconst.generator.output.SpecFiles;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Compiles the code of specs, and measures its errors against the stated bounds. */
@Command(name = "verify", description = "Compile a spec's code, and measure it against its stated bounds.")
final class VerifyCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "SPEC", description = "A TOML file, or a folder of them.")
    List<Path> specs = new ArrayList<>();

    @Override
    int run(Terminal terminal) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<Pipeline.Input> inputs = SpecFiles.find(specs, diagnostics).stream()
                .map(Pipeline.Input::read)
                .toList();
        List<Product> products;
        try (ProgressLine progress = ProgressLine.on(terminal)) {
            products = new Pipeline(Runtime.getRuntime().availableProcessors(), null, progress).run(inputs);
        }
        products.forEach(product -> diagnostics.addAll(product.diagnostics()));
        terminal.print(diagnostics);
        return Diagnostic.anyError(diagnostics) ? 1 : terminal.fail("verify cannot measure code yet");
    }
}
