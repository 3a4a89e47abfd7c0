package dev.mathconst.generator.language.expression;

import dev.mathconst.generator.math.number.Place;
import dev.mathconst.generator.math.number.Rational;

/** A word of an expression. The text of a symbol is its plain spelling, however it was typed. */
record Token(Kind kind, String text, Place place, Rational value) {
    enum Kind {
        NUMBER,
        /** A raised whole number, as in x². */
        SUPERSCRIPT,
        NAME,
        QUOTED,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    /** Whether a value starts here, which no operator could be taken for. */
    boolean startsValue() {
        return kind == Kind.NUMBER || kind == Kind.NAME || is("(") || is("~") || is("√") || is("∛");
    }

    boolean isWord(String word) {
        return kind == Kind.NAME && text.equals(word);
    }
}
