package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.codegen.source.Names;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import java.util.ArrayList;
import java.util.List;

/**
 * What one public member of a constant holds, for whoever reads the compiled class.
 *
 * @param holder the nested class; empty for the class itself
 * @param member a field, or for a table the method without parameters
 * @param value a Double, BigInteger or BigDecimal, or lists of them within lists
 */
public record StoredNumbers(String holder, String member, Object value) {
    public static List<StoredNumbers> of(Constant constant) {
        List<StoredNumbers> all = new ArrayList<>();
        for (Precision precision : Precision.values()) {
            if (constant.has(precision)) {
                all.addAll(
                        of(ClassLayout.nestedName(precision), constant.name(), constant.value(), Form.of(precision)));
            }
        }
        return all;
    }

    public static List<StoredNumbers> of(IntegerConstant constant) {
        return of("", constant.name(), constant.value(), Form.of(constant));
    }

    private static List<StoredNumbers> of(String holder, String name, Rounded value, Form form) {
        return Part.of(value).stream()
                .map(part -> value instanceof Rounded.Listing table
                        ? new StoredNumbers(
                                holder,
                                Names.lowerCamel(name) + part.methodSuffix(),
                                TableEmitter.numbers(table, form, part))
                        : new StoredNumbers(holder, name + part.fieldSuffix(), form.number(part.pick(value))))
                .toList();
    }
}
