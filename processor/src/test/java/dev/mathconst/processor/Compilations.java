package dev.mathconst.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Strict compilations with the processor, and access to what they made. */
final class Compilations {
    private Compilations() {}

    /** A class of the package {@code test} whose first line of {@code body} is line 2. */
    static JavaFileObject source(String name, String body) {
        return JavaFileObjects.forSourceString("test." + name, "package test; import dev.mathconst.*;\n" + body);
    }

    static Compiler compiler(Processor... processors) {
        return Compiler.javac().withProcessors(processors).withOptions("-Xlint:all", "-Werror");
    }

    static Compilation compile(JavaFileObject... sources) {
        return compiler(new MarkingProcessor(), new MarkClaimer()).compile(sources);
    }

    static Class<?> load(Compilation compilation, String name) throws ClassNotFoundException {
        return new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String wanted) throws ClassNotFoundException {
                JavaFileObject file = compilation
                        .generatedFile(StandardLocation.CLASS_OUTPUT, wanted.replace('.', '/') + ".class")
                        .orElseThrow(() -> new ClassNotFoundException(wanted));
                try (InputStream in = file.openInputStream()) {
                    byte[] bytes = in.readAllBytes();
                    return defineClass(wanted, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(wanted, e);
                }
            }
        }.loadClass(name);
    }

    static Object constant(Compilation compilation, String className, String field)
            throws ReflectiveOperationException {
        var member = load(compilation, className).getDeclaredField(field);
        member.setAccessible(true);
        return member.get(null);
    }

    static String text(Compilation compilation, String className) throws IOException {
        return compilation
                .generatedSourceFile(className)
                .orElseThrow()
                .getCharContent(false)
                .toString();
    }
}
