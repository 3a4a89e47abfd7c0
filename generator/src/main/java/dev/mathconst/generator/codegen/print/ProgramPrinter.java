package dev.mathconst.generator.codegen.print;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints steps as Java, operation for operation. A step without a name is written where it is used, and a variable is used
 * again once its value is dead. One printer serves one method or loop.
 */
public final class ProgramPrinter {
    private enum Binding {
        CHOICE,
        LOGIC,
        COMPARISON,
        SUM,
        PRODUCT,
        UNARY,
        ATOM
    }

    private record Text(CodeBlock java, Binding binding) {
        Text(Binding binding, String format, Object... arguments) {
            this(CodeBlock.of(format, arguments), binding);
        }

        CodeBlock above(Binding weaker) {
            return binding.compareTo(weaker) > 0 ? java : CodeBlock.of("($L)", java);
        }
    }

    /** The variables for a table, and for the index at which one of its rows starts. */
    private record RowStart(String array, String index) {}

    private final @Nullable StoredTables tables;
    private final Map<Step, String> variables = new HashMap<>();

    /** The step whose value each declared variable holds. */
    private final Map<String, Step> holders = new HashMap<>();

    private final Map<List<Object>, RowStart> rows = new HashMap<>();
    private final Map<Step, Integer> lastRead = new HashMap<>();
    private final Set<String> reserved = new HashSet<>();
    private String lastNote = "";
    private boolean shortCircuits = true;
    private @Nullable Supplier<String> widening;
    private CodeBlock fma = CodeBlock.of("$T.fma", Math.class);

    /** {@code tables} may be null for a program that loads nothing. */
    public ProgramPrinter(@Nullable StoredTables tables) {
        this.tables = tables;
    }

    /** Says that a value is there already, in a variable or an array's element. */
    public ProgramPrinter given(Step value, String java) {
        variables.put(value, java);
        holders.put(java, value);
        return this;
    }

    /** Calls this method in place of {@code Math.fma}. */
    public ProgramPrinter fusingBy(String method) {
        fma = CodeBlock.of("$L", method);
        return this;
    }

    ProgramPrinter wideningBy(@Nullable Supplier<String> method) {
        widening = method;
        return this;
    }

    /** Keeps these names, which the method has for other things, from its variables. */
    public ProgramPrinter reserving(Collection<String> names) {
        reserved.addAll(names);
        return this;
    }

    /** Joins masks without branches. */
    public ProgramPrinter withoutShortCircuits() {
        shortCircuits = false;
        return this;
    }

    /** Adds the statement that puts a value, which {@code source} has, into a new variable. */
    public void declare(Code code, Step value, String source) {
        String name = freeVariable(value, Integer.MIN_VALUE);
        code.line("$T $L = $L;", Element.of(value.type()).type(), name, source);
        given(value, name);
    }

    String variable(Step value) {
        return Objects.requireNonNull(variables.get(value));
    }

    /** Adds the statements for all of a program, and returns the expression for its result. */
    public CodeBlock print(Code code, Program program) {
        return print(code, program.steps(), List.of(program.result()), Set.of()).get(0);
    }

    /** Adds the statements for {@code steps}, leaves {@code kept} in variables, and returns an expression for each output. */
    public List<CodeBlock> print(Code code, List<Step> steps, List<Step> outputs, Set<Step> kept) {
        Set<Step> statements = findStatements(steps, outputs, kept);
        for (int position = 0; position < steps.size(); position++) {
            Step step = steps.get(position);
            TypeName type = Element.of(step.type()).type();
            note(code, step);
            if (isInRow(step) && !rows.containsKey(row(step))) {
                declareRow(code, step);
            }
            if (statements.contains(step)) {
                CodeBlock value = expression(step);
                String name = freeVariable(step, position);
                code.line("$L$L = $L;", holders.containsKey(name) ? "" : type + " ", name, value);
                given(step, name);
            }
        }
        return outputs.stream().map(this::expression).toList();
    }

    /** Adds the comment that a step carries, unless it is the same as the last. */
    void note(Code code, Step step) {
        if (!step.note().isEmpty() && !step.note().equals(lastNote)) {
            lastNote = step.note();
            code.line("// $L", plain(lastNote));
        }
    }

    /** A note may quote a formula, and a line break or a Unicode escape in it would end the comment. */
    private static String plain(String note) {
        return note.replaceAll("[^ -~]+|\\\\", " ").strip();
    }

