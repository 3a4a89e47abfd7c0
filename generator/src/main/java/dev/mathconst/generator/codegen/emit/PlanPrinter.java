package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.synthesis.program.Operand;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Plan;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Prints steps of a plan as statements, operation for operation. The argument is {@code x}, a step without a name is
 * written where it is used, and a variable is used again once its value is dead.
 */
public final class PlanPrinter {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int UNARY = 3;
    private static final int ATOM = 4;

    private record Text(String java, int precedence) {
        String atLeast(int needed) {
            return precedence >= needed ? java : "(" + java + ")";
        }
    }

    private final Plan plan;
    private final IntFunction<String> parameters;
    private final Map<Integer, String> variables = new HashMap<>();
    /** For each variable, the last statement that reads its present value. */
    private final Map<String, Integer> busyUntil = new HashMap<>();

    private final Map<Integer, Integer> lastRead = new HashMap<>();

    /** {@code parameters} gives the Java expression, a name or an array element, of each parameter. */
    PlanPrinter(Plan plan, IntFunction<String> parameters) {
        this.plan = plan;
        this.parameters = parameters;
    }

    /** A method's body that returns the plan's value; {@code parameters} names the plan's parameters. */
    public static Code body(Plan plan, IntFunction<String> parameters) {
        Code code = new Code();
        List<Integer> steps = Slice.whole(plan).steps();
        String result = new PlanPrinter(plan, parameters)
                .print(code, Map.of(), steps, List.of(plan.result()))
                .get(0);
        return code.line("return " + result + ";");
    }

    /**
     * Adds the statements for {@code steps}, and returns an expression for each of {@code outputs}.
     *
     * @param given the variables that already hold results of other steps
     */
    List<String> print(Code code, Map<Integer, String> given, List<Integer> steps, List<Operand> outputs) {
        Set<Integer> statements = findStatements(steps, outputs);
        for (Map.Entry<Integer, String> variable : given.entrySet()) {
            variables.put(variable.getKey(), variable.getValue());
            busyUntil.put(variable.getValue(), lastRead.getOrDefault(variable.getKey(), -1));
        }
        for (int position = 0; position < steps.size(); position++) {
            int index = steps.get(position);
            if (statements.contains(index)) {
                Step step = plan.steps().get(index);
                String value = expression(step).java();
                String wanted = step.name().isEmpty() ? "v" : step.name();
                String name = wanted;
                for (int number = 2; busyUntil.getOrDefault(name, -1) > position; number++) {
                    name = wanted + (Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "") + number;
                }
                boolean fresh = busyUntil.put(name, lastRead.getOrDefault(index, -1)) == null;
                variables.put(index, name);
                code.line((fresh ? plan.type().keyword() + " " : "") + name + " = " + value + ";");
            }
        }
        List<String> results = new ArrayList<>();
        for (Operand output : outputs) {
            results.add(text(output).java());
        }
        return results;
    }

    /** The steps that get a statement. On the way, finds the statement in which each result is last read. */
    private Set<Integer> findStatements(List<Integer> steps, List<Operand> outputs) {
        Map<Integer, Integer> reads = new HashMap<>();
        for (Operand output : outputs) {
            read(output, Integer.MAX_VALUE, reads);
        }
        Set<Integer> statements = new HashSet<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            int index = steps.get(i);
            Step step = plan.steps().get(index);
            int when = lastRead.getOrDefault(index, i);
            boolean closing = i == steps.size() - 1 && when == Integer.MAX_VALUE;
            if (reads.getOrDefault(index, 0) > 1 || !(step.name().isEmpty() || closing)) {
                statements.add(index);
                when = i;
            }
            for (Operand operand : step.operands()) {
                read(operand, when, reads);
            }
        }
        return statements;
    }

    private void read(Operand operand, int when, Map<Integer, Integer> reads) {
        if (operand instanceof Operand.Result result) {
            reads.put(result.step(), reads.getOrDefault(result.step(), 0) + 1);
            lastRead.put(result.step(), Math.max(when, lastRead.getOrDefault(result.step(), -1)));
        }
    }

    private Text text(Operand operand) {
        if (operand instanceof Operand.Result result) {
            String variable = variables.get(result.step());
            return variable != null
                    ? new Text(variable, ATOM)
                    : expression(plan.steps().get(result.step()));
        }
        if (operand instanceof Operand.Constant constant) {
            return new Text(Literals.of(constant.value(), plan.type()), constant.value() < 0 ? UNARY : ATOM);
        }
        return new Text(
                operand instanceof Operand.Parameter parameter ? parameters.apply(parameter.column()) : "x", ATOM);
    }

    private Text expression(Step step) {
        Text first = text(step.operand(0));
        return switch (step.operation()) {
            case NEGATE -> new Text("-" + first.atLeast(ATOM), UNARY);
            case FMA ->
                new Text(
                        "#Math.fma(" + first.java() + ", "
                                + text(step.operand(1)).java() + ", "
                                + text(step.operand(2)).java() + ")",
                        ATOM);
            case MULTIPLY -> binary(first, " * ", step.operand(1), PRODUCT);
            case DIVIDE -> binary(first, " / ", step.operand(1), PRODUCT);
            case ADD, SUBTRACT -> sum(first, step.operation() == Operation.ADD, step.operand(1));
        };
    }

    private Text sum(Text first, boolean add, Operand second) {
        if (second instanceof Operand.Constant constant && constant.value() < 0) {
            return sum(first, !add, new Operand.Constant(-constant.value()));
        }
        return binary(first, add ? " + " : " - ", second, SUM);
    }

    private Text binary(Text first, String operator, Operand second, int precedence) {
        return new Text(first.atLeast(precedence) + operator + text(second).atLeast(precedence + 1), precedence);
    }
}
