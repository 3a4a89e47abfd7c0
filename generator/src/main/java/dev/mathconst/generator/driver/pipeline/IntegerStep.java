package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.spec.ConstantEntry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Computes a constant or a table of an integer type. */
final class IntegerStep {
    private static final int SHOWN_DIGITS = 30;

    private final ConstantEntry entry;
    private final EntryContext context;
    private final IntegerConstant.Type type;
    private final Deque<Integer> indices = new ArrayDeque<>();

    private IntegerStep(ConstantEntry entry, EntryContext context) {
        this.entry = entry;
        this.context = context;
        this.type = IntegerConstant.Type.valueOf(entry.type().name());
    }

    static IntegerConstant compute(ConstantEntry entry, EntryContext context) {
        IntegerStep integers = new IntegerStep(entry, context);
        Rounded value = context.decide(entry.value(), new Request(SHOWN_DIGITS, Set.of(), true))
                .value();
        integers.check(value);
        return new IntegerConstant(entry.name(), entry.doc(), entry.value().text(), value, integers.type);
    }

    private void check(Rounded value) {
        if (value instanceof Rounded.Listing table) {
            for (int k = 0; k < table.items().size(); k++) {
                indices.addLast(k);
                check(table.items().get(k));
                indices.removeLast();
            }
            return;
        }
        Rational exact = value instanceof Rounded.Scalar scalar ? scalar.exact() : null;
        if (exact == null || !exact.isInteger()) {
            throw refusal(shown(exact) + ", which is not an integer, so it cannot have the type " + word(type));
        }
        if (!type.holds(exact.numerator())) {
            IntegerConstant.Type wider = IntegerConstant.Type.LONG.holds(exact.numerator())
                    ? IntegerConstant.Type.LONG
                    : IntegerConstant.Type.BIG_INTEGER;
            throw refusal(shown(exact) + ", which does not fit the type " + word(type) + "; use " + word(wider));
        }
    }

    private MathException refusal(String what) {
        String subject = entry.name() + indices.stream().map(k -> "[" + k + "]").collect(Collectors.joining());
        return context.error(subject + " is " + what, entry.value().place());
    }

    private String shown(@Nullable Rational exact) {
        if (exact != null && exact.bitLength() <= 256) {
            return exact.isInteger() ? exact.numerator().toString() : exact.toString();
        }
        return context.scope()
                .read(entry.value().tree(), Integers.bitsForDigits(4 * SHOWN_DIGITS), new Notes(), whole -> {
                    Value item = whole;
                    for (int k : indices) {
                        item = item.table().get(k);
                    }
                    return item instanceof Value.RealValue ? "about " + item.real() : item.kind();
                });
    }

    private static String word(IntegerConstant.Type type) {
        return type.name().toLowerCase(Locale.ROOT);
    }
}
