package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.BinaryFormat;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.spec.ConstantEntry;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes a constant or a table that is stored in integers: exact ones, fixed point, or floating-point bits. */
final class IntegerStep {
    private static final int SHOWN_DIGITS = 30;

    private final ConstantEntry entry;
    private final EntryContext context;
    private final IntegerConstant.Type type;
    private final IntegerConstant.Meaning meaning;
    /** Where in the table the number at hand stands. */
    private final Deque<Integer> indices = new ArrayDeque<>();

    /** How many recursive filters hold that number. Clipping it would make another filter. */
    private int filters;

    private int clipped;
    private int underflows;

    private IntegerStep(ConstantEntry entry, EntryContext context) {
        this.entry = entry;
        this.context = context;
        BinaryFormat format = switch (entry.type()) {
            case HALF -> BinaryFormat.HALF;
            case BFLOAT16 -> BinaryFormat.BFLOAT16;
            default -> null;
        };
        this.type = format != null
                ? IntegerConstant.Type.SHORT
                : IntegerConstant.Type.valueOf(entry.type().name());
        OptionalInt fractionBits = entry.bits().fractionBits();
        this.meaning = new IntegerConstant.Meaning(
                entry.bits().unsigned(), fractionBits.isPresent() ? fractionBits.getAsInt() : null, format);
    }

    static IntegerConstant compute(ConstantEntry entry, EntryContext context) {
        return new IntegerStep(entry, context).compute();
    }

    private IntegerConstant compute() {
        Outcome outcome = context.decide(entry.value(), request());
        Rounded codes = map(outcome.value(), this::fit);
        if (meaning.fractionBits() != null) {
            FixedPointFilters.check(codes, meaning.fractionBits(), entry, context);
        }
        if (meaning.format() != null) {
            checkFloats(codes, meaning.format());
        }
        return new IntegerConstant(
                entry.name(),
                entry.doc(),
                entry.value().text(),
                map(codes, x -> scalar(x, type.wrap(code(x), false))),
                type,
                meaning,
                new IntegerConstant.Losses(clipped, underflows),
                context.proven());
    }

    private Request request() {
        if (meaning.format() != null) {
            return Request.of(new Encodings.FloatBits(meaning.format()));
        }
        return meaning.fractionBits() != null
                ? Request.of(new Encodings.FixedPoint(meaning.fractionBits(), type, meaning.unsigned()))
                : new Request(SHOWN_DIGITS, Set.of(), true);
    }

    private Rounded map(Rounded value, UnaryOperator<Rounded.Scalar> function) {
        if (value instanceof Rounded.Listing table) {
            List<Rounded> items = new ArrayList<>();
            filters += table.isRecursiveFilter() ? 1 : 0;
            for (int k = 0; k < table.items().size(); k++) {
                Budget.check();
                indices.addLast(k);
                items.add(map(table.items().get(k), function));
                indices.removeLast();
            }
            filters -= table.isRecursiveFilter() ? 1 : 0;
            return new Rounded.Listing(items, table.role());
        }
        if (value instanceof Rounded.Pair pair) {
            if (!meaning.isRounded()) {
                throw noInteger(null, "");
            }
            return new Rounded.Pair(function.apply(pair.re()), function.apply(pair.im()));
        }
        return function.apply((Rounded.Scalar) value);
    }

    private static BigInteger code(Rounded.Scalar number) {
        return Objects.requireNonNull(number.exact()).numerator();
    }

    private Rounded.Scalar scalar(Rounded.Scalar number, BigInteger code) {
        double stands = meaning.read(code, type).toDouble();
        return new Rounded.Scalar(number.signum(), Rational.of(code), stands, Float.NaN, Double.NaN, null);
    }

