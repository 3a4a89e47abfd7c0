package dev.mathconst.cli;

import dev.mathconst.generator.language.evaluation.Catalogue;
import dev.mathconst.generator.language.function.Entry;
import dev.mathconst.generator.language.function.FunctionHints;
import dev.mathconst.generator.language.function.FunctionTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints the catalogue and the function table, or the parts of them that mention a word. */
@Command(
        name = "list",
        description = "List the named constants and the functions.",
        footerHeading = "%nExamples:%n",
        footer = {"  mathconst list", "  mathconst list golden", "  mathconst list ellint"})
final class ListCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "WORD",
            description = "Show only what has this word in its name, formula or description, with examples.")
    String word = "";

    @Override
    int run(Terminal terminal) {
        Optional<Catalogue.Constant> named = Catalogue.find(word);
        List<CatalogueRow> constants = CatalogueIndex.rows().stream()
                .filter(row -> named.equals(Optional.of(row.constant())) || mentions(row.constant()))
                .toList();
        boolean any = !constants.isEmpty();
        if (any) {
            terminal.result("Constants, each with the most digits that can be asked of it");
            CatalogueRow.print(constants, "  ", terminal);
        }
        for (FunctionTable.Family family : FunctionTable.Family.values()) {
            List<Entry> entries = family.entries().stream()
                    .filter(entry -> mentions(entry.name(), String.join(" ", entry.aliases()), entry.summary()))
                    .toList();
            if (entries.isEmpty() && mentions(family.title())) {
                entries = family.entries();
            }
            if (!entries.isEmpty()) {
                terminal.result((any ? "\n" : "") + family.title());
                entries.forEach(entry -> print(entry, terminal));
                any = true;
            }
        }
        if (any) {
            return 0;
        }
        List<String> names = new ArrayList<>(FunctionTable.names());
        Catalogue.all().forEach(constant -> names.add(constant.name()));
        return terminal.fail("no constant or function mentions '" + word + "'" + FunctionHints.of(word, names));
    }

    private boolean mentions(Catalogue.Constant constant) {
        return mentions(constant.name(), constant.formula(), constant.doc());
    }

    private boolean mentions(String... texts) {
        String wanted = word.strip().toLowerCase(Locale.ROOT);
        return Stream.of(texts).anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted));
    }

    private void print(Entry entry, Terminal terminal) {
        String aliases = entry.aliases().isEmpty() ? "" : "  (also " + String.join(", ", entry.aliases()) + ")";
        terminal.result("  " + entry.signature() + aliases);
        terminal.result("      " + entry.summary());
        if (!word.isEmpty()) {
            if (!entry.domain().isEmpty()) {
                terminal.result("      Domain: " + entry.domain());
            }
            entry.examples()
                    .forEach(example -> terminal.result("      " + example.expression() + " = " + example.value()));
        }
    }
}
