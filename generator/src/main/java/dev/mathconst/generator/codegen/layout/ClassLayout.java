package dev.mathconst.generator.codegen.layout;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Names;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The generated class while it is filled: its holders, its private helper classes, and what stands in its way. */
public final class ClassLayout {
    private static final List<Precision> NESTED = List.of(Precision.FLOAT, Precision.LOW, Precision.BIG);

    private final ClassModel model;
    private final Map<Precision, Holder> holders = new EnumMap<>(Precision.class);
    private final Map<Holder, String> helpers = new LinkedHashMap<>();
    private final Map<String, Holder> sharedHelpers = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<String> fieldNames = new TreeSet<>();
    private final Map<String, Conflict> conflicts = new LinkedHashMap<>();
    private final Support support = new Support(this);
    private final Storage storage = new Storage(this);
    private final Scratch scratch = new Scratch(this);
    private final ClassName marker;
    private final @Nullable ClassLayout companion;

    /** The class whose companion this is. */
    private final @Nullable ClassLayout principal;

    private String entry = "";
    private int objects;

    public ClassLayout(ClassModel model) {
        this(model, null);
    }

    private ClassLayout(ClassModel model, @Nullable ClassLayout principal) {
        this.model = model;
        this.principal = principal;
        if (principal != null) {
            taken.add(Names.key(principal.model.className()));
        }
        taken.add(Names.key(model.className()));
        for (Member member : model.members()) {
            taken.add(Names.key(member.name()));
        }
        marker = ClassName.get(model.packageName(), model.className(), fresh("Generated"));
        holders.put(Precision.DOUBLE, new Holder(this, model.className()));
        for (Precision precision : NESTED) {
            holders.put(precision, new Holder(this, nestedName(precision)));
        }
        companion = model.vector()
                ? new ClassLayout(
                        new ClassModel(
                                model.packageName(),
                                companionName(model.className()),
                                model.isPublic(),
                                model.origin(),
                                "",
                                model.digits(),
                                List.of()),
                        this)
                : null;
    }

    /** The name of the class on the Vector API that goes with a class. */
    public static String companionName(String className) {
        return className + "Vectors";
    }

    /** The class on the Vector API, if one is asked for. Its conflicts count as this one's. */
    public Optional<ClassLayout> companion() {
        return Optional.ofNullable(companion);
    }

    /** The nested class for a precision; empty for the one that the class itself holds. */
    public static String nestedName(Precision precision) {
        return switch (precision) {
            case DOUBLE -> "";
            case FLOAT -> "Floats";
            case LOW -> "Low";
            case BIG -> "Big";
        };
    }

    /** The class itself for {@code DOUBLE}, and otherwise {@code Floats}, {@code Low} or {@code Big}. */
    public Holder holder(Precision precision) {
        return Objects.requireNonNull(holders.get(precision));
    }

    public Holder holder(FloatType type) {
        return holder(type == FloatType.FLOAT ? Precision.FLOAT : Precision.DOUBLE);
    }

    /** A new private class, named {@code name} or nearly so. It is loaded on first use, and left out if it stays empty. */
    public Holder helper(String name, String html) {
        Holder helper = new Holder(this, fresh(name));
        helpers.put(helper, html);
        holder(Precision.DOUBLE).charge(3);
        return helper;
    }

    /** The one helper of this name, which all entries use. */
    public Holder shared(String name, String html) {
        return sharedHelpers.computeIfAbsent(name, absent -> helper(name, html));
    }

    /** Starts a class that coverage and lint tools know as generated: they look for an annotation of such a name. */
    public TypeSpec.Builder newClass(String name) {
        return TypeSpec.classBuilder(name).addAnnotation(marker);
    }

    public Support support() {
        return support;
    }

    public Scratch scratch() {
        return scratch;
    }

    /** The name of a holder as a type. */
    public ClassName type(Holder holder) {
        ClassName outer = ClassName.get(model.packageName(), model.className());
        return holder.equals(holder(Precision.DOUBLE)) ? outer : outer.nestedClass(holder.name());
    }

    public Storage storage() {
        return storage;
    }

    /** Names the entry to which the members and conflicts from now on belong. */
    public void begin(String entryName) {
        entry = entryName;
        companion().ifPresent(other -> other.begin(entryName));
    }

    String entry() {
        return entry;
    }

    public void refuse(String message) {
        conflicts.putIfAbsent(entry, new Conflict(entry, null, message));
    }

    void collide(String other, String member) {
        String message = other + " and " + entry + " would both generate " + member + "; rename one of them";
        conflicts.putIfAbsent(entry, new Conflict(entry, other, message));
    }

    void declared(String field) {
        if (field.equals("java")) {
            refuse("a field named java would hide the JDK's packages; rename the entry");
        }
        if (isHolderName(field)) {
            refuse("a field named " + field + " would hide the nested class of that name; rename the entry");
        }
        fieldNames.add(field);
    }

