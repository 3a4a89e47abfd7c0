package dev.mathconst.cli;

import dev.mathconst.generator.Generator;
import dev.mathconst.generator.language.expression.Spelling;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.TimeBudgets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Parses the arguments, and runs the subcommand that they name. */
@Command(
        name = "mathconst",
        description = "Turns mathematics into plain Java: constants, tables and unrolled evaluators.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  mathconst generate examples/quickstart.toml --out build/generated",
            "  mathconst eval 'log(2*pi)' --digits 50",
            "  mathconst function 'x*normal_cdf(x)' --type float",
            "  mathconst approx 'exp(x)' --from -1 --to 1 --max-error 1e-12",
            "  mathconst list bessel",
            "  mathconst find 0.39894",
            "",
            "'mathconst help COMMAND' tells more. The exit status is 0, 1 for bad input or",
            "a failed check, and 2 for bad usage."
        })
final class RootCommand {
    static final List<String> NAMES =
            List.of("generate", "eval", "function", "approx", "verify", "list", "find", "completion");

    private static final int BAD_USAGE = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private static Subcommand create(String name) {
        return switch (name) {
            case "generate" -> new GenerateCommand();
            case "eval" -> new EvalCommand();
            case "function" -> new FunctionCommand();
            case "approx" -> new ApproxCommand();
            case "verify" -> new VerifyCommand();
            case "list" -> new ListCommand();
            case "find" -> new FindCommand();
            default -> new CompletionCommand();
        };
    }

    /** The parser with these subcommands. Each costs start-up time, so a run has only those that it needs. */
    static CommandLine parser(List<String> names) {
        CommandLine root = new CommandLine(new RootCommand());
        for (String name : names) {
            Subcommand command = create(name);
            CommandLine parser = new CommandLine(command);
            command.addOptions(parser.getCommandSpec());
            root.addSubcommand(name, parser.setUnmatchedOptionsArePositionalParams(command.takesNegativeValues()));
        }
        return root.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, RootCommand::path)
                .registerConverter(Duration.class, RootCommand::duration);
    }

    static int execute(List<String> typed, Terminal terminal) {
        List<String> args = new ArrayList<>(typed);
        // Were -h an option, the parser would find it in -hypot(3, 4) too.
        (args.contains("--") ? args.subList(0, args.indexOf("--")) : args)
                .replaceAll(arg -> arg.equals("-h") ? "--help" : arg);
        if (!args.isEmpty() && args.get(0).equals("help")) {
            args.remove(0);
            args.add("--help");
        }
        boolean named = !args.isEmpty() && NAMES.contains(args.get(0));
        CommandLine root = parser(named ? args.subList(0, 1) : NAMES);
        CommandLine current =
                named ? Objects.requireNonNull(root.getSubcommands().get(args.get(0))) : root;
        try {
            if (!named && !args.isEmpty() && !args.get(0).startsWith("-")) {
                throw new UsageException(
                        "unknown command '" + args.get(0) + "'" + Spelling.didYouMean(args.get(0), NAMES));
            }
            rejectUnknownOptions(args, current);
            root.parseArgs(args.toArray(String[]::new));
            if (root.isVersionHelpRequested()) {
                terminal.result("mathconst " + Generator.version());
                return 0;
            }
            if (current.isUsageHelpRequested()) {
                terminal.out().append(usage(current));
                return 0;
            }
            if (current.getCommand() instanceof Subcommand command) {
                return command.run(terminal);
            }
            terminal.err().append(usage(root));
            return BAD_USAGE;
        } catch (ParameterException | UsageException e) {
            terminal.fail(String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
            terminal.note("See '" + current.getCommandSpec().qualifiedName() + " --help'.");
            return BAD_USAGE;
        }
    }

    /** Where {@code -pi} is an expression, {@code --digitz} still is none. */
    private static void rejectUnknownOptions(List<String> args, CommandLine command) {
        Set<String> known = command.getCommandSpec().optionsMap().keySet();
        for (String arg : args.contains("--") ? args.subList(0, args.indexOf("--")) : args) {
            String name = arg.contains("=") ? arg.substring(0, arg.indexOf('=')) : arg;
            if (name.startsWith("--") && !known.contains(name) && name.matches("--\\p{Alpha}[\\w-]*")) {
                throw new UsageException("unknown option '" + name + "'" + Spelling.didYouMean(name, known));
            }
        }
    }

    private static String usage(CommandLine command) {
        return command.getUsageMessage(Ansi.OFF).replace("\r\n", "\n");
    }

    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("the path is empty");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            String hint = text.matches("\\p{ASCII}*") ? "" : "; set a UTF-8 locale, such as LC_ALL=C.UTF-8";
            throw new TypeConversionException("'" + text + "' is no path here: " + e.getReason() + hint);
        }
    }

    private static Duration duration(String text) {
        try {
            return TimeBudgets.parse(text);
        } catch (MathException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
