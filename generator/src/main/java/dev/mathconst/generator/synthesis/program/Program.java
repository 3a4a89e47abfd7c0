package dev.mathconst.generator.synthesis.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * A typed straight-line program: the steps that lead from some inputs to a result. The printer writes exactly these, the
 * interpreter runs them, and the proof bounds them. Any step can serve as an input, so a stage of a program is a program.
 */
public final class Program {
    private final List<Step> inputs;
    private final Step result;
    private final List<Step> steps = new ArrayList<>();
    private final List<Step> values;
    private final Map<Step, Integer> places = new HashMap<>();
    private final int[][] operands;

    public Program(List<Step> inputs, Step result) {
        this.inputs = List.copyOf(inputs);
        this.result = result;
        this.values = new ArrayList<>(inputs);
        Set<Step> seen = new HashSet<>(inputs);
        for (Deque<Step> open = new ArrayDeque<>(List.of(result)); !open.isEmpty(); ) {
            Step step = open.pop();
            if (seen.add(step)) {
                if (step.operation() == Operation.INPUT) {
                    throw new IllegalArgumentException("the program lacks its input " + step.name());
                }
                (step.isConstant() ? values : steps).add(step);
                open.addAll(step.operands());
            }
        }
        steps.sort(Comparator.comparingLong(step -> step.birth));
        values.addAll(steps);
        operands = new int[values.size()][];
        for (int i = 0; i < operands.length; i++) {
            places.put(values.get(i), i);
            operands[i] =
                    new int[i < inputs.size() ? 0 : values.get(i).operands().size()];
            for (int k = 0; k < operands[i].length; k++) {
                operands[i][k] = place(values.get(i).operand(k));
            }
        }
    }

    public List<Step> inputs() {
        return inputs;
    }

    /** The inputs on which the result depends. */
    public List<Step> usedInputs() {
        Set<Step> used = new HashSet<>(List.of(result));
        steps.forEach(step -> used.addAll(step.operands()));
        return inputs.stream().filter(used::contains).toList();
    }

    /** The operations, in order: no inputs and no constants. */
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public Step result() {
        return result;
    }

    /** The inputs, then the constants, then the steps. An index into this list is called a place. */
    public List<Step> values() {
        return Collections.unmodifiableList(values);
    }

    public int place(Step value) {
        return Objects.requireNonNull(places.get(value));
    }

    /** The place of an operand of the step at a place. An operand that it lacks stands for its last one. */
    public int operand(int place, int index) {
        return operands[place][Math.min(index, operands[place].length - 1)];
    }

    /** Makes each step anew, by a rule that is given the step and what its operands have become. */
    public Program rewrite(BiFunction<Step, List<Step>, Step> rule) {
        Step[] images = values.toArray(new Step[0]);
        for (int i = images.length - steps.size(); i < images.length; i++) {
            List<Step> moved = new ArrayList<>();
            for (int operand : operands[i]) {
                moved.add(images[operand]);
            }
            images[i] = rule.apply(images[i], moved);
        }
        return new Program(inputs, images[place(result)]);
    }

    /** The result for these inputs. For many, keep an {@link Interpreter}. */
    public double evaluate(double... arguments) {
        return new Interpreter(this, 1).evaluate(arguments);
    }
}
