package dev.mathconst.generator.language.value;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Formula;
import java.math.BigInteger;

/** What an expression evaluates to. */
public sealed interface Value
        permits Value.RealValue, Value.ComplexValue, Value.Text, Value.Infinity, Value.Symbolic, Table {
    /** What this is, for messages: "a table". */
    String kind();

    static Value of(Real value) {
        return new RealValue(value);
    }

    static Value of(Ball value) {
        return of(Real.of(value));
    }

    static Value of(Complex value) {
        return new ComplexValue(value);
    }

    static Value of(Formula value) {
        return new Symbolic(value);
    }

    /** This as a real number; a complex one will do if its imaginary part is zero. */
    default Real real() {
        throw mismatch("a real number");
    }

    default Complex complex() {
        throw mismatch("a number");
    }

    default Formula formula() {
        return Formula.of(real());
    }

    default Table table() {
        throw mismatch("a table");
    }

    /** This as an integer; undecided for a ball that holds one. */
    default BigInteger integer() {
        Real real = real();
        BigInteger exact = real.exactInteger();
        if (exact != null) {
            return exact;
        }
        if (real.exact() == null && real.ball().mayBeInteger()) {
            throw new UndecidedException(real + " cannot be told from an integer");
        }
        throw new MathException("expected an integer, but found " + real);
    }

    private ComputationException mismatch(String expected) {
        if (this instanceof Symbolic) {
            return new NoFormulaException("the variable stands where " + expected + " is needed");
        }
        return new MathException("expected " + expected + ", but found " + kind());
    }

    record RealValue(Real real) implements Value {
        @Override
        public String kind() {
            return "the number " + real;
        }

        @Override
        public Complex complex() {
            return Complex.of(real);
        }
    }

    /** It stays complex when its imaginary part is zero, so that {@code sqrt(-1 + 0*i)} can mean the complex root. */
    record ComplexValue(Complex complex) implements Value {
        @Override
        public String kind() {
            return "the complex number " + complex;
        }

        @Override
        public Real real() {
            return complex.im().signum() == 0 ? complex.re() : Value.super.real();
        }
    }

    record Text(String text) implements Value {
        @Override
        public String kind() {
            return "the text \"" + text + "\"";
        }
    }

    /** An end of an integral, or the p of a norm. It takes a sign, and no other arithmetic. */
    record Infinity(int sign) implements Value {
        @Override
        public String kind() {
            return "infinity";
        }
    }

    /** A value that depends on the variable of a function whose {@link Formula} is being recorded. */
    record Symbolic(Formula formula) implements Value {
        @Override
        public String kind() {
            return "a function of the variable";
        }
    }
}
