package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import javax.lang.model.element.Modifier;

/**
 * Lines of Java, in which a JDK class is written with a hash sign: {@code #Math.fma(a, b, c)}. JavaPoet imports or
 * qualifies each of those, so that no class of the user's can shadow it. Nothing else in the text is special.
 */
public final class Code {
    static final String INDENT = "    ";

    private final StringBuilder text = new StringBuilder();
    private int depth;

    /** Adds one line or several, at the present depth. */
    public Code line(String lines) {
        int start = 0;
        while (start < lines.length()) {
            int end = lines.indexOf('\n', start);
            end = end < 0 ? lines.length() : end;
            text.append(end == start ? "" : INDENT.repeat(depth))
                    .append(lines, start, end)
                    .append('\n');
            start = end + 1;
        }
        return this;
    }

    /** Starts a block. */
    public Code open(String head) {
        line(head + " {");
        depth++;
        return this;
    }

    /** Ends a block and starts the next, as for {@code else}. */
    public Code reopen(String head) {
        depth--;
        return open("} " + head);
    }

    public Code close() {
        depth--;
        return line("}");
    }

    public CodeBlock build() {
        return of(text.toString());
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** The text as it stands, with its JDK classes resolved. */
    public static CodeBlock of(String text) {
        CodeBlock.Builder block = CodeBlock.builder();
        int start = 0;
        for (int mark = text.indexOf('#'); mark >= 0; mark = text.indexOf('#', start)) {
            int end = mark + 1;
            while (end < text.length() && Character.isLetter(text.charAt(end))) {
                end++;
            }
            block.add("$L$T", text.substring(start, mark), jdk(text.substring(mark + 1, end)));
            start = end;
        }
        return block.add("$L", text.substring(start)).build();
    }

    /** A type written as in these lines: {@code int}, {@code double[][]} or {@code #BigDecimal}. */
    static TypeName type(String name) {
        if (name.endsWith("[]")) {
            return ArrayTypeName.of(type(name.substring(0, name.length() - 2)));
        }
        return switch (name) {
            case "void" -> TypeName.VOID;
            case "boolean" -> TypeName.BOOLEAN;
            case "int" -> TypeName.INT;
            case "long" -> TypeName.LONG;
            case "float" -> TypeName.FLOAT;
            case "double" -> TypeName.DOUBLE;
            default -> jdk(name.substring(1));
        };
    }

    /** Starts a static method from a head such as {@code double f(double x, int[] k)}. */
    static MethodSpec.Builder method(String head) {
        int space = head.indexOf(' ');
        int bracket = head.indexOf('(');
        MethodSpec.Builder method = MethodSpec.methodBuilder(head.substring(space + 1, bracket))
                .addModifiers(Modifier.STATIC)
                .returns(type(head.substring(0, space)));
        for (String parameter : head.substring(bracket + 1, head.length() - 1).split(",", -1)) {
            String[] words = parameter.strip().split(" ", -1);
            if (words.length == 2) {
                method.addParameter(type(words[0]), words[1]);
            }
        }
        return method;
    }

    /** A static method with these lines as its body. */
    MethodSpec as(String head) {
        return method(head).addCode(build()).build();
    }

    /** The same, public and documented. */
    MethodSpec asPublic(String head, Docs docs) {
        return method(head)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(docs.build())
                .addCode(build())
                .build();
    }

    /** Starts a static final field. */
    static FieldSpec.Builder field(String type, String name, String value) {
        return FieldSpec.builder(type(type), name, Modifier.STATIC, Modifier.FINAL)
                .initializer(of(value));
    }

    /** The same, public and documented. */
    static FieldSpec publicField(String type, String name, String value, Docs docs) {
        return field(type, name, value)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(docs.build())
                .build();
    }

    static ClassName jdk(String simpleName) {
        String home = switch (simpleName) {
            case "BigDecimal", "BigInteger", "MathContext" -> "java.math";
            case "Arrays", "Objects" -> "java.util";
            case "Array" -> "java.lang.reflect";
            default -> "java.lang";
        };
        return ClassName.get(home, simpleName);
    }
}
