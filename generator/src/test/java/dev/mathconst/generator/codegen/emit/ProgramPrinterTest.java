package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertWithMessage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.print.ScalarBody;
import dev.mathconst.generator.codegen.print.StoredTables;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.RandomPrograms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The JVM, running the printed program, is the oracle for the interpreter, and the other way round. */
class ProgramPrinterTest {
    @Test
    void everyOperationHasTheSameBitsPrintedAndInterpreted() {
        Random random = new Random(12);
        ClassLayout layout = new ClassLayout(Compiled.model(List.of()));
        Holder holder = layout.holder(FloatType.DOUBLE);
        List<Program> programs = new ArrayList<>();
        for (int k = 0; k < 8 * Operation.values().length; k++) {
            programs.add(RandomPrograms.ending(List.of(Operation.values()).get(k / 8), random));
            Holder helper = layout.helper("Parts" + k, "Parts.");
            holder.add(new ScalarBody(helper, new StoredTables(layout, helper), "part", CodeBlock.of(""))
                    .of(programs.get(k), holder)
                    .asPublic(
                            Head.of(TypeName.DOUBLE, "f" + k).with(TypeName.DOUBLE, "x"),
                            Docs.of("One.").tag("param x", "any").tag("return", "some")));
        }
        Compiled compiled = Compiled.of(9, Map.of("Sample", JavaSource.file("sample", layout.build(), "a test")));
        double[] xs = random.doubles(60)
                .map(share -> Math.scalb(2 * share - 1, random.nextInt(3) == 0 ? random.nextInt(140) - 70 : 2))
                .toArray();
        for (int k = 0; k < programs.size(); k++) {
            String name = "f" + k;
            Interpreter interpreter = new Interpreter(programs.get(k), xs.length);
            System.arraycopy(xs, 0, interpreter.input(0), 0, xs.length);
            assertWithMessage("%s", List.of(Operation.values()).get(k / 8))
                    .that(Arrays.stream(xs)
                            .map(x -> compiled.scalar(FloatType.DOUBLE, name, x))
                            .toArray())
                    .isEqualTo(interpreter.run(xs.length));
        }
    }
}
