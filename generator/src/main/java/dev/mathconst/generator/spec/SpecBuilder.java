package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Validates a front end's tree into a {@link Spec}, and finds every fault that shows without computing. */
public final class SpecBuilder {
    private static final List<String> SETTINGS =
            List.of("package", "class", "visibility", "digits", "doc", "time_budget", "require_proof", "vector");

    /** Reading an entry can take long too, as {@code 1e1000000} is exact; a short budget is left to the computing. */
    private static final Duration LEAST_READING_TIME = Duration.ofSeconds(10);

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final ExpressionReader expressions = new ExpressionReader(diagnostics);
    private final Map<String, List<SpecEntry>> entries = new LinkedHashMap<>();
    private final Keys keys;
    private final Set<String> lostKeys;

    private SpecBuilder(Node.Group root, Set<String> lostKeys) {
        this.lostKeys = lostKeys;
        List<String> known = new ArrayList<>(SETTINGS);
        known.add(DefinitionReader.SECTION);
        for (EntryReader.Kind kind : EntryReader.Kind.values()) {
            known.add(kind.section());
        }
        keys = new Keys(root.place(), root, "a spec", known, diagnostics);
        keys.excuse(lostKeys);
    }

    public static Reading build(Node.Group root) {
        return build(root, Set.of());
    }

    /** The same for a tree that may lack these keys through a fault that has been reported. */
    static Reading build(Node.Group root, Set<String> lostKeys) {
        return new SpecBuilder(root, lostKeys).build();
    }

    /** A spec whose one entry is this expression, under a name that no expression can use. */
    public static Reading ofExpression(Text text, String name) {
        return ofExpression(text, name, List.of());
    }

