package dev.mathconst.cli.fuzz;

import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Reading;
import dev.mathconst.generator.spec.TomlReader;

/** A Jazzer target: any bytes must give a spec with a valid name or an error, and diagnostics fit to be printed. */
public final class SpecFuzzer {
    private SpecFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Reading reading = TomlReader.read(input, "fuzz.toml");
        for (Diagnostic diagnostic : reading.diagnostics()) {
            String shown = diagnostic.toString();
            if (!shown.startsWith("fuzz.toml") || shown.chars().anyMatch(c -> c < ' ' && c != '\n')) {
                throw new AssertionError("unfit to print: " + shown);
            }
        }
        String name = reading.spec().qualifiedName();
        if (!Diagnostic.anyError(reading.diagnostics())
                && !(reading.spec().isNamed() && javax.lang.model.SourceVersion.isName(name))) {
            throw new AssertionError("accepted the class " + name);
        }
    }
}
