package dev.mathconst.generator.codegen.print;

import com.palantir.javapoet.CodeBlock;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Prints a program as the body of a method. A choice of the result becomes an early return, whose steps run only if it is
 * taken. A long one of those, and what would make a method too long for the JIT compiler, go to further methods.
 */
public final class ScalarBody {
    /** HotSpot never compiles a method of more than 8,000 bytes, and a step takes at most about ten. */
    public static final int STEPS_IN_METHOD = 600;

    private static final int STEPS_IN_RETURN = 4;

    private final Holder helper;
    private final StoredTables tables;
    private final String stem;
    private final CodeBlock rejection;
    private @Nullable Supplier<String> widening;
    private int methods;

    /** Further methods go to {@code helper}, with names from {@code stem}. {@code rejection} is what a reject throws. */
    public ScalarBody(Holder helper, StoredTables tables, String stem, CodeBlock rejection) {
        this.helper = helper;
        this.tables = tables;
        this.stem = stem;
        this.rejection = rejection;
    }

    /** Calls a method, which is asked for only if it is needed, in place of each cast from float to double. */
    public ScalarBody wideningBy(Supplier<String> method) {
        widening = method;
        return this;
    }

    /** The statements for a method of {@code owner} whose one parameter is x. */
    public Code of(Program source, Holder owner) {
        Program program = new ExactOperations(source).program();
        tables.define(program.steps());
        return body(program, printer().given(program.inputs().get(0), "x"), owner);
    }

    private ProgramPrinter printer() {
        return new ProgramPrinter(tables).wideningBy(widening);
    }

    private Code body(Program program, ProgramPrinter printer, Holder owner) {
        Code code = new Code();
        List<Step> done = new ArrayList<>(program.inputs());
        for (Step value = program.result(); ; value = value.operand(2)) {
            if (value.operation() == Operation.REJECT) {
                return code.line("throw $L;", rejection);
            }
            boolean branches = value.operation() == Operation.SELECT && !done.contains(value);
            Step goal = branches ? value.operand(0) : value;
            List<Step> pending = new Program(done, goal).steps();
            List<Step> now = pending.subList(
                    0,
                    Math.min(pending.size(), STEPS_IN_METHOD + program.inputs().size() - done.size()));
            boolean reached = now.size() == pending.size();
            done.addAll(now);
            charge(owner, now);
            Set<Step> kept = new HashSet<>();
            for (Step later :
                    !reached ? List.of(value) : branches ? value.operands().subList(1, 3) : List.<Step>of()) {
                kept.addAll(new Program(done, later).usedInputs());
            }
            List<CodeBlock> results = printer.print(code, now, reached ? List.of(goal) : List.of(), kept);
            if (!reached || !branches) {
                return code.line("return $L;", reached ? results.get(0) : call(new Program(done, value), printer, ""));
            }
            Program early = new Program(done, value.operand(1));
            printer.note(code, value);
            code.open("if ($L)", results.get(0));
            if (early.result().operation() == Operation.REJECT) {
                code.line("throw $L;", rejection);
            } else {
                boolean simple = early.steps().size() <= STEPS_IN_RETURN
                        && early.steps().stream().noneMatch(step -> step.operation() == Operation.REJECT);
                code.line(
                        "return $L;", simple ? printer.expression(early.result()) : call(early, printer, value.name()));
            }
            code.close();
        }
    }

    /** Adds a method that goes on from the values which the caller has, and returns its call. */
    private CodeBlock call(Program rest, ProgramPrinter caller, String label) {
        methods++;
        Head head =
                Head.of(Element.of(rest.result().type()).type(), stem + (label.isEmpty() ? "Part" : label) + methods);
        ProgramPrinter printer = printer();
        List<Step> passed = rest.usedInputs();
        for (Step value : passed) {
            head = head.with(Element.of(value.type()).type(), caller.variable(value));
            printer.given(value, caller.variable(value));
        }
        helper.add(body(new Program(passed, rest.result()), printer, helper).as(head));
        return CodeBlock.of("$L.$L", helper.name(), head.call());
    }

    /** Counts the constants of these steps against the limit of the class in which they are printed. */
    public static void charge(Holder owner, List<Step> steps) {
        Set<Number> constants = new HashSet<>();
        for (Step step : steps) {
            step.operands().stream().filter(Step::isConstant).forEach(constant -> constants.addAll(constant.values()));
        }
        owner.charge(2 * constants.size());
    }
}
