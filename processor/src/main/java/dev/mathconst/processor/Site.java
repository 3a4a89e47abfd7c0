package dev.mathconst.processor;

import dev.mathconst.generator.spec.Origin;
import dev.mathconst.generator.spec.Text;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** An annotation on a type, or one value in it: a place at which the compiler can point. */
record Site(
        TypeElement type,
        AnnotationMirror annotation,
        @Nullable AnnotationValue value) implements Origin {
    @Override
    public String label() {
        return "";
    }

    Site at(AnnotationValue inner) {
        return new Site(type, annotation, inner);
    }

    Text text(String text) {
        return Text.of(text, this);
    }

    void print(Messager messager, Diagnostic.Kind kind, String message) {
        if (value == null) {
            messager.printMessage(kind, message, type, annotation);
        } else {
            messager.printMessage(kind, message, type, annotation, value);
        }
    }
}
