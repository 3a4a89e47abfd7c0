package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.emit.StoredNumbers;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.spec.ConstantEntry;
import dev.mathconst.generator.spec.Spec;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Holds the compiled numbers of a constant or table to a fresh computation, whose steps apfloat confirms. */
final class ConstantCheck {
    private final List<String> faults = new ArrayList<>();
    private long numbers;

    private ConstantCheck() {}

    static Verdict run(
            Spec spec, ConstantEntry entry, List<StoredNumbers> members, CompiledClass compiled, long quota) {
        ConstantCheck check = new ConstantCheck();
        boolean decimal = false;
        for (StoredNumbers stored : members) {
            String name = (stored.holder().isEmpty() ? "" : stored.holder() + ".") + stored.member();
            check.compare(name, stored.value(), compiled.read(stored));
            decimal |= stored.holder().equals(ClassLayout.nestedName(Precision.BIG));
        }
        SecondOpinion opinion = new SecondOpinion(quota);
        spec.scope()
                .witnessedBy(opinion)
                .decide(
                        entry.value().tree(),
                        decimal ? Request.of(entry.digits(), Precision.BIG) : Request.of(1, Precision.DOUBLE));
        check.faults.addAll(opinion.faults());
        return new Verdict(
                spec.className().value() + "." + entry.name(),
                Limits.grouped(check.numbers) + (check.numbers == 1 ? " number; " : " numbers; ") + opinion.summary(),
                check.faults);
    }

    private void compare(String name, Object expected, Object found) {
        if (expected instanceof List<?> items) {
            if (!found.getClass().isArray() || Array.getLength(found) != items.size()) {
                faults.add(name + " is not a table of " + items.size());
            }
            for (int k = 0; k < items.size() && faults.isEmpty(); k++) {
                compare(name + "[" + k + "]", items.get(k), Array.get(found, k));
            }
            return;
        }
        numbers++;
        Object widened = found instanceof Float single
                ? (Object) single.doubleValue()
                : found instanceof Character letter
                        ? BigInteger.valueOf(letter)
                        : expected instanceof BigInteger
                                        && found instanceof Number whole
                                        && !(found instanceof BigInteger)
                                ? BigInteger.valueOf(whole.longValue())
                                : found;
        if (!expected.equals(widened) && faults.isEmpty()) {
            faults.add(name + " is " + widened + ", but must be " + expected);
        }
    }
}
