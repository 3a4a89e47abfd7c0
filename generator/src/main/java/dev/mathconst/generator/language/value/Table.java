package dev.mathconst.generator.language.value;

import dev.mathconst.generator.math.filter.FilterDesign;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable list of values, which may be tables themselves. */
public final class Table implements Value {
    /** All numbers of a table together may take 128 MB. */
    private static final long STORED_BITS = 1L << 30;

    /** What a table is known to be, for the checks and plots that come after rounding. Arithmetic forgets it. */
    public enum Role {
        PLAIN,
        /** The scaling filter of a wavelet. */
        SCALING_FILTER,
        /** The taps of a finite impulse response. */
        TAPS,
        /** Rows of [b0, b1, b2, 1, a1, a2]. */
        SECTIONS,
        /** [b, a], the numerator and denominator of a recursive filter. */
        TRANSFER_FUNCTION,
        /** One row of sections. This and the next two are given only to a table that is rounded to fixed point. */
        SECTION,
        NUMERATOR,
        DENOMINATOR
    }

    private final List<Value> items;
    private final Role role;
    private final @Nullable Provenance provenance;
    private final long count;
    private final long bits;
    private final int depth;

    private Table(List<Value> items, Role role, @Nullable Provenance provenance, long count, long bits, int depth) {
        this.items = items;
        this.role = role;
        this.provenance = provenance;
        this.count = count;
        this.bits = bits;
        this.depth = depth;
    }

    /** Builds a table item by item, and stops as soon as it passes a limit. */
    public static Table of(int length, IntFunction<Value> item) {
        Limits.checkTableLength(length);
        List<Value> items = new ArrayList<>(length);
        long count = 0;
        long bits = 0;
        int depth = 1;
        for (int k = 0; k < length; k++) {
            Budget.check();
            Value value = item.apply(k);
            items.add(value);
            count += count(value);
            bits += bits(value);
            depth = Math.max(depth, value instanceof Table row ? row.depth + 1 : 1);
            checkSize(count, bits);
        }
        if (depth > Limits.NESTING) {
            throw new LimitException(
                    "the table nests deeper than " + Limits.NESTING + ", which is the limit on nesting");
        }
        return new Table(Collections.unmodifiableList(items), Role.PLAIN, null, count, bits, depth);
    }

    public static Table of(List<? extends Value> items) {
        return of(items.size(), items::get);
    }

    public static Table ofReals(List<Real> items) {
        return of(items.size(), k -> Value.of(items.get(k)));
    }

    /** Refuses a table of this many numbers, which take this many bits. */
    public static void checkSize(long count, long bits) {
        Limits.checkTableLength(count);
        if (bits > STORED_BITS) {
            throw new LimitException(
                    "the numbers of the table would take more than 128 MB, which is the limit on table size");
        }
    }

    /** How many numbers a value holds. */
    public static long count(Value value) {
        return value instanceof Table table ? Math.max(1, table.count) : 1;
    }

    /** About how many bits those numbers take. */
    public static long bits(Value value) {
        if (value instanceof Table table) {
            return table.bits;
        }
        if (value instanceof ComplexValue z) {
            return z.complex().re().storedBits() + z.complex().im().storedBits();
        }
        return value instanceof RealValue x ? x.real().storedBits() : 0;
    }

    public Table as(Role known) {
        return new Table(items, known, provenance, count, bits, depth);
    }

    /** The same table, known to be this portion of a filter. */
    public Table from(FilterDesign design, Provenance.Portion portion) {
        return new Table(items, role, new Provenance(design, portion), count, bits, depth);
    }

    /** This result of arithmetic on each element of the operands. If they were a filter and numbers, it remembers that. */
    public Table derivedFrom(List<Value> operands) {
        Table only = null;
        for (Value operand : operands) {
            if (operand instanceof Table table) {
                if (only != null) {
                    return this;
                }
                only = table;
            }
        }
        if (only == null || only.provenance == null) {
            return this;
        }
        FilterDesign design = only.provenance.design();
        if (only.role == Role.TRANSFER_FUNCTION || only.is(Provenance.Portion.SCALED_TRANSFER_FUNCTION)) {
            return from(design, Provenance.Portion.SCALED_TRANSFER_FUNCTION);
        }
        boolean section = only.is(Provenance.Portion.SECTION) || only.is(Provenance.Portion.SCALED_SECTION);
        return section ? from(design, Provenance.Portion.SCALED_SECTION) : this;
    }

    public @Nullable Provenance provenance() {
        return provenance;
    }

    public boolean is(Provenance.Portion portion) {
        return provenance != null && provenance.portion() == portion;
    }

    public Role role() {
        return role;
    }

    public List<Value> items() {
        return items;
    }

    public int length() {
        return items.size();
    }

    public Value get(int index) {
        return items.get(index);
    }

    public Table map(UnaryOperator<Value> function) {
        return of(length(), k -> function.apply(items.get(k)));
    }

    /** The items, which must all be real numbers. */
    public List<Real> reals() {
        return items.stream().map(Value::real).toList();
    }

    @Override
    public Table table() {
        return this;
    }

    @Override
    public String kind() {
        return "a table of " + length();
    }
}
