package dev.mathconst.generator.codegen.layout;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.codegen.source.Names;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes numbers and arrays of any size as expressions that a class file can hold. A small array is a literal; a large
 * one is text, which costs the static initializer and the constant pool next to nothing.
 */
public final class Storage {
    /** Numbers and rows in one literal. An element takes up to 16 of an initializer's 65,535 bytes. */
    private static final int LITERAL_LIMIT = 1_024;

    private static final int LINE = 96;
    /** A string constant holds at most 65,535 bytes. */
    private static final int LINES_IN_STRING = 600;
    /** Strings in one array, at 8 bytes of code each. */
    private static final int STRING_LIMIT = 2_000;
    /** Digits from which BigInteger's own parser, which is quadratic, is too slow. */
    private static final int LONG_INTEGER = 10_000;

    private final ClassLayout layout;

    /** An item of an array literal, and about how many columns it takes. */
    private record Item(CodeBlock java, int width) {}

    Storage(ClassLayout layout) {
        this.layout = layout;
    }

    /** The expression for one number. */
    public CodeBlock number(Element element, Number value) {
        if (element.isPrimitive()) {
            return element.literal(value);
        }
        String digits = value.toString();
        return CodeBlock.of("$L($L)", reader(element, digits.length() > LONG_INTEGER), string(digits));
    }

    /** Gives {@code holder} an array field. {@code values} is lists within lists, {@code depth} deep, of numbers. */
    public void addArray(Holder holder, String name, Element element, int depth, List<?> values) {
        List<List<Number>> lengths = new ArrayList<>();
        List<?> level = values;
        int count = 0;
        for (int i = 1; i < depth; i++) {
            List<Number> sizes = new ArrayList<>();
            List<Object> next = new ArrayList<>();
            for (Object row : level) {
                sizes.add(((List<?>) row).size());
                next.addAll((List<?>) row);
            }
            count += sizes.size();
            lengths.add(sizes);
            level = next;
        }
        CodeBlock value;
        if (count + level.size() <= LITERAL_LIMIT) {
            value = literal(element, depth, values).java;
        } else {
            value = packed(element, level);
            for (int i = lengths.size() - 1; i >= 0; i--) {
                value = CodeBlock.of("$L($L, $L)", nester(), value, packed(Element.INT, lengths.get(i)));
            }
            value = depth == 1 ? value : CodeBlock.of("($T) $L", element.array(depth), value);
        }
        holder.add(Code.field(element.array(depth), name, value).build());
    }

    private Item literal(Element element, int depth, Object value) {
        if (value instanceof Number number) {
            if (element.isPrimitive() && Double.isFinite(number.doubleValue())) {
                String digits = element.digits(number);
                return new Item(CodeBlock.of("$L", digits), digits.length());
            }
            return new Item(number(element, number), number.toString().length() + "new BigDecimal('')".length());
        }
        CodeBlock.Builder items = CodeBlock.builder();
        List<Item> all = new ArrayList<>();
        int width = 0;
        for (Object item : (List<?>) value) {
            all.add(literal(element, depth - 1, item));
            width += all.get(all.size() - 1).width + 2;
        }
        boolean oneLine = width <= LINE / 2 || (depth == 1 && width <= LINE - 24);
        int column = 0;
        for (Item item : all) {
            boolean fits = oneLine || (depth == 1 && column + item.width < LINE);
            items.add(column == 0 ? "" : fits ? ", " : ",\n").add(item.java);
            column = (fits ? column : 0) + item.width + 2;
        }
        return new Item(CodeBlock.of(oneLine ? "{$L}" : "{\n$>$L$<\n}", items.build()), width);
    }

    private CodeBlock packed(Element element, List<?> values) {
        StringBuilder text = new StringBuilder();
        for (Object value : values) {
            Budget.check();
            element.pack((Number) value, text);
        }
        return CodeBlock.of("$L($L)", parser(element), string(text));
    }

