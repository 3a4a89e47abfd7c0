package dev.mathconst.generator.codegen.print;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The arrays from which programs load. A table is one array of its rows, so one index finds all columns. */
public final class StoredTables {
    private final ClassLayout layout;
    private final Holder holder;
    private final Map<List<Object>, Slot> places = new HashMap<>();

    /** Where a column is: in which field, and at which place of each row of that width. */
    record Slot(String field, int column, int width) {}

    public StoredTables(ClassLayout layout, Holder holder) {
        this.layout = layout;
        this.holder = holder;
    }

    /** Gives the holder a field for the columns of each table that these steps load, unless it has them. */
    public void define(List<Step> steps) {
        Map<List<Object>, Map<List<Object>, Step>> tables = new LinkedHashMap<>();
        for (Step step : steps) {
            if (step.operation() == Operation.LOAD && !places.containsKey(key(step))) {
                tables.computeIfAbsent(
                                List.of(step.name(), step.type(), step.values().size()), table -> new LinkedHashMap<>())
                        .putIfAbsent(key(step), step);
            }
        }
        tables.values().forEach(columns -> add(List.copyOf(columns.values())));
    }

    private void add(List<Step> columns) {
        Step first = columns.get(0);
        String field = first.name();
        for (int number = 2; !holder.firstSight(field); number++) {
            field = first.name() + "_" + number;
        }
        for (int k = 0; k < columns.size(); k++) {
            places.put(key(columns.get(k)), new Slot(holder.name() + "." + field, k, columns.size()));
        }
        List<Number> items = new ArrayList<>();
        for (int row = 0; row < first.values().size(); row++) {
            for (Step column : columns) {
                items.add(column.values().get(row));
            }
        }
        layout.storage().addArray(holder, field, Element.of(first.type()), 1, items);
    }

    private static List<Object> key(Step load) {
        return List.of(load.name(), load.type(), load.values());
    }

    Slot slot(Step load) {
        return Objects.requireNonNull(places.get(key(load)));
    }
}
