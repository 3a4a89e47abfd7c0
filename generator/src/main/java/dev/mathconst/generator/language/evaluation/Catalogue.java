package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.LibraryNames;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The named constants. Their source is {@code constants.toml}, the spec of the runtime's {@code Constants}; this reads
 * {@code catalogue.tsv}, which {@code CatalogueTest} writes from that spec and holds equal to it. Starting the TOML parser
 * would add more to every compilation than the constants themselves take.
 */
public final class Catalogue {
    /** The source label of the catalogue's formulas. */
    static final String SOURCE = "<catalogue>";

    private static final Map<String, Constant> BY_NAME = read();

    /** A constant under its lower-case name. One whose formula is its own name comes from {@link NamedConstants}. */
    public record Constant(String name, String formula, String doc) {
        boolean isPrimitive() {
            return formula.equals(name);
        }
    }

    private Catalogue() {}

    public static List<Constant> all() {
        return List.copyOf(BY_NAME.values());
    }

    /** The constant of this name in any letter case, or of a library's name for it. */
    public static Optional<Constant> find(String name) {
        return Optional.ofNullable(BY_NAME.get(LibraryNames.constant(name).toLowerCase(Locale.ROOT)));
    }

    private static Map<String, Constant> read() {
        Map<String, Constant> constants = new LinkedHashMap<>();
        try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream("catalogue.tsv"))) {
            BufferedReader rows = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            for (String row; (row = rows.readLine()) != null; ) {
                String[] cells = row.split("\t", -1);
                constants.put(cells[0], new Constant(cells[0], cells[1], cells[2]));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return constants;
    }
}
