package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Fma;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** A streaming filter's class while it is filled: its public face, and how it prints sums of products. */
final class FilterClass {
    /** Calls or statements in one method, which keeps it well below the size that the JIT compiler refuses. */
    private static final int STATEMENTS = 32;

    private final TypeSpec.Builder builder;
    private final FloatType type;
    private final Fma fma;
    private final ClassLayout layout;
    private final List<MethodSpec> helpers = new ArrayList<>();
    private boolean asksMachine;

    /** A coefficient, as a literal or a name, and what it multiplies. */
    record Product(String coefficient, String operand) {}

    FilterClass(String name, FloatType type, Fma fma, ClassLayout layout) {
        this.type = type;
        this.fma = fma;
        this.layout = layout;
        builder = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PUBLIC)
                        .addJavadoc(Docs.of("A filter at rest, as after a signal of zeros.")
                                .build())
                        .build());
    }

    FloatType type() {
        return type;
    }

    /** The text with the type's keyword for each dollar sign. */
    String typed(String text) {
        return text.replace("$", type.keyword());
    }

    Product product(double coefficient, String operand) {
        return new Product(Literals.of(coefficient, type), operand);
    }

    /** The products added from the left, onto {@code start} unless that is empty. */
    String sum(String start, List<Product> products) {
        String sum = start;
        String unit = Literals.of(1, type);
        for (Product product : products) {
            boolean negative = product.coefficient.startsWith("-");
            String size = product.coefficient.substring(negative ? 1 : 0);
            String term = size.equals(unit) ? product.operand : size + " * " + product.operand;
            if (sum.isEmpty()) {
                sum = (negative ? "-" : "") + term;
            } else if (fma == Fma.OFF || size.equals(unit)) {
                sum += (negative ? " - " : " + ") + term;
            } else {
                asksMachine |= fma == Fma.AUTO;
                sum = (fma == Fma.ON ? "#Math.fma(" : "multiplyAdd(") + product.coefficient + ", " + product.operand
                        + ", " + sum + ")";
            }
        }
        return sum.isEmpty() ? "0" : sum;
    }

    void constant(String name, int value, String html) {
        builder.addField(Code.field("int", name, Integer.toString(value))
                .addModifiers(Modifier.PRIVATE)
                .addJavadoc(Docs.of(html).build())
                .build());
    }

    void array(String name, String length, String html) {
        alias(name, typed("new $[" + length + "]"), html);
    }

    void alias(String name, String array, String html) {
        builder.addField(FieldSpec.builder(Code.type(typed("$[]")), name, Modifier.PRIVATE, Modifier.FINAL)
                .initializer(Code.of(array))
                .addJavadoc(Docs.of(html).build())
                .build());
    }

    void variable(String variableType, String name, String html) {
        builder.addField(FieldSpec.builder(Code.type(typed(variableType)), name, Modifier.PRIVATE)
                .addJavadoc(Docs.of(html).build())
                .build());
    }

    void helper(String head, Code body, String html) {
        helpers.add(method(head, body)
                .addModifiers(Modifier.PRIVATE)
                .addJavadoc(Docs.of(html).build())
                .build());
    }

    /**
     * The statements in order, or calls of new methods that share them out.
     *
     * @param carried the variable that the statements update, which is the first parameter; empty if there is none
     */
    String sequence(List<String> statements, String name, String parameters, String carried) {
        if (statements.size() <= STATEMENTS) {
            return String.join("\n", statements);
        }
        String arguments = parameters.replaceAll("[^ ,]+ (\\w+)", "$1");
        List<String> calls = new ArrayList<>();
        for (int from = 0; from < statements.size(); from += STATEMENTS) {
            Budget.check();
            String part = name + calls.size();
            Code body = new Code();
            statements
                    .subList(from, Math.min(from + STATEMENTS, statements.size()))
                    .forEach(body::line);
            body.line(carried.isEmpty() ? "" : "return " + carried + ";");
            helper(
                    (carried.isEmpty() ? "void " : "$ ") + part + "(" + parameters + ")",
                    body,
                    "One part of a method that would be too long to be compiled.");
            calls.add((carried.isEmpty() ? "" : carried + " = ") + part + "(" + arguments + ");");
        }
        return sequence(calls, name + "s", parameters, carried);
    }

    /**
     * Adds the public methods.
     *
     * @param process fills {@code out} from {@code in} between the indices {@code from} and {@code to}
     */
    void face(Code step, Code process, Code reset) {
        String output = "receives the output";
        add(
                "$ step($ x)",
                step,
                Docs.of("Filters one sample.").tag("param x", "the next input").tag("return", "the next output"));
        add(
                "void process($[] in, $[] out)",
                new Code().line("process(in, 0, out, 0, in.length);"),
                Docs.of("Filters a block of samples.")
                        .tag("param in", "the next inputs")
                        .tag("param out", output + "; it may be {@code in}, and must not be shorter"));
        add(
                "void process($[] in, int inOffset, $[] out, int outOffset, int length)",
                new Code()
                        .line("in = " + layout.support().align(type) + "(in, inOffset, out, outOffset, length);")
                        .line("int from = outOffset;\nint to = outOffset + length;")
                        .line(process.toString()),
                Docs.of("Filters a range of samples. The two ranges may overlap.")
                        .tag("param in", "the next inputs")
                        .tag("param inOffset", "the index of the first input")
                        .tag("param out", output)
                        .tag("param outOffset", "the index of the first output")
                        .tag("param length", "the number of samples"));
        add("void reset()", reset, Docs.of("Brings the filter to rest, for a new signal."));
    }

    TypeSpec build(Docs docs) {
        if (asksMachine) {
            helper(
                    "$ multiplyAdd($ a, $ b, $ c)",
                    new Code().line("return " + layout.support().hasFma() + " ? #Math.fma(a, b, c) : a * b + c;"),
                    "The JIT compiler keeps only one of the branches.");
        }
        return builder.addJavadoc(docs.build()).addMethods(helpers).build();
    }

    private void add(String head, Code body, Docs docs) {
        builder.addMethod(method(head, body)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(docs.build())
                .build());
    }

    private MethodSpec.Builder method(String head, Code body) {
        MethodSpec shape = Code.method(typed(head)).build();
        return MethodSpec.methodBuilder(shape.name())
                .returns(shape.returnType())
                .addParameters(shape.parameters())
                .addCode(body.build());
    }
}
