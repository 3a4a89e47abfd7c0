package dev.mathconst.processor;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic.Kind;

/**
 * Generates a class for each type with {@code @MathConstants}. {@code -Amathconst.report=FILE} also writes an HTML report
 * on them, {@code -Amathconst.timeBudget=30s} sets the time that each entry may take, and {@code -Amathconst.cache=DIR}
 * places the cache of costly entries, or with {@code off} does without it.
 *
 * <p>A compiler that searches its path finds {@link MarkingProcessor} instead. This class is for a build that names its
 * processors. It runs without {@link MarkClaimer}, so it leaves out the marks of which javac would warn.
 */
public sealed class MathConstantsProcessor extends AbstractProcessor permits MarkingProcessor {
    private static final String ANNOTATION = "dev.mathconst.MathConstants";
    private static final String REPORT = "mathconst.report";
    private static final String TIME_BUDGET = "mathconst.timeBudget";
    private static final String CACHE = "mathconst.cache";

    /** A type that waits for a later round. It is kept by name, since its element does not outlive this one. */
    private record Waiting(String module, String type) {}

    private final List<Waiting> waiting = new ArrayList<>();
    private final List<Generation> generations = new ArrayList<>();
    private final Set<String> printed = new HashSet<>();
    private final SourceFiles files;

    /** Called by the compiler, once for each compilation. */
    public MathConstantsProcessor() {
        this(false);
    }

    MathConstantsProcessor(boolean marks) {
        files = new SourceFiles(marks);
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(ANNOTATION);
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(REPORT, TIME_BUDGET, CACHE);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    /** Claims the annotation: {@code -Xlint:processing} warns of one that no processor claims. */
    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        try {
            files.notice(round.getRootElements());
            for (TypeElement type : types(annotations, round)) {
                for (AnnotationMirror annotation : type.getAnnotationMirrors()) {
                    if (annotation.getAnnotationType().asElement() instanceof TypeElement declared
                            && declared.getQualifiedName().contentEquals(ANNOTATION)) {
                        guarded(new Site(type, annotation, null), round);
                    }
                }
            }
            if (round.processingOver()
                    && !round.errorRaised()
                    && processingEnv.getOptions().containsKey(REPORT)) {
                print(ReportFile.write(processingEnv, REPORT, generations));
            }
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            processingEnv.getMessager().printMessage(Kind.ERROR, failure(e));
        }
        return true;
    }

    private List<TypeElement> types(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Elements elements = processingEnv.getElementUtils();
        List<TypeElement> types = new ArrayList<>();
        for (Waiting name : waiting) {
            ModuleElement module = name.module.isEmpty() ? null : elements.getModuleElement(name.module);
            types.add(module == null ? elements.getTypeElement(name.type) : elements.getTypeElement(module, name.type));
        }
        waiting.clear();
        for (TypeElement annotation : annotations) {
            types.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)));
        }
        return types;
    }

    private void guarded(Site site, RoundEnvironment round) {
        try {
            generate(site, round);
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            site.print(processingEnv.getMessager(), Kind.ERROR, failure(e));
        }
    }

    private void generate(Site site, RoundEnvironment round) {
        TypeElement type = site.type();
        String packageName = processingEnv
                .getElementUtils()
                .getPackageOf(type)
                .getQualifiedName()
                .toString();
        String budget = processingEnv.getOptions().get(TIME_BUDGET);
        AnnotationReader reader =
                new AnnotationReader(site, packageName, budget == null ? null : Text.of(budget, "-A" + TIME_BUDGET));
        Site unresolved = reader.unresolved();
        if (unresolved == null) {
            Generation generation = Generator.generate(
                    reader.tree(),
                    type.getSimpleName().toString(),
                    Objects.requireNonNullElse(processingEnv.getOptions().get(CACHE), ""));
            print(generation.diagnostics());
            if (generation.succeeded()) {
                files.write(processingEnv, site, generation);
                generation.companion().ifPresent(companion -> writeCompanion(site, companion));
                generations.add(generation);
            }
        } else if (!round.processingOver()) {
            waiting.add(new Waiting(moduleName(type), type.getQualifiedName().toString()));
        } else if (!round.errorRaised()) {
            unresolved.print(
                    processingEnv.getMessager(),
                    Kind.ERROR,
                    "this value names something that does not exist, and that no processor has generated");
        }
    }

    private void writeCompanion(Site site, Generation companion) {
        if (processingEnv.getElementUtils().getTypeElement("jdk.incubator.vector.FloatVector") == null) {
            site.print(
                    processingEnv.getMessager(),
                    Kind.ERROR,
                    "vector = true needs the Vector API; compile for Java 17 or later, with --add-modules"
                            + " jdk.incubator.vector");
        } else {
            files.write(processingEnv, site, companion);
        }
    }

    private String moduleName(Element type) {
        ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
        return module == null ? "" : module.getQualifiedName().toString();
    }

    private void print(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            Kind kind = diagnostic.isError() ? Kind.ERROR : Kind.WARNING;
            if (diagnostic.origin() instanceof Site site) {
                site.print(processingEnv.getMessager(), kind, diagnostic.detail());
            } else if (printed.add(diagnostic.toString())) {
                String location = diagnostic.location();
                processingEnv
                        .getMessager()
                        .printMessage(kind, (location.isEmpty() ? "" : location + ": ") + diagnostic.detail());
            }
        }
    }

    private static String failure(Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            return "mathconst ran out of memory; give the compiler more with -J-Xmx";
        }
        StackTraceElement[] trace = cause.getStackTrace();
        return "mathconst failed, which is a bug in it: " + cause + (trace.length == 0 ? "" : " in " + trace[0]);
    }
}
