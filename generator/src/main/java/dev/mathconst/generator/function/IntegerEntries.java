package dev.mathconst.generator.function;

import java.util.List;

final class IntegerEntries {
    private IntegerEntries() {}

    static List<Entry> all() {
        return List.of();
    }
}
