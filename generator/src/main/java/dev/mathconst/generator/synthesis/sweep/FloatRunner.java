package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.Program;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs a program of one number on blocks of consecutive floats, as fast as its printed form. Threads may share one. */
public interface FloatRunner {
    /** The most floats in a block; their results stay in the first-level cache. */
    int BLOCK = 1024;

    /** HotSpot never compiles a longer method. */
    int LONGEST_METHOD = 8000;

    /** Writes the results for the floats whose bits are {@code firstBits} and the integers after it. */
    void run(double[] results, int firstBits, int count);

    static FloatRunner of(Program program) {
        ProgramLoop loop = new ProgramLoop(program);
        return loop.length() < LONGEST_METHOD ? compiled(loop) : interpreted(program);
    }

    private static FloatRunner compiled(ProgramLoop loop) {
        Object[] tables = loop.tables();
        Method method = Stream.of(loop.load().getDeclaredMethods())
                .filter(declared -> declared.getName().equals(ClassFile.METHOD))
                .findFirst()
                .orElseThrow();
        return (results, firstBits, count) -> {
            widen(results, firstBits, count);
            try {
                method.invoke(null, results, firstBits, count, tables);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("a compiled program failed: " + e.getCause(), e);
            }
        };
    }

    private static void widen(double[] arguments, int firstBits, int count) {
        float first = Float.intBitsToFloat(firstBits);
        if (Math.abs(first) >= Float.MIN_NORMAL && Float.isFinite(Float.intBitsToFloat(firstBits + count - 1))) {
            // The bits of normal floats, as doubles, rise in steps of 2^29.
            long bits = Double.doubleToRawLongBits(first);
            for (int i = 0; i < count; i++) {
                arguments[i] = Double.longBitsToDouble(bits + ((long) i << 29));
            }
        } else {
            for (int i = 0; i < count; i++) {
                arguments[i] = Float.intBitsToFloat(firstBits + i);
            }
        }
    }

    /** The same through the interpreter, which is many times slower. */
    @SuppressWarnings("ThreadLocalUsage")
    static FloatRunner interpreted(Program program) {
        ThreadLocal<Interpreter> interpreters = ThreadLocal.withInitial(() -> new Interpreter(program, BLOCK));
        return (results, firstBits, count) -> {
            Interpreter interpreter = interpreters.get();
            Arrays.setAll(interpreter.input(0), i -> Float.intBitsToFloat(firstBits + i));
            System.arraycopy(interpreter.run(count), 0, results, 0, count);
        };
    }
}
