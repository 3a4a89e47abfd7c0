package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.Limits;
import java.util.List;
import java.util.Objects;

/** Emits numbers as fields, and hands tables to {@link TableEmitter}. */
final class ConstantEmitter {
    private ConstantEmitter() {}

    static void emit(Constant constant, ClassLayout layout) {
        Rounded value = constant.value();
        List<Part> parts = Part.of(value);
        TableEmitter table = TableEmitter.of(constant, constant.formula(), value, layout);
        for (Precision precision : Precision.values()) {
            if (!constant.has(precision)) {
                continue;
            }
            Form form = Form.of(precision);
            for (Part part : parts) {
                String note = note(constant, precision);
                if (table != null) {
                    table.emit(precision, form, part, note);
                } else if (!(value instanceof Rounded.Listing)) {
                    String html = form.describe(part.describe(Docs.code(constant.formula()))) + "." + note;
                    Number number = form.number(part.pick(value));
                    layout.holder(precision).add(field(constant, part.fieldSuffix(), form, number, html, layout));
                }
            }
        }
    }

    static void emit(IntegerConstant constant, ClassLayout layout) {
        Form form = Form.of(constant.type());
        if (constant.value() instanceof Rounded.Scalar scalar) {
            String html = form.describe(Docs.code(constant.formula())) + ".";
            layout.holder(Precision.DOUBLE).add(field(constant, "", form, form.number(scalar), html, layout));
            if (!form.element().isPrimitive()) {
                layout.countObject();
            }
            return;
        }
        TableEmitter table = TableEmitter.of(constant, constant.formula(), constant.value(), layout);
        if (table != null) {
            table.emit(Precision.DOUBLE, form, Part.WHOLE, "");
        }
    }

    private static FieldSpec field(
            Member member, String suffix, Form form, Number number, String html, ClassLayout layout) {
        Element element = form.element();
        CodeBlock value = layout.storage().number(element, number);
        return Code.publicField(element.type(), member.name() + suffix, value, Docs.of(member.doc(), html));
    }

    private static String note(Constant constant, Precision precision) {
        int count = precision == Precision.BIG ? digits(constant.value()) : 0;
        String digits = (constant.value() instanceof Rounded.Listing ? " They have up to " : " It has ")
                + Limits.grouped(count)
                + (count == 1 ? " significant digit." : " significant digits.");
        return (precision == Precision.BIG ? digits : "") + (constant.proven() ? "" : " The digits are not proven.");
    }

    private static int digits(Rounded value) {
        if (value instanceof Rounded.Scalar scalar) {
            return Objects.requireNonNull(scalar.decimal()).precision();
        }
        int most = 0;
        for (Rounded item : value instanceof Rounded.Pair pair
                ? List.of(pair.re(), pair.im())
                : ((Rounded.Listing) value).items()) {
            most = Math.max(most, digits(item));
        }
        return most;
    }
}
