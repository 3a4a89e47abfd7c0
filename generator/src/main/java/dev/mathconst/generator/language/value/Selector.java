package dev.mathconst.generator.language.value;

import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes an item or a slice from a table, by Python's rules: a negative position counts from the end. */
public interface Selector {
    /** Selects from {@code table}, and passes each item that is taken through {@code inner}. */
    Value select(Table table, UnaryOperator<Value> inner);

    /** Applies one selector to each level of a table of rows, as NumPy's {@code m[1:, 0]} does. */
    static Value select(Value table, List<Selector> selectors) {
        return selectors.isEmpty()
                ? table
                : selectors.get(0).select(table.table(), item -> select(item, selectors.subList(1, selectors.size())));
    }

    static Selector item(BigInteger index) {
        return (table, inner) -> {
            int position = fromStart(index, table, -1, table.length());
            if (position < 0 || position == table.length()) {
                throw new MathException("the index " + Real.of(index, 64) + " is outside " + table.kind()
                        + "; indices start at 0, and -1 is the last");
            }
            return inner.apply(table.get(position));
        };
    }

    /** Ends beyond the table are cut back to it. */
    static Selector slice(@Nullable BigInteger start, @Nullable BigInteger stop, @Nullable BigInteger step) {
        int stride = step == null ? 1 : clamp(step, -Integer.MAX_VALUE, Integer.MAX_VALUE);
        if (stride == 0) {
            throw new MathException("the step of a slice cannot be 0");
        }
        return (table, inner) -> {
            int least = stride > 0 ? 0 : -1;
            int most = least + table.length();
            int first = start != null ? fromStart(start, table, least, most) : stride > 0 ? least : most;
            int end = stop != null ? fromStart(stop, table, least, most) : stride > 0 ? most : least;
            int length = Math.max(0, -Math.floorDiv(first - end, stride));
            return Table.of(length, k -> inner.apply(table.get(first + k * stride)));
        };
    }

    private static int fromStart(BigInteger position, Table table, int least, int most) {
        return clamp(position.signum() < 0 ? position.add(BigInteger.valueOf(table.length())) : position, least, most);
    }

    private static int clamp(BigInteger value, int least, int most) {
        return value.max(BigInteger.valueOf(least))
                .min(BigInteger.valueOf(most))
                .intValue();
    }
}
