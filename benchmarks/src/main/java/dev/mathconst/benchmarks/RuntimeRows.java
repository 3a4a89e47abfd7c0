package dev.mathconst.benchmarks;

import dev.mathconst.Functions;
import dev.mathconst.benchmarks.Emitted.Case;
import dev.mathconst.benchmarks.Emitted.Figure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;

/** The runtime JAR beside Commons Numbers, Hipparchus and {@code StrictMath}. */
final class RuntimeRows {
    private static final String STRICT = "StrictMath";
    private static final String FORMULA = "the formula on StrictMath";
    private static final String COMMONS = "Commons Numbers";

    /** A function with its busy range, and its peer as an expression in x. */
    private record Subject(String name, double from, double to, String peer, String expression) {
        Subject(String name, double from, double to) {
            this(name, from, to, STRICT, STRICT + "." + name + "(x)");
        }
    }

    private static final List<Subject> SUBJECTS = List.of(
            new Subject("exp", -20, 20),
            new Subject("expm1", -5, 5),
            new Subject("log", 0.01, 100),
            new Subject("log1p", -0.9, 10),
            new Subject("sin", -10, 10),
            new Subject("cos", -10, 10),
            new Subject("tan", -10, 10),
            new Subject("asin", -1, 1),
            new Subject("acos", -1, 1),
            new Subject("atan", -10, 10),
            new Subject("tanh", -5, 5),
            new Subject("log2", 0.01, 100, FORMULA, "StrictMath.log(x) * 1.4426950408889634"),
            new Subject("sigmoid", -10, 10, FORMULA, "1 / (1 + StrictMath.exp(-x))"),
            new Subject("softplus", -10, 10, FORMULA, "StrictMath.log1p(StrictMath.exp(x))"),
            new Subject("silu", -10, 10, FORMULA, "x / (1 + StrictMath.exp(-x))"),
            new Subject("erf", -4, 4, COMMONS, "Erf.value(x)"),
            new Subject("erfc", -4, 4, COMMONS, "Erfc.value(x)"),
            new Subject("normalCdf", -6, 6, COMMONS, "0.5 * Erfc.value(x * -0.7071067811865476)"),
            new Subject("normalQuantile", 0, 1, COMMONS, "-1.4142135623730951 * InverseErfc.value(2.0 * x)"),
            new Subject("gelu", -6, 6, COMMONS, "0.5 * x * Erfc.value(x * -0.7071067811865476)"));

    private RuntimeRows() {}

    static void run(Bench bench) {
        Class<?> type = RuntimeBenchmark.class;
        Table.faster("Norms.l2", bench.jmh(type, "l2"), "Commons Numbers", bench.jmh(type, "l2Commons"), 1);
        for (String name : new TreeSet<>(RuntimeBenchmark.INTEGRALS.keySet())) {
            Map<String, String> chosen = Map.of("name", name);
            double theirs = bench.jmh(type, "theirs", chosen);
            Table.faster("Elliptic, " + name, bench.jmh(type, "ours", chosen), "Hipparchus", theirs, 1);
        }
    }

    /** Each function in both types, scalar and bulk. Only {@code StrictMath}'s own functions set a goal. */
    static void functions(Bench bench) {
        Emitted code = new Emitted(bench);
        Map<Case, List<Case>> forms = new LinkedHashMap<>();
        Map<Case, Subject> subjects = new HashMap<>();
        for (Subject subject : SUBJECTS) {
            for (String type : List.of("double", "float")) {
                Inputs inputs = new Inputs(type, Inputs.POINTS, subject.from, subject.to);
                String owner = (type.equals("float") ? Functions.Floats.class : Functions.class).getName();
                Case peer = code.loop(subject.expression, inputs);
                Case scalar = code.loop(owner.replace('$', '.') + "." + subject.name + "(x)", inputs);
                forms.put(peer, List.of(scalar, new Case(owner, subject.name, inputs)));
                subjects.put(peer, subject);
            }
        }
        List<Case> cases = new ArrayList<>(forms.keySet());
        forms.values().forEach(cases::addAll);
        Function<Case, Figure> figures = code.time(cases);
        forms.forEach((peer, ours) -> {
            Subject subject = Objects.requireNonNull(subjects.get(peer));
            double theirs = figures.apply(peer).nanos();
            for (Case form : ours) {
                String work =
                        subject.name + ", " + form.inputs().type() + (ours.indexOf(form) == 0 ? ", scalar" : ", bulk");
                double time = figures.apply(form).nanos();
                if (subject.peer.equals(STRICT)) {
                    Table.faster(work, time, subject.peer, theirs, 1);
                } else {
                    Table.note(work, time, subject.peer, theirs, Table.format("%.2f times as fast", theirs / time));
                }
            }
        });
    }
}
