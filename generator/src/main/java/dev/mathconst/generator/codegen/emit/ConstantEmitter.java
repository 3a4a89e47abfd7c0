package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import org.jspecify.annotations.Nullable;

/** Emits numbers as fields, and hands tables to {@link TableEmitter}. */
final class ConstantEmitter {
    private final Member member;
    private final String formula;
    private final Rounded value;
    private final ClassLayout layout;
    private final @Nullable TableEmitter table;

    private ConstantEmitter(Member member, String formula, Rounded value, ClassLayout layout) {
        this.member = member;
        this.formula = formula;
        this.value = value;
        this.layout = layout;
        this.table = TableEmitter.of(member, formula, value, layout);
    }

    static void emit(Constant constant, ClassLayout layout) {
        ConstantEmitter emitter = new ConstantEmitter(constant, constant.formula(), constant.value(), layout);
        for (Precision precision : Precision.values()) {
            if (constant.has(precision)) {
                emitter.emit(precision, Form.of(precision), ConstantNotes.of(constant, precision));
            }
        }
    }

    static void emit(IntegerConstant constant, ClassLayout layout) {
        new ConstantEmitter(constant, constant.formula(), constant.value(), layout)
                .emit(Precision.DOUBLE, Form.of(constant), ConstantNotes.of(constant));
    }

    /** Adds one form to the holder of this precision. */
    private void emit(Precision precision, Form form, String note) {
        for (Part part : Part.of(value)) {
            if (table != null) {
                table.emit(precision, form, part, note);
            } else if (!(value instanceof Rounded.Listing)) {
                Element element = form.element();
                String html = form.describe(part.describe(Docs.code(formula))) + "." + note;
                CodeBlock number = layout.storage().number(element, form.number(part.pick(value)));
                layout.holder(precision)
                        .add(Code.publicField(
                                element.type(),
                                member.name() + part.fieldSuffix(),
                                number,
                                Docs.of(member.doc(), html)));
                if (element == Element.BIG_INTEGER) {
                    layout.countObject();
                }
            }
        }
    }
}
