package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.bulk.BackEnd;
import dev.mathconst.generator.codegen.bulk.Emission;
import dev.mathconst.generator.codegen.bulk.PlainBackEnd;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.print.ScalarBody;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.codegen.vector.VectorBackEnd;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Emits a function of machine numbers: its scalar method here, and its bulk methods through each back end. */
final class EvaluatorEmitter {
    private static final List<BackEnd> BACK_ENDS = List.of(PlainBackEnd::emit, VectorBackEnd::emit);

    private EvaluatorEmitter() {}

    /** {@code docs} has the paragraphs about the function; the tags are added here. */
    static void emit(ClassLayout layout, Routine routine, String name, Docs docs) {
        List<Double> ends = new ArrayList<>(List.of(routine.from()));
        routine.pieces().forEach(piece -> ends.add(piece.to()));
        docs.tag("param x", "the argument").tag("return", "the value at {@code x}");
        CodeBlock rejection = CodeBlock.of("");
        if (routine.outside() == Outside.THROW) {
            rejection = CodeBlock.of(
                    "new $T(\n$>$>$S + x + $S$<$<)",
                    IllegalArgumentException.class,
                    name + ": x = ",
                    " is outside " + FunctionEmitter.interval(routine));
            docs.tag("throws java.lang.IllegalArgumentException", "if {@code x} is outside the interval, or NaN");
        }
        emit(layout, subject(layout, name, routine.variants(), ends), rejection, docs);
    }

    static Emission subject(ClassLayout layout, String name, List<MachineFunction> variants, List<Double> ends) {
        return Emission.in(layout, name, variants, ends);
    }

    static void emit(ClassLayout layout, Emission subject, CodeBlock rejection, Docs docs) {
        emit(layout, subject, UnaryOperator.identity(), rejection, docs);
    }

    /** {@code forScalar} may spell a program otherwise for the scalar method, with the same bits. */
    static void emit(
            ClassLayout layout, Emission subject, UnaryOperator<Program> forScalar, CodeBlock rejection, Docs docs) {
        Holder holder = layout.holder(subject.type());
        Holder helper = subject.helper();
        TypeName type = Element.of(subject.type()).type();
        boolean alone = subject.variants().size() == 1;
        for (int k = 0; k < subject.variants().size(); k++) {
            Code body = new ScalarBody(helper, subject.tables(), subject.stem(k), rejection)
                    .wideningBy(layout.support()::widen)
                    .of(forScalar.apply(subject.variants().get(k).whole()), alone ? holder : helper);
            if (alone) {
                holder.add(body.asPublic(Head.of(type, subject.name()).with(type, "x"), docs));
            } else {
                // Each variant has its own method, so that the one not taken does not count against inlining.
                Head head = Head.of(type, subject.stem(k));
                helper.add(body.as(readsX(subject) ? head.with(type, "x") : head));
            }
        }
        if (!alone) {
            holder.add(new Code()
                    .line(
                            "return $1L ? $2L.fused($3L) : $2L.plain($3L);",
                            layout.support().hasFma(),
                            helper.name(),
                            readsX(subject) ? "x" : "")
                    .asPublic(Head.of(type, subject.name()).with(type, "x"), docs));
        }
        BACK_ENDS.forEach(backEnd -> backEnd.emit(subject, layout));
    }

    private static boolean readsX(Emission subject) {
        return !subject.variants().get(0).whole().usedInputs().isEmpty();
    }
}
