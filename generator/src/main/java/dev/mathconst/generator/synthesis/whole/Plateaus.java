package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds runs on which the result is one number: undefined, overflowing, underflowing, saturated or truly constant. */
final class Plateaus {
    private final SpecialValues specials;
    private final Tolerance tolerance;
    private final Walk walk;

    Plateaus(Commission commission, Walk walk) {
        this.specials = commission.specials();
        this.tolerance = commission.tolerance();
        this.walk = walk;
    }

    /** The widest around a seed. A shape that leaves nothing out is undefined only where the formula is. */
    Optional<Served> around(long seed, Arguments gap, List<Shape> shapes) {
        Optional<Served> undefined = shapes.stream()
                .filter(shape -> shape.stages().isEmpty())
                .flatMap(shape -> walk
                        .around(
                                seed,
                                gap,
                                cell -> shape.applies(cell) && cell.isUndefined(shape.term()) ? 0 : Walk.FAILED)
                        .stream())
                .map(run -> new Served(run, Served.Fixed.of(Double.NaN), Tolerance.Errors.NONE, true))
                .findFirst();
        return undefined.or(() -> shapes.stream()
                .flatMap(shape -> of(shape, seed, gap).stream())
                .max(Comparator.comparingLong(served -> served.run().count())));
    }

    private Optional<Served> of(Shape shape, long seed, Arguments gap) {
        Optional<Deviation> atSeed =
                shape.valuesOn(new Enclosures(gap.point(seed).values()));
        if (atSeed.isEmpty()) {
            return Optional.empty();
        }
        Reach first = atSeed.get().value();
        Term term = shape.term();
        double value = term.isConstant()
                ? SpecialValues.nearest(term.constant(), tolerance.type())
                : first.sign() == 0 ? 0 : rounded(first.low(), false);
        // Any other number would be the result of a few arguments only.
        if (!term.isConstant() && value != 0 && Double.isFinite(value)) {
            return Optional.empty();
        }
        List<Served> cells = new ArrayList<>();
        Walk.Claim claim = cell -> shape.valuesOn(cell)
                .flatMap(found -> judged(found, value, term.isConstant(), gap))
                .map(served -> cells.add(served) ? 0.0 : Walk.FAILED)
                .orElse(Walk.FAILED);
        return walk.around(seed, gap, claim, cell -> Walk.FAILED).map(run -> {
            Served all = cells.stream().reduce(Served::joined).orElseThrow();
            // What has cancelled to nothing has lost its sign.
            boolean unsigned = value == 0 && first.sign() == 0 && !first.isZero();
            Served.Source source = unsigned
                    ? Served.Fixed.of(Math.copySign(0.0, specials.signAtEndBeyond(run.at(seed))))
                    : all.source();
            return new Served(run, source, all.errors(), all.settled());
        });
    }

    private double rounded(Wide end, boolean up) {
        return tolerance.type() == FloatType.FLOAT ? (float) end.toDouble(up) : end.toDouble();
    }

    private Optional<Served> judged(Deviation found, double value, boolean isConstant, Arguments gap) {
        Reach f = found.value();
        boolean nearest = rounded(f.low(), false) == value && rounded(f.high(), true) == value;
        Tolerance.Errors errors;
        if (nearest) {
            errors = tolerance.ofNearest(f, value);
        } else if (isConstant && Double.isFinite(value) && !tolerance.aim().isCorrectRounding()) {
            errors = tolerance.errors(found, Tolerance.Ending.ROUNDING);
        } else {
            return Optional.empty();
        }
        return errors.in(tolerance.aim().unit()) <= tolerance.aim().amount()
                ? Optional.of(new Served(gap, Served.Fixed.of(value), errors, nearest))
                : Optional.empty();
    }
}
