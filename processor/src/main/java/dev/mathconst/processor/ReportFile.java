package dev.mathconst.processor;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.driver.files.FileErrors;
import dev.mathconst.generator.driver.files.FolderComparison;
import dev.mathconst.generator.driver.files.OutputFile;
import dev.mathconst.generator.driver.files.Transaction;
import dev.mathconst.generator.driver.pipeline.ReportStep;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic.Kind;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Writes the report. It bypasses the filer, which reaches only the compiler's own output folders.
 *
 * <p>Build tools give the same options to the compilation of the main sources and to that of the tests. So a report
 * ends with the folder of its classes, and a compilation into another folder writes a file of its own beside it.
 */
final class ReportFile {
    private static final Pattern OWNER = Pattern.compile("<!-- classes: ((?:[\\w.*+-]|%\\p{XDigit}{2})*) -->\\s*\\z");

    private ReportFile() {}

    /** Returns the errors. */
    static List<Diagnostic> write(ProcessingEnvironment environment, String key, List<Generation> generations) {
        String option = "-A" + key;
        String named = environment.getOptions().get(key);
        if (named == null || named.isBlank()) {
            return List.of(Diagnostic.error("name a file, as in " + option + "=report.html", option));
        }
        try {
            Path file = Path.of(named);
            String page = Generator.report(generations);
            Path classes = classFolder(environment);
            if (classes != null) {
                file = place(file, classes);
                page += signature(file, classes);
            }
            if (!file.equals(Path.of(named))) {
                environment
                        .getMessager()
                        .printMessage(Kind.NOTE, named + " reports on another compilation; this one's is " + file);
            }
            FolderComparison comparison =
                    FolderComparison.of(List.of(new OutputFile(file, null, page, ReportStep::isGenerated)));
            return comparison.errors().isEmpty() ? Transaction.write(comparison.stale()) : comparison.errors();
        } catch (MathException | InvalidPathException e) {
            return List.of(Diagnostic.error(String.valueOf(e.getMessage()), option));
        } catch (IOException e) {
            return List.of(Diagnostic.error("cannot read the file: " + FileErrors.reason(e), named));
        }
    }

    /** The folder that the compiler writes to, or null if it is not one folder on disk. */
    private static @Nullable Path classFolder(ProcessingEnvironment environment) {
        try {
            URI probe = environment
                    .getFiler()
                    .getResource(StandardLocation.CLASS_OUTPUT, "", "mathconst")
                    .toUri();
            return "file".equals(probe.getScheme()) ? Path.of(probe).normalize().getParent() : null;
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    /** The first of {@code report.html}, {@code report-test.html}, {@code report-test-2.html} and so on that is free. */
    private static Path place(Path named, Path classes) throws IOException {
        String name = String.valueOf(named.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        Path file = named;
        for (int n = 1; isAnothers(file, classes); n++) {
            file = named.resolveSibling(name.substring(0, dot) + "-" + classes.getFileName() + (n == 1 ? "" : "-" + n)
                    + name.substring(dot));
        }
        return file;
    }

    private static boolean isAnothers(Path file, Path classes) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        Matcher signed = OWNER.matcher(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        if (!signed.find()) {
            return false;
        }
        Path owner = folder(file)
                .resolve(URLDecoder.decode(signed.group(1), StandardCharsets.UTF_8))
                .normalize();
        return Files.isDirectory(owner) && !(Files.exists(classes) && Files.isSameFile(owner, classes));
    }

    /** The path is relative, so that the page does not depend on where the project lies. */
    private static String signature(Path file, Path classes) {
        Path from = folder(file);
        Path path = Objects.equals(from.getRoot(), classes.getRoot()) ? from.relativize(classes) : classes;
        return "<!-- classes: " + URLEncoder.encode(path.toString().replace('\\', '/'), StandardCharsets.UTF_8)
                + " -->\n";
    }

    private static Path folder(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }
}
