package dev.mathconst.generator.codegen.model;

import dev.mathconst.generator.math.filter.Mask;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Fma;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A streaming filter.
 *
 * @param formula the user's expression for the coefficients
 * @param recursive whether the coefficients are second-order sections, and not taps
 * @param forms the coefficients in each type that can hold them, and in which the filter is stable
 * @param mask the limits that each form is proven to keep, or null
 */
public record Filter(
        String name,
        String doc,
        String formula,
        boolean recursive,
        Fma fma,
        List<Form> forms,
        @Nullable Mask mask,
        boolean proven)
        implements Member {
    /** Within these, every method of the class stays short enough to be compiled, and its constants fit. */
    public static final int MOST_TAPS = 16_384;

    public static final int MOST_SECTIONS = 1_000;
    /** Numbers in a section: b0, b1, b2, 1, a1, a2. */
    public static final int SECTION_LENGTH = 6;

    /**
     * The taps, or the sections one after the other, as numbers of the type.
     *
     * @param remarks sentences of plain text on what was done to them, and on what is proven of them
     */
    public record Form(FloatType type, List<Double> coefficients, List<String> remarks) {
        public Form {
            coefficients = List.copyOf(coefficients);
            remarks = List.copyOf(remarks);
        }

        public Form(FloatType type, List<Double> coefficients) {
            this(type, coefficients, List.of());
        }

        public List<List<Double>> sections() {
            return IntStream.range(0, coefficients.size() / SECTION_LENGTH)
                    .mapToObj(k -> coefficients.subList(k * SECTION_LENGTH, (k + 1) * SECTION_LENGTH))
                    .toList();
        }
    }

    public Filter {
        forms = List.copyOf(forms);
    }

    /** A filter without a mask, whose coefficients are proven. */
    public Filter(String name, String doc, String formula, boolean recursive, Fma fma, List<Form> forms) {
        this(name, doc, formula, recursive, fma, forms, null, true);
    }
}