    /** The number with a code in the range of the type. */
    private Rounded.Scalar fit(Rounded.Scalar number) {
        Rational exact = number.exact();
        if (exact == null || !exact.isInteger()) {
            throw noInteger(exact, "; fraction_bits would round it to fixed point");
        }
        BinaryFormat format = meaning.format();
        BigInteger code = exact.numerator();
        BigInteger fitted = type.clip(code, meaning.unsigned());
        if (format != null) {
            double size = Math.abs(format.fromBits(code.longValue()));
            fitted = size > format.largest() ? code.subtract(BigInteger.ONE) : code;
            underflows += size == 0 && number.signum() != 0 ? 1 : 0;
        }
        if (!fitted.equals(code)) {
            if (!entry.bits().saturate() || filters > 0) {
                throw refusal(misfit(code));
            }
            clipped++;
        }
        return scalar(number, fitted);
    }

    private void checkFloats(Rounded codes, BinaryFormat format) {
        if (RoundedFilters.isUnstable(codes, Precision.DOUBLE)) {
            throw context.error(
                    "the filter is unstable once its coefficients are rounded to " + format.name()
                            + "; use a wider type",
                    entry.value().place());
        }
        if (underflows > 0 && codes.scalars().allMatch(x -> x.nearestDouble() == 0)) {
            context.warn(
                    entry.name() + " is too small for " + format.name() + ", and is stored as zero", entry.place());
        } else if (underflows > 0 && codes instanceof Rounded.Listing table && table.isRecursiveFilter()) {
            throw context.error(
                    "a coefficient of the filter underflows to zero in " + format.name()
                            + "; use a wider type, or spread_gain on its sections",
                    entry.value().place());
        }
    }

    private String misfit(BigInteger code) {
        BinaryFormat format = meaning.format();
        if (format != null) {
            return shown(null) + ", which is outside the range of " + format.name()
                    + (filters > 0 ? "; use a wider type" : "; saturate = true would clip it");
        }
        String name = (meaning.unsigned() ? "unsigned " : "") + type.word();
        if (meaning.fractionBits() != null) {
            return shown(null) + ", which does not fit the type " + name + " with " + meaning.fractionBits()
                    + " fraction bits, whose range is " + end(type.least(meaning.unsigned())) + " to "
                    + end(type.most(meaning.unsigned()))
                    + (filters > 0
                            ? "; a recursive filter is never clipped, so use a wider signed type or fewer fraction_bits"
                            : "; use a wider type, fewer fraction_bits or saturate = true");
        }
        return shown(Rational.of(code)) + ", which does not fit the type " + name + "; " + remedy(code);
    }

    private Real end(BigInteger code) {
        return Real.of(meaning.read(code, type), Integers.bitsForDigits(SHOWN_DIGITS));
    }

    private String remedy(BigInteger code) {
        if (meaning.unsigned() && code.signum() < 0) {
            return "it is negative";
        }
        IntegerConstant.Type wider = Stream.of(IntegerConstant.Type.values())
                .filter(other -> other != IntegerConstant.Type.CHAR)
                .filter(other -> other.clip(code, meaning.unsigned()).equals(code))
                .findFirst()
                .orElseThrow();
        return "use " + wider.word() + (type.clip(code, true).equals(code) ? ", or unsigned = true" : "");
    }

    private MathException noInteger(@Nullable Rational exact, String hint) {
        return refusal(shown(exact) + ", which is not an integer, so it cannot have the type " + type.word() + hint);
    }

    private MathException refusal(String what) {
        String subject = entry.name() + indices.stream().map(k -> "[" + k + "]").collect(Collectors.joining());
        return context.error(subject + " is " + what, entry.value().place());
    }

    private String shown(@Nullable Rational exact) {
        if (exact != null && exact.bitLength() <= 256) {
            return exact.toString();
        }
        return context.read(entry.value(), Integers.bitsForDigits(4 * SHOWN_DIGITS), whole -> {
            Value item = whole;
            for (int k : indices) {
                item = item.table().get(k);
            }
            if (!(item instanceof Value.RealValue)) {
                return item.kind();
            }
            Rational fraction = item.real().exact();
            return (fraction != null && fraction.toString().equals(item.real().toString()) ? "" : "about ")
                    + item.real();
        });
    }
}
