package dev.mathconst.processor;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.codegen.emit.JavaSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Tells whether a class that exists outside this compilation is someone else's, by whether it has our {@link Marks}. */
final class EarlierClass {
    private EarlierClass() {}

    /** {@code source} is the text that is now where the generated source would go, if any. */
    static boolean isForeign(
            ProcessingEnvironment environment, Site site, Generation generation, @Nullable String source) {
        if (source != null && JavaSource.isGenerated(source) && !Marks.declaredIn(source)) {
            // The first release set no mark, so only the source can speak for its class.
            return false;
        }
        TypeElement visible = visible(environment.getElementUtils(), site.type(), generation.qualifiedName());
        return (visible != null && !Marks.declaredBy(visible)) || isForeignInOutput(environment.getFiler(), generation);
    }

    /** The class of this name on the class path or the source path of the annotated type's module. */
    private static @Nullable TypeElement visible(Elements elements, TypeElement annotated, String name) {
        ModuleElement module = elements.getModuleOf(annotated);
        return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    }

    /** Looks at the file that the compiler would overwrite, which need not be on its class path. */
    private static boolean isForeignInOutput(Filer filer, Generation generation) {
        String name = generation.className();
        String outer = classFile(filer, generation.packageName(), name);
        // A class file names each of its nested classes, and each of its interfaces, in plain text.
        return outer != null
                && Pattern.compile(Pattern.quote(name + "$") + Marks.NAME)
                        .matcher(outer)
                        .results()
                        .map(nested -> classFile(filer, generation.packageName(), nested.group()))
                        .noneMatch(mark -> mark != null && mark.contains("java/lang/annotation/Annotation"));
    }

    private static @Nullable String classFile(Filer filer, String packageName, String name) {
        try (InputStream in = filer.getResource(StandardLocation.CLASS_OUTPUT, packageName, name + ".class")
                .openInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }
}
