package dev.mathconst.processor;

import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * How a generated class shows itself. It declares an annotation named {@code Generated}, with a number if that name is
 * taken, and puts it on itself and its nested classes. Both last into the class files.
 */
final class Marks {
    static final String NAME = "Generated\\d*";

    private static final Pattern DECLARATION = Pattern.compile("(?m)^ *@interface " + NAME + " ");
    private static final Pattern USE = Pattern.compile("(?m)^ *@(\\S+\\.)?" + NAME + "\n");

    private Marks() {}

    static boolean isMark(Element type) {
        return type.getKind() == ElementKind.ANNOTATION_TYPE
                && type.getSimpleName().toString().matches(NAME)
                && type.getEnclosingElement() instanceof TypeElement
                && !type.getModifiers().contains(Modifier.PUBLIC)
                && type.getEnclosedElements().isEmpty();
    }

    static boolean declaredBy(Element type) {
        return type.getEnclosedElements().stream().anyMatch(Marks::isMark);
    }

    static boolean declaredIn(String source) {
        return DECLARATION.matcher(source).find();
    }

    /** The source with its mark declared, by which a later compilation knows it, but put on nothing. */
    static String unapplied(String source) {
        return USE.matcher(source).replaceAll("");
    }
}
