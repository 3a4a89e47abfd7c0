package dev.mathconst.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;

/**
 * The originating elements of a generated class: what a build tool must watch for it. Gradle compiles incrementally
 * only while each generated class has exactly one originating type. Naming the class of each {@link Splices untracked
 * constant} too therefore makes it recompile every user.
 */
final class Origins {
    private Origins() {}

    static Element[] of(Site site, ProcessingEnvironment environment) {
        boolean gradle = environment.getClass().getName().startsWith("org.gradle.");
        List<VariableElement> splices;
        try {
            splices = Splices.in(site, environment);
        } catch (NoClassDefFoundError withoutJavac) {
            splices = null;
        }
        if (splices == null) {
            // Unable to rule a splice out, make Gradle recompile everything.
            return gradle ? new Element[0] : new Element[] {site.type()};
        }
        List<Element> origins = new ArrayList<>(List.of(site.type()));
        for (VariableElement constant : splices) {
            Element owner = Objects.requireNonNull(constant.getEnclosingElement());
            origins.add(owner);
            if (gradle) {
                site.print(environment.getMessager(), Diagnostic.Kind.NOTE, advice(owner, constant));
            }
        }
        return origins.stream().distinct().toArray(Element[]::new);
    }

    private static String advice(Element owner, VariableElement constant) {
        String name = owner.getSimpleName() + "." + constant.getSimpleName();
        return "Gradle cannot follow " + name + " through an annotation, so it will compile this source set in full"
                + " after each change. To stay incremental, declare 'static final "
                + constant.asType().toString().replace("java.lang.", "") + " " + constant.getSimpleName() + " = "
                + name + ";' in the top-level class here, and splice in that field";
    }
}
