package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.math.number.Place;
import java.util.Map;
import java.util.TreeMap;

/**
 * A parsed expression that can point back at what the user wrote. One written as an array has a text for each item, and
 * reads as {@code [a, b, c]}.
 */
public final class Expression {
    private final String text;
    private final Expr tree;
    private final Text place;

    /** The user's texts, by their offsets in {@link #text}. */
    private final TreeMap<Integer, Text> parts;

    Expression(String text, Expr tree, Text place, Map<Integer, Text> parts) {
        this.text = text;
        this.tree = tree;
        this.place = place;
        this.parts = new TreeMap<>(parts);
    }

    /** The formula as the user wrote it. */
    public String text() {
        return text;
    }

    public Expr tree() {
        return tree;
    }

    /** Where to point at the expression as a whole. */
    public Text place() {
        return place;
    }

    /** The user's text for a place in the tree. */
    Text at(Place inside) {
        Map.Entry<Integer, Text> part = parts.floorEntry(inside.start());
        return part == null || inside.start() > part.getKey() + part.getValue().length()
                ? place
                : part.getValue().slice(inside.start() - part.getKey(), inside.end() - part.getKey());
    }
}
