package org.gradle.internal.compiler.java;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.File;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.JavaCompiler;

/**
 * Stands in for the one class that Gradle needs for incremental compilation, and that {@code gradle-api} lacks. Gradle
 * loads it by this name. It reports which classes each source holds, and which classes use each class's constants.
 *
 * <p>It follows Gradle's rule: a use is passed on to the user's own users only where it stands in a field that is
 * written {@code static final} and is not private. Any other use, such as one in an annotation, is private.
 */
public final class IncrementalCompileTask implements JavaCompiler.CompilationTask {
    private final JavacTask javac;
    private final Map<String, Set<String>> classesBySource = new HashMap<>();
    private final Consumer<Map<String, Set<String>>> whenDone;

    /** Each of the last two takes the class of a constant, and a class that uses it. */
    public IncrementalCompileTask(
            JavaCompiler.CompilationTask task,
            Function<File, Optional<String>> sourceName,
            Consumer<String> beforeWriting,
            Consumer<Map<String, Set<String>>> whenDone,
            BiConsumer<String, String> passedOnUse,
            BiConsumer<String, String> privateUse) {
        this.javac = (JavacTask) task;
        this.whenDone = whenDone;
        javac.addTaskListener(new TaskListener() {
            @Override
            public void started(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.GENERATE) {
                    String type = name(event.getTypeElement());
                    beforeWriting.accept(type);
                    sourceName
                            .apply(new File(event.getSourceFile().toUri()))
                            .ifPresent(source -> classesBySource
                                    .computeIfAbsent(source, key -> new TreeSet<>())
                                    .add(type));
                }
            }

            @Override
            public void finished(TaskEvent event) {
                TreePath type = event.getKind() == TaskEvent.Kind.ANALYZE
                        ? Trees.instance(javac).getPath(event.getTypeElement())
                        : null;
                if (type != null) {
                    new Uses(passedOnUse, privateUse).scan(type, privateUse);
                }
            }
        });
    }

    private final class Uses extends TreePathScanner<Void, BiConsumer<String, String>> {
        private final BiConsumer<String, String> passedOnUse;
        private final BiConsumer<String, String> privateUse;
        private String user = "";

        Uses(BiConsumer<String, String> passedOnUse, BiConsumer<String, String> privateUse) {
            this.passedOnUse = passedOnUse;
            this.privateUse = privateUse;
        }

        @Override
        public Void visitClass(ClassTree type, BiConsumer<String, String> use) {
            String outer = user;
            user = name(element());
            privateUse.accept(user, user);
            super.visitClass(type, privateUse);
            user = outer;
            return null;
        }

        @Override
        public Void visitVariable(VariableTree field, BiConsumer<String, String> use) {
            Set<Modifier> written = field.getModifiers().getFlags();
            boolean passedOn =
                    written.containsAll(Set.of(Modifier.STATIC, Modifier.FINAL)) && !written.contains(Modifier.PRIVATE);
            return super.visitVariable(field, passedOn ? passedOnUse : use);
        }

        @Override
        public Void visitIdentifier(IdentifierTree name, BiConsumer<String, String> use) {
            note(use);
            return null;
        }

        @Override
        public Void visitMemberSelect(MemberSelectTree name, BiConsumer<String, String> use) {
            note(use);
            return super.visitMemberSelect(name, use);
        }

        private void note(BiConsumer<String, String> use) {
            if (element() instanceof VariableElement field
                    && field.getKind().isField()
                    && field.getConstantValue() != null) {
                use.accept(name(field.getEnclosingElement()), user);
            }
        }

        private Element element() {
            return Trees.instance(javac).getElement(getCurrentPath());
        }
    }

    private String name(Element type) {
        return javac.getElements().getBinaryName((TypeElement) type).toString();
    }

    @Override
    public Boolean call() {
        try {
            return javac.call();
        } finally {
            whenDone.accept(classesBySource);
        }
    }

    @Override
    public void addModules(Iterable<String> modules) {
        javac.addModules(modules);
    }

    @Override
    public void setProcessors(Iterable<? extends Processor> processors) {
        javac.setProcessors(processors);
    }

    @Override
    public void setLocale(Locale locale) {
        javac.setLocale(locale);
    }
}