    /** An expression for a string of any length, which needs no escapes. */
    private CodeBlock string(CharSequence text) {
        if (text.length() <= LINE / 2) {
            return CodeBlock.of("\"$L\"", text);
        }
        int stringLength = LINE * LINES_IN_STRING;
        if (text.length() / stringLength >= STRING_LIMIT) {
            layout.refuse("the table would take more than " + Limits.grouped((long) STRING_LIMIT * stringLength)
                    + " characters of source; ask for fewer digits");
            return CodeBlock.of("null");
        }
        StringBuilder source = new StringBuilder();
        for (int start = 0; start < text.length(); start += LINE) {
            boolean first = start % stringLength == 0;
            source.append(first && start > 0 ? ",\n" : "\n").append(first ? "\"" : "+ \"");
            source.append(text, start, Math.min(text.length(), start + LINE)).append('"');
        }
        CodeBlock strings = CodeBlock.of("$>$>$L$<$<", source);
        return text.length() > stringLength
                ? CodeBlock.of("$L(new $T[] {$L})", joiner(), String.class, strings)
                : strings;
    }

    /** Android has no {@code String.join} before API level 26. */
    private String joiner() {
        ClassName string = ClassName.get(String.class);
        return unpacker()
                .define(
                        Head.of(string, "joined").with(ArrayTypeName.of(string), "parts"),
                        """
                $1T text = new $1T();
                for ($2T part : parts) {
                    text.append(part);
                }
                return text.toString();
                """,
                        StringBuilder.class,
                        string);
    }

    private String parser(Element element) {
        Head head = Head.of(element.array(1), Names.lowerCamel(element.name()) + "s")
                .with(ClassName.get(String.class), "text");
        if (!element.isPrimitive()) {
            return unpacker().define(head, """
                    $1T[] words = text.isEmpty() ? new $1T[0] : text.substring(0, text.length() - 1).split(" ", -1);
                    $2T[] values = new $2T[words.length];
                    for (int i = 0; i < values.length; i++) {
                        values[i] = $3L(words[i]);
                    }
                    return values;
                    """, String.class, element.type(), reader(element, true));
        }
        CodeBlock value = switch (element) {
            case DOUBLE -> CodeBlock.of("$T.longBitsToDouble(bits)", Double.class);
            case FLOAT -> CodeBlock.of("$T.intBitsToFloat((int) bits)", Float.class);
            case LONG -> CodeBlock.of("bits");
            default -> CodeBlock.of("($T) bits", element.type());
        };
        return unpacker().define(head, """
                $1T[] values = new $1T[text.length() / $2L];
                for (int i = 0; i < values.length; i++) {
                    long bits = 0;
                    for (int at = $2L * i; at < $2L * (i + 1); at++) {
                        bits = (bits << 4) | $3T.digit(text.charAt(at), 16);
                    }
                    values[i] = $4L;
                }
                return values;
                """, element.type(), element.hexDigits(), Character.class, value);
    }

    /** What makes a BigInteger or a BigDecimal from its digits, which may be very many. */
    private CodeBlock reader(Element element, boolean many) {
        if (element != Element.BIG_INTEGER || !many) {
            return CodeBlock.of("new $T", element.type());
        }
        return CodeBlock.of(
                "$L",
                unpacker()
                        .define(
                                Head.of(element.type(), "integer").with(ClassName.get(String.class), "digits"),
                                """
                if (digits.length() < 1000) {
                    return new $1T(digits);
                }
                // By halves, as the constructor takes quadratic time.
                int half = digits.length() / 2;
                $1T high = integer(digits.substring(0, digits.length() - half)).multiply($1T.TEN.pow(half));
                $1T low = integer(digits.substring(digits.length() - half));
                return digits.startsWith("-") ? high.subtract(low) : high.add(low);
                """,
                                element.type()));
    }

    private String nester() {
        TypeName object = ClassName.get(Object.class);
        return unpacker()
                .define(
                        Head.of(object, "rows").with(object, "flat").with(Element.INT.array(1), "lengths"),
                        """
                $1T[] rows = ($1T[]) $2T.newInstance(flat.getClass(), lengths.length);
                int start = 0;
                for (int i = 0; i < rows.length; i++) {
                    rows[i] = $2T.newInstance(flat.getClass().getComponentType(), lengths[i]);
                    $3T.arraycopy(flat, start, rows[i], 0, lengths[i]);
                    start += lengths[i];
                }
                return rows;
                """,
                        object,
                        java.lang.reflect.Array.class,
                        System.class);
    }

    private Holder unpacker() {
        return layout.shared(
                "Unpack", "Reads the numbers that are too many, or too long, to stand in a class file as literals.");
    }
}
