package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.emit.StoredNumbers;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.MathException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** A generated class, compiled and loaded in memory. */
final class CompiledClass extends ClassLoader {
    /** How the class asks whether the machine has FMA. */
    private static final Pattern FMA_QUESTION = Pattern.compile("(?m)^(\\s+(?:\\w+ )*boolean HAS_FMA = )hasFma\\(\\);");

    private final String name;
    private final Map<String, ByteArrayOutputStream> classFiles = new HashMap<>();

    /** Compiles the class as it stands, but for the answer to its question about FMA. */
    CompiledClass(JavaCompiler compiler, String name, String source, boolean hasFma) {
        super(getPlatformClassLoader());
        this.name = name;
        String text = FMA_QUESTION.matcher(source).replaceAll("$1" + hasFma + ";");
        JavaFileObject file = sourceFile(name, text);
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager standard = compiler.getStandardFileManager(null, Locale.ROOT, null)) {
            standard.setLocation(StandardLocation.CLASS_PATH, List.of());
            if (!compiler.getTask(messages, inMemory(standard), null, List.of("-proc:none"), null, List.of(file))
                    .call()) {
                throw new MathException("the source of " + name + " does not compile:\n"
                        + messages.toString().strip());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JavaFileObject sourceFile(String name, String text) {
        return new SimpleJavaFileObject(location(name), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return true;
            }
        };
    }

    static boolean asksForFma(String source) {
        return FMA_QUESTION.matcher(source).find();
    }

    private static URI location(String className) {
        return URI.create("memory:/" + className.replaceAll("[^\\w.]", "_").replace('.', '/') + ".java");
    }

    private JavaFileManager inMemory(StandardJavaFileManager standard) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location place, String className, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(location(className), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classFiles.computeIfAbsent(className, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    @Override
    protected Class<?> findClass(String className) throws ClassNotFoundException {
        ByteArrayOutputStream file = classFiles.get(className);
        if (file == null) {
            throw new ClassNotFoundException(className);
        }
        return defineClass(className, file.toByteArray(), 0, file.size());
    }

    /** The scalar and the bulk method of a claim. */
    Methods methods(Claim claim, boolean hasFma) {
        try {
            return methods(
                    nested(claim.type() == FloatType.FLOAT ? "Floats" : ""),
                    claim.name(),
                    claim.name(),
                    claim.type(),
                    hasFma);
        } catch (ReflectiveOperationException e) {
            throw lacks("the scalar or the bulk method " + claim.method());
        }
    }

    /** The methods {@code step} and {@code process} of a new instance of a filter. */
    Methods filter(String path, FloatType type, boolean hasFma) {
        try {
            Constructor<?> constructor = nested(path).getDeclaredConstructor();
            constructor.setAccessible(true);
            Object filter = constructor.newInstance();
            Methods open = methods(filter.getClass(), "step", "process", type, hasFma);
            return new Methods(
                    type, hasFma, open.scalar().bindTo(filter), open.bulk().bindTo(filter));
        } catch (ReflectiveOperationException e) {
            throw lacks("the filter " + path);
        }
    }

    /** The value of a constant's field, or of a table's method. */
    Object read(StoredNumbers stored) {
        try {
            Class<?> holder = nested(stored.holder());
            if (stored.value() instanceof List) {
                Method method = holder.getMethod(stored.member());
                method.setAccessible(true);
                return method.invoke(null);
            }
            Field field = holder.getField(stored.member());
            field.setAccessible(true);
            return field.get(null);
        } catch (ReflectiveOperationException | ExceptionInInitializerError e) {
            throw lacks("a readable " + stored.member());
        }
    }

    private Class<?> nested(String path) throws ClassNotFoundException {
        return loadClass(path.isEmpty() ? name : name + "$" + path.replace('.', '$'));
    }

    private MathException lacks(String member) {
        return new MathException("the source of " + name + " lacks " + member + "; generate it again");
    }

    private static Methods methods(Class<?> holder, String scalar, String bulk, FloatType type, boolean hasFma)
            throws ReflectiveOperationException {
        Class<?> number = type == FloatType.FLOAT ? float.class : double.class;
        return new Methods(
                type,
                hasFma,
                handle(holder.getDeclaredMethod(scalar, number)),
                handle(holder.getDeclaredMethod(bulk, number.arrayType(), number.arrayType())));
    }

    private static MethodHandle handle(Method method) throws IllegalAccessException {
        method.setAccessible(true);
        return MethodHandles.lookup().unreflect(method);
    }
}
