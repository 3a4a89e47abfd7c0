package dev.mathconst.generator.function;

import java.util.List;

final class CalculusEntries {
    private CalculusEntries() {}

    static List<Entry> all() {
        return List.of();
    }
}
