package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.OutOfTimeException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * For every function of the table, the result for a ball holds the results at the ball's ends and inner points. The
 * arguments come from the entry's own examples, so a new entry is covered by itself. One number among them at a time
 * becomes a ball that ends on, or holds, an integer, a tie, a pole or a cut.
 */
class BallPropertyTest {
    private static final int BITS = 128;
    private static final int POINT_BITS = 192;
    private static final int[] RADIUS_BITS = {2, 5, 12, 30, 60, 100};

    /** Only keeps a function that never returns from hanging the build. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final List<String> LANDMARKS =
            List.of("0", "1", "-1", "1/2", "-1/2", "3/2", "2", "-2", "5/2", "-3", "pi/2", "pi", "-1/e");

    static Stream<String> names() {
        return FunctionTable.all().stream().map(Entry::name);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("names")
    void aBallHoldsItsPoints(String name) {
        Entry entry = FunctionTable.find(name).orElseThrow();
        int stride = FunctionTable.Family.ELEMENTARY.entries().contains(entry) ? 1 : 11;
        assertWithMessage(name).that(faults(entry, 1, stride)).isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @MethodSource("names")
    void aBallHoldsItsPointsInALongSweep(String name) {
        assertWithMessage(name)
                .that(faults(FunctionTable.find(name).orElseThrow(), 3, 1))
                .isEmpty();
    }

    @Test
    void findsAFunctionThatIsWrongOnlyWhereABallEndsOnATie() {
        Entry halfUp = Entry.define("round(x)", "Wrong for a ball that begins on a tie.")
                .example("round(2.5)", "2")
                .of(call -> Value.of(
                        call.real("x").exact() != null
                                ? Steps.round(call.real("x"))
                                : Steps.floor(call.real("x").add(call.number(1).divide(2)))));
        assertWithMessage("faults").that(faults(halfUp, 1, 1)).isNotEmpty();
    }

    /** With a stride, only every so many trials are run: the same as in a longer sweep, which so finds all that it does. */
    private static List<String> faults(Entry entry, int rounds, int stride) {
        String name = entry.name();
        List<Sample> samples = entry.examples().stream()
                .flatMap(example -> calls(entry, Parser.parse(example.expression(), "")))
                .flatMap(call -> Sample.of(entry, call).stream())
                .toList();
        assertWithMessage("examples that call %s without a variable from outside", name)
                .that(samples)
                .isNotEmpty();

        List<String> faults = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            Sample sample = samples.get(round % samples.size());
            List<Real> numbers = sample.numbers();
            // Designs that give tables are costly, and have no landmarks to speak of.
            boolean table = sample.result(sample.arguments, BITS).orElseThrow().size() > 2;
            List<String> landmarks = table ? LANDMARKS.subList(0, 2) : LANDMARKS;
            for (int trial = Math.floorMod(name.hashCode(), stride);
                    trial < 2 * landmarks.size() + 4 && !numbers.isEmpty();
                    trial += stride) {
                Random random = new Random(new SplittableRandom(Objects.hash(name, round, trial)).nextLong());
                int slot = random.nextInt(numbers.size());
                Real anchor = trial < 2 * landmarks.size() ? real(landmarks.get(trial / 2)) : numbers.get(slot);
                int side = anchor.exact() == null || random.nextInt(8) == 0 ? 0 : trial % 2 * 2 - 1;
                Magnitude radius = Magnitude.powerOfTwo(-RADIUS_BITS[random.nextInt(RADIUS_BITS.length)]);
                Ball center = anchor.withPrecision(BITS)
                        .ball()
                        .add(Ball.of(radius, BITS).multiply(side));
                Ball ball = center.midpoint().widen(radius);
                for (Placement placement : table ? List.of(Placement.REAL) : Placement.some(random)) {
                    check(sample, x -> sample.with(slot, placement.place(x, anchor)), ball, anchor, random)
                            .ifPresent(fault -> faults.add(fault + " (number " + slot + " of " + sample.numbers() + ", "
                                    + placement + " " + anchor + ")"));
                }
            }
        }
        return faults;
    }

    /** Where in the plane a ball is put. */
    private enum Placement {
        REAL,
        ALONG_THE_REAL_AXIS,
        ALONG_THE_IMAGINARY_AXIS,
        ACROSS_THE_REAL_AXIS,
        ACROSS_THE_IMAGINARY_AXIS;

        static List<Placement> some(Random random) {
            return List.of(REAL, values()[1 + random.nextInt(4)]);
        }

        Value place(Real x, Real anchor) {
            Real zero = Real.of(0, x.precision());
            Real fixed = anchor.withPrecision(x.precision());
            Real across = x.subtract(Real.of(fixed.withPrecision(BITS).ball().midpoint()));
            return switch (this) {
                case REAL -> Value.of(x);
                case ALONG_THE_REAL_AXIS -> Value.of(new Complex(x, zero));
                case ALONG_THE_IMAGINARY_AXIS -> Value.of(new Complex(zero, x));
                case ACROSS_THE_REAL_AXIS -> Value.of(new Complex(fixed, across));
                case ACROSS_THE_IMAGINARY_AXIS -> Value.of(new Complex(across, fixed));
            };
        }
    }

    private static Optional<String> check(
            Sample sample, Function<Real, Map<String, Value>> arguments, Ball ball, Real anchor, Random random) {
        Optional<List<Ball>> whole;
        try {
            whole = sample.result(arguments.apply(Real.of(ball)), BITS);
        } catch (MathException outsideTheDomain) {
            return Optional.empty();
        }
        if (whole.isEmpty()) {
            return Optional.empty();
        }
        Rational low = ball.lower().toRational();
        Rational high = ball.upper().toRational();
        Rational inner = low.add(high.subtract(low).multiply(Rational.of(1 + random.nextInt(1022), 1024)));
        List<Real> points = new ArrayList<>(
                Stream.of(low, inner, high).map(x -> Real.of(x, POINT_BITS)).toList());
        if (anchor.subtract(points.get(0)).ball().isPositive()
                && anchor.subtract(points.get(2)).ball().isNegative()) {
            points.add(anchor);
        }
        for (Real point : points) {
            String where = "for " + ball + " +- " + ball.radius() + " it gives " + describe(whole.get()) + ", but at "
                    + ball + " + " + point.subtract(Real.of(ball.midpoint()));
            try {
                Optional<List<Ball>> part = sample.result(arguments.apply(point), POINT_BITS);
                if (part.isPresent() && !holds(whole.get(), part.get())) {
                    return Optional.of(where + " " + describe(part.get()));
                }
            } catch (MathException undefined) {
                return Optional.of(where + " the error " + undefined.getMessage());
            }
        }
        return Optional.empty();
    }

    private static boolean holds(List<Ball> whole, List<Ball> part) {
        return whole.size() == part.size()
                && IntStream.range(0, whole.size()).allMatch(k -> whole.get(k).overlaps(part.get(k)));
    }

    private static List<String> describe(List<Ball> balls) {
        return balls.stream().limit(6).map(b -> b + " +- " + b.radius()).toList();
    }

    private static Real real(String expression) {
        return Scope.empty().read(Parser.parse(expression, ""), POINT_BITS, new Notes(), Value::real);
    }

    /** The calls of an entry in an expression. */
    private static Stream<Expr.Invocation> calls(Entry entry, Expr expression) {
        Stream<Expr.Invocation> inner = expression.parts().stream().flatMap(part -> calls(entry, part));
        return expression instanceof Expr.Invocation call
                        && FunctionTable.find(call.function().name())
                                .map(Entry::name)
                                .equals(Optional.of(entry.name()))
                ? Stream.concat(Stream.of(call), inner)
                : inner;
    }

    /** The arguments of one call from an example. */
    private record Sample(
            Entry entry,
            Map<String, Value> arguments,
            @Nullable RealFunction bound) {
        /** Empty if an argument has a variable that the call does not bind. */
        static Optional<Sample> of(Entry entry, Expr.Invocation call) {
            Scope scope = Scope.empty();
            if (!scope.check(call, Set.of()).isEmpty()) {
                return Optional.empty();
            }
            List<Map.Entry<String, Expr>> given =
                    List.copyOf(entry.signature().bind(call).entrySet());
            Map<String, Value> arguments = new LinkedHashMap<>();
            given.stream()
                    .skip(entry.bindsVariable() ? 2 : 0)
                    .forEach(argument -> arguments.put(
                            argument.getKey(), scope.read(argument.getValue(), POINT_BITS, new Notes(), v -> v)));
            RealFunction bound = entry.bindsVariable()
                    ? scope.function(
                            given.get(0).getValue(), ((Expr.Name) given.get(1).getValue()).name())
                    : null;
            return Optional.of(new Sample(entry, arguments, bound));
        }

        /** The real part of each number among the arguments. */
        List<Real> numbers() {
            return arguments.values().stream()
                    .flatMap(Sample::leaves)
                    .map(value -> value.complex().re())
                    .toList();
        }

        private static Stream<Value> leaves(Value value) {
            return value instanceof Table table
                    ? table.items().stream().flatMap(Sample::leaves)
                    : Stream.of(value).filter(Sample::isNumber);
        }

        private static boolean isNumber(Value value) {
            return value instanceof Value.RealValue || value instanceof Value.ComplexValue;
        }

        /** The arguments with one number replaced, and the others at its precision. */
        Map<String, Value> with(int slot, Value number) {
            int[] seen = {0};
            Map<String, Value> changed = new LinkedHashMap<>();
            int bits = number.complex().precision();
            arguments.forEach((name, value) ->
                    changed.put(name, mapNumbers(value, old -> seen[0]++ == slot ? number : withPrecision(old, bits))));
            return changed;
        }

        private static Value withPrecision(Value number, int bits) {
            Real re = number.complex().re().withPrecision(bits);
            return number instanceof Value.RealValue
                    ? Value.of(re)
                    : Value.of(new Complex(re, number.complex().im().withPrecision(bits)));
        }

        private static Value mapNumbers(Value value, UnaryOperator<Value> change) {
            return value instanceof Table table
                    ? table.map(item -> mapNumbers(item, change)).as(table.role())
                    : isNumber(value) ? change.apply(value) : value;
        }

        /** The real and imaginary parts of the result; empty if it is undecided or passes a limit. */
        Optional<List<Ball>> result(Map<String, Value> given, int bits) {
            Call call = new Call(entry.name(), given, bound, Effort.first(bits), new Notes());
            try {
                return Optional.of(
                        leaves(Budget.within(PATIENCE, () -> entry.body().apply(call)))
                                .flatMap(value -> Stream.of(
                                        value.complex().re().ball(),
                                        value.complex().im().ball()))
                                .toList());
            } catch (UndecidedException | LimitException noResult) {
                return Optional.empty();
            } catch (OutOfTimeException e) {
                List<String> numbers = given.values().stream()
                        .flatMap(Sample::leaves)
                        .map(value -> value.complex() + " +- "
                                + value.complex().re().ball().radius())
                        .toList();
                throw new AssertionError(entry.name() + " does not return for " + numbers, e);
            }
        }
    }
}
