package dev.mathconst.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the shell's completion script. */
@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(mathconst completion)")
final class CompletionCommand extends Subcommand {
    @Override
    int run(Terminal terminal) {
        terminal.result(AutoComplete.bash("mathconst", RootCommand.parser(RootCommand.NAMES))
                .replace("\r\n", "\n")
                .stripTrailing());
        return 0;
    }
}
