package dev.mathconst.generator.language.expression;

/** A comparison of two values. */
public enum Relation {
    LESS,
    AT_MOST,
    EQUAL,
    UNEQUAL,
    AT_LEAST,
    GREATER;

    /** Whether it holds when the left value less the right one has this sign. */
    public boolean holds(int sign) {
        return switch (this) {
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case EQUAL -> sign == 0;
            case UNEQUAL -> sign != 0;
            case AT_LEAST -> sign >= 0;
            case GREATER -> sign > 0;
        };
    }

    /** Whether it asks which value is greater, and not only whether they differ. */
    public boolean orders() {
        return holds(-1) != holds(1);
    }
}
