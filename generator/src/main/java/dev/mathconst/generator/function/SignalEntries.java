package dev.mathconst.generator.function;

import java.util.List;

final class SignalEntries {
    private SignalEntries() {}

    static List<Entry> all() {
        return List.of();
    }
}