    private String freeVariable(Step step, int position) {
        String wanted =
                step.operation() == Operation.LOAD ? "item" : step.name().isEmpty() ? "v" : step.name();
        String name = wanted;
        for (int number = 2; ; number++) {
            Step held = holders.get(name);
            boolean free = held == null || (held.type() == step.type() && lastRead.getOrDefault(held, -1) <= position);
            if (free && !reserved.contains(name)) {
                return name;
            }
            name = wanted + (Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "") + number;
        }
    }

    /** The steps that get a statement. On the way, finds the statement in which each value is last read. */
    private Set<Step> findStatements(List<Step> steps, List<Step> outputs, Set<Step> kept) {
        Map<Step, Integer> reads = new HashMap<>();
        lastRead.clear();
        for (Step output : Stream.concat(outputs.stream(), kept.stream()).toList()) {
            reads.merge(output, 1, Integer::sum);
            lastRead.put(output, Integer.MAX_VALUE);
        }
        Set<Step> statements = new HashSet<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            int when = lastRead.getOrDefault(step, i);
            boolean closing = i == steps.size() - 1 && when == Integer.MAX_VALUE;
            boolean named = !step.name().isEmpty() && step.operation() != Operation.LOAD && !closing;
            if (named || kept.contains(step) || (reads.getOrDefault(step, 0) > 1 && !isInRow(step))) {
                statements.add(step);
                when = i;
            }
            for (Step operand : step.operands()) {
                reads.merge(operand, 1, Integer::sum);
                lastRead.merge(operand, when, Math::max);
            }
        }
        return statements;
    }

    private boolean isInRow(Step step) {
        return step.operation() == Operation.LOAD && slot(step).width() > 1;
    }

    private StoredTables.Slot slot(Step load) {
        return Objects.requireNonNull(tables).slot(load);
    }

    private List<Object> row(Step load) {
        return List.of(slot(load).field(), load.operand(0));
    }

    private void declareRow(Code code, Step load) {
        RowStart row = new RowStart(reserve("c"), reserve("row"));
        code.line(
                        "$T[] $L = $L;",
                        Element.of(load.type()).type(),
                        row.array,
                        slot(load).field())
                .line("int $L = $L;", row.index, start(load));
        rows.put(row(load), row);
    }

    private String reserve(String wanted) {
        String name = wanted;
        for (int number = 2; holders.containsKey(name) || !reserved.add(name); number++) {
            name = wanted + number;
        }
        return name;
    }

    private CodeBlock start(Step load) {
        return isInRow(load)
                ? CodeBlock.of("$L * $L", slot(load).width(), operand(load, 0, Binding.PRODUCT))
                : expression(load.operand(0));
    }

    private CodeBlock item(Step load) {
        RowStart row = rows.get(row(load));
        return CodeBlock.of(
                "$L[$L$L]",
                row == null ? slot(load).field() : row.array,
                row == null ? start(load) : row.index,
                slot(load).column() == 0 ? "" : " + " + slot(load).column());
    }

    /** A value as one expression, in the variables that there are. */
    public CodeBlock expression(Step value) {
        return text(value).java;
    }

    private Text text(Step step) {
        String variable = variables.get(step);
        if (variable != null) {
            return new Text(Binding.ATOM, "$L", variable);
        }
        Element element = Element.of(step.type());
        boolean mask = step.type() == MachineType.MASK;
        return switch (step.operation()) {
            case CONSTANT ->
                new Text(
                        element.literal(step.values().get(0)),
                        Math.copySign(1, step.values().get(0).doubleValue()) < 0 ? Binding.UNARY : Binding.ATOM);
            case LOAD -> new Text(item(step), Binding.ATOM);
            case ADD, SUBTRACT -> sum(step);
            case MULTIPLY -> chain(step, "*", step.operand(1), Binding.PRODUCT);
            case DIVIDE -> chain(step, "/", step.operand(1), Binding.PRODUCT);
            case FMA -> call(fma, step);
            case NEGATE -> prefix("-", text(step.operand(0)));
            case ABS -> call(Math.class, "abs", step);
            case MIN -> call(Math.class, "min", step);
            case MAX -> call(Math.class, "max", step);
            case EXPONENT -> call(Math.class, "getExponent", step);
            case SCALE -> call(Math.class, "scalb", step);
            case SQRT -> narrowed(element, call(Math.class, "sqrt", step));
            case RINT -> narrowed(element, call(Math.class, "rint", step));
            case CBRT -> narrowed(element, call(StrictMath.class, "cbrt", step));
            case POW -> narrowed(element, call(StrictMath.class, "pow", step));
            case CONVERT ->
                widening != null && element == Element.DOUBLE && step.operand(0).type() == MachineType.FLOAT
                        ? call(CodeBlock.of("$L", widening.get()), step)
                        : cast(element, text(step.operand(0)));
            case BIT_CAST ->
                switch (step.type()) {
                    case FLOAT -> call(Float.class, "intBitsToFloat", step);
                    case INT -> call(Float.class, "floatToRawIntBits", step);
                    case DOUBLE -> call(Double.class, "longBitsToDouble", step);
                    case LONG, MASK -> call(Double.class, "doubleToRawLongBits", step);
                };
            case SHIFT_LEFT -> logic(step, "<<");
            case SHIFT_RIGHT -> logic(step, ">>");
            case SHIFT_RIGHT_UNSIGNED -> logic(step, ">>>");
            case AND -> logic(step, mask && shortCircuits ? "&&" : "&");
            case OR -> logic(step, mask && shortCircuits ? "||" : "|");
            case XOR -> logic(step, "^");
            case NOT -> prefix(mask ? "!" : "~", text(step.operand(0)));
            case LESS -> comparison(step, "<", ">");
            case AT_MOST -> comparison(step, "<=", ">=");
            case EQUAL -> comparison(step, "==", "==");
            case SELECT ->
                new Text(
                        Binding.CHOICE,
                        "$L ? $L : $L",
                        operand(step, 0, Binding.LOGIC),
                        operand(step, 1, Binding.LOGIC),
                        operand(step, 2, Binding.LOGIC));
            case INPUT, REJECT, TWO_SUM, FAST_TWO_SUM, TWO_PRODUCT, FUSED_TWO_PRODUCT ->
                throw new IllegalArgumentException(step.operation() + " is no expression");
        };
    }

    private CodeBlock operand(Step step, int index, Binding weaker) {
        return text(step.operand(index)).above(weaker);
    }

    private Text sum(Step step) {
        Step second = step.operand(1);
        double size = second.isConstant() && second.type().isFloating()
                ? -second.values().get(0).doubleValue()
                : 0;
        return chain(
                step,
                (step.operation() == Operation.ADD) == (size > 0) ? "-" : "+",
                size > 0 ? second.constant(size) : second,
                Binding.SUM);
    }

    private Text chain(Step step, String operator, Step second, Binding binding) {
        Text first = text(step.operand(0));
        return new Text(
                binding,
                "$L $L $L",
                first.binding == binding ? first.java : first.above(binding),
                operator,
                text(second).above(binding));
    }

    /** Few readers know how tightly these bind, so only comparisons between masks go without brackets. */
    private Text logic(Step step, String operator) {
        Binding weaker = step.type() == MachineType.MASK ? Binding.LOGIC : Binding.PRODUCT;
        return new Text(Binding.LOGIC, "$L $L $L", operand(step, 0, weaker), operator, operand(step, 1, weaker));
    }

    private Text comparison(Step step, String operator, String mirrored) {
        int first = step.operand(0).values().isEmpty() ? 0 : 1;
        return new Text(
                Binding.COMPARISON,
                "$L $L $L",
                operand(step, first, Binding.COMPARISON),
                first == 0 ? operator : mirrored,
                operand(step, 1 - first, Binding.COMPARISON));
    }

    private Text call(Class<?> owner, String method, Step step) {
        return call(CodeBlock.of("$T.$L", owner, method), step);
    }

    private Text call(CodeBlock method, Step step) {
        return new Text(
                Binding.ATOM,
                "$L($L)",
                method,
                CodeBlock.join(step.operands().stream().map(this::expression).toList(), ", "));
    }

    private static Text prefix(String operator, Text operand) {
        return new Text(Binding.UNARY, "$L$L", operator, operand.above(Binding.UNARY));
    }

    private static Text narrowed(Element element, Text wide) {
        return element == Element.FLOAT ? cast(element, wide) : wide;
    }

    private static Text cast(Element element, Text operand) {
        return new Text(Binding.UNARY, "($T) $L", element.type(), operand.above(Binding.UNARY));
    }
}