    void checkNested(String type) {
        if (isHolderName(type) || type.equals(model.className())) {
            refuse("the nested class " + type + " would clash with the class of that name; rename the entry");
        }
    }

    /** Counts an object that the static initializer of the class itself must make. */
    public void countObject() {
        if (++objects == Holder.INITIALIZER_LIMIT + 1) {
            refuse("one class can initialize " + Limits.grouped(Holder.INITIALIZER_LIMIT)
                    + " BigInteger constants; gather them in a table, which has no such limit");
        }
    }

    /** What stands in the way, once every entry is in. */
    public List<Conflict> conflicts() {
        begin("");
        for (Precision precision : NESTED) {
            if (!holder(precision).isEmpty() && holder(precision).name().equals(model.className())) {
                refuse("the class cannot be named " + model.className() + ", as it holds a nested class of that name");
            }
        }
        if (model.className().equals("java")) {
            refuse("a class named java would hide the JDK's packages");
        }
        companion().ifPresent(other -> other.conflicts.forEach(conflicts::putIfAbsent));
        return List.copyOf(conflicts.values());
    }

    public TypeSpec build() {
        Holder main = holder(Precision.DOUBLE);
        TypeSpec.Builder type = newClass(model.className())
                .addJavadoc(Docs.of(model.doc(), summary()).build())
                .addModifiers(Modifier.FINAL)
                // Error Prone wants the digits that JDK 17 prints, which are not always the shortest, and ECJ
                // warns of any narrower name for that check.
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "$S", "all")
                        .build())
                .addFields(main.fields())
                .addMethod(constructor())
                // A field named like a JDK class would hide it, unless that is written in full.
                .alwaysQualify(fieldNames.toArray(new String[0]));
        if (model.isPublic()) {
            type.addModifiers(Modifier.PUBLIC);
        }
        main.addCode(type);
        for (Precision precision : NESTED) {
            if (!holder(precision).isEmpty()) {
                addHolder(type, precision);
            }
        }
        for (Map.Entry<Holder, String> helper : helpers.entrySet()) {
            Holder members = helper.getKey();
            if (!members.isEmpty()) {
                type.addType(members.addCode(newClass(members.name()))
                        .addJavadoc(Docs.of(helper.getValue()).build())
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .addFields(members.fields())
                        .build());
            }
        }
        return type.addType(TypeSpec.annotationBuilder(marker)
                        .addJavadoc(Docs.of("Marks these classes as generated, without a dependency.")
                                .build())
                        .build())
                .build();
    }

    private String summary() {
        return principal == null
                ? "Numbers and functions generated from " + Docs.code(model.origin())
                        + ". Each constant is the number of its type that is nearest to the true value."
                : "The functions of " + Docs.code(principal.model.className())
                        + " on the Vector API, with the same bits. Compile and run it with"
                        + " {@code --add-modules jdk.incubator.vector}.";
    }

    private void addHolder(TypeSpec.Builder outer, Precision precision) {
        Holder holder = holder(precision);
        String html = switch (precision) {
            case FLOAT ->
                principal == null
                        ? "The entries in {@code float}, each rounded once from its true value."
                        : "The functions in {@code float}.";
            case LOW -> "What each {@code double} leaves over: the two together carry about 32 digits.";
            default -> "The entries as {@code BigDecimal}, loaded on first use.";
        };
        TypeSpec.Builder type = newClass(holder.name());
        List<FieldSpec> fields = holder.fields();
        // A static initializer has room for only so many objects; the rest are inherited.
        while (precision == Precision.BIG && fields.size() > Holder.INITIALIZER_LIMIT) {
            String part = fresh("BigPart");
            outer.addType(type.superclass(ClassName.get(model.packageName(), model.className(), part))
                    .addFields(fields.subList(0, Holder.INITIALIZER_LIMIT))
                    .addJavadoc(Docs.of(html).build())
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .addMethod(constructor())
                    .build());
            fields = fields.subList(Holder.INITIALIZER_LIMIT, fields.size());
            type = newClass(part);
            html = "More members of {@code Big}, which inherits them.";
        }
        if (fields.size() == holder.fields().size()) {
            type.addModifiers(Modifier.FINAL);
        }
        type.addJavadoc(Docs.of(html).build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addFields(fields)
                .addMethod(constructor());
        outer.addType(holder.addCode(type).build());
    }

    private static MethodSpec constructor() {
        return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build();
    }

    private static boolean isHolderName(String name) {
        return name.equals("Floats") || name.equals("Low") || name.equals("Big");
    }

    private String fresh(String name) {
        String candidate = name;
        for (int number = 2; !taken.add(Names.key(candidate)); number++) {
            candidate = name + number;
        }
        return candidate;
    }
}
