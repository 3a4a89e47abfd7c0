package dev.mathconst.generator.codegen.layout;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Head;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** The members of one class in the generated file, with a watch on their names and on the class file's limits. */
public final class Holder {
    /** A class file has 65,535 constants; the rest is room for what the estimates miss. */
    private static final int POOL_LIMIT = 64_000;

    /** Objects that one static initializer can make within its 65,535 bytes. */
    static final int INITIALIZER_LIMIT = 4_000;

    private static final Set<String> OBJECT_METHODS = Set.of(
            "clone()",
            "finalize()",
            "getClass()",
            "hashCode()",
            "notify()",
            "notifyAll()",
            "toString()",
            "wait()",
            "wait(long)");

    private final ClassLayout layout;
    private final String name;
    private final List<FieldSpec> fields = new ArrayList<>();
    private final List<MethodSpec> methods = new ArrayList<>();
    private final List<TypeSpec> types = new ArrayList<>();
    private final Map<String, String> owners = new HashMap<>();
    private final Set<Object> shared = new HashSet<>();
    private int pool;

    Holder(ClassLayout layout, String name) {
        this.layout = layout;
        this.name = name;
    }

    public String name() {
        return name;
    }

    public void add(FieldSpec field) {
        claim(field.name(), field.name());
        layout.declared(field.name());
        charge(field.type().isPrimitive() ? 3 : 5);
        fields.add(field);
    }

    public void add(MethodSpec method) {
        StringJoiner signature = new StringJoiner(", ", method.name() + "(", ")");
        for (ParameterSpec parameter : method.parameters()) {
            signature.add(parameter.type().toString());
        }
        if (OBJECT_METHODS.contains(signature.toString()) || method.name().equals("yield")) {
            layout.refuse("the method " + signature + " would clash with Java's own; rename the entry");
        }
        claim(signature.toString(), "the method " + signature);
        charge(5);
        methods.add(method);
    }

    public void add(TypeSpec type) {
        String typeName = Objects.requireNonNull(type.name());
        layout.checkNested(typeName);
        // A field of the same name would hide the class, and class files may lie where case is ignored.
        claim(typeName, "the class " + typeName);
        claim("class " + typeName.toUpperCase(Locale.ROOT), "the class " + typeName);
        charge(3);
        types.add(type);
    }

    /** Counts slots of the constant pool that code in this class needs. A double literal takes two. */
    public void charge(int slots) {
        if (pool <= POOL_LIMIT && pool + slots > POOL_LIMIT) {
            layout.refuse("with this entry " + name + " would pass the limit of 65,535 constants in a class file;"
                    + " move some entries to another class, or gather numbers in tables");
        }
        pool += slots;
    }

    /** Adds a static method unless it is here already, and returns its qualified name. */
    public String define(Head head, String format, Object... arguments) {
        if (firstSight(head)) {
            add(new Code().line(format, arguments).as(head));
        }
        return name + "." + head.name();
    }

    /** True the first time that it is asked about a shared member. */
    public boolean firstSight(Object member) {
        return shared.add(member);
    }

    boolean isEmpty() {
        return owners.isEmpty();
    }

    List<FieldSpec> fields() {
        return fields;
    }

    /** Adds the methods and nested classes to {@code type}. */
    TypeSpec.Builder addCode(TypeSpec.Builder type) {
        return type.addMethods(methods).addTypes(types);
    }

    private void claim(String key, String member) {
        String owner = owners.putIfAbsent(key, layout.entry());
        if (owner != null) {
            layout.collide(owner, member);
        }
    }
}
