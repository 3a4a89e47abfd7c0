package dev.mathconst.generator.synthesis.whole;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Carries errors through a term on one interval of x, from the leaves up. Nothing of higher order is left out. A
 * remainder counts as an error of its stand-in, so with exact contracts this bounds what the stand-ins cost.
 */
final class Propagation {
    private final Enclosures values;
    private final Function<Term, Contract> contracts;
    private final Map<Term, Deviation> errors = new HashMap<>();
    private final Map<Term, Double> cancellations = new HashMap<>();

    /** Only terms that have an enclosure may be asked for. */
    Propagation(Enclosures values, Function<Term, Contract> contracts) {
        this.values = values;
        this.contracts = contracts;
    }

    Deviation of(Term term) {
        Deviation known = errors.get(term);
        if (known == null) {
            known = compute(term);
            errors.put(term, known);
        }
        return known;
    }

    /** At least {@code (|a| + |b|) / |a + b|} for the computed operands of a sum. */
    double cancellation(Term sum) {
        return cancellations.getOrDefault(sum, Double.POSITIVE_INFINITY);
    }

    private Deviation compute(Term term) {
        Reach value = values.of(term).orElseThrow();
        Contract contract = contracts.apply(term);
        Deviation exact = switch (term.kind) {
            case X, CONSTANT, PIECES, CHOICE -> Deviation.none(value);
            case ADD -> sum(term, value, contract);
            case MULTIPLY -> product(value, operand(term, 0, contract), operand(term, 1, contract));
            case DIVIDE -> quotient(value, operand(term, 0, contract), operand(term, 1, contract));
            case CALL -> Slopes.through(term.function(), operand(term, 0, contract), value);
            case NEAR -> {
                Deviation standIn = of(term.operand(0));
                Wide remainder = values.of(term.operand(1)).orElseThrow().greatest();
                double part = remainder.toDouble(true);
                yield Deviation.of(
                        value,
                        (standIn.relative() + part) / (1 - part),
                        standIn.absolute().plus(standIn.value().greatest().times(remainder)));
            }
        };
        if (contract.floor() == 0) {
            return exact.then(contract.relative());
        }
        Reach result = exact.computed();
        boolean zeroIsExact = term.kind != Term.Kind.CONSTANT && contract.floor() < Contract.LEAST_CHOSEN_FLOOR;
        Wide floor = Wide.of(contract.floor());
        double excess = Math.max(1, floor.over(zeroIsExact ? result.gap() : result.least()));
        Deviation rounded = exact.then(
                Deviation.product(contract.relative(), excess),
                result.greatest().max(floor).times(contract.relative()));
        return excess > 1 ? rounded.then(Wide.of(contract.underflow())) : rounded;
    }

    private Deviation operand(Term term, int index, Contract contract) {
        Deviation operand = of(term.operand(index));
        return contract.lost().isEmpty()
                ? operand
                : operand.then(contract.lost().get(index));
    }

    private Deviation sum(Term term, Reach value, Contract contract) {
        Deviation first = operand(term, 0, contract);
        Deviation second = operand(term, 1, contract);
        double left = weight(first.value(), second.value(), value);
        double right = weight(second.value(), first.value(), value);
        boolean agree = agree(first.value(), second.value());
        if (agree(first.computed(), second.computed())) {
            cancellations.put(term, 1.0);
        } else {
            double moved = share(first, left, value) + share(second, right, value);
            cancellations.put(term, moved < 0.5 ? (left + right + moved) / (1 - moved) : Double.POSITIVE_INFINITY);
        }
        Deviation a = first.then(contract.ofOperands());
        Deviation b = second.then(contract.ofOperands());
        double relative = share(a, left, value) + share(b, right, value);
        return Deviation.of(
                value,
                agree ? Math.min(relative, Math.max(a.relative(), b.relative())) : relative,
                a.absolute().plus(b.absolute()));
    }

    private static boolean agree(Reach a, Reach b) {
        return (a.low().signum() >= 0 && b.low().signum() >= 0)
                || (a.high().signum() <= 0 && b.high().signum() <= 0);
    }

    /** At least {@code |a| / |a + b|}. */
    private static double weight(Reach a, Reach b, Reach sum) {
        double ratio = b.greatest().over(a.least());
        double bound = agree(a, b)
                ? 1 / (1 + b.least().divide(a.greatest(), false).toDouble(false))
                : ratio < 1 ? 1 / (1 - ratio) : Double.POSITIVE_INFINITY;
        return Math.min(Math.max(Double.MIN_NORMAL, bound), a.greatest().over(sum.least()));
    }

    private static double share(Deviation addend, double weight, Reach sum) {
        double byWeight =
                Double.isFinite(addend.relative()) ? Deviation.product(weight, addend.relative()) : addend.relative();
        return Math.min(byWeight, addend.absolute().over(sum.least()));
    }

    private static Deviation product(Reach value, Deviation a, Deviation b) {
        return Deviation.of(
                value,
                a.relative() + b.relative() + Deviation.product(a.relative(), b.relative()),
                a.absolute()
                        .times(b.value().greatest().plus(b.absolute()))
                        .plus(b.absolute().times(a.value().greatest())));
    }

    private static Deviation quotient(Reach value, Deviation a, Deviation b) {
        if (!(b.relative() < 0.5)) {
            return Deviation.of(value, Double.POSITIVE_INFINITY, Wide.INFINITY);
        }
        double growth = Math.nextUp(1 / (1 - b.relative()));
        return Deviation.of(
                value,
                (a.relative() + b.relative()) * growth,
                a.absolute()
                        .divide(b.value().least(), true)
                        .plus(value.greatest().times(b.relative()))
                        .times(growth));
    }
}
