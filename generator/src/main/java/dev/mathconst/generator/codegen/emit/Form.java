package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Function;

/**
 * A form in which a rounded value is emitted.
 *
 * @param lead how a sentence about it starts
 */
record Form(Element element, String lead, Function<Rounded.Scalar, Number> reader) {
    static Form of(Precision precision) {
        return switch (precision) {
            case DOUBLE -> new Form(Element.DOUBLE, "The {@code double} nearest to ", Rounded.Scalar::nearestDouble);
            case FLOAT -> new Form(Element.FLOAT, "The {@code float} nearest to ", x -> (double) x.nearestFloat());
            case LOW ->
                new Form(Element.DOUBLE, "What the nearest {@code double} leaves over of ", Rounded.Scalar::low);
            case BIG ->
                new Form(Element.BIG_DECIMAL, "The decimal nearest to ", x -> Objects.requireNonNull(x.decimal()));
        };
    }

    static Form of(IntegerConstant constant) {
        IntegerConstant.Meaning meaning = constant.meaning();
        boolean pattern = meaning.unsigned() || meaning.format() != null;
        return new Form(Element.valueOf(constant.type().name()), lead(constant), x -> {
            BigInteger stored = Objects.requireNonNull(x.exact()).numerator();
            return pattern ? new Element.BitPattern(stored) : stored;
        });
    }

    private static String lead(IntegerConstant constant) {
        IntegerConstant.Meaning meaning = constant.meaning();
        if (meaning.format() != null) {
            return "The bits of the " + meaning.format().name() + " nearest to ";
        }
        if (meaning.fractionBits() != null) {
            return "The integer nearest to 2^" + meaning.fractionBits() + " times ";
        }
        return constant.losses().clipped() == 0
                ? "Exactly "
                : "The {@code " + constant.type().word() + "} nearest to ";
    }

    /** A sentence, without its full stop, about this form of {@code subject}. */
    String describe(String subject) {
        return lead + subject;
    }

    Number number(Rounded.Scalar value) {
        return reader.apply(value);
    }
}
