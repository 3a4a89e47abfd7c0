package dev.mathconst.generator.codegen.vector;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.mathconst.generator.codegen.bulk.BulkMethods;
import dev.mathconst.generator.codegen.bulk.Emission;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.synthesis.program.Guard;
import dev.mathconst.generator.synthesis.program.MachineType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Writes a function's bulk methods and its lane-wise form into the companion class. They have the scalar method's bits. */
public final class VectorBackEnd {
    /** Calls with fewer arguments do not borrow working rows. */
    private static final int SHORT = 32;

    private final ClassLayout layout;
    private final Emission subject;
    private final CodeBlock original;
    private final String link;
    private final BulkMethods methods;
    private final List<LaneLoops> variants = new ArrayList<>();

    private VectorBackEnd(Emission function, ClassName owner, ClassLayout layout) {
        this.layout = layout;
        this.subject = Emission.in(layout, function.name(), function.variants(), function.ends());
        this.original = CodeBlock.of("$T.$L", owner, function.name());
        this.link = Docs.code(String.join(".", owner.simpleNames()) + "." + function.name() + "("
                + function.type().keyword() + ")");
        this.methods = new BulkMethods(subject, layout, original);
        LaneTables tables = new LaneTables(layout, subject.helper());
        for (int variant = 0; variant < subject.variants().size(); variant++) {
            variants.add(new LaneLoops(layout, subject, tables, variant));
        }
    }

    /** {@code function} has its scalar and plain bulk methods in {@code principal}, which need not have a companion. */
    public static void emit(Emission function, ClassLayout principal) {
        principal
                .companion()
                .ifPresent(layout ->
                        new VectorBackEnd(function, principal.type(principal.holder(function.type())), layout).emit());
    }

    private void emit() {
        Code plain = new Code().line("$L(in, inOffset, out, outOffset, length);", original);
        boolean worthwhile = variants.stream().allMatch(LaneLoops::isWorthwhile)
                && subject.variants().stream().noneMatch(variant -> Guard.NONE.equals(variant.guard()));
        methods.add(worthwhile ? loops(plain) : plain, link);
        addLanewise(worthwhile);
    }

    private Code loops(Code plain) {
        Set<CodeBlock> obstacles = new LinkedHashSet<>();
        variants.forEach(variant -> obstacles.addAll(variant.obstacles()));
        if (variants.stream().anyMatch(LaneLoops::needsScratch)) {
            obstacles.add(CodeBlock.of("length < $L", SHORT));
        }
        Code code = new Code();
        if (!obstacles.isEmpty()) {
            code.open("if ($L)", CodeBlock.join(obstacles, " || "))
                    .add(plain)
                    .line("return;")
                    .close();
        }
        return code.add(methods.checks())
                .add(byMachine(variants.stream()
                        .map(variant -> variant.statements(original))
                        .toList()));
    }

    private Code byMachine(List<Code> bodies) {
        return bodies.size() == 1
                ? bodies.get(0)
                : new Code()
                        .open("if ($L)", layout.support().hasFma())
                        .add(bodies.get(1))
                        .otherwise()
                        .add(bodies.get(0))
                        .close();
    }

    private void addLanewise(boolean worthwhile) {
        ClassName vector = Species.vector(MachineType.of(subject.type()));
        List<Code> direct = variants.stream()
                .filter(variant -> worthwhile)
                .map(LaneLoops::direct)
                .filter(Objects::nonNull)
                .toList();
        boolean isDirect = direct.size() == variants.size();
        Code code = isDirect ? byMachine(direct) : new Code();
        if (!isDirect || variants.stream().anyMatch(LaneLoops::hasRareLanes)) {
            code.line("""
                    $1T[] lanes = x.toArray();
                    $2L(lanes, lanes);
                    return $3T.fromArray(x.species(), lanes, 0);
                    """, Element.of(subject.type()).type(), subject.name(), vector);
        }
        Docs docs = Docs.of("Applies " + link + " to each lane, with the same bits.")
                .paragraph(isDirect ? "" : "The lanes pass through an array, so the bulk methods are faster.")
                .tag("param x", "the arguments, of any species")
                .tag("return", "the results");
        if (methods.mayThrow()) {
            docs.tag("throws java.lang.IllegalArgumentException", "if an argument is outside the interval");
        }
        layout.holder(subject.type())
                .add(code.asPublic(Head.of(vector, subject.name()).with(vector, "x"), docs));
    }
}
