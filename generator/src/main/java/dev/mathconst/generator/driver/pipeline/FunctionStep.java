package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.spec.ApproximationEntry;
import dev.mathconst.generator.spec.Expression;
import dev.mathconst.generator.spec.FunctionEntry;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import dev.mathconst.generator.synthesis.sweep.CorrectRounding;
import dev.mathconst.generator.synthesis.sweep.Crew;
import dev.mathconst.generator.synthesis.sweep.OrderSweep;
import dev.mathconst.generator.synthesis.whole.Aim;
import dev.mathconst.generator.synthesis.whole.Bounds;
import dev.mathconst.generator.synthesis.whole.Composer;
import dev.mathconst.generator.synthesis.whole.Demand;
import dev.mathconst.generator.synthesis.whole.UnmetDemandException;
import dev.mathconst.generator.synthesis.whole.WholeFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the whole function that an entry asks for: its regions, and then what takes a sweep over the floats. */
final class FunctionStep {
    private static final int PRECISION = 128;

    private final FunctionEntry entry;
    private final EntryContext context;
    private final FloatType type;

    private FunctionStep(FunctionEntry entry, EntryContext context) {
        this.entry = entry;
        this.context = context;
        this.type = entry.style().type();
    }

    static MachineMethod compute(FunctionEntry entry, EntryContext context, Crew crew) {
        try {
            return new FunctionStep(entry, context).compute(crew);
        } catch (UnmetDemandException refusal) {
            throw context.error(refusal.getMessage(), entry.place(refusal.key()));
        }
    }

    private MachineMethod compute(Crew crew) {
        boolean monotonic = entry.goal().monotonic();
        Demand demand = demand();
        WholeFunction function = Composer.compose(monotonic && type == FloatType.DOUBLE ? demand.inOrder() : demand);
        List<Double> exceptions = List.of();
        if (demand.aim().isCorrectRounding() && type == FloatType.FLOAT) {
            CorrectRounding.Patched patched = CorrectRounding.establish(demand, function, crew);
            function = patched.function();
            exceptions = patched.exceptions();
        }
        if (monotonic && type == FloatType.FLOAT) {
            OrderSweep.establish(demand, function, crew);
        }
        return new MachineMethod(
                entry.name(),
                entry.doc(),
                entry.function().text(),
                new MachineMethod.Promise(
                        demand.aim(), demand.domain(), demand.outside(), demand.fma(), demand.range(), monotonic),
                function,
                exceptions,
                function.proven() && context.proven());
    }

    private Demand demand() {
        return Demand.of(context.function(entry.function(), ApproximationEntry.VARIABLE), type)
                .with(aim())
                .with(entry.style().fma())
                .on(domain(), entry.style().outside())
                .within(range());
    }

    private Aim aim() {
        ApproximationEntry.MaxError maxError = entry.goal().maxError();
        boolean absolute = entry.goal().error() == ApproximationEntry.ErrorKind.ABSOLUTE;
        if (absolute && (maxError == null || maxError.ulps())) {
            throw context.error(
                    "an absolute error needs a max_error that is a number, such as 1e-6, and not one in ulps",
                    entry.place("error"));
        }
        if (maxError == null) {
            return Aim.usual(type);
        }
        double amount = context.errorGoal(maxError.amount(), entry.place("max_error"));
        if (maxError.ulps() && (amount < 0.5 || (amount == 0.5 && type == FloatType.DOUBLE))) {
            throw context.error(
                    amount < 0.5
                            ? "rounding alone can cost 0.5 ulp, so max_error cannot be less"
                            : "correct rounding is established by trying every argument, which only floats allow; ask"
                                    + " for more than 0.5ulp, or for type = \"float\"",
                    entry.place("max_error"));
        }
        return new Aim(amount, maxError.ulps() ? Aim.Unit.ULP : absolute ? Aim.Unit.ABSOLUTE : Aim.Unit.RELATIVE);
    }

    /** The numbers of the type that lie between the ends. */
    private Bounds domain() {
        Bounds domain = new Bounds(end(entry.from(), 1), end(entry.to(), -1));
        if (!(domain.low() < domain.high())) {
            throw context.error(
                    "from must be below to, with more than one " + type.keyword() + " between them",
                    entry.place(entry.has("from") ? "from" : "to"));
        }
        return domain;
    }

    private double end(@Nullable Expression end, int inward) {
        return end == null
                ? -inward * Double.POSITIVE_INFINITY
                : context.read(end, PRECISION, value -> inside(value, inward));
    }

    private Bounds range() {
        Expression range = entry.range();
        if (range == null) {
            return Bounds.ALL;
        }
        // An infinity is no item of a table, so the items of one that is written out are read one by one.
        List<Double> ends = range.tree() instanceof Expr.Listing listing
                        && listing.items().size() == 2
                ? List.of(
                        context.read(listing.items().get(0), range.place(), PRECISION, value -> inside(value, 1)),
                        context.read(listing.items().get(1), range.place(), PRECISION, value -> inside(value, -1)))
                : context.read(
                        range,
                        PRECISION,
                        value -> value instanceof Table table && table.items().size() == 2
                                ? List.of(
                                        inside(table.items().get(0), 1),
                                        inside(table.items().get(1), -1))
                                : List.<Double>of());
        if (ends.isEmpty() || !(ends.get(0) < ends.get(1))) {
            throw context.error(
                    "range is the least result and then the greatest, such as [-1, 1] or [0, inf]", range.place());
        }
        return new Bounds(ends.get(0), ends.get(1));
    }

    /** The first number of the type at or after a value, going up for a direction of 1 and down for -1. */
    private double inside(Value value, int direction) {
        if (value instanceof Value.Infinity infinity) {
            return infinity.sign() * Double.POSITIVE_INFINITY;
        }
        Real real = value.real();
        double nearest = Math.max(-type.greatest(), Math.min(type.greatest(), type.round(real.toDouble())));
        int side = Real.of(Rational.ofDouble(nearest), real.precision()).compare(real);
        return (side * direction < 0
                        ? MachineNumbers.at(type, MachineNumbers.place(type, nearest) + direction)
                        : nearest)
                + 0.0;
    }
}
