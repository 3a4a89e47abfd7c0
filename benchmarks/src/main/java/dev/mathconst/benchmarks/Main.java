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
    /** The rows that the name {@code speed} stands for. */
    private static final List<String> SPEED = List.of(
            "rounded-floats", "fast-floats", "doubles", "vector-pieces", "vector-degrees", "vectorized", "short-calls");

    private Main() {}

    private static Map<String, Consumer<Bench>> rows() {
        Map<String, Consumer<Bench>> rows = new LinkedHashMap<>();
        rows.put("rounded-floats", WholeRows::roundedFloats);
        rows.put("fast-floats", WholeRows::fastFloats);
        rows.put("doubles", WholeRows::doubles);
        rows.put("vector-pieces", LoopRows::vectorPieces);
        rows.put("vector-degrees", BulkRows::vectors);
        rows.put("vectorized", LoopRows::vectorized);
        rows.put("short-calls", LoopRows::shortCalls);
        rows.put("bulk", BulkRows::run);
        rows.put("libraries", CodeRows::libraries);
        rows.put("evaluators", CodeRows::evaluators);
        rows.put("powers", CodeRows::powers);
        rows.put("functions", FunctionRows::run);
        rows.put("filters", CodeRows::filters);
        rows.put("runtime", RuntimeRows::run);
        rows.put("runtime-functions", RuntimeRows::functions);
        rows.put("fma-auto", CodeRows::fmaAuto);
        rows.put("elementary", EngineRows::elementary);
        rows.put("minimax", EngineRows::minimax);
        rows.put("proof", EngineRows::proof);
        rows.put("javac", ProcessRows::javac);
        rows.put("commands", ProcessRows::commands);
        rows.put("generation", bench -> GenerationRows.run());
        rows.put("scaling", ProcessRows::scaling);
        return rows;
    }

    public static void main(String[] arguments) {
        Map<String, Consumer<Bench>> rows = rows();
        List<String> names = new ArrayList<>(List.of(arguments));
        boolean quick = names.remove("--quick");
        boolean allDegrees = names.remove("--all-degrees");
        boolean avx2 = names.remove("--avx2");
        List<Contestant> named = Contestant.ALL.stream()
                .filter(each -> names.contains(each.name()))
                .toList();
        named.forEach(each -> names.remove(each.name()));
        if (names.remove("speed")) {
            names.addAll(0, SPEED);
        }
        if (!rows.keySet().containsAll(names)) {
            System.err.println("usage: benchmarks/run [--quick] [--all-degrees] [--avx2] [ROW...] [FUNCTION...]");
            System.err.println("rows: speed " + String.join(" ", rows.keySet()));
            System.err.println("functions: "
                    + String.join(
                            " ", Contestant.ALL.stream().map(Contestant::name).toList()));
            System.exit(2);
        }
        Bench bench = new Bench(quick, allDegrees, avx2, named.isEmpty() ? Contestant.ALL : named);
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
                System.err.println(name + " failed: " + e.getMessage());
                complete = false;
            }
        }
        System.exit(complete ? 0 : 1);
    }
}
