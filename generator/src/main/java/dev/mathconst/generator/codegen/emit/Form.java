package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import java.util.Objects;

/** The forms in which a rounded value is emitted. */
enum Form {
    DOUBLE(Element.DOUBLE, "The {@code double} nearest to "),
    FLOAT(Element.FLOAT, "The {@code float} nearest to "),
    LOW(Element.DOUBLE, "What the nearest {@code double} leaves over of "),
    BIG(Element.BIG_DECIMAL, "The decimal nearest to "),
    INT(Element.INT, "Exactly "),
    LONG(Element.LONG, "Exactly "),
    BIG_INTEGER(Element.BIG_INTEGER, "Exactly ");

    private final Element element;
    private final String lead;

    Form(Element element, String lead) {
        this.element = element;
        this.lead = lead;
    }

    static Form of(Precision precision) {
        return valueOf(precision.name());
    }

    static Form of(IntegerConstant.Type type) {
        return valueOf(type.name());
    }

    Element element() {
        return element;
    }

    /** A sentence, without its full stop, about this form of {@code subject}. */
    String describe(String subject) {
        return lead + subject;
    }

    Number number(Rounded.Scalar value) {
        return switch (this) {
            case DOUBLE -> Double.valueOf(value.nearestDouble());
            case FLOAT -> Double.valueOf(value.nearestFloat());
            case LOW -> Double.valueOf(value.low());
            case BIG -> Objects.requireNonNull(value.decimal());
            default -> Objects.requireNonNull(value.exact()).numerator();
        };
    }
}
