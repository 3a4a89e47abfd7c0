package dev.mathconst.generator.synthesis.primitive;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Keeps results for the life of the process, up to a limit. A result must depend on its key alone. */
final class ProcessCache<K, V> {
    private static final int MOST = 2048;

    private final Map<K, V> kept = new ConcurrentHashMap<>();

    /** The computation may itself ask for other keys. */
    V get(K key, Supplier<V> computation) {
        V value = kept.get(key);
        if (value == null) {
            value = computation.get();
            if (kept.size() >= MOST) {
                kept.clear();
            }
            kept.put(key, value);
        }
        return value;
    }
}
