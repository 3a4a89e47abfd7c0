package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.codegen.source.Names;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Emits a table: a private array that is loaded on first use, and methods that read or copy it. */
final class TableEmitter {
    private final Member member;
    private final String formula;
    private final Rounded.Listing table;
    private final int depth;
    private final ClassLayout layout;

    private TableEmitter(Member member, String formula, Rounded.Listing table, ClassLayout layout) {
        this.member = member;
        this.formula = formula;
        this.table = table;
        this.depth = depth(table);
        this.layout = layout;
    }

    /** Null if the value is no table, or is one that Java cannot hold, which is then refused. */
    static @Nullable TableEmitter of(Member member, String formula, Rounded value, ClassLayout layout) {
        if (!(value instanceof Rounded.Listing table)) {
            return null;
        }
        TableEmitter emitter = new TableEmitter(member, formula, table, layout);
        String method = Names.lowerCamel(member.name());
        if (!isLevel(table, emitter.depth)) {
            layout.refuse("the table mixes numbers and rows, which a Java array cannot; put each number in a row");
        } else if (!SourceVersion.isName(method)) {
            layout.refuse("the table's method would be " + method + "(), which is a Java keyword; rename the entry");
        } else {
            if (!(member instanceof Constant constant && constant.precisions().equals(Set.of(Precision.FLOAT)))) {
                emitter.addLength(layout.holder(Precision.DOUBLE));
            }
            return emitter;
        }
        return null;
    }

    void emit(Precision precision, Form form, Part part, String note) {
        Holder holder = layout.holder(precision);
        if (precision != Precision.DOUBLE && part != Part.IM) {
            addLength(holder);
        }
        String method = Names.lowerCamel(member.name()) + part.methodSuffix();
        Holder values = layout.helper(
                Names.upperCamel(method) + (precision == Precision.DOUBLE ? "Table" : holder.name() + "Table"),
                "The numbers of " + Docs.code(method) + ", loaded on first use.");
        layout.storage().addArray(values, "VALUES", form.element(), depth, numbers(table, form, part));
        holder.charge(3);
        String each = form.describe(part.describe("each number of " + Docs.code(formula))) + "." + note;
        for (int level = 0; level <= depth; level++) {
            Docs docs = level == 0
                    ? Docs.of(member.doc(), each)
                    : Docs.of((level == depth ? "One number" : "One row") + " of {@link #" + method + "()}.");
            holder.add(accessor(method, form.element(), values.name() + ".VALUES", level, docs));
        }
    }

    /** The method that takes {@code level} indices. */
    private MethodSpec accessor(String method, Element element, String array, int level, Docs docs) {
        Head head = Head.of(element.array(depth - level), method);
        StringBuilder item = new StringBuilder(array);
        for (int i = 0; i < level; i++) {
            head = head.with(TypeName.INT, index(i));
            item.append('[').append(index(i)).append(']');
            docs.tag("param " + index(i), (i == depth - 1 ? "the index" : "the row") + ", from 0");
        }
        Code code = new Code();
        if (level >= depth - 1) {
            code.line(level == depth ? "return $L;" : "return $L.clone();", item);
        } else {
            code.line("$T copy = $L.clone();", head.returns(), item)
                    .open("for (int $1L = 0; $1L < copy.length; $1L++)", index(level))
                    .line(
                            "copy[$L] = $L;",
                            index(level),
                            head.with(TypeName.INT, index(level)).call())
                    .close()
                    .line("return copy;");
        }
        docs.tag("return", level == depth ? "the number" : "a new copy, which the caller may change");
        return code.asPublic(head, docs);
    }

    private static String index(int level) {
        return level < 3 ? "ijk".substring(level, level + 1) : "i" + (level + 1);
    }

    private void addLength(Holder holder) {
        String html = "The number of " + (depth == 1 ? "entries" : "rows") + " in " + Docs.code(member.name()) + ".";
        CodeBlock length = CodeBlock.of("$L", table.items().size());
        holder.add(Code.publicField(TypeName.INT, Names.upperSnake(member.name()) + "_LENGTH", length, Docs.of(html)));
    }

    static List<Object> numbers(Rounded.Listing listing, Form form, Part part) {
        List<Object> numbers = new ArrayList<>(listing.items().size());
        for (Rounded item : listing.items()) {
            numbers.add(item instanceof Rounded.Listing row ? numbers(row, form, part) : form.number(part.pick(item)));
        }
        return numbers;
    }

    private static int depth(Rounded value) {
        int depth = 0;
        if (value instanceof Rounded.Listing listing) {
            for (Rounded item : listing.items()) {
                depth = Math.max(depth, depth(item));
            }
            depth++;
        }
        return depth;
    }

    /** Whether every number lies {@code depth} deep. */
    private static boolean isLevel(Rounded value, int depth) {
        if (!(value instanceof Rounded.Listing listing)) {
            return depth == 0;
        }
        for (Rounded item : listing.items()) {
            if (!isLevel(item, depth - 1)) {
                return false;
            }
        }
        return true;
    }
}
