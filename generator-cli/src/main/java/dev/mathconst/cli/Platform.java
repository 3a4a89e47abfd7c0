package dev.mathconst.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the command must find out about the system that it runs on. */
final class Platform {
    private Platform() {}

    /**
     * The arguments as they were typed. In the C locale, which containers have by default, the JVM replaces each byte of
     * a pasted {@code π} by U+FFFD; Linux still has the bytes.
     */
    static List<String> arguments(String[] args) {
        if (String.join("", args).indexOf('\uFFFD') < 0) {
            return List.of(args);
        }
        try {
            String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8);
            List<String> words = List.of(line.split("\0", -1));
            List<String> typed = words.subList(Math.max(0, words.size() - 1 - args.length), words.size() - 1);
            return ascii(typed).equals(ascii(List.of(args))) ? typed : List.of(args);
        } catch (IOException e) {
            return List.of(args);
        }
    }

    private static String ascii(List<String> words) {
        return String.join("\0", words).replaceAll("\\P{ASCII}", "");
    }

    /** UTF-8, but for a Windows console, which has a code page of its own. */
    static Charset outputCharset() {
        Console console = isWindows() ? System.console() : null;
        return console == null ? StandardCharsets.UTF_8 : console.charset();
    }

    static Terminal.Style style() {
        return Terminal.Style.of(
                stderrIsTerminal() && (!isWindows() || System.getenv("WT_SESSION") != null), System.getenv());
    }

    private static boolean stderrIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException e) {
            return hasConsole();
        }
    }

    /** Without /proc, Java tells only whether stdin and stdout are a terminal; from 22 on, by a method of its own. */
    private static boolean hasConsole() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            return console.isPresent()
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    private static boolean isWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }
}
