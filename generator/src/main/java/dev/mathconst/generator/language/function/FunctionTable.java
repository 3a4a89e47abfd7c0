package dev.mathconst.generator.language.function;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every function of the language, by family. A family is built on first need, which keeps start-up short. */
public final class FunctionTable {
    /** A heading of the reference page; names are looked up in this order. */
    public enum Family {
        ELEMENTARY("Elementary functions"),
        TABLES("Tables and norms"),
        INTEGERS("Integers"),
        CALCULUS("Roots, integrals and coefficient tables"),
        SPECIAL("Special functions"),
        SIGNAL("Wavelets, filters and quadrature"),
        TRANSCENDENTAL("Distributions, hypergeometric functions and zeros");

        private final String title;

        /** Threads that race build equal lists. */
        @SuppressWarnings("ImmutableEnumChecker")
        private volatile @Nullable List<Entry> entries;

        Family(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public List<Entry> entries() {
            List<Entry> built = entries;
            if (built == null) {
                built = switch (this) {
                    case ELEMENTARY -> ElementaryEntries.all();
                    case TABLES -> TableEntries.all();
                    case INTEGERS -> IntegerEntries.all();
                    case CALCULUS -> CalculusEntries.all();
                    case SPECIAL -> SpecialEntries.all();
                    case SIGNAL -> SignalEntries.all();
                    case TRANSCENDENTAL -> TranscendentalEntries.all();
                };
                entries = built;
            }
            return built;
        }
    }

    private FunctionTable() {}

    /** The function of this name or alias, in any letter case. */
    public static Optional<Entry> find(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        for (Family family : Family.values()) {
            for (Entry entry : family.entries()) {
                if (entry.name().toLowerCase(Locale.ROOT).equals(wanted)
                        || entry.aliases().contains(wanted)) {
                    return Optional.of(entry);
                }
            }
        }
        return Optional.empty();
    }

    public static List<Entry> all() {
        return Stream.of(Family.values())
                .flatMap(family -> family.entries().stream())
                .toList();
    }

    /** All names and aliases. */
    public static List<String> names() {
        return all().stream()
                .flatMap(entry -> Stream.concat(Stream.of(entry.name()), entry.aliases().stream()))
                .toList();
    }
}
