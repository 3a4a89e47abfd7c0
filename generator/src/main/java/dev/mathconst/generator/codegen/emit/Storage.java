package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes numbers and arrays of any size as expressions that a class file can hold. A small array is a literal; a large
 * one is text, which costs the static initializer and the constant pool next to nothing.
 */
final class Storage {
    /** Numbers and rows in one literal. An element takes up to 16 of an initializer's 65,535 bytes. */
    private static final int LITERAL_LIMIT = 1_024;

    private static final int LINE = 96;
    /** A string constant holds at most 65,535 bytes. */
    private static final int LINES_IN_STRING = 600;
    /** Strings in one array, at 8 bytes of code each. */
    private static final int STRING_LIMIT = 2_000;
    /** Digits from which BigInteger's own parser, which is quadratic, is too slow. */
    private static final int LONG_INTEGER = 10_000;

    private static final String CONTINUED = "\n" + Code.INDENT.repeat(2);

    private final ClassLayout layout;
    private @Nullable Holder unpacker;

    Storage(ClassLayout layout) {
        this.layout = layout;
    }

    /** The expression for one number. */
    String number(Element element, Number value) {
        if (element.isPrimitive()) {
            return element.literal(value);
        }
        String digits = value.toString();
        return element == Element.BIG_INTEGER && digits.length() > LONG_INTEGER
                ? integerParser() + "(" + string(digits) + ")"
                : "new " + element.type() + "(" + string(digits) + ")";
    }

    /** Gives {@code holder} an array field. {@code values} is lists within lists, {@code depth} deep, of numbers. */
    void addArray(Holder holder, String name, Element element, int depth, List<?> values) {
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
        String type = element.type() + "[]".repeat(depth);
        String value;
        if (count + level.size() <= LITERAL_LIMIT) {
            value = literal(element, depth, values);
        } else {
            value = packed(element, level);
            for (int i = lengths.size() - 1; i >= 0; i--) {
                value = nester() + "(" + value + ", " + packed(Element.INT, lengths.get(i)) + ")";
            }
            value = depth == 1 ? value : "(" + type + ") " + value;
        }
        holder.add(Code.field(type, name, value).build());
    }

    private String literal(Element element, int depth, List<?> values) {
        List<String> items = new ArrayList<>();
        int width = 0;
        for (Object value : values) {
            String item = depth == 1 ? number(element, (Number) value) : literal(element, depth - 1, (List<?>) value);
            items.add(item);
            width += item.length() + 2;
        }
        if (width <= LINE / 2 || (depth == 1 && width <= LINE - 24)) {
            return "{" + String.join(", ", items) + "}";
        }
        StringBuilder lines = new StringBuilder();
        int lineStart = 0;
        for (String item : items) {
            if (lines.length() > 0) {
                boolean fits = depth == 1 && lines.length() - lineStart + item.length() < LINE;
                lines.append(fits ? ", " : ",\n");
                lineStart = fits ? lineStart : lines.length();
            }
            lines.append(item);
        }
        return new Code().line("{").line(indented(lines.toString())) + "}";
    }

    private static String indented(String lines) {
        return Code.INDENT + lines.replace("\n", "\n" + Code.INDENT);
    }

    private String packed(Element element, List<?> values) {
        StringBuilder text = new StringBuilder();
        for (Object value : values) {
            Budget.check();
            element.pack((Number) value, text);
        }
        return parser(element) + "(" + string(text) + ")";
    }

    /** An expression for a string of any length, which needs no escapes. */
    private String string(CharSequence text) {
        if (text.length() <= LINE / 2) {
            return "\"" + text + "\"";
        }
        int stringLength = LINE * LINES_IN_STRING;
        if (text.length() / stringLength >= STRING_LIMIT) {
            layout.refuse("the table would take more than " + Limits.grouped((long) STRING_LIMIT * stringLength)
                    + " characters of source; ask for fewer digits");
            return "null";
        }
        boolean several = text.length() > stringLength;
        StringBuilder source = new StringBuilder(several ? "#String.join(\"\"," : "");
        for (int start = 0; start < text.length(); start += LINE) {
            boolean first = start % stringLength == 0;
            source.append(first && start > 0 ? "," : "").append(CONTINUED).append(first ? "\"" : "+ \"");
            source.append(text, start, Math.min(text.length(), start + LINE)).append('"');
        }
        return source.append(several ? ")" : "").toString();
    }

    private String parser(Element element) {
        String type = element.type();
        String head = type + "[] " + Names.lowerCamel(element.name()) + "s(#String text)";
        if (!element.isPrimitive()) {
            String parse = element == Element.BIG_INTEGER ? integerParser() : "new " + type;
            return Support.define(unpacker(), head, """
                    #String[] words = text.isEmpty() ? new #String[0] : text.split(" ");
                    TYPE[] values = new TYPE[words.length];
                    for (int i = 0; i < values.length; i++) {
                        values[i] = PARSE(words[i]);
                    }
                    return values;
                    """.replace("TYPE", type).replace("PARSE", parse));
        }
        String value = switch (element) {
            case DOUBLE -> "#Double.longBitsToDouble(bits)";
            case FLOAT -> "#Float.intBitsToFloat((int) bits)";
            case INT -> "(int) bits";
            default -> "bits";
        };
        return Support.define(unpacker(), head, """
                TYPE[] values = new TYPE[text.length() / WIDTH];
                for (int i = 0; i < values.length; i++) {
                    long bits = 0;
                    for (int at = WIDTH * i; at < WIDTH * (i + 1); at++) {
                        bits = bits << 4 | #Character.digit(text.charAt(at), 16);
                    }
                    values[i] = VALUE;
                }
                return values;
                """.replace("TYPE", type)
                .replace("WIDTH", Integer.toString(element.hexDigits()))
                .replace("VALUE", value));
    }

    private String integerParser() {
        return Support.define(unpacker(), "#BigInteger integer(#String digits)", """
                if (digits.length() < 1000) {
                    return new #BigInteger(digits);
                }
                // By halves, as the constructor takes quadratic time.
                int half = digits.length() / 2;
                #BigInteger high = integer(digits.substring(0, digits.length() - half)).multiply(#BigInteger.TEN.pow(half));
                #BigInteger low = integer(digits.substring(digits.length() - half));
                return digits.startsWith("-") ? high.subtract(low) : high.add(low);
                """);
    }

    private String nester() {
        return Support.define(unpacker(), "#Object rows(#Object flat, int[] lengths)", """
                #Object[] rows = (#Object[]) #Array.newInstance(flat.getClass(), lengths.length);
                int start = 0;
                for (int i = 0; i < rows.length; i++) {
                    rows[i] = #Array.newInstance(flat.getClass().getComponentType(), lengths[i]);
                    #System.arraycopy(flat, start, rows[i], 0, lengths[i]);
                    start += lengths[i];
                }
                return rows;
                """);
    }

    private Holder unpacker() {
        if (unpacker == null) {
            unpacker = layout.helper(
                    "Unpack",
                    "Reads the numbers that are too many, or too long, to stand in a class file as literals.");
        }
        return unpacker;
    }
}
