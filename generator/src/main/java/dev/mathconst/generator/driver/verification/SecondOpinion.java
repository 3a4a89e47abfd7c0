package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.language.evaluation.Witness;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.apfloat.Twins;
import dev.mathconst.generator.math.number.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Has apfloat confirm the steps by which a value is computed: each function, operator and primitive constant. */
final class SecondOpinion implements Witness {
    /** How many quick checks one of a special function counts as. */
    private static final int SPECIAL_COST = 1000;

    private final long quota;
    private final Map<String, Long> calls = new HashMap<>();
    private final Set<String> unconfirmed = new TreeSet<>();
    private final List<String> faults = new ArrayList<>();
    private long confirmed;

    /** Past {@code quota} calls of one function, ever fewer of them are checked. */
    SecondOpinion(long quota) {
        this.quota = quota;
    }

    @Override
    public void saw(String name, List<Value> arguments, Value result) {
        if (result instanceof Table table
                && arguments.stream().allMatch(value -> !(value instanceof Table row) || row.length() == table.length())
                && arguments.stream().anyMatch(Table.class::isInstance)) {
            for (int k = 0; k < table.length(); k++) {
                int index = k;
                saw(
                        name,
                        arguments.stream()
                                .map(value -> value instanceof Table row ? row.get(index) : value)
                                .toList(),
                        table.get(k));
            }
            return;
        }
        if (!isNumber(result) || !arguments.stream().allMatch(SecondOpinion::isNumber)) {
            note(name, result);
            return;
        }
        long count = calls.merge(name, 1L, Long::sum);
        if (count > quota / (Twins.isQuick(name) ? 1 : SPECIAL_COST) && count % (count / 8 + 1) != 0) {
            return;
        }
        switch (Twins.on(name, arguments.stream().map(Value::complex).toList(), result.complex())) {
            case AGREES -> confirmed++;
            case NONE -> note(name, result);
            case DIFFERS ->
                faults.add("apfloat does not confirm that " + name + " of "
                        + arguments.stream().map(Value::kind).collect(Collectors.joining(" and ")) + " is "
                        + result.kind());
        }
    }

    private static boolean isNumber(Value value) {
        return value instanceof Value.RealValue || value instanceof Value.ComplexValue;
    }

    /** Exact results, such as lengths and floors, and recorded formulas are not worth naming. */
    private void note(String name, Value result) {
        if (isInexact(result) && Character.isLowerCase(name.charAt(0))) {
            unconfirmed.add(name);
        }
    }

    private static boolean isInexact(Value value) {
        return value instanceof Table table
                ? table.items().stream().anyMatch(SecondOpinion::isInexact)
                : isNumber(value)
                        && (value.complex().re().exact() == null
                                || value.complex().im().exact() == null);
    }

    String summary() {
        return "apfloat confirms " + Limits.grouped(confirmed) + (confirmed == 1 ? " step" : " steps")
                + (unconfirmed.isEmpty() ? "" : ", and has no opinion on " + String.join(", ", unconfirmed));
    }

    List<String> faults() {
        return faults.subList(0, Math.min(1, faults.size()));
    }
}
