package dev.mathconst.generator.codegen.bulk;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.print.ScalarBody;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the two public bulk methods of a function have in common, whatever their loops: heads, Javadoc and checks. */
public final class BulkMethods {
    private final Emission subject;
    private final ClassLayout layout;
    private final CodeBlock scalar;

    /** The mask of the arguments for which the scalar method throws; null if there are none. */
    private final @Nullable Step rejected;

    /** {@code scalar} is the name by which the class of {@code layout} calls the scalar method. */
    public BulkMethods(Emission subject, ClassLayout layout, CodeBlock scalar) {
        this.subject = subject;
        this.layout = layout;
        this.scalar = scalar;
        this.rejected = rejected(subject.variants().get(0).whole());
    }

    private static @Nullable Step rejected(Program whole) {
        Map<Step, Step> masks = new HashMap<>();
        for (Step step : whole.steps()) {
            if (step.operation() != Operation.SELECT) {
                continue;
            }
            for (int arm = 1; arm <= 2; arm++) {
                Step inner = masks.get(step.operand(arm));
                if (inner != null || step.operand(arm).operation() == Operation.REJECT) {
                    Step taken = arm == 1 ? step.operand(0) : step.operand(0).apply(Operation.NOT);
                    masks.merge(
                            step,
                            inner == null ? taken : taken.apply(Operation.AND, inner),
                            (a, b) -> a.apply(Operation.OR, b));
                }
            }
        }
        return masks.get(whole.result());
    }

    public boolean mayThrow() {
        return rejected != null;
    }

    /** Whether every argument that {@link #checks} lets through takes the common path. */
    public boolean checksSuffice(MachineFunction function) {
        Step result = function.result();
        return function.guard() == null
                || (rejected != null
                        && !subject.ends().isEmpty()
                        && result.operand(2).equals(function.usual()));
    }

    /** Statements that throw what the call must, and leave {@code in} to be read at the indices of the results. */
    public Code checks() {
        Code code = new Code();
        if (rejected != null) {
            Holder helper = subject.helper();
            Program test = new Program(List.of(subject.variants().get(0).x()), rejected);
            helper.add(new ScalarBody(helper, subject.tables(), "rejects", CodeBlock.of(""))
                    .of(test, helper)
                    .as(Head.of(TypeName.BOOLEAN, "rejects")
                            .with(Element.of(subject.type()).type(), "x")));
            code.line("$L(in.length, inOffset, length);", layout.support().checkRange())
                    .open("for (int i = inOffset; i < inOffset + length; i++)")
                    .open("if ($L.rejects(in[i]))", helper.name())
                    .line("// Throws.\n$L(in[i]);", scalar)
                    .close()
                    .close();
        }
        return code.add(layout.support().align(subject.type()));
    }

    /** Adds both methods. {@code body} is that of the one with offsets, and {@code link} names the scalar method. */
    public void add(Code body, String link) {
        Docs all = Docs.of("Applies " + link + " to each element, with the same bits.")
                .tag("param in", "the arguments")
                .tag("param out", "receives the results; it may be {@code in}, and must not be shorter");
        Docs some = Docs.of("Applies " + link + " to a range, with the same bits. The two ranges may overlap.")
                .ranges("argument", "result");
        for (Docs docs : mayThrow() ? List.of(all, some) : List.<Docs>of()) {
            docs.tag(
                    "throws java.lang.IllegalArgumentException",
                    "if an argument is outside the interval; nothing is written then");
        }
        Head head = Head.of(TypeName.VOID, subject.name());
        TypeName array = Element.of(subject.type()).array(1);
        Holder holder = layout.holder(subject.type());
        holder.add(new Code()
                .line("$L(in, 0, out, 0, in.length);", subject.name())
                .asPublic(head.with(array, "in", "out"), all));
        holder.add(body.asPublic(head.withRanges(array), some));
    }
}
