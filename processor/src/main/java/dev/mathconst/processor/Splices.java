package dev.mathconst.processor;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the constants of other classes that are spliced into an annotation, and whose changes Gradle would not follow.
 *
 * <p>When such a constant changes, Gradle generates the class again but does not recompile its users, which keep the old
 * values inlined. It does follow a constant through a field that is written {@code static final}, is not private, and
 * stands directly in the top-level class around the annotation, if that field names the constant itself.
 */
final class Splices {
    private final Trees trees;
    private final TypeElement home;
    private final Set<VariableElement> seen = new HashSet<>();
    private final Set<VariableElement> untracked = new LinkedHashSet<>();

    private Splices(Trees trees, TypeElement home) {
        this.trees = trees;
        this.home = home;
    }

    /** The untracked constants in an annotation, or null if the compiler does not show its source. */
    static @Nullable List<VariableElement> in(Site site, ProcessingEnvironment environment) {
        Trees trees = trees(environment);
        TreePath annotation = trees == null ? null : trees.getPath(site.type(), site.annotation());
        if (trees == null || annotation == null) {
            return null;
        }
        Splices splices = new Splices(trees, topLevel(site.type()));
        splices.scan(annotation, false);
        return List.copyOf(splices.untracked);
    }

    /** Javac gives its trees only for its own environment, which Gradle keeps in a field of a wrapper. */
    private static @Nullable Trees trees(ProcessingEnvironment environment) {
        try {
            return Trees.instance(environment);
        } catch (IllegalArgumentException notJavacs) {
            for (Field field : environment.getClass().getDeclaredFields()) {
                try {
                    if (field.getType() == ProcessingEnvironment.class
                            && field.trySetAccessible()
                            && field.get(environment) instanceof ProcessingEnvironment wrapped) {
                        return trees(wrapped);
                    }
                } catch (IllegalAccessException e) {
                    return null;
                }
            }
            return null;
        }
    }

    /** Gradle follows the other classes' constants that a {@code tracked} expression names, but not those behind it. */
    private void scan(TreePath expression, boolean tracked) {
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void nothing) {
                follow(trees.getElement(getCurrentPath()), tracked);
                return null;
            }

            @Override
            public @Nullable Void visitMemberSelect(MemberSelectTree name, @Nullable Void nothing) {
                follow(trees.getElement(getCurrentPath()), tracked);
                return null;
            }
        }.scan(expression, null);
    }

    private void follow(@Nullable Element element, boolean tracked) {
        if (!(element instanceof VariableElement constant)) {
            return;
        }
        TypeElement owner = topLevel(constant);
        if ((tracked && !owner.equals(home))
                || owner.getQualifiedName().toString().startsWith("java.")
                || !seen.add(constant)) {
            return;
        }
        TreePath declaration = owner.equals(home) ? trees.getPath(constant) : null;
        if (declaration == null || !(declaration.getLeaf() instanceof VariableTree field)) {
            untracked.add(constant);
            return;
        }
        Set<Modifier> written = field.getModifiers().getFlags();
        boolean followed = home.equals(constant.getEnclosingElement())
                && written.containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))
                && !written.contains(Modifier.PRIVATE);
        scan(new TreePath(declaration, field.getInitializer()), followed);
    }

    private static TypeElement topLevel(Element element) {
        Element outer = element.getEnclosingElement();
        return outer instanceof TypeElement ? topLevel(outer) : (TypeElement) element;
    }
}
