package dev.mathconst.generator.function;

import java.util.List;

final class SpecialEntries {
    private SpecialEntries() {}

    static List<Entry> all() {
        return List.of();
    }
}
