package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.model.Polynomial;
import dev.mathconst.generator.codegen.model.RealPiece;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.RandomRoutines;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The interpreter, which {@code RoutineTest} holds against exact arithmetic, is the oracle for the printed code. */
class EvaluatorEmitterTest {
    /** Decides which bits {@code fma = "auto"} must give here. {@code verify} holds the other branch. */
    private static final boolean MACHINE_HAS_FMA =
            Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("UseFMA")
                    .getValue());

    private static Polynomial member(String name, Routine routine) {
        return new Polynomial(name, "", "c", "", List.of(new Polynomial.Form(routine, null)), null, true);
    }

    private static void check(List<Routine> routines, int release, int points) {
        List<Member> members = new ArrayList<>();
        for (Routine routine : routines) {
            members.add(member("f" + members.size(), routine));
        }
        Compiled compiled = Compiled.of(release, members);
        Random random = new Random(7);
        for (int i = 0; i < routines.size(); i++) {
            Routine routine = routines.get(i);
            String name = "f" + i;
            double[] in = arguments(routine, random, points);
            Interpreter interpreter =
                    new Interpreter(routine.variant(MACHINE_HAS_FMA).whole(), in.length);
            System.arraycopy(in, 0, interpreter.input(0), 0, in.length);
            double[] scalar = Arrays.stream(in)
                    .map(x -> compiled.scalar(routine.type(), name, x))
                    .toArray();
            assertWithMessage(name).that(scalar).isEqualTo(interpreter.run(in.length));
            for (int[] offsets : new int[][] {{0, 0}, {2, 2}, {0, 3}, {3, 1}}) {
                double[] expected = in.clone();
                System.arraycopy(scalar, offsets[0], expected, offsets[1], in.length - 3);
                for (boolean sameArray : new boolean[] {false, true}) {
                    assertWithMessage(name)
                            .that(compiled.bulk(
                                    routine.type(), name, in, offsets[0], offsets[1], in.length - 3, sameArray))
                            .isEqualTo(expected);
                }
            }
        }
    }

    /** Points inside, which fill whole blocks, and then the borders, their neighbours and the special values. */
    private static double[] arguments(Routine routine, Random random, int points) {
        FloatType type = routine.type();
        List<Double> xs = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            Piece piece = routine.pieces()
                    .get(i < points / 2 ? 0 : random.nextInt(routine.pieces().size()));
            xs.add(
                    Double.isInfinite(piece.to())
                            ? RandomRoutines.round(type, random.nextGaussian())
                            : RandomRoutines.inside(random, type, piece));
        }
        List<Double> edges =
                new ArrayList<>(List.of(0.0, -0.0, Double.NaN, 0x1p100, -0x1p60, 1 / 0.0, -1 / 0.0, routine.to()));
        for (Piece piece : routine.pieces()) {
            double x = piece.from();
            boolean single = type == FloatType.FLOAT;
            edges.addAll(List.of(
                    x,
                    single ? Math.nextDown((float) x) : Math.nextDown(x),
                    single ? Math.nextUp((float) x) : Math.nextUp(x)));
        }
        edges.removeIf(x -> routine.outside() == Outside.THROW && !(x >= routine.from() && x <= routine.to()));
        xs.addAll(edges);
        return xs.stream().mapToDouble(x -> x).toArray();
    }

    @Test
    void scalarAndBulkHaveTheProgramsBits() {
        Random random = new Random(4);
        check(Stream.generate(() -> RandomRoutines.next(random, 26)).limit(70).toList(), 9, 1100);
    }

    @Test
    @Tag("slow")
    void manyMoreDo() {
        Random random = new Random(5);
        for (int round = 0; round < 6; round++) {
            check(
                    Stream.generate(() -> RandomRoutines.next(random, 45))
                            .limit(100)
                            .toList(),
                    9,
                    1100);
        }
    }

    @Test
    void withoutAnIntervalAndAtTheHighestDegree() {
        Random random = new Random(6);
        List<Routine> routines = new ArrayList<>();
        for (Scheme scheme : Scheme.values()) {
            Piece quotient = Piece.everywhere(Coefficients.of(1, 2, 3, 4, 5, 6), Coefficients.of(3, 0, 1));
            routines.add(Routine.of(FloatType.FLOAT, List.of(quotient), Recipe.of(scheme), Fma.OFF, Outside.UNCHECKED));
        }
        Piece longest = Piece.everywhere(
                Coefficients.of(random.doubles(Limits.DEGREE + 1).toArray()), null);
        for (Scheme scheme : List.of(Scheme.AUTO, Scheme.COMPENSATED)) {
            routines.add(Routine.of(FloatType.DOUBLE, List.of(longest), Recipe.of(scheme), Fma.OFF, Outside.UNCHECKED));
        }
        check(routines, 8, 20);
    }

    @Test
    void theLookupIsExactForEveryLayOfBorders() {
        List<Routine> routines = new ArrayList<>();
        List<IntToDoubleFunction> lays = List.of(
                k -> k / 8.0,
                k -> k / 8.0 - 1,
                k -> k / 10.0 - 0.3,
                k -> k * k / 4.0,
                k -> Math.scalb(1.0, 3 * k - 40),
                k -> 1e6 + k / 3.0);
        for (FloatType type : FloatType.values()) {
            for (IntToDoubleFunction border : lays) {
                List<Piece> pieces = new ArrayList<>();
                for (int k = 0; k < 17; k++) {
                    double from = RandomRoutines.round(type, border.applyAsDouble(k));
                    pieces.add(new Piece(
                            from,
                            RandomRoutines.round(type, border.applyAsDouble(k + 1)),
                            0,
                            Coefficients.of(k),
                            null));
                }
                routines.add(Routine.of(type, pieces, Recipe.of(Scheme.HORNER), Fma.OFF, Outside.UNCHECKED));
            }
        }
        check(routines, 8, 3000);
    }

    @Test
    void aRefusedCallWritesNothing() {
        List<Piece> pieces = List.of(new Piece(0, 1, 0, Coefficients.of(2, 3), null));
        Routine routine = Routine.of(FloatType.DOUBLE, pieces, Recipe.of(Scheme.HORNER), Fma.OFF, Outside.THROW);
        Compiled compiled = Compiled.of(8, List.of(member("f", routine)));
        double[] out = new double[3];
        assertThat(assertThrows(
                        IllegalArgumentException.class, () -> compiled.call("f", new double[] {0, 1, 1.5}, out)))
                .hasMessageThat()
                .isEqualTo("f: x = 1.5 is outside [0.0, 1.0]");
        assertThrows(IllegalArgumentException.class, () -> compiled.call("f", Double.NaN));
        assertThrows(IndexOutOfBoundsException.class, () -> compiled.call("f", new double[4], out));
        assertThrows(IndexOutOfBoundsException.class, () -> compiled.call("f", new double[4], 0, out, 0, -1));
        assertThrows(
                IndexOutOfBoundsException.class, () -> compiled.call("f", new double[4], 1, out, 1, Integer.MAX_VALUE));
        assertThat(out).isEqualTo(new double[3]);
    }

    @Test
    void evaluatorsAllocateNothingAfterTheirFirstCall() {
        Random random = new Random(8);
        Coefficients many = Coefficients.of(random.doubles(41).toArray());
        List<Piece> pieces = List.of(new Piece(0, 0.5, 0, many, null), new Piece(0.5, 1, 0.75, many, null));
        Recipe recipe = Recipe.of(Scheme.AUTO);
        List<Member> members = List.of(
                member("whole", Routine.of(FloatType.DOUBLE, pieces.subList(0, 1), recipe, Fma.OFF, Outside.CLAMP)),
                member("split", Routine.of(FloatType.DOUBLE, pieces, recipe, Fma.OFF, Outside.NAN)));
        String user = """
                package sample;
                /** Calls both. */
                public final class User implements Runnable {
                    private final double[] values = new double[3000];
                    /** Makes one. */
                    public User() {}
                    @Override
                    public void run() {
                        for (int i = 0; i < values.length; i++) {
                            values[i] = i % 7 / 7.0;
                        }
                        Sample.split(values, values);
                        Sample.whole(values, values);
                    }
                }
                """;
        Runnable calls = Compiled.of(8, Map.of("Sample", JavaSource.of(Compiled.model(members)), "User", user))
                .runnable("sample.User");
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        calls.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 100; i++) {
            calls.run();
        }
        // The smallest object has 16 bytes; the JVM itself may allocate a little once, when it compiles a method.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100 * 16);
    }

    @Test
    void bigIsRightNearARoot() {
        List<BigDecimal> cube = Stream.of(-1, 3, -3, 1).map(BigDecimal::new).toList();
        Compiled compiled = Compiled.of(
                8,
                List.of(
                        new Polynomial(
                                "p", "", "c", "", List.of(), new RealPiece(BigDecimal.ZERO, cube, List.of()), true),
                        new Polynomial(
                                "r",
                                "",
                                "c",
                                "d",
                                List.of(),
                                new RealPiece(BigDecimal.ZERO, List.of(BigDecimal.ONE), cube),
                                true)));
        BigDecimal near = BigDecimal.ONE.add(new BigDecimal("2e-40"));
        assertThat((BigDecimal) compiled.call("Big.p", near, MathContext.DECIMAL32))
                .isEqualToIgnoringScale("8e-120");
        assertThat(compiled.call("Big.r", new BigDecimal(4), new MathContext(5)))
                .isEqualTo(new BigDecimal("0.037037"));
    }
}
