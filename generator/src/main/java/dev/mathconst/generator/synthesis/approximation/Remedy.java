package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Scheme;
import dev.mathconst.generator.synthesis.proof.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A change to a task whose goal was missed, and the words that ask for it. */
record Remedy(String advice, UnaryOperator<Task> change) {
    /** Changes that together make the task succeed, none of them needless; empty if all together do not. */
    static List<Remedy> thatWork(Task task, Predicate<Task> succeeds) {
        Predicate<List<Remedy>> work = remedies -> {
            Task changed = task;
            for (Remedy remedy : remedies) {
                changed = remedy.change.apply(changed);
            }
            return !remedies.isEmpty() && succeeds.test(changed);
        };
        List<Remedy> kept = candidates(task);
        if (!work.test(kept)) {
            return List.of();
        }
        for (int k = kept.size() - 1; k >= 0; k--) {
            List<Remedy> fewer = new ArrayList<>(kept);
            fewer.remove(k);
            kept = work.test(fewer) ? fewer : kept;
        }
        return kept;
    }

    /** Those that apply, the mildest first. */
    private static List<Remedy> candidates(Task task) {
        List<Remedy> remedies = new ArrayList<>();
        Task.Structure terms = task.structure();
        Task.Emission code = task.emission();
        boolean ulps = task.goal() != null && task.goal().ulps();
        if (terms.degree().isPresent()) {
            remedies.add(ofTerms(
                    "leave out degree",
                    s -> new Task.Structure(
                            OptionalInt.empty(), s.denominatorDegree(), s.center(), s.parity(), s.fixed())));
        }
        if (task.split() instanceof Task.Split.Equal || task.split() instanceof Task.Split.At) {
            remedies.add(new Remedy("use pieces = \"auto\"", t -> t.with(new Task.Split.Auto())));
        }
        if (terms.center() != null) {
            remedies.add(ofTerms(
                    "use center = \"auto\"",
                    s -> new Task.Structure(s.degree(), s.denominatorDegree(), null, s.parity(), s.fixed())));
        }
        if (code.twoPart().isPresent()) {
            remedies.add(ofCode(
                    "use two_part = \"auto\"",
                    e -> new Task.Emission(OptionalInt.empty(), e.scheme(), e.fma(), e.outside())));
        }
        if (code.scheme() != Scheme.AUTO && code.scheme() != Scheme.COMPENSATED) {
            remedies.add(ofCode(
                    "use scheme = \"auto\"", e -> new Task.Emission(e.twoPart(), Scheme.AUTO, e.fma(), e.outside())));
        }
        if (terms.denominatorDegree() > 0) {
            remedies.add(ofTerms(
                    "leave out denominator_degree",
                    s -> new Task.Structure(s.degree(), 0, s.center(), s.parity(), s.fixed())));
        }
        if (!terms.fixed().apply(64).isEmpty()) {
            remedies.add(ofTerms(
                    "leave out fixed",
                    s -> new Task.Structure(
                            s.degree(), s.denominatorDegree(), s.center(), s.parity(), bits -> List.of())));
        }
        if (ulps && task.subject().measure() == Measure.ABSOLUTE) {
            remedies.add(new Remedy("use error = \"relative\"", t -> t.with(Measure.RELATIVE)));
        }
        if (code.fma() != Fma.ON) {
            remedies.add(
                    ofCode("use fma = \"on\"", e -> new Task.Emission(e.twoPart(), e.scheme(), Fma.ON, e.outside())));
        }
        if (task.type() == FloatType.FLOAT && !ulps) {
            remedies.add(new Remedy("use type = \"double\"", t -> t.with(FloatType.DOUBLE)));
        }
        return remedies;
    }

    private static Remedy ofTerms(String advice, UnaryOperator<Task.Structure> change) {
        return new Remedy(advice, task -> task.with(change.apply(task.structure())));
    }

    private static Remedy ofCode(String advice, UnaryOperator<Task.Emission> change) {
        return new Remedy(advice, task -> task.with(change.apply(task.emission())));
    }
}
