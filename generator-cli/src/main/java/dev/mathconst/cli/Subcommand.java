package dev.mathconst.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** One of the command's verbs. Its fields are its arguments. */
abstract class Subcommand {
    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    /**
     * Does the work and returns the exit status. A {@code MathException} is printed as an error, with status 1, and a
     * {@link UsageException} with status 2.
     */
    abstract int run(Terminal terminal);

    /** Adds the options that are no fields. */
    void addOptions(CommandSpec command) {}

    /** Whether an argument such as {@code -pi} is an expression or a number, and not an unknown option. */
    boolean takesNegativeValues() {
        return false;
    }
}
