package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.expression.Spelling;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the values of one group by key. A value at fault is reported, and read as if it had not been given. */
final class Keys {
    private final Text owner;
    private final List<Diagnostic> diagnostics;
    private final Map<String, Node> values = new HashMap<>();

    /** Keys that a misspelt one was probably meant to be; their absence is the same fault. */
    private final Set<String> meant = new HashSet<>();

    private Set<String> lostKeys = Set.of();
    private boolean sound = true;

    /**
     * Reports unknown and repeated keys.
     *
     * @param what the group as messages call it: "a polynomial"
     */
    Keys(Text owner, Node.Group group, String what, List<String> known, List<Diagnostic> diagnostics) {
        this.owner = owner;
        this.diagnostics = diagnostics;
        for (Node.Member member : group.members()) {
            String written = fold(member.key().value());
            String key = known.stream()
                    .filter(candidate -> fold(candidate).equals(written))
                    .findFirst()
                    .orElse(null);
            if (key == null) {
                String hint = Spelling.didYouMean(member.key().value(), known);
                known.stream().filter(k -> hint.contains("'" + k + "'")).forEach(meant::add);
                fail(
                        "unknown key " + member.key().quoted()
                                + (hint.isEmpty() ? "; " + what + " has " + listed(known, "and") : hint),
                        member.key());
            } else if (values.putIfAbsent(key, member.value()) != null) {
                fail("duplicate key " + member.key().quoted(), member.key());
            }
        }
    }

    /** Letter case and word separators make no difference to a key or an option. */
    private static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
    }

    private static String listed(List<String> words, String conjunction) {
        int last = words.size() - 1;
        return last == 0
                ? words.get(0)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }

    boolean isSound() {
        return sound;
    }

    void fail(String message, Text place) {
        diagnostics.add(Diagnostic.error(message, place));
        sound = false;
    }

    /** Notes a fault that has been reported already. */
    void spoil() {
        sound = false;
    }

    /** Notes keys that may have stood on a line that could not be read. */
    void excuse(Set<String> lost) {
        lostKeys = lost;
    }

    /** Reports {@code message} unless one of these keys is given. */
    void require(String message, String... keys) {
        if (Stream.of(keys).anyMatch(this::has)) {
            return;
        }
        if (Stream.of(keys).noneMatch(key -> meant.contains(key) || lostKeys.contains(key))) {
            fail(message, owner);
        }
        spoil();
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    @Nullable
    Node node(String key) {
        return values.get(key);
    }

    Text place(String key) {
        Node node = values.get(key);
        return node == null ? owner : node.place();
    }

    Heading heading() {
        Map<String, Text> places = new HashMap<>();
        values.forEach((key, node) -> places.put(key, node.place()));
        return new Heading(owner, string("doc"), places);
    }

    @Nullable
    Text text(String key) {
        Node node = values.get(key);
        return node == null ? null : text(key, node);
    }

    private @Nullable Text text(String key, Node node) {
        if (node instanceof Node.Scalar) {
            return node.place().stripped();
        }
        fail(key + " takes one value, but found " + (node instanceof Node.Array ? "an array" : "keys"), node.place());
        return null;
    }

    String string(String key) {
        Text text = text(key);
        return text == null ? "" : Text.plainSpaces(text.value());
    }

    boolean isAuto(String key) {
        return values.get(key) instanceof Node.Scalar scalar
                && scalar.place().stripped().value().equalsIgnoreCase("auto");
    }

    OptionalInt integer(String key, int least, int most) {
        Text text = text(key);
        if (text == null) {
            return OptionalInt.empty();
        }
        Rational number = number(text.value());
        if (number == null || !number.isInteger()) {
            fail(key + " must be a whole number, but is " + text.quoted(), text);
        } else if (number.numerator().compareTo(BigInteger.valueOf(least)) < 0
                || number.numerator().compareTo(BigInteger.valueOf(most)) > 0) {
            fail(
                    key + " must be from " + least + " to the limit of " + Limits.grouped(most) + ", but is "
                            + text.quoted(),
                    text);
        } else {
            return OptionalInt.of(number.numerator().intValueExact());
        }
        return OptionalInt.empty();
    }

    /** A literal with or without a sign, or null. */
    static @Nullable Rational number(String text) {
        try {
            return literal(Parser.parse(text, ""));
        } catch (MathException | LimitException e) {
            return null;
        }
    }

    static @Nullable Rational literal(Expr tree) {
        if (tree instanceof Expr.Negation negation && negation.operand() instanceof Expr.Literal literal) {
            return literal.value().negate();
        }
        return tree instanceof Expr.Literal literal ? literal.value() : null;
    }

    boolean flag(String key) {
        Text text = text(key);
        return text != null && "true".equals(word(key, text, List.of("true", "false")));
    }

    <E extends Enum<E>> E option(String key, E otherwise) {
        Text text = text(key);
        E option = text == null ? null : option(key, text, otherwise.getDeclaringClass());
        return option == null ? otherwise : option;
    }

    /** An array of options, or one alone. */
    <E extends Enum<E>> Set<E> options(String key, Class<E> type) {
        Set<E> options = EnumSet.noneOf(type);
        Node node = values.get(key);
        if (node == null) {
            return options;
        }
        List<Node> items = node instanceof Node.Array array ? array.items() : List.of(node);
        if (items.isEmpty()) {
            fail(key + " is empty; name at least one, or leave the key out", node.place());
        }
        for (Node item : items) {
            Text text = text("each of " + key, item);
            E option = text == null ? null : option(key, text, type);
            if (option != null) {
                options.add(option);
            }
        }
        return options;
    }

    private <E extends Enum<E>> @Nullable E option(String key, Text text, Class<E> type) {
        List<String> words = Stream.of(type.getEnumConstants())
                .map(option -> option.name().toLowerCase(Locale.ROOT))
                .toList();
        String word = word(key, text, words);
        return word == null ? null : type.getEnumConstants()[words.indexOf(word)];
    }

    private @Nullable String word(String key, Text text, List<String> words) {
        for (String word : words) {
            if (fold(word).equals(fold(text.value()))) {
                return word;
            }
        }
        fail(
                key + " must be " + listed(words, "or") + ", but is " + text.quoted()
                        + Spelling.didYouMean(text.value(), words),
                text);
        return null;
    }
}
