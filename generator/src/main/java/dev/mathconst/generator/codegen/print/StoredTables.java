package dev.mathconst.generator.codegen.print;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The arrays from which programs load. A table of several columns is stored by rows, so one index finds them all. */
public final class StoredTables {
    private final ClassLayout layout;
    private final Holder holder;
    private final Map<String, Map<List<? extends Number>, Integer>> columns = new HashMap<>();

    public StoredTables(ClassLayout layout, Holder holder) {
        this.layout = layout;
        this.holder = holder;
    }

    /** Gives the holder a field for each table of this program that has none yet. */
    void define(Program program) {
        Map<String, List<Step>> loads = new LinkedHashMap<>();
        for (Step step : program.steps()) {
            if (step.operation() == Operation.LOAD && !columns.containsKey(step.name())) {
                loads.computeIfAbsent(step.name(), table -> new ArrayList<>()).add(step);
            }
        }
        loads.forEach((table, steps) -> {
            Map<List<? extends Number>, Integer> places = new LinkedHashMap<>();
            steps.forEach(step -> places.putIfAbsent(step.values(), places.size()));
            columns.put(table, places);
            List<?> rows = places.size() == 1
                    ? steps.get(0).values()
                    : IntStream.range(0, steps.get(0).values().size())
                            .mapToObj(row -> places.keySet().stream()
                                    .map(column -> column.get(row))
                                    .toList())
                            .toList();
            layout.storage().addArray(holder, table, Element.of(steps.get(0).type()), Math.min(2, places.size()), rows);
        });
    }

    String field(Step load) {
        return holder.name() + "." + load.name();
    }

    /** The place of a load in its row, or -1 if its table has one column. */
    int column(Step load) {
        Map<List<? extends Number>, Integer> places = Objects.requireNonNull(columns.get(load.name()));
        return places.size() == 1 ? -1 : Objects.requireNonNull(places.get(load.values()));
    }
}
