package dev.mathconst.processor;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.codegen.emit.JavaSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a class that exists outside this compilation is someone else's. A generated class carries a mark that
 * lasts into its class file: an annotation named {@code Generated} that it declares itself.
 */
final class EarlierClass {
    private static final String MARK = "Generated";

    private EarlierClass() {}

    /** {@code source} is the text that is now where the generated source would go, if any. */
    static boolean isForeign(
            ProcessingEnvironment environment, Site site, Generation generation, @Nullable String source) {
        if (source != null && JavaSource.isGenerated(source) && !source.contains("@interface " + MARK)) {
            // The first release set no mark, so only the source can speak for its class.
            return false;
        }
        TypeElement visible = visible(environment.getElementUtils(), site.type(), generation.qualifiedName());
        String inOutput = classFile(environment, generation);
        return (visible != null && !isMarked(visible)) || (inOutput != null && !isMarked(inOutput, generation));
    }

    /** The class of this name on the class path or the source path of the annotated type's module. */
    private static @Nullable TypeElement visible(Elements elements, TypeElement annotated, String name) {
        ModuleElement module = elements.getModuleOf(annotated);
        return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    }

    private static boolean isMarked(TypeElement type) {
        return type.getAnnotationMirrors().stream().anyMatch(annotation -> {
            Element mark = annotation.getAnnotationType().asElement();
            return mark.toString().matches(Pattern.quote(type.getQualifiedName().toString()) + "[.$]" + MARK + ".*");
        });
    }

    /** The file that the compiler would overwrite, which need not be on its class path. */
    private static @Nullable String classFile(ProcessingEnvironment environment, Generation generation) {
        try (InputStream in = environment
                .getFiler()
                .getResource(StandardLocation.CLASS_OUTPUT, generation.packageName(), generation.className() + ".class")
                .openInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    /** An annotation's type stands in a class file as a descriptor. */
    private static boolean isMarked(String classFile, Generation generation) {
        return classFile.contains("RuntimeInvisibleAnnotations")
                && classFile.contains("L" + generation.qualifiedName().replace('.', '/') + "$" + MARK);
    }
}
