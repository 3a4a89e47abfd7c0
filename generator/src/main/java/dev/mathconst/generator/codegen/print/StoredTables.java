package dev.mathconst.generator.codegen.print;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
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
    private final Map<List<Object>, Slot> places = new HashMap<>();

    /** Where a column is: in which field, and at which place of each row, or -1 if the field is that column. */
    private record Slot(String field, int column) {}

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
            places.put(key(columns.get(k)), new Slot(field, columns.size() == 1 ? -1 : k));
        }
        List<?> rows = columns.size() == 1
                ? first.values()
                : IntStream.range(0, first.values().size())
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.values().get(row))
                                .toList())
                        .toList();
        layout.storage().addArray(holder, field, Element.of(first.type()), Math.min(2, columns.size()), rows);
    }

    private static List<Object> key(Step load) {
        return List.of(load.name(), load.type(), load.values());
    }

    String field(Step load) {
        return holder.name() + "." + Objects.requireNonNull(places.get(key(load))).field;
    }

    /** The place of a load in its row, or -1 if its table has one column. */
    int column(Step load) {
        return Objects.requireNonNull(places.get(key(load))).column;
    }
}
