package dev.mathconst.generator.codegen.filter;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.model.Filter;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Names;

/** Emits a streaming filter: a nested class with state, in each type that the filter has. */
public final class FilterEmitter {
    private FilterEmitter() {}

    public static void emit(Filter filter, ClassLayout layout) {
        for (Filter.Form form : filter.forms()) {
            FilterClass type = new FilterClass(Names.upperCamel(filter.name()), form.type(), filter.fma(), layout);
            String structure = filter.recursive()
                    ? new SectionsEmitter(form.sections(), type).emit()
                    : new TapsEmitter(form.coefficients(), type).emit();
            String arithmetic = switch (filter.fma()) {
                case OFF -> "";
                case ON -> " It uses {@code Math.fma}, which is very slow on a machine without that instruction.";
                case AUTO ->
                    " It uses {@code Math.fma} where that is one instruction, so its last bits depend on the machine.";
            };
            layout.holder(form.type())
                    .add(type.build(
                            Docs.of(filter.doc(), "The filter " + Docs.code(filter.formula()) + ", as " + structure)
                                    .paragraph(Docs.text(String.join(" ", form.remarks())))
                                    .standing(filter.proven())
                                    .paragraph(
                                            "An instance holds the state of one signal, and is not thread-safe. Its output has"
                                                    + " the same bits however the signal is cut into calls, and no call allocates."
                                                    + arithmetic)));
        }
    }
}
