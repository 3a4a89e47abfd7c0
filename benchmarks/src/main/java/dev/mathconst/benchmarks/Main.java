package dev.mathconst.benchmarks;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Runs the rows named on the command line, or all, from the project's root, and prints a Markdown table. */
public final class Main {
    private Main() {}

    private static Map<String, Consumer<Bench>> rows() {
        Map<String, Consumer<Bench>> rows = new LinkedHashMap<>();
        rows.put("bulk", BulkRows::run);
        rows.put("libraries", CodeRows::libraries);
        rows.put("evaluators", CodeRows::evaluators);
        rows.put("powers", CodeRows::powers);
        rows.put("functions", FunctionRows::run);
        rows.put("filters", CodeRows::filters);
        rows.put("fma-auto", CodeRows::fmaAuto);
        rows.put("elementary", EngineRows::elementary);
        rows.put("minimax", EngineRows::minimax);
        rows.put("proof", EngineRows::proof);
        rows.put("javac", ProcessRows::javac);
        rows.put("commands", ProcessRows::commands);
        rows.put("scaling", ProcessRows::scaling);
        return rows;
    }

    public static void main(String[] arguments) {
        Map<String, Consumer<Bench>> rows = rows();
        List<String> names = new ArrayList<>(List.of(arguments));
        boolean quick = names.remove("--quick");
        boolean allDegrees = names.remove("--all-degrees");
        if (!rows.keySet().containsAll(names)) {
            System.err.println("usage: benchmarks/run [--quick] [--all-degrees] [ROW...]");
            System.err.println("rows: " + String.join(" ", rows.keySet()));
            System.exit(2);
        }
        Bench bench = new Bench(quick, allDegrees);
        System.out.printf(
                Locale.ROOT,
                "JDK %s, %d cores%n%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors());
        Table.heading();
        boolean complete = true;
        for (String name : names.isEmpty() ? rows.keySet() : names) {
            try {
                Objects.requireNonNull(rows.get(name)).accept(bench);
            } catch (UncheckedIOException | IllegalStateException e) {
                // A peer that is not installed costs its own row only.
                System.err.println(name + " was not measured: " + e.getMessage());
                complete = false;
            }
        }
        System.exit(complete ? 0 : 1);
    }
}
