package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One call of a defined function. Two are equal only if the result of one is right for the other. */
final class CallKey {
    /** Longer tables are equal only if they are the same object, so that passing one on costs nothing. */
    private static final int COMPARED_ITEMS = 256;

    /** About what the objects around one number take. */
    static final int BYTES_PER_NUMBER = 150;

    private final Definition function;
    private final List<Value> arguments;
    private final Object setting;
    private final int hash;

    /** The {@code setting} is whatever else the result depends on, such as the precision; it is compared by identity. */
    CallKey(Definition function, List<Value> arguments, Object setting) {
        this.function = function;
        this.arguments = List.copyOf(arguments);
        this.setting = setting;
        this.hash = 31 * System.identityHashCode(function) + hash(arguments);
    }

    Definition function() {
        return function;
    }

    /** About how much memory the call holds on to, apart from the arguments that it has from {@code caller}. */
    long bytes(@Nullable CallKey caller) {
        long bytes = BYTES_PER_NUMBER;
        for (Value argument : arguments) {
            bytes += caller != null && caller.holds(argument) ? 32 : bytes(argument);
        }
        return bytes;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean holds(Value value) {
        for (Value argument : arguments) {
            if (argument == value) {
                return true;
            }
        }
        return false;
    }

    static long bytes(Value value) {
        return BYTES_PER_NUMBER * Table.count(value) + Table.bits(value) / 8;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CallKey key
                && hash == key.hash
                && function == key.function
                && setting == key.setting
                && same(arguments, key.arguments);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    private static int hash(List<Value> values) {
        int hash = 0;
        for (Value value : values) {
            // A large odd factor, since under 31 the small pairs of a two-way recurrence collide.
            hash = 0x9E3779B1 * hash + hash(value);
        }
        return hash;
    }

    private static int hash(Value value) {
        if (value instanceof Value.RealValue) {
            return hash(value.real());
        }
        if (value instanceof Value.ComplexValue) {
            return 31 * hash(value.complex().re()) + hash(value.complex().im());
        }
        if (value instanceof Table table && Table.count(table) <= COMPARED_ITEMS) {
            return hash(table.items());
        }
        return value.hashCode();
    }

    private static int hash(Real value) {
        Rational exact = value.exact();
        // With the length, since BigInteger's own hash repeats on powers of two.
        return exact != null
                ? exact.hashCode() + 0x85EBCA6B * exact.bitLength()
                : value.ball().mantissa().hashCode()
                        + Long.hashCode(value.ball().exponent());
    }

    private static boolean same(List<Value> a, List<Value> b) {
        boolean same = a.size() == b.size();
        for (int k = 0; same && k < a.size(); k++) {
            same = same(a.get(k), b.get(k));
        }
        return same;
    }

    private static boolean same(Value a, Value b) {
        if (a instanceof Value.RealValue && b instanceof Value.RealValue) {
            return same(a.real(), b.real());
        }
        if (a instanceof Value.ComplexValue && b instanceof Value.ComplexValue) {
            return same(a.complex().re(), b.complex().re())
                    && same(a.complex().im(), b.complex().im());
        }
        if (a instanceof Table u && b instanceof Table v && Table.count(u) <= COMPARED_ITEMS) {
            return u.role() == v.role() && same(u.items(), v.items());
        }
        return a.equals(b);
    }

    /** A result holds for all of a ball; but one for an exact number such as pi holds for that number alone. */
    private static boolean same(Real a, Real b) {
        Rational exact = a.exact();
        if (exact != null) {
            return exact.equals(b.exact());
        }
        if (a.subtract(a).isZero() || b.subtract(b).isZero()) {
            return a.subtract(b).isZero();
        }
        Ball x = a.ball();
        Ball y = b.ball();
        return x.exponent() == y.exponent()
                && x.mantissa().equals(y.mantissa())
                && x.radius().compareTo(y.radius()) == 0;
    }

    /** The call as a message shows it. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", function.name() + "(", ")");
        for (Value argument : arguments) {
            String other = LookAhead.isSkipped(argument) ? "..." : argument.kind();
            text.add(argument instanceof Value.RealValue ? argument.real().toString() : other);
        }
        return text.toString();
    }
}
