package dev.mathconst.generator.codegen.model;

import dev.mathconst.generator.language.evaluation.Rounded;
import java.math.BigInteger;

/**
 * An exact integer, or a table of them.
 *
 * @param value real numbers only, each with an {@link Rounded.Scalar#exact} value that is an integer of the type
 */
public record IntegerConstant(String name, String doc, String formula, Rounded value, Type type) implements Member {
    /** The Java types of integers. */
    public enum Type {
        INT,
        LONG,
        BIG_INTEGER;

        public boolean holds(BigInteger value) {
            return this == BIG_INTEGER || value.bitLength() < (this == INT ? Integer.SIZE : Long.SIZE);
        }
    }
}
