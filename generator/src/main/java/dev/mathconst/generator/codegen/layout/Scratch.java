package dev.mathconst.generator.codegen.layout;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.codegen.source.Names;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The generated class that lends working rows to bulk methods, a set for each call. Sets belong to no thread, so there
 * are only as many as calls have run at the same moment. The expressions made here use the variable {@code scratch}.
 */
public final class Scratch {
    /** Arguments in a working row: a few rows fit in the first-level cache. */
    public static final int BLOCK = 1024;

    private static final int PAGE = 4096;
    private static final int PAGE_SHIFT = 13 * 64;
    private static final int ARRAY_HEADER = 16;

    private final ClassLayout layout;

    Scratch(ClassLayout layout) {
        this.layout = layout;
    }

    public ClassName type() {
        return layout.type(holder());
    }

    /** These statements, with {@code scratch} at hand. */
    public Code borrowed(Code statements) {
        return new Code()
                .line("$1T scratch = $1T.take();\ntry {$>", type())
                .add(statements)
                .line("$<} finally {\n    scratch.release();\n}");
    }

    /**
     * At least so many rows of at least that length. They are padded so that, made one after another, they share their
     * place in a cache line and differ in their place in a page: a load stalls on an earlier store whose address has the
     * same last 12 bits.
     */
    public CodeBlock rows(Element element, int count, int length) {
        Holder holder = holder();
        String field = Names.lowerCamel(element.name()) + "s";
        if (holder.firstSight(field)) {
            holder.add(FieldSpec.builder(element.array(2), field).build());
            Head head = Head.of(element.array(2), field).with(TypeName.INT, "count", "length");
            holder.add(head.method(new Code().line("""
                    if ($2L == null) {
                        $2L = new $1T[count][length];
                    } else if ($2L.length < count || $2L[0].length < length) {
                        $2L = new $1T[$3T.max(count, $2L.length)][$3T.max(length, $2L[0].length)];
                    }
                    return $2L;
                    """, element.type(), field, Math.class))
                    .build());
        }
        int bytes = Math.max(1, element.hexDigits() / 2);
        int padded = ((length * bytes + PAGE - 1) / PAGE * PAGE + PAGE_SHIFT - ARRAY_HEADER) / bytes;
        return CodeBlock.of("scratch.$L($L, $L)", field, count, padded);
    }

    /** Gives the class the array {@code places}, for indices. */
    public void needPlaces() {
        Holder holder = holder();
        if (holder.firstSight("places")) {
            holder.add(FieldSpec.builder(Element.INT.array(1), "places")
                    .initializer("new int[$L]", 2 * BLOCK)
                    .build());
        }
    }

    /**
     * The same, of which the first {@code count} are the indices in a block that the scalar method must redo. An index may
     * be there twice.
     */
    public void needCountedPlaces() {
        needPlaces();
        if (holder().firstSight("count")) {
            holder().add(FieldSpec.builder(TypeName.INT, "count").build());
        }
    }

    /** A row of a block's length that holds only zeros. Whoever writes to it calls {@link #setAside} next. */
    public String marks(Element element) {
        Holder holder = holder();
        String field = Names.lowerCamel(element.name()) + "Marks";
        if (holder.firstSight(field)) {
            needCountedPlaces();
            CodeBlock row = CodeBlock.of("new $T[$L]", element.type(), BLOCK);
            String zeros = element.name() + "_ZEROS";
            holder.add(Code.field(element.array(1), zeros, row).build());
            holder.add(
                    FieldSpec.builder(element.array(1), field).initializer(row).build());
            Head head = Head.of(TypeName.VOID, "setAside")
                    .with(element.array(1), "row")
                    .with(TypeName.INT, "length")
                    .with(element.type(), "standIn");
            holder.add(head.method(new Code().line("""
                    // The JIT compiler compares arrays by vectors, but runs no search of ours in that way.
                    if ($1T.equals($2L, $3L)) {
                        return;
                    }
                    int found = 0;
                    for (int i = 0; i < length; i++) {
                        places[found] = i;
                        found += $2L[i] == 0 ? 0 : 1;
                    }
                    for (int k = 0; k < found; k++) {
                        row[places[k]] = standIn;
                    }
                    count = found;
                    $4T.arraycopy($3L, 0, $2L, 0, $3L.length);
                    """, Arrays.class, field, zeros, System.class))
                    .build());
        }
        return "scratch." + field;
    }

    /** Lists the marked indices in {@code places}, gives the row a harmless number at each, and clears the marks. */
    public Code setAside(String row, CodeBlock standIn) {
        return new Code().line("scratch.setAside($L, length, $L);", row, standIn);
    }

    private Holder holder() {
        Holder holder = layout.shared("Scratch", "Working rows, which a bulk method borrows for the time of a call.");
        if (holder.isEmpty()) {
            addPool(holder);
        }
        return holder;
    }

    private void addPool(Holder holder) {
        ClassName type = layout.type(holder);
        holder.add(Code.field(
                        TypeName.INT,
                        "SLOTS",
                        CodeBlock.of("64 + 4 * $T.getRuntime().availableProcessors()", Runtime.class))
                .build());
        holder.add(Code.field(ArrayTypeName.of(type), "KEPT", CodeBlock.of("new $T[SLOTS]", type))
                .build());
        holder.add(Code.field(
                        ClassName.get(AtomicIntegerArray.class),
                        "LENT",
                        CodeBlock.of("new $T(32 * SLOTS + 32)", AtomicIntegerArray.class))
                .addJavadoc("Whether each slot is in use, a cache line or two apart.\n")
                .build());
        holder.add(Code.field(Element.INT.array(1), "LAST_SLOTS", CodeBlock.of("new int[1024]"))
                .addJavadoc("By a hash of the thread, the slot to try first: its rows may still be in the cache.\n")
                .build());
        holder.add(FieldSpec.builder(TypeName.INT, "lock").build());
        holder.define(Head.of(type, "take"), """
                int thread = $2T.identityHashCode($3T.currentThread()) & 1023;
                int slot = LAST_SLOTS[thread];
                for (int next = 0; LENT.get(32 * slot + 32) != 0 || !LENT.compareAndSet(32 * slot + 32, 0, 1); next++) {
                    if (next == SLOTS) {
                        return new $1T();
                    }
                    slot = next;
                    LAST_SLOTS[thread] = slot;
                }
                if (KEPT[slot] == null) {
                    KEPT[slot] = new $1T();
                    KEPT[slot].lock = 32 * slot + 32;
                }
                return KEPT[slot];
                """, type, System.class, Thread.class);
        holder.add(Head.of(TypeName.VOID, "release")
                .method(new Code().line("LENT.lazySet(lock, 0);"))
                .build());
    }
}
