package dev.mathconst.generator.codegen.bulk;

import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.Scratch;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a working row to each value that one loop hands to another. A row is free again after its last reader. */
public final class Rows {
    /** One of the rows of a type. */
    public record WorkingRow(MachineType type, int number) {
        /** Its name as a parameter. */
        public String name() {
            return group(type) + number;
        }

        /** The expression for it, after {@link Rows#declarations}. */
        public String source() {
            return group(type) + "[" + number + "]";
        }

        public TypeName array() {
            return Element.of(type).array(1);
        }
    }

    private final Map<MachineType, List<@Nullable Step>> held = new EnumMap<>(MachineType.class);
    private final Map<Step, WorkingRow> rows = new HashMap<>();
    private final Map<Step, Slice> lastReaders = new HashMap<>();

    public Rows(List<Slice> slices) {
        slices.forEach(slice -> slice.inputs().forEach(input -> lastReaders.put(input, slice)));
    }

    private static String group(MachineType type) {
        return type.name().toLowerCase(Locale.ROOT) + "s";
    }

    /** Whether some slice has this value as an input. */
    public boolean isRead(Step value) {
        return lastReaders.containsKey(value);
    }

    /** A free row for a value. */
    public WorkingRow write(Step value) {
        List<@Nullable Step> ofType = held.computeIfAbsent(value.type(), type -> new ArrayList<>());
        if (!ofType.contains(null)) {
            ofType.add(null);
        }
        WorkingRow row = new WorkingRow(value.type(), ofType.indexOf(null));
        ofType.set(row.number, value);
        rows.put(value, row);
        return row;
    }

    /** The row that holds a value. */
    public WorkingRow of(Step value) {
        return Objects.requireNonNull(rows.get(value));
    }

    /** Frees the row of a value if no slice after this one reads it. */
    public void readBy(Slice slice, Step value) {
        if (slice.equals(lastReaders.get(value))) {
            Objects.requireNonNull(held.get(value.type())).set(of(value).number, null);
        }
    }

    /** The statements that take all the rows from {@code scratch}. */
    public Code declarations(Scratch scratch) {
        Code code = new Code();
        held.forEach((type, ofType) -> code.line(
                "$T $L = $L;",
                Element.of(type).array(2),
                group(type),
                scratch.rows(Element.of(type), ofType.size(), Scratch.BLOCK)));
        return code;
    }
}
