package dev.mathconst.generator.codegen.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import javax.lang.model.element.Modifier;

/**
 * Statements of Java, written with JavaPoet's formats. A JDK class always goes in as {@code $T}, so that no class of the
 * user's can shadow it, and a user's name always as an argument, since it may hold a dollar sign.
 */
public final class Code {
    public static final String INDENT = "    ";

    private final CodeBlock.Builder block = CodeBlock.builder();

    /** Adds one line or several. */
    public Code line(String format, Object... arguments) {
        return add(CodeBlock.of(format.endsWith("\n") ? format : format + "\n", arguments));
    }

    public Code add(Code lines) {
        return add(lines.build());
    }

    private Code add(CodeBlock lines) {
        block.add(lines);
        return this;
    }

    /** Starts a block. */
    public Code open(String head, Object... arguments) {
        block.beginControlFlow(head, arguments);
        return this;
    }

    /** Ends the block of an {@code if}, and starts that of its {@code else}. */
    public Code otherwise() {
        block.nextControlFlow("else");
        return this;
    }

    public Code close() {
        block.endControlFlow();
        return this;
    }

    /** These statements for each index i from {@code from} up to {@code to}. */
    public Code looped() {
        return new Code().open("for (int i = from; i < to; i++)").add(this).close();
    }

    public CodeBlock build() {
        return block.build();
    }

    /** A static method with these lines as its body. */
    public MethodSpec as(Head head) {
        return head.method(this, Modifier.STATIC).build();
    }

    /** The same, public and documented. */
    public MethodSpec asPublic(Head head, Docs docs) {
        return head.method(this, Modifier.PUBLIC, Modifier.STATIC)
                .addJavadoc(docs.build())
                .build();
    }

    /** Starts a static final field. */
    public static FieldSpec.Builder field(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL).initializer(value);
    }

    /** The same, public and documented. */
    public static FieldSpec publicField(TypeName type, String name, CodeBlock value, Docs docs) {
        return field(type, name, value)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(docs.build())
                .build();
    }
}
