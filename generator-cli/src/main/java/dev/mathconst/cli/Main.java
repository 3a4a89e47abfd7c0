package dev.mathconst.cli;

import dev.mathconst.generator.driver.pipeline.Attempt;
import dev.mathconst.generator.math.number.ComputationException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The entry point. The exit status is 0, 1 for bad input or a failed check, and 2 for bad usage. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // The plain descriptors, because System.out hides a closed pipe or a full disk.
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Platform.outputCharset(),
                Platform::style);
        System.exit(run(Platform.arguments(args), terminal));
    }

    /** Runs one command on these streams, in UTF-8 and without colour, and returns its exit status. */
    public static int run(List<String> args, InputStream in, OutputStream out, OutputStream err) {
        return run(args, new Terminal(in, out, err, StandardCharsets.UTF_8, () -> Terminal.Style.PLAIN));
    }

    static int run(List<String> args, Terminal terminal) {
        int status;
        try {
            EvalCommand plain = !args.isEmpty() && args.get(0).equals("eval")
                    ? EvalCommand.ofPlainCall(args.subList(1, args.size()))
                    : null;
            status = plain == null ? RootCommand.execute(args, terminal) : plain.run(terminal);
        } catch (ComputationException e) {
            status = terminal.fail(e.getMessage());
        } catch (OutOfMemoryError e) {
            status = terminal.fail(Attempt.outOfMemory("this command"));
        } catch (RuntimeException | StackOverflowError e) {
            status = terminal.fail(Attempt.internalError("this command", e));
        }
        return terminal.finish(status);
    }
}
