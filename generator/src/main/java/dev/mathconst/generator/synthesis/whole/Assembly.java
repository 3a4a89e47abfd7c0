package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.primitive.Arithmetic;
import dev.mathconst.generator.synthesis.primitive.Working;
import dev.mathconst.generator.synthesis.program.Guard;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Puts runs together as one program. The runs with most of the traffic make the common path, under a guard; all else is a
 * chain of early returns.
 */
final class Assembly {
    /** The most methods that the common path evaluates side by side. */
    private static final int MOST_JOINED = 3;

    /** A run joins the common path if it has this share of the ordinary arguments. */
    private static final double BUSY = 0.04;

    /** Ordinary arguments are no larger than this. */
    private static final double ORDINARY = 8;

    private final Commission commission;
    private final Demand demand;
    private final List<Served> runs = new ArrayList<>();

    /** Results that replace those of the steps at single arguments. */
    private final Map<Served.Computed, List<Served>> patches = new HashMap<>();

    private final Step argument;
    private final boolean unrounded;
    private int firstUsual;
    private int lastUsual;

    Assembly(Commission commission, List<Served> cover, Arguments arguments) {
        this.commission = commission;
        this.demand = commission.demand();
        this.argument = commission.argument();
        this.unrounded = demand.aim().isCorrectRounding();
        List<Served> all = new ArrayList<>(cover);
        if (arguments.holds(0)) {
            insertZero(all, commission.servedAt(arguments.point(0)));
        }
        for (Served run : all) {
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).source().equals(run.source())) {
                runs.set(last, runs.get(last).joined(run));
            } else {
                runs.add(run);
            }
        }
        fixOne(arguments);
        addInfinities(arguments);
        chooseUsual();
    }

    List<Served> runs() {
        return runs;
    }

    /** No proof covers zero. It joins a neighbor whose steps give its result, or one that lies on both its sides. */
    private void insertZero(List<Served> all, Served zero) {
        int place = (int) all.stream().filter(run -> run.run().first() < 0).count();
        List<Served> neighbors = all.subList(Math.max(0, place - 1), Math.min(all.size(), place + 1));
        Served.Fixed wanted = (Served.Fixed) zero.source();
        boolean surrounded = commission.symmetry() != Symmetry.NONE
                || (neighbors.size() == 2
                        && neighbors.get(0).source().equals(neighbors.get(1).source()));
        Optional<Served> host = neighbors.stream()
                .filter(run ->
                        run.source() instanceof Served.Computed computed && gives(computed, 0, wanted, run.errors()))
                .findFirst();
        if (host.isEmpty()
                && surrounded
                && !neighbors.isEmpty()
                && Double.isFinite(wanted.value())
                && neighbors.get(0).source() instanceof Served.Computed computed) {
            patches.computeIfAbsent(computed, absent -> new ArrayList<>()).add(zero);
            host = Optional.of(neighbors.get(0));
        }
        all.add(
                place,
                host.map(run -> new Served(zero.run(), run.source(), zero.errors(), false))
                        .orElse(zero));
    }

    /** Whether the steps give the wanted results at x, or, where those are not exact, ones within the stated errors. */
    private boolean gives(Served.Computed computed, double x, Served.Fixed wanted, Tolerance.Errors errors) {
        boolean strict = unrounded || commission.specials().isStrict(x);
        for (Step result : computed.results()) {
            Program program = new Program(List.of(argument), result.convert(argument.type()));
            double got = program.evaluate(x);
            boolean mirrorAgrees = x != 0
                    || commission.symmetry() != Symmetry.NONE
                    || Double.compare(program.evaluate(-0.0), strict ? wanted.ofMinusZero() : got) == 0;
            double ulp = demand.type() == FloatType.FLOAT ? Math.ulp((float) wanted.value()) : Math.ulp(wanted.value());
            double distance = Math.abs(got - wanted.value()) + ulp / 2;
            boolean near = distance <= errors.absolute()
                    && 2 * distance <= errors.ulps() * ulp
                    && distance <= errors.relative() * (Math.abs(wanted.value()) - ulp);
            if (!mirrorAgrees || !(Double.compare(got, wanted.value()) == 0 || (!strict && near))) {
                return false;
            }
        }
        return true;
    }

    private void fixOne(Arguments arguments) {
        long one = arguments.place(1);
        for (int k = 0; k < runs.size(); k++) {
            Served run = runs.get(k);
            if (run.run().holds(one) && !run.settled() && commission.specials().isStrict(1)) {
                Served exact = commission.servedAt(arguments.point(one));
                Served.Fixed wanted = (Served.Fixed) exact.source();
                if (run.source() instanceof Served.Computed computed) {
                    if (!gives(computed, 1, wanted, run.errors())) {
                        patches.computeIfAbsent(computed, absent -> new ArrayList<>())
                                .add(exact);
                    }
                } else if (!run.source().equals(wanted)) {
                    runs.set(k, exact);
                    run.run()
                            .without(exact.run())
                            .forEach(rest -> runs.add(new Served(rest, run.source(), run.errors(), false)));
                    runs.sort(Comparator.comparingLong(part -> part.run().first()));
                }
                return;
            }
        }
    }

    private void addInfinities(Arguments arguments) {
        for (double end :
                List.of(commission.covered().low(), commission.covered().high())) {
            if (Double.isInfinite(end)) {
                int index = end < 0 ? 0 : runs.size() - 1;
                Served tail = runs.get(index);
                double limit = commission.specials().at(end);
                Served infinity = new Served(
                        arguments.point(arguments.place(end)), Served.Fixed.of(limit), Tolerance.Errors.NONE, true);
                boolean plateau =
                        tail.source() instanceof Served.Fixed && tail.run().count() > 1;
                if (tail.source().equals(infinity.source()) || (plateau && Double.isNaN(limit))) {
                    runs.set(index, tail.joined(infinity));
                } else {
                    runs.add(end < 0 ? 0 : runs.size(), infinity);
                }
            }
        }
    }

    private static double ordinaryShare(Served run) {
        double from = Math.max(-ORDINARY, run.run().from());
        double to = Math.min(ORDINARY, run.run().to());
        return run.isUndefined() ? 0 : Math.max(0, to - from);
    }

    /** Starts from the run with the most traffic, and joins busy ones, with whatever lies between. */
    private void chooseUsual() {
        Comparator<Served> byMerit = Comparator.comparing((Served run) -> run.source() instanceof Served.Computed)
                .thenComparing(run -> !run.isUndefined())
                .thenComparingDouble(run -> run.run().traffic());
        firstUsual = runs.indexOf(Collections.max(runs, byMerit));
        lastUsual = firstUsual;
        double all = runs.stream().mapToDouble(Assembly::ordinaryShare).sum();
        List<Served> busy = runs.stream()
                .filter(run -> ordinaryShare(run) > BUSY * all)
                .sorted(Comparator.comparingDouble(Assembly::ordinaryShare).reversed())
                .toList();
        for (Served run : busy) {
            int first = Math.min(firstUsual, runs.indexOf(run));
            int last = Math.max(lastUsual, runs.indexOf(run));
            List<Served> joined = usual(first, last);
            if (joined.stream()
                                    .map(Served::source)
                                    .filter(Served.Computed.class::isInstance)
                                    .distinct()
                                    .count()
                            <= MOST_JOINED
                    && joined.size() <= 2 * MOST_JOINED) {
                firstUsual = first;
                lastUsual = last;
            }
        }
    }

    /** The runs of the common path. Those that hold only minute arguments on both sides of zero are left to the guard. */
    private List<Served> usual(int first, int last) {
        double least = leastSize(first, last);
        return runs.subList(first, last + 1).stream()
                .filter(run -> run.run().to() >= least || run.run().from() <= -least)
                .toList();
    }

    private double leastSize(int first, int last) {
        List<Served> span = runs.subList(first, last + 1);
        if (span.get(0).run().from() > -1 || span.get(span.size() - 1).run().to() < 1) {
            return 0;
        }
        return span.stream()
                .filter(run -> run.run().values().greatest().isBelow(-16))
                .mapToDouble(run ->
                        run.run().at(Math.max(-run.run().first(), run.run().last()) + 1))
                .max()
                .orElse(0);
    }

    /** Whether the run is served on the common path. */
    boolean isUsual(Served run) {
        return usual(firstUsual, lastUsual).contains(run);
    }

    private Guard guard() {
        double from = runs.get(firstUsual).run().from();
        double to = runs.get(lastUsual).run().to();
        Bounds domain = demand.domain();
        if (commission.symmetry() == Symmetry.NONE) {
            double least = leastSize(firstUsual, lastUsual);
            return least > 0 || from == -to ? new Guard(least, Math.min(-from, to), true) : new Guard(from, to, false);
        }
        double both = Math.min(-domain.low(), domain.high());
        if (from == 0 && to > both) {
            return new Guard(Math.max(-to, domain.low()), Math.min(to, domain.high()), false);
        }
        if (from <= both / 2 || to <= both) {
            return new Guard(from, Math.min(to, both), true);
        }
        return domain.high() > both ? new Guard(from, to, false) : new Guard(-to, -from, false);
    }

    /** Without zero, if the common path spares the steps that keep its sign. */
    private Guard guard(Step usual, int variant) {
        Guard guard = guard();
        if (commission.symmetry() != Symmetry.ODD || !guard.magnitude() || guard.low() > 0) {
            return guard;
        }
        Program common = new Program(List.of(commission.x()), usual);
        Program proven = new Program(
                List.of(commission.x()), finished(value(runs.get(firstUsual).source(), variant)));
        return DoubleStream.of(0.0, -0.0)
                        .allMatch(zero -> Double.compare(common.evaluate(zero), proven.evaluate(zero)) == 0)
                ? guard
                : new Guard(MachineNumbers.at(demand.type(), 1), guard.high(), true);
    }

    /** The function of one variant, with results of this type. */
    MachineFunction function(int variant, MachineType type, Step usual) {
        Step x = commission.x();
        Map<Served.Source, Step> arms = new HashMap<>();
        Function<Served, Step> arm =
                run -> arms.computeIfAbsent(run.source(), source -> cast(finished(value(source, variant)), type));
        Guard guard = guard(usual, variant);
        boolean plain = commission.symmetry() == Symmetry.NONE || guard.magnitude();
        Reach passed = Reach.of(guard.low(), guard.high());
        // The argument never takes these runs here, so their neighbors may have their tests.
        List<Served> rare = runs.stream()
                .filter(run -> !(plain
                        && passed.holds(
                                guard.magnitude()
                                        ? run.run().values().abs()
                                        : run.run().values())))
                .toList();
        Step result = Step.constant(type, Double.NaN);
        for (int k = rare.size() - 1; k >= 0; k--) {
            Served run = rare.get(k);
            if (k < rare.size() - 1 || !run.isUndefined()) {
                result = atMost(argument, run.run().to())
                        .select(arm.apply(run), result)
                        .named(methodName(run))
                        .noted(note(run));
            }
        }
        result = withOutside(result, variant);
        Step common = usual.convert(type);
        return new MachineFunction(
                x,
                x,
                Step.constant(MachineType.INT, 0),
                common,
                guard.excludes(x).select(result, common).named("Rare"),
                guard);
    }

    /** The result of the common path; for correct rounding, as a double. */
    Step usual(int variant) {
        List<Served> joined = usual(firstUsual, lastUsual);
        Optional<Step> signed = joined.size() == 1 ? withBothSigns(joined.get(0), variant) : Optional.empty();
        if (signed.isPresent()) {
            return signed.get();
        }
        Map<Served.Source, Step> arms = new HashMap<>();
        Function<Served, Step> arm = run -> arms.computeIfAbsent(run.source(), source -> value(source, variant));
        Step result = arm.apply(joined.get(joined.size() - 1));
        for (int k = joined.size() - 2; k >= 0; k--) {
            if (!joined.get(k).source().equals(joined.get(k + 1).source())) {
                result = atMost(argument, joined.get(k).run().to()).select(arm.apply(joined.get(k)), result);
            }
        }
        return finished(result);
    }

    /** The steps of an odd function's run on x itself, if it has such. Zero may then lose its sign. */
    private Optional<Step> withBothSigns(Served run, int variant) {
        if (commission.symmetry() != Symmetry.ODD
                || !(run.source() instanceof Served.Computed computed)
                || computed.plan().tier.scales()
                || patches.containsKey(computed)
                || !guard().magnitude()) {
            return Optional.empty();
        }
        Step x = commission.x();
        Program proven = new Program(List.of(x), finished(value(computed, variant)));
        Bounds range = commission.range();
        return computed.lowerings()
                .get(variant)
                .withBothSigns(x)
                .map(result -> clamped(
                        result.convert(resultType()),
                        range.low(),
                        range.high(),
                        computed.values().hull(computed.values().negate())))
                .filter(result -> DoubleStream.of(1, -1)
                        .filter(at -> run.run().holds(run.run().place(1))
                                && commission.specials().isStrict(1))
                        .allMatch(at ->
                                Double.compare(new Program(List.of(x), result).evaluate(at), proven.evaluate(at))
                                        == 0));
    }

    private static Step cast(Step value, MachineType type) {
        return value.isConstant() ? Step.constant(type, value.values().get(0)) : value.convert(type);
    }

    private static Step atMost(Step value, double bound) {
        return value.apply(Operation.AT_MOST, value.constant(bound));
    }

    private Step withOutside(Step inside, int variant) {
        Step x = commission.x();
        Step result = inside;
        Bounds domain = demand.domain();
        for (double end : List.of(domain.high(), domain.low())) {
            if (Double.isFinite(end)) {
                boolean upper = result.equals(inside) && end == domain.high();
                Step beyond =
                        upper ? x.constant(end).apply(Operation.LESS, x) : x.apply(Operation.LESS, x.constant(end));
                Step instead = switch (demand.outside()) {
                    case NAN, UNCHECKED -> inside.constant(Double.NaN);
                    case THROW -> inside.constant(0).apply(Operation.REJECT);
                    case CLAMP -> inside.constant(demand.type().round(atEnd(end, variant)));
                };
                result = beyond.select(instead, result);
            }
        }
        return result;
    }

    /** The result at an end of the domain. */
    private double atEnd(double end, int variant) {
        if (unrounded) {
            return commission.specials().at(end);
        }
        long place = MachineNumbers.place(demand.type(), commission.symmetry() == Symmetry.NONE ? end : Math.abs(end));
        Served run = runs.stream()
                .filter(part -> part.run().holds(place))
                .findFirst()
                .orElseThrow();
        return new Program(List.of(commission.x()), finished(value(run.source(), variant))).evaluate(end);
    }

    private MachineType resultType() {
        return unrounded ? MachineType.DOUBLE : argument.type();
    }

    /** Before the sign and the range. */
    private Step value(Served.Source source, int variant) {
        if (source instanceof Served.Fixed fixed) {
            Step value = Step.constant(resultType(), fixed.value());
            Step negative = argument.constant(1).divide(argument).apply(Operation.LESS, argument.constant(0));
            return Double.compare(fixed.value(), fixed.ofMinusZero()) == 0
                    ? value
                    : negative.select(value.constant(fixed.ofMinusZero()), value);
        }
        Served.Computed computed = (Served.Computed) source;
        Step value = computed.results().get(variant).convert(resultType());
        double greatest = demand.type().greatest();
        if (!unrounded
                && computed.plan().tier.exponent() == Tier.Exponent.APART
                && computed.values().greatest().exceeds(greatest)) {
            value = clamped(value, -greatest, greatest, computed.values());
        }
        for (Served patch : patches.getOrDefault(computed, List.of())) {
            value = argument.apply(
                            Operation.EQUAL, argument.constant(patch.run().from()))
                    .select(value(patch.source(), variant), value);
        }
        return value;
    }

    private static Step clamped(Step value, double low, double high, Reach values) {
        Step raised = Double.isFinite(low) && values.low().negate().exceeds(-low)
                ? value.apply(Operation.MAX, value.constant(low))
                : value;
        return Double.isFinite(high) && values.high().exceeds(high)
                ? raised.apply(Operation.MIN, value.constant(high))
                : raised;
    }

    /** With the range, and then the sign of an odd function. */
    private Step finished(Step value) {
        Bounds range = commission.range();
        Reach values = runs.stream()
                .map(run -> run.source() instanceof Served.Computed computed ? computed.values() : null)
                .filter(Objects::nonNull)
                .reduce(Reach::hull)
                .orElse(Reach.ZERO);
        Step kept = value.isConstant() ? value : clamped(value, range.low(), range.high(), values);
        if (commission.symmetry() != Symmetry.ODD
                || (value.isConstant() && Double.isNaN(value.values().get(0).doubleValue()))) {
            return kept;
        }
        return new Arithmetic(value.type(), false)
                .withSignOf(Working.of(kept), commission.x().convert(value.type()))
                .high();
    }

    /** A word for a run, from what its results are or where it lies. */
    String name(Served run) {
        if (run.source() instanceof Served.Fixed fixed) {
            if (run.isUndefined()) {
                return "undefined";
            }
            if (run.run().count() == 1) {
                return run.run().first() == 0
                        ? "zero"
                        : Double.isInfinite(run.run().from()) ? "infinity" : "point";
            }
            return Double.isInfinite(fixed.value())
                    ? "overflow"
                    : fixed.value() == 0 && run.errors().ulps() > 0 ? "underflow" : "constant";
        }
        if (isUsual(run)) {
            return "main";
        }
        Reach x = run.run().values();
        return x.greatest().isBelow(-16)
                ? "tiny"
                : x.greatest().isBelow(0) && x.least().isBelow(-4)
                        ? "small"
                        : x.least().exceeds(4) ? "tail" : "middle";
    }

    private String note(Served run) {
        Aim aim = demand.aim();
        return methodName(run) + ", for " + run.run() + (commission.symmetry() == Symmetry.NONE ? "" : " in size")
                + (run.source() instanceof Served.Computed computed
                        ? ": " + computed.lowerings().get(0).formula() + ", to within "
                                + Points.showError(run.errors().in(aim.unit()))
                                + (aim.unit() == Aim.Unit.ULP ? " ulp" : "")
                        : "")
                + ".";
    }

    private String methodName(Served run) {
        String name = name(run);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
