package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.OutOfTimeException;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.synthesis.sweep.FloatRun;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/**
 * Holds the companion class to the bits of its principal. A JVM can load the Vector API only if it was started with it, so
 * {@link CompanionProbe} does the work in one of its own.
 */
final class CompanionCheck {
    private static final String MODULE = "--add-modules=jdk.incubator.vector";

    private final JavaCompiler compiler;
    private final int samples;
    private final boolean exhaustive;

    CompanionCheck(JavaCompiler compiler, int samples, boolean exhaustive) {
        this.compiler = compiler;
        this.samples = samples;
        this.exhaustive = exhaustive;
    }

    List<Verdict> run(Spec spec, Map<String, String> sources, List<Claim> claims) {
        try {
            Path folder = Files.createTempDirectory("mathconst-verify");
            try {
                compile(folder, sources);
                writeRequests(folder, spec.qualifiedName(), claims);
                return verdicts(ClassLayout.companionName(spec.className().value()), claims, probe(folder));
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException e) {
            throw new MathException("the vector class could not be run: " + e.getMessage());
        }
    }

    private void compile(Path folder, Map<String, String> sources) throws IOException {
        List<String> options = List.of(MODULE, "-proc:none", "-d", folder.toString(), "-cp", folder.toString());
        List<JavaFileObject> files = sources.entrySet().stream()
                .map(source -> CompiledClass.sourceFile(source.getKey(), source.getValue()))
                .toList();
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, Locale.ROOT, null)) {
            if (!compiler.getTask(messages, manager, null, options, null, files).call()) {
                throw new MathException("the source of the vector class does not compile:\n"
                        + messages.toString().strip());
            }
        }
        Path probe = folder.resolve(CompanionProbe.class.getName().replace('.', '/') + ".class");
        Files.createDirectories(probe.getParent());
        try (InputStream in = CompanionProbe.class.getResourceAsStream("CompanionProbe.class")) {
            Files.copy(Objects.requireNonNull(in), probe);
        }
    }

    private boolean sweeps(Claim claim) {
        return exhaustive
                && claim.type() == FloatType.FLOAT
                && claim.accuracy() != null
                && !claim.variants().isEmpty();
    }

    private void writeRequests(Path folder, String principal, List<Claim> claims) throws IOException {
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(Files.newOutputStream(folder.resolve(CompanionProbe.REQUESTS))))) {
            out.writeInt(claims.size());
            for (Claim claim : claims) {
                String holder = claim.type() == FloatType.FLOAT ? "$Floats" : "";
                out.writeUTF(principal + holder);
                out.writeUTF(ClassLayout.companionName(principal) + holder);
                out.writeUTF(claim.name());
                out.writeBoolean(claim.type() == FloatType.FLOAT);
                double[] points = TestPoints.of(claim, samples);
                out.writeInt(points.length);
                for (double x : points) {
                    out.writeDouble(x);
                }
                List<FloatRun> runs = sweeps(claim)
                        ? FloatRun.covering(claim.domain().low(), claim.domain().high())
                        : List.of();
                out.writeInt(runs.size());
                for (FloatRun run : runs) {
                    out.writeInt(run.firstBits());
                    out.writeInt(run.count());
                }
            }
        }
    }

    private static List<String> probe(Path folder) throws IOException {
        Path log = folder.resolve("log.txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, MODULE, "-cp", ".", CompanionProbe.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (process.waitFor() != 0) {
                throw new IOException(new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip());
            }
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
            throw OutOfTimeException.interruption();
        }
        return Files.readAllLines(folder.resolve(CompanionProbe.ANSWERS));
    }

    private List<Verdict> verdicts(String className, List<Claim> claims, List<String> answers) {
        List<Verdict> verdicts = new ArrayList<>();
        for (int k = 0; k < claims.size(); k++) {
            String[] fields = answers.get(k).split("\t", 2);
            verdicts.add(new Verdict(
                    className + "." + claims.get(k).method(),
                    "beside the plain method; "
                            + (sweeps(claims.get(k))
                                    ? "all floats"
                                    : Limits.grouped(Long.parseLong(fields[0])) + " points"),
                    fields[1].isEmpty() ? List.of() : List.of(fields[1])));
        }
        return verdicts;
    }
}
