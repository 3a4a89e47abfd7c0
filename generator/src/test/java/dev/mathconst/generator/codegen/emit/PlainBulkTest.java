package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.model.Polynomial;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Guard;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import dev.mathconst.generator.synthesis.program.Step;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The scalar method, which {@code ProgramPrinterTest} holds against the interpreter, is the oracle for bulk code. */
class PlainBulkTest {
    private static Compiled compile(List<MachineFunction> functions) {
        ClassLayout layout = new ClassLayout(Compiled.model(List.of()));
        TypedFunctions.emit(functions, layout);
        return Compiled.of(9, Map.of("Sample", JavaSource.file("sample", layout.build(), "a test")));
    }

    private static void check(Random random, int rounds) {
        List<MachineFunction> functions = TypedFunctions.of(random, rounds);
        Compiled compiled = compile(functions);
        for (int k = 0; k < functions.size(); k++) {
            String name = "f" + k;
            FloatType type = functions.get(k).type();
            double[] xs = TypedFunctions.arguments(type, random);
            double[] scalar =
                    Arrays.stream(xs).map(x -> compiled.scalar(type, name, x)).toArray();
            for (int[] range : new int[][] {{0, 0, xs.length}, {3, 1, xs.length - 3}, {2090, 2090, 30}}) {
                double[] expected = xs.clone();
                System.arraycopy(scalar, range[0], expected, range[1], range[2]);
                assertWithMessage(name)
                        .that(compiled.bulk(type, name, xs, range[0], range[1], range[2], k % 2 == 0))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void anyProgramHasTheBitsOfItsScalarMethod() {
        check(new Random(21), 1);
    }

    @Test
    @Tag("slow")
    void manyMoreDo() {
        check(new Random(22), 8);
    }

    @Test
    void onlyARejectedArgumentThrowsAndThenNothingIsWritten() {
        Step x = Step.input(MachineType.DOUBLE, "x");
        Step usual = x.bitCast().add(Step.constant(MachineType.LONG, 1L)).bitCast();
        Guard guard = new Guard(1, 2, false);
        Step rare = x.apply(Operation.LESS, x.constant(5)).select(x.constant(-1), x.apply(Operation.REJECT));
        Compiled compiled = compile(List.of(TypedFunctions.guarded(x, usual, guard, rare)));
        double[] in = new double[500];
        Arrays.fill(in, 1);
        in[499] = 6;
        double[] out = new double[500];
        assertThrows(IllegalArgumentException.class, () -> compiled.call("f0", in, out));
        assertThat(out).isEqualTo(new double[500]);
        in[499] = 4;
        compiled.call("f0", in, out);
        assertThat(Arrays.copyOfRange(out, 498, 500)).isEqualTo(new double[] {Math.nextUp(1.0), -1});
    }

    private static Compiled pieces() {
        Coefficients many = Coefficients.of(new Random(8).doubles(41).toArray());
        List<Piece> pieces = List.of(new Piece(0, 0.5, 0, many, null), new Piece(0.5, 1, 0.75, many, null));
        Routine routine = Routine.of(FloatType.DOUBLE, pieces, Recipe.of(Scheme.AUTO), Fma.OFF, Outside.NAN);
        return Compiled.of(
                8, List.of(new Polynomial("f", "", "c", "", List.of(new Polynomial.Form(routine, null)), null, true)));
    }

    private static <T> CompletableFuture<T> onNewThread(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, work -> new Thread(work).start());
    }

    @Test
    void aNewThreadAllocatesNoRows() {
        Compiled compiled = pieces();
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        for (int length : new int[] {16, 3000}) {
            double[] values = new double[length];
            compiled.call("f", values, values.clone());
            long bytes = onNewThread(() -> {
                        long before = threads.getCurrentThreadAllocatedBytes();
                        compiled.call("f", values, values);
                        return threads.getCurrentThreadAllocatedBytes() - before;
                    })
                    .join();
            // Reflection takes a little. One row has 8,192 bytes.
            assertThat(bytes).isLessThan(8192);
        }
    }

    @Test
    void threadsThatCallAtOnceShareNoRows() {
        Compiled compiled = pieces();
        Random random = new Random(9);
        Stream.generate(() -> random.doubles(1500, -0.01, 1).toArray())
                .limit(6)
                .map(in -> onNewThread(() -> {
                    double[] expected = Arrays.stream(in)
                            .map(x -> compiled.scalar(FloatType.DOUBLE, "f", x))
                            .toArray();
                    for (int round = 0; round < 200; round++) {
                        assertThat(compiled.bulk(FloatType.DOUBLE, "f", in, 0, 0, in.length, true))
                                .isEqualTo(expected);
                    }
                    return in;
                }))
                .toList()
                .forEach(CompletableFuture::join);
    }
}
