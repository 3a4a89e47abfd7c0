package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.codegen.print.Clamps;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.whole.Bounds;
import dev.mathconst.generator.synthesis.whole.Region;
import dev.mathconst.generator.synthesis.whole.Symmetry;
import java.util.ArrayList;
import java.util.List;

/** Emits a whole function, with the Javadoc that states its formula, its promises and its regions. */
final class WholeFunctionEmitter {
    private final MachineMethod method;
    private final MachineMethod.Promise promise;

    private WholeFunctionEmitter(MachineMethod method) {
        this.method = method;
        this.promise = method.promise();
    }

    static void emit(MachineMethod method, ClassLayout layout) {
        WholeFunctionEmitter emitter = new WholeFunctionEmitter(method);
        Docs docs = emitter.docs();
        CodeBlock rejection = CodeBlock.of("");
        if (emitter.promise.outside() == Outside.THROW) {
            rejection = CodeBlock.of(
                    "new $T(\n$>$>$S + x + $S$<$<)",
                    IllegalArgumentException.class,
                    method.name() + ": x = ",
                    " is outside " + emitter.interval(emitter.promise.domain()));
            docs.tag("throws java.lang.IllegalArgumentException", "if {@code x} is outside the interval");
        }
        EvaluatorEmitter.emit(
                layout,
                EvaluatorEmitter.subject(
                        layout, method.name(), method.function().variants(), List.of()),
                Clamps::asBranches,
                rejection,
                docs);
    }

    private Docs docs() {
        boolean bounded = !promise.domain().equals(Bounds.ALL);
        String subject = "Returns " + Docs.code(method.formula())
                + (bounded ? " for x in " + interval(promise.domain()) : "")
                + (method.isCorrectlyRounded() ? ", correctly rounded." : ".");
        return Docs.of(method.doc(), subject)
                .standing(method.proven())
                .paragraph(error())
                .paragraph(behaviour(bounded))
                .paragraph(
                        method.function().symmetry() == Symmetry.NONE ? "The regions, by x:" : "The regions, by |x|:")
                .list(method.function().regions().stream().map(this::region).toList())
                .tag("param x", "the argument")
                .tag("return", "the value at {@code x}");
    }

    private String error() {
        if (method.isCorrectlyRounded()) {
            int count = method.exceptions().size();
            return "The result is the float nearest to the true value, with ties to even, for every argument. It is"
                    + " computed in double with a proven bound, and each argument that this leaves near a tie has been"
                    + " decided exactly"
                    + (count == 0 ? "." : "; " + count + (count == 1 ? " of them is" : " of them are") + " looked up.");
        }
        return "For every argument " + FunctionEmitter.errors(method.accuracy(), "", "not proven");
    }

    private String behaviour(boolean bounded) {
        List<String> sentences = new ArrayList<>();
        sentences.add("Zeros, infinities and poles give the function's limits. NaN gives NaN, as does an argument at"
                + " which the formula has no value.");
        if (bounded && promise.outside() != Outside.THROW) {
            sentences.add(FunctionEmitter.outside(promise.outside() == Outside.CLAMP ? Outside.CLAMP : Outside.NAN));
        }
        Symmetry symmetry = method.function().symmetry();
        if (symmetry != Symmetry.NONE) {
            sentences.add("The method is " + (symmetry == Symmetry.ODD ? "odd" : "even") + ", bit for bit.");
        }
        if (!promise.range().equals(Bounds.ALL)) {
            sentences.add("No result leaves " + interval(promise.range()) + ".");
        }
        if (promise.monotonic()) {
            sentences.add("The results are monotonic.");
        }
        sentences.add(
                method.isCorrectlyRounded() && promise.fma() == Fma.AUTO
                        ? "It uses FMA where the machine has it, with the same bits as without."
                        : "It computes" + FunctionEmitter.fma(promise.fma()).substring(1));
        return String.join(" ", sentences);
    }

    private String region(Region region) {
        return Docs.text(region.name()) + ", " + interval(new Bounds(region.from(), region.to())) + ": "
                + Docs.text(region.method()) + "; " + RegionWords.error(method, region) + ".";
    }

    private String interval(Bounds bounds) {
        return "[" + RegionWords.end(bounds.low(), method.type()) + ", " + RegionWords.end(bounds.high(), method.type())
                + "]";
    }
}
