package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;

/** A {@link Ring} with division. */
public interface Field<T> extends Ring<T> {
    /** Real numbers, which stay exact as long as they can. */
    static Field<Real> reals(int precision) {
        return new RealField(precision);
    }

    /** Complex numbers, whose parts stay exact as long as they can. */
    static Field<Complex> complexes(int precision) {
        return new ComplexField(precision);
    }

    T divide(T a, T b);

    /** At most the absolute value, and near it; zero for a number that cannot be told from zero. */
    Magnitude size(T a);

    /** {@code start} less the products {@code a[k] b[k]} for k from {@code from} up to, but without, {@code to}. */
    default T subtractProducts(T start, T[] a, T[] b, int from, int to) {
        T rest = start;
        for (int k = from; k < to; k++) {
            if (!isZero(a[k]) && !isZero(b[k])) {
                rest = subtract(rest, multiply(a[k], b[k]));
            }
        }
        return rest;
    }
}
