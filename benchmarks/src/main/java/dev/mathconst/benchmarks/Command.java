package dev.mathconst.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A process to run and measure. */
record Command(List<String> words) {
    private static final int POLL_MILLISECONDS = 20;

    /** Wall time, the most resident memory (0 where {@code /proc} does not tell), and what was printed. */
    record Cost(double nanos, long megabytes, String output) {
        double[] numbers() {
            return output.lines().mapToDouble(Double::parseDouble).toArray();
        }
    }

    static Command of(Object... words) {
        return new Command(Arrays.stream(words).map(Object::toString).toList());
    }

    /** A tool of the JDK that runs the benchmarks. */
    static Path jdk(String tool) {
        return Path.of(System.getProperty("java.home"), "bin", tool);
    }

    Cost run() {
        return runWithin(Duration.ofHours(1))
                .orElseThrow(() -> new IllegalStateException(String.join(" ", words) + " did not end"));
    }

    /** Empty if the process had to be stopped. */
    Optional<Cost> runWithin(Duration patience) {
        Path output = Workspace.write("stdout", "");
        Path errors = Workspace.write("stderr", "");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(words)
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
            process.getOutputStream().close();
            long kilobytes = 0;
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                kilobytes = Math.max(kilobytes, peakKilobytes(process));
                if (System.nanoTime() - start > patience.toNanos()) {
                    process.destroyForcibly().waitFor();
                    return Optional.empty();
                }
            }
            double nanos = (double) (System.nanoTime() - start);
            if (process.exitValue() != 0) {
                throw new IllegalStateException(String.join(" ", words) + " failed: " + Files.readString(errors));
            }
            return Optional.of(new Cost(nanos, kilobytes / 1024, Files.readString(output)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
