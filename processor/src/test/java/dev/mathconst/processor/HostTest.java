package dev.mathconst.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.mathconst.processor.Compilations.compile;
import static dev.mathconst.processor.Compilations.source;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a build tool that hosts the processor relies on. */
final class HostTest {
    private static final JavaFileObject PLAIN = source("Plain", "@MathConstants(\"pi\") final class Plain {}");

    @Test
    void twoCompilationsAtOnceAgreeWithTheirRunsAloneAndLeaveNothing() throws Exception {
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        List<Path> files = workingFolder();

        FutureTask<String> other = new FutureTask<>(() -> special(30));
        Thread thread = new Thread(other);
        thread.start();
        String mine = special(60);
        thread.join();

        assertThat(other.get()).isEqualTo(special(30));
        assertThat(mine).isEqualTo(special(60));
        assertThat(threads).containsAtLeastElementsIn(Thread.getAllStackTraces().keySet());
        assertThat(workingFolder()).containsExactlyElementsIn(files);
    }

    @Test
    void eachFileHasItsTypeAsItsOnlyOriginatingElement() {
        List<String> origins = new ArrayList<>();

        Compilation compilation = withFiler(arguments -> {
            for (Element origin : (Element[]) arguments[1]) {
                origins.add(origin.toString());
            }
            return arguments;
        });

        assertThat(compilation).succeeded();
        assertThat(origins).containsExactly("test.Plain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cfg.RATE      | ''                                                                | test.Cfg
            2 * RATE      | ''                                                                | test.Cfg
            Cfg.In.DEPTH  | ''                                                                | test.Cfg.In
            Long.SIZE     | ''                                                                | ''
            Outer.OWN     | static final int OWN = Cfg.RATE;                                  | ''
            Outer.OWN     | private static final int OWN = 3;                                 | ''
            Outer.OWN     | private static final int TWO = Cfg.RATE, OWN = TWO;               | test.Cfg
            Outer.OWN     | private static final int A = Cfg.RATE; static final int OWN = A;  | test.Cfg
            Outer.OWN     | interface Deep { int A = RATE; } static final int OWN = Deep.A;   | test.Cfg
            Outer.OWN + RATE | static final int OWN = Cfg.RATE;                               | test.Cfg
            Deep.OWN      | static class Deep { static final int OWN = Cfg.RATE; }            | test.Cfg
            Deep.OWN      | static final int A = Cfg.RATE; interface Deep { int OWN = A; }    | ''
            """)
    void aSplicedConstantThatGradleWouldNotFollowIsAnOriginToo(String splice, String members, String others) {
        List<String> origins = new ArrayList<>();
        Host host = new Host(arguments -> {
            Stream.of((Element[]) arguments[1]).forEach(origin -> origins.add(origin.toString()));
            return arguments;
        });

        Compilation compilation = Compilations.compiler(host)
                .compile(
                        source("Cfg", "class Cfg { static final int RATE = 8; interface In { int DEPTH = 2; } }"),
                        source("Outer", """
                                import static test.Cfg.RATE;
                                class Outer { %s @MathConstants("int N = " + (%s)) interface Inner {} }
                                """.formatted(members, splice)));

        assertThat(compilation).succeededWithoutWarnings();
        assertThat(String.join(" ", origins)).isEqualTo(("test.Outer.Inner " + others).strip());
    }

    @Test
    void noExceptionReachesTheCompiler() {
        Compilation compilation = withFiler(arguments -> {
            throw new IllegalStateException("out of order");
        });

        assertThat(compilation).hadErrorContaining("out of order").inFile(PLAIN).onLine(2);
    }

    @Test
    void oneReportCoversEveryClass(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("new folder/report.html");

        Compilation compilation =
                reporting(report).compile(PLAIN, source("Other", "@MathConstants(\"catalan\") final class Other {}"));

        assertThat(compilation).succeededWithoutWarnings();
        assertThat(Files.readString(report)).contains("PlainMath");
        assertThat(Files.readString(report)).contains("CATALAN");
        assertThat(reporting(report).compile(PLAIN)).succeededWithoutWarnings();
    }

    @Test
    void theReportReplacesNoFileOfTheUsers(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("index.html"), "mine");

        assertThat(reporting(page).compile(PLAIN)).hadErrorContaining("index.html");
        assertThat(Files.readString(page)).isEqualTo("mine");
    }

    private static Compiler reporting(Path report) {
        return Compiler.javac()
                .withProcessors(new MathConstantsProcessor())
                .withOptions("-Amathconst.report=" + report);
    }

    private static String special(int digits) throws IOException {
        Compilation compilation = compile(source("Special", """
                @MathConstants(value = {"W = lambert_w0(1)", "G = tgamma(1/3)", "T = [sin(k) for k in 0..300]"}, digits = %d)
                final class Special {}
                """.formatted(digits)));
        assertThat(compilation).succeededWithoutWarnings();
        return Compilations.text(compilation, "test.SpecialMath");
    }

    private static List<Path> workingFolder() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(""))) {
            return files.toList();
        }
    }

    private static Compilation withFiler(UnaryOperator<Object[]> onCreate) {
        return Compilations.compiler(new Host(onCreate)).compile(PLAIN);
    }

    private record Wrapper(ProcessingEnvironment real, Filer getFiler) implements ProcessingEnvironment {
        @Override
        public Map<String, String> getOptions() {
            return real.getOptions();
        }

        @Override
        public Messager getMessager() {
            return real.getMessager();
        }

        @Override
        public Elements getElementUtils() {
            return real.getElementUtils();
        }

        @Override
        public Types getTypeUtils() {
            return real.getTypeUtils();
        }

        @Override
        public SourceVersion getSourceVersion() {
            return real.getSourceVersion();
        }

        @Override
        public Locale getLocale() {
            return real.getLocale();
        }
    }

    /** Runs the processor with a filer of its own, as Gradle does. */
    @SupportedAnnotationTypes("dev.mathconst.MathConstants")
    private static final class Host extends AbstractProcessor {
        private final MathConstantsProcessor guest = new MathConstantsProcessor();
        private final UnaryOperator<Object[]> onCreate;

        Host(UnaryOperator<Object[]> onCreate) {
            this.onCreate = onCreate;
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public synchronized void init(ProcessingEnvironment real) {
            super.init(real);
            ClassLoader loader = Host.class.getClassLoader();
            Object filer = Proxy.newProxyInstance(loader, new Class<?>[] {Filer.class}, (proxy, method, arguments) -> {
                boolean creates = method.getName().equals("createSourceFile");
                return method.invoke(real.getFiler(), creates ? onCreate.apply(arguments) : arguments);
            });
            guest.init(new Wrapper(real, (Filer) filer));
        }

        @Override
        @SuppressWarnings("DoNotClaimAnnotations")
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            return guest.process(annotations, round);
        }
    }
}
