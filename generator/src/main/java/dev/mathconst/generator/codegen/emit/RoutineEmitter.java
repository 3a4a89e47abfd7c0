package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Plan;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Shape;
import java.util.ArrayList;
import java.util.List;

/** Emits a routine as its scalar method and its two bulk methods. */
final class RoutineEmitter {
    private final ClassLayout layout;
    private final Routine routine;
    private final String name;
    private final FloatType type;
    private final Holder holder;
    private final Holder helper;
    private final boolean piecewise;

    private RoutineEmitter(ClassLayout layout, Routine routine, String name) {
        this.layout = layout;
        this.routine = routine;
        this.name = name;
        this.type = routine.type();
        this.holder = layout.holder(type);
        this.helper = layout.helper(
                Names.upperCamel(name) + (type == FloatType.FLOAT ? "FloatParts" : "Parts"),
                "The parts of " + Docs.code(name + "(" + type.keyword() + ")") + " and its bulk methods.");
        this.piecewise = !routine.variants().get(0).shape().columns().isEmpty();
    }

    /** {@code docs} has the paragraphs about the function; the tags are added here. */
    static void emit(ClassLayout layout, Routine routine, String name, Docs docs) {
        RoutineEmitter emitter = new RoutineEmitter(layout, routine, name);
        if (emitter.piecewise) {
            Lookup.emit(routine, emitter.helper, layout.storage());
        }
        emitter.scalar(docs);
        emitter.bulk();
    }

    private void scalar(Docs docs) {
        Code code = new Code();
        docs.tag("param x", "the argument").tag("return", "the value at {@code x}");
        if (routine.outside() != Outside.UNCHECKED) {
            checkInterval(code, docs);
        }
        List<Routine.Variant> variants = routine.variants();
        if (variants.size() == 1) {
            code.line(body(variants.get(0), holder));
        } else {
            // Each variant has its own method, so that the one not taken does not count against inlining.
            for (Routine.Variant variant : variants) {
                helper.add(new Code().line(body(variant, helper)).as(head(Loops.stem(variant))));
            }
            code.line("return " + layout.support().hasFma() + " ? " + helper.name() + ".fused(x) : " + helper.name()
                    + ".plain(x);");
        }
        holder.add(code.asPublic(head(name), docs));
    }

    private void checkInterval(Code code, Docs docs) {
        String from = Literals.of(routine.from(), type);
        String to = Literals.of(routine.to(), type);
        if (routine.outside() == Outside.CLAMP) {
            code.line("x = #Math.min(#Math.max(x, " + from + "), " + to + ");");
            return;
        }
        code.open("if (!(x >= " + from + " && x <= " + to + "))");
        if (routine.outside() == Outside.NAN) {
            code.line("return " + Element.of(type).literal(Double.NaN) + ";");
        } else {
            code.line("throw new #IllegalArgumentException(")
                    .line(Code.INDENT.repeat(2) + "\"" + name + ": x = \" + x + \" is outside "
                            + FunctionEmitter.interval(routine) + "\");");
            docs.tag("throws java.lang.IllegalArgumentException", "if {@code x} is outside the interval, or NaN");
        }
        code.close();
    }

    private String body(Routine.Variant variant, Holder owner) {
        Code code = new Code();
        String stem = Loops.stem(variant);
        Plan far = variant.far();
        if (far != null) {
            String farName = stem + "Far";
            helper.add(new Code()
                    .line(ScalarBody.of(far, false, helper, helper, farName))
                    .as(head(farName)));
            code.open("if (#Math.abs(x) > " + Literals.of(routine.farLimit(), type) + ")")
                    .line("// From here on the steps below could overflow.")
                    .line("return " + helper.name() + "." + farName + "(x);")
                    .close();
        }
        if (piecewise) {
            String constants = Loops.constants(variant);
            layout.storage().addArray(helper, constants, Element.of(type), 2, rows(variant.shape()));
            code.line(
                    type.keyword() + "[] c = " + helper.name() + "." + constants + "[" + helper.name() + ".piece(x)];");
        }
        return code + ScalarBody.of(variant.shape().plan(), piecewise, owner, helper, stem);
    }

    private List<List<Double>> rows(Shape shape) {
        List<List<Double>> rows = new ArrayList<>();
        for (int piece = 0; piece < routine.pieces().size(); piece++) {
            List<Double> row = new ArrayList<>();
            for (List<Double> column : shape.columns()) {
                row.add(column.get(piece));
            }
            rows.add(row);
        }
        return rows;
    }

    private void bulk() {
        BulkMethods methods = new BulkMethods(layout, type, name);
        if (routine.outside() == Outside.THROW) {
            methods.throwOutside(routine.from(), routine.to());
        }
        List<Routine.Variant> variants = routine.variants();
        if (variants.get(0).shape().plan().steps().size() > Passes.STEP_LIMIT) {
            methods.emit(methods.scalarLoop(), null);
            return;
        }
        Code loop = new Code();
        if (routine.outside() == Outside.CLAMP) {
            loop.line(methods.clamp(routine.from(), routine.to()));
        }
        if (variants.size() == 1) {
            loop.line(loop(variants.get(0)));
        } else {
            loop.open("if (" + layout.support().hasFma() + ")")
                    .line(loop(variants.get(1)))
                    .reopen("else")
                    .line(loop(variants.get(0)))
                    .close();
        }
        BulkMethods.Guard guard = null;
        if (routine.outside() == Outside.NAN) {
            guard = new BulkMethods.Guard(routine.from(), routine.to(), false);
        } else if (Double.isFinite(routine.farLimit())) {
            guard = new BulkMethods.Guard(0, routine.farLimit(), true);
        }
        methods.emit(loop.toString(), guard);
    }

    private String loop(Routine.Variant variant) {
        return new Loops(layout, helper, routine, variant).statements(piecewise);
    }

    private String head(String method) {
        return type.keyword() + " " + method + "(" + type.keyword() + " x)";
    }
}
