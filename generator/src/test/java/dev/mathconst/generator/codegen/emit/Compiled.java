package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.math.number.FloatType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A generated class {@code sample.Sample}, compiled in memory with every warning an error. */
final class Compiled extends ClassLoader {
    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    private Compiled() {}

    static ClassModel model(List<? extends Member> members) {
        return new ClassModel("sample", "Sample", true, "sample.toml", "", 110, List.copyOf(members));
    }

    static Compiled of(int release, List<? extends Member> members) {
        return of(release, Map.of("Sample", JavaSource.of(model(members))));
    }

    static Compiled of(int release, Map<String, String> sources) {
        Compiled compiled = new Compiled();
        List<JavaFileObject> files = new ArrayList<>();
        sources.forEach((name, source) -> files.add(
                new SimpleJavaFileObject(URI.create("memory:/" + name + ".java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return source;
                    }
                }));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = List.of(
                "--release", "" + release, "-Xlint:all,-options", "-Xdoclint:all/protected", "-proc:none", "-cp", "");
        try (JavaFileManager manager = compiled.manager(compiler)) {
            compiler.getTask(null, manager, diagnostics, options, null, files).call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(diagnostics.getDiagnostics().stream().limit(5).toList()).isEmpty();
        return compiled;
    }

    private JavaFileManager manager(JavaCompiler compiler) {
        return new ForwardingJavaFileManager<JavaFileManager>(compiler.getStandardFileManager(null, null, null)) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/" + name + ".class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!classes.containsKey(name)) {
            throw new ClassNotFoundException(name);
        }
        byte[] bytes = classes.get(name).toByteArray();
        return defineClass(name, bytes, 0, bytes.length);
    }

    Runnable runnable(String className) {
        try {
            return loadClass(className)
                    .asSubclass(Runnable.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(className, e);
        }
    }

    long loadedClasses() {
        return classes.keySet().stream()
                .filter(name -> findLoadedClass(name) != null)
                .count();
    }

    /** The value of a field such as {@code Floats.PI}. */
    Object field(String path) {
        try {
            Field field = holder(path).getField(path.substring(path.indexOf('.') + 1));
            return field.get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(path, e);
        }
    }

    /** Calls a method such as {@code Floats.p3}. Boxes stand for their primitives. */
    Object call(String path, Object... arguments) {
        Map<Class<?>, Class<?>> primitives = Map.of(
                Double.class, double.class, Float.class, float.class, Integer.class, int.class, Long.class, long.class);
        Class<?>[] types = Arrays.stream(arguments)
                .map(argument -> primitives.getOrDefault(argument.getClass(), argument.getClass()))
                .toArray(Class<?>[]::new);
        try {
            Method method = holder(path).getMethod(path.substring(path.indexOf('.') + 1), types);
            return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(path, e);
        }
    }

    double scalar(FloatType type, String name, double x) {
        return type == FloatType.FLOAT ? (Float) call("Floats." + name, (float) x) : (Double) call(name, x);
    }

    /** Calls the bulk method with offsets, on two arrays or within one, and returns the whole output array. */
    double[] bulk(
            FloatType type, String name, double[] in, int inOffset, int outOffset, int length, boolean sameArray) {
        double[] out = in.clone();
        if (type == FloatType.DOUBLE) {
            call(name, sameArray ? out : in, inOffset, out, outOffset, length);
            return out;
        }
        float[] floats = new float[in.length];
        for (int i = 0; i < in.length; i++) {
            floats[i] = (float) in[i];
        }
        call("Floats." + name, sameArray ? floats : floats.clone(), inOffset, floats, outOffset, length);
        Arrays.setAll(out, i -> floats[i]);
        return out;
    }

    private Class<?> holder(String path) throws ClassNotFoundException {
        return loadClass("sample.Sample" + (path.contains(".") ? "$" + path.substring(0, path.indexOf('.')) : ""));
    }
}