    /** The same with definitions, each of the form {@code NAME = formula} or {@code f(x) = formula}. */
    public static Reading ofExpression(Text text, String name, List<Text> definitions) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        ExpressionReader reader = new ExpressionReader(diagnostics);
        for (Text definition : definitions) {
            new DefinitionReader(reader, diagnostics).read(new Node.Scalar(definition));
        }
        Expression value = reader.read(new Node.Scalar(text), name, name, Set.of());
        Heading heading = new Heading(text, "", Map.of());
        int digits = Request.DEFAULT_DIGITS;
        List<SpecEntry> entries = value == null
                ? List.of()
                : List.of(new ConstantEntry(heading, value, Set.of(), ConstantEntry.Type.REAL, digits));
        Text className = Text.of(Spec.UNNAMED, text.origin());
        Spec spec = new Spec(
                "", className, Spec.Visibility.PUBLIC, "", digits, Spec.DEFAULT_TIME_BUDGET, entries, reader.check());
        return new Reading(spec, diagnostics);
    }

    private Reading build() {
        String packageName = packageName();
        Text className = className();
        Spec.Visibility visibility = keys.option("visibility", Spec.Visibility.PUBLIC);
        String doc = keys.string("doc");
        int digits = keys.integer("digits", 1, Limits.DIGITS).orElse(Request.DEFAULT_DIGITS);
        Duration timeBudget = timeBudget();
        boolean requireProof = keys.flag("require_proof");
        boolean vector = keys.flag("vector");
        Duration readingTime = timeBudget.compareTo(LEAST_READING_TIME) < 0 ? LEAST_READING_TIME : timeBudget;
        for (EntryReader.Kind kind : EntryReader.Kind.values()) {
            section(kind, digits, readingTime);
        }
        Node definitions = keys.node(DefinitionReader.SECTION);
        if (definitions != null) {
            Budget.within(readingTime, () -> {
                new DefinitionReader(expressions, diagnostics).read(definitions);
                return definitions;
            });
        }
        lostKeys.forEach(expressions::defineIfLost);
        Expressions checked = expressions.check();
        entries.keySet().removeIf(expressions::isFaulty);
        // Past that many faults the expressions are no longer checked.
        List<SpecEntry> sound = diagnostics.size() > Reading.MOST_DIAGNOSTICS
                ? List.of()
                : entries.values().stream().flatMap(List::stream).toList();
        return new Reading(
                new Spec(
                        packageName,
                        className,
                        visibility,
                        doc,
                        digits,
                        timeBudget,
                        requireProof,
                        vector,
                        sound,
                        checked),
                diagnostics);
    }

    private String packageName() {
        Text name = keys.text("package");
        if (name == null || name.length() == 0) {
            return "";
        }
        int start = 0;
        for (String part : name.value().split("\\.", -1)) {
            String fault = JavaNames.fault(name.slice(start, start + part.length()));
            if (fault != null) {
                boolean word = JavaNames.isIdentifier(part);
                keys.fail(
                        word ? fault : name.quoted() + " is not a package name, which is Java names joined by dots",
                        word ? name.slice(start, start + part.length()) : name);
                return "";
            }
            start += part.length() + 1;
        }
        if ((name.value() + ".").startsWith("java.")) {
            keys.fail("the JVM loads no class of yours in a package under 'java'; choose another", name);
        }
        return name.value();
    }

    private Text className() {
        keys.require("the spec is missing the key 'class'; add one such as class = \"MyMath\" at its top", "class");
        Text name = keys.text("class");
        if (name == null) {
            return Text.of(Spec.UNNAMED, keys.place("class").origin());
        }
        String fault = JavaNames.classFault(name);
        if (fault != null) {
            keys.fail(fault, name);
            return Text.of(Spec.UNNAMED, name.origin());
        }
        return name;
    }

    private Duration timeBudget() {
        Text text = keys.text("time_budget");
        if (text != null) {
            try {
                return TimeBudgets.parse(text.value());
            } catch (MathException e) {
                keys.fail(e.getMessage(), text);
            }
        }
        return Spec.DEFAULT_TIME_BUDGET;
    }

    private void section(EntryReader.Kind kind, int digits, Duration timeBudget) {
        Node node = keys.node(kind.section());
        if (node == null) {
            return;
        }
        if (!(node instanceof Node.Group group)) {
            String form = kind == EntryReader.Kind.CONSTANTS ? "[constants]" : "[" + kind.section() + ".name]";
            keys.fail(kind.section() + " holds entries by name; write them under " + form, node.place());
            return;
        }
        Set<String> names = new HashSet<>();
        for (Node.Member member : group.members()) {
            if (diagnostics.size() > Reading.MOST_DIAGNOSTICS) {
                return;
            }
            Text name = member.key();
            if (!names.add(name.value())) {
                keys.fail("duplicate name " + name.quoted() + ": it is defined twice", name);
            } else if (isNamed(kind, member)) {
                String fault = JavaNames.fault(name);
                if (fault != null) {
                    keys.fail(fault, name);
                }
                EntryReader reader = new EntryReader(kind, member, expressions, lostKeys, diagnostics);
                List<SpecEntry> read = Budget.within(timeBudget, () -> reader.read(digits));
                if (fault == null) {
                    entries.put(EntryReader.id(kind, name.value()), read);
                }
            }
        }
    }

    /** Reports a member that is no entry: a formula without a name, or a key that stands under the wrong heading. */
    private boolean isNamed(EntryReader.Kind kind, Node.Member member) {
        Text name = member.key();
        if (member.value() instanceof Node.Group) {
            return true;
        }
        if (kind != EntryReader.Kind.CONSTANTS && kind.keys().contains(name.value())) {
            keys.fail(
                    name.quoted() + " belongs to an entry; put it under a heading such as [" + kind.section()
                            + ".name]",
                    name);
            return false;
        }
        if (kind == EntryReader.Kind.CONSTANTS
                && !name.equals(member.value().place())
                && name.value().matches("\\w+\\(.*\\)")) {
            keys.fail(name.quoted() + " is a function, and no constant; put it under [definitions]", name);
            expressions.defineIfLost(name.value().substring(0, name.value().indexOf('(')));
            return false;
        }
        if (!JavaNames.isIdentifier(name.value()) && name.equals(member.value().place())) {
            keys.fail("this formula needs a name; write it as NAME = formula", name);
            return false;
        }
        if (isSetting(name.value())) {
            diagnostics.add(misplacedSetting(name));
        }
        return true;
    }

    /** Whether this is a setting whose value would pass for a formula. */
    static boolean isSetting(String name) {
        return Set.of("digits", "time_budget", "require_proof").contains(name);
    }

    static Diagnostic misplacedSetting(Text name) {
        return Diagnostic.warning(
                name.quoted() + " is the name of an entry here; as a setting it must stand above the first heading",
                name);
    }
}
