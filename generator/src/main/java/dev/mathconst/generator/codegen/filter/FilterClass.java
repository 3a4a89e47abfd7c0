package dev.mathconst.generator.codegen.filter;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.print.ProgramPrinter;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.FilterSteps;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** A streaming filter's class while it is filled: its fields, its helpers and its public face. */
final class FilterClass {
    /** Calls or statements in one method, which keeps it well below the size that the JIT compiler refuses. */
    private static final int STATEMENTS = 32;

    final FloatType format;
    final TypeName number;
    final TypeName array;
    final FilterSteps steps;

    private final TypeSpec.Builder builder;
    private final Fma fma;
    private final ClassLayout layout;
    private final List<MethodSpec> helpers = new ArrayList<>();
    private boolean asksMachine;

    FilterClass(String name, FloatType format, Fma fma, ClassLayout layout) {
        this.format = format;
        this.number = Element.of(format).type();
        this.array = Element.of(format).array(1);
        this.steps = new FilterSteps(MachineType.of(format), fma != Fma.OFF);
        this.fma = fma;
        this.layout = layout;
        builder = layout.newClass(name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PUBLIC)
                        .addJavadoc(Docs.of("A filter at rest, as after a signal of zeros.")
                                .build())
                        .build());
    }

    /** A program as one expression, given the Java for each of its inputs. */
    CodeBlock expression(Program program, List<String> inputs) {
        ProgramPrinter printer = new ProgramPrinter(null);
        for (int k = 0; k < inputs.size(); k++) {
            printer.given(program.inputs().get(k), inputs.get(k));
        }
        if (fma == Fma.AUTO && program.steps().stream().anyMatch(step -> step.operation() == Operation.FMA)) {
            asksMachine = true;
            printer.fusingBy("multiplyAdd");
        }
        return printer.expression(program.result());
    }

    void constant(String name, int value, String html) {
        field(Code.field(TypeName.INT, name, CodeBlock.of("$L", value)), html);
    }

    void array(String name, String length, String html) {
        field(FieldSpec.builder(array, name, Modifier.FINAL).initializer("new $T[$L]", number, length), html);
    }

    void field(FieldSpec.Builder field, String html) {
        builder.addField(field.addModifiers(Modifier.PRIVATE)
                .addJavadoc(Docs.of(html).build())
                .build());
    }

    void helper(Head head, Code body, String html) {
        helpers.add(head.method(body, Modifier.PRIVATE)
                .addJavadoc(Docs.of(html).build())
                .build());
    }

    /**
     * The statements in order, or calls of new methods like {@code part} that share them out. If those return a value,
     * it is their first parameter, which the statements update.
     */
    Code sequence(List<Code> statements, Head part) {
        if (statements.size() <= STATEMENTS) {
            Code code = new Code();
            statements.forEach(code::add);
            return code;
        }
        String carried = part.returns().equals(TypeName.VOID)
                ? ""
                : part.parameters().get(0).name();
        List<Code> calls = new ArrayList<>();
        for (int from = 0; from < statements.size(); from += STATEMENTS) {
            Budget.check();
            Head head = new Head(part.returns(), part.name() + calls.size(), part.parameters());
            Code body = sequence(statements.subList(from, Math.min(from + STATEMENTS, statements.size())), part);
            helper(
                    head,
                    carried.isEmpty() ? body : body.line("return $L;", carried),
                    "One part of a method that would be too long to be compiled.");
            calls.add(new Code().line("$L$L;", carried.isEmpty() ? "" : carried + " = ", head.call()));
        }
        return sequence(calls, new Head(part.returns(), part.name() + "s", part.parameters()));
    }

    /**
     * Adds the public methods.
     *
     * @param process fills {@code out} from {@code in} between the indices {@code from} and {@code to}
     */
    void face(Code step, Code process, Code reset) {
        add(
                Head.of(number, "step").with(number, "x"),
                step,
                Docs.of("Filters one sample.").tag("param x", "the next input").tag("return", "the next output"));
        Head head = Head.of(TypeName.VOID, "process");
        add(
                head.with(array, "in", "out"),
                new Code().line("process(in, 0, out, 0, in.length);"),
                Docs.of("Filters a block of samples.")
                        .tag("param in", "the next inputs")
                        .tag("param out", "receives the output; it may be {@code in}, and must not be shorter"));
        add(
                head.withRanges(array),
                layout.support()
                        .align(format)
                        .line("int from = outOffset;\nint to = outOffset + length;")
                        .add(process),
                Docs.of("Filters a range of samples. The two ranges may overlap.")
                        .ranges("input", "output"));
        add(Head.of(TypeName.VOID, "reset"), reset, Docs.of("Brings the filter to rest, for a new signal."));
    }

    TypeSpec build(Docs docs) {
        if (asksMachine) {
            helper(
                    Head.of(number, "multiplyAdd").with(number, "a", "b", "c"),
                    new Code()
                            .line(
                                    "return $L ? $T.fma(a, b, c) : a * b + c;",
                                    layout.support().hasFma(),
                                    Math.class),
                    "The JIT compiler keeps only one of the branches.");
        }
        return builder.addJavadoc(docs.build()).addMethods(helpers).build();
    }

    private void add(Head head, Code body, Docs docs) {
        builder.addMethod(
                head.method(body, Modifier.PUBLIC).addJavadoc(docs.build()).build());
    }
}
