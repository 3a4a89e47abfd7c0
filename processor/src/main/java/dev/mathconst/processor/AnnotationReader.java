package dev.mathconst.processor;

import dev.mathconst.generator.spec.Node;
import dev.mathconst.generator.spec.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Turns one {@code @MathConstants} into the generator's tree of keys. An element of an annotation is the key of the
 * same name, so a new key needs no code here.
 */
final class AnnotationReader {
    private final Site root;
    private final List<Node.Member> members = new ArrayList<>();
    private @Nullable Site unresolved;

    /** A {@code timeBudget} that is not null replaces the annotation's own. */
    AnnotationReader(Site root, String packageName, @Nullable Text timeBudget) {
        this.root = root;
        Map<String, Site> given = elements(root);
        setting("package", null, packageName);
        setting("class", given.remove("className"), root.type().getSimpleName() + "Math");
        setting("visibility", given.remove("visibility"), isPublic(root.type()) ? "public" : "package");
        if (timeBudget != null) {
            given.remove("timeBudget");
            members.add(Node.Member.of("timeBudget", timeBudget));
        }

        List<Node.Member> constants = new ArrayList<>();
        for (Site line : items(given.remove("value"))) {
            constants.add(Node.Member.declaration(node(line).place()));
        }
        constants.addAll(entries(given.remove("constants")));
        section("constants", constants);
        for (String section : List.of("polynomials", "approximations", "functions", "powers", "filters")) {
            section(section, entries(given.remove(section)));
        }
        members.addAll(members(given));
    }

    Node.Group tree() {
        return new Node.Group(root.text(""), members);
    }

    /** A value that the compiler could not work out, perhaps since it names a class that is still to be generated. */
    @Nullable
    Site unresolved() {
        return unresolved;
    }

    private static boolean isPublic(@Nullable Element type) {
        return !(type instanceof TypeElement)
                || (type.getModifiers().contains(Modifier.PUBLIC) && isPublic(type.getEnclosingElement()));
    }

    private void setting(String key, @Nullable Site given, String otherwise) {
        members.add(Node.Member.of(
                key, given == null ? root.text(otherwise) : node(given).place()));
    }

    private void section(String key, List<Node.Member> entries) {
        members.add(new Node.Member(root.text(key), new Node.Group(root.text(""), entries)));
    }

    private List<Node.Member> entries(@Nullable Site array) {
        List<Node.Member> entries = new ArrayList<>();
        for (Site item : items(array)) {
            if (!(content(item) instanceof AnnotationMirror annotation)) {
                unresolved = item;
                continue;
            }
            Site entry = new Site(root.type(), annotation, null);
            Map<String, Site> given = elements(entry);
            Site name = given.remove("name");
            entries.add(new Node.Member(
                    name == null ? entry.text("") : node(name).place(),
                    new Node.Group(entry.text(""), members(given))));
        }
        return entries;
    }

    private List<Node.Member> members(Map<String, Site> given) {
        List<Node.Member> keys = new ArrayList<>();
        for (Map.Entry<String, Site> element : given.entrySet()) {
            keys.add(new Node.Member(element.getValue().text(element.getKey()), node(element.getValue())));
        }
        return keys;
    }

    private Node node(Site site) {
        Object content = content(site);
        if (content instanceof List<?>) {
            List<Node> nodes = new ArrayList<>();
            for (Site item : items(site)) {
                nodes.add(node(item));
            }
            return new Node.Array(site.text(""), nodes);
        }
        // Both javac and ECJ hand over this text for a value that has none. No valid formula looks like it.
        if (content == null || content.equals("<error>")) {
            unresolved = site;
        }
        return new Node.Scalar(site.text(String.valueOf(content)));
    }

    /** The elements that are written out, but for those that spell out a default that stands for "not given". */
    private static Map<String, Site> elements(Site site) {
        Map<String, Site> elements = new LinkedHashMap<>();
        for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> element :
                site.annotation().getElementValues().entrySet()) {
            Site value = site.at(element.getValue());
            AnnotationValue standard = element.getKey().getDefaultValue();
            Object content = content(value);
            boolean blank = "".equals(content)
                    || (content instanceof Integer number && number <= 0)
                    || (content instanceof List<?> list && list.isEmpty());
            if (!blank || standard == null || !standard.getValue().equals(content)) {
                elements.put(element.getKey().getSimpleName().toString(), value);
            }
        }
        return elements;
    }

    private static List<Site> items(@Nullable Site array) {
        if (array == null) {
            return List.of();
        }
        if (!(content(array) instanceof List<?> values)) {
            return List.of(array);
        }
        List<Site> items = new ArrayList<>();
        for (Object value : values) {
            items.add(array.at((AnnotationValue) value));
        }
        return items;
    }

    private static @Nullable Object content(Site site) {
        AnnotationValue value = site.value();
        return value == null ? null : value.getValue();
    }
}
