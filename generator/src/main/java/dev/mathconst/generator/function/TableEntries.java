package dev.mathconst.generator.function;

import java.util.List;

final class TableEntries {
    private TableEntries() {}

    static List<Entry> all() {
        return List.of();
    }
}
