package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.layout.Storage;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.model.RealPiece;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.codegen.source.Names;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Emits a function's real coefficients in {@code Big}, and its evaluation from them. */
final class BigEmitter {
    private final ClassLayout layout;
    private final Holder big;
    private final Holder values;
    private final String name;
    private final boolean piecewise;

    private BigEmitter(ClassLayout layout, String name, boolean piecewise) {
        this.layout = layout;
        this.big = layout.holder(Precision.BIG);
        this.values = layout.helper(
                Names.upperCamel(name) + "BigTable",
                "The real coefficients of " + Docs.code(name) + ", loaded on first use.");
        this.name = name;
        this.piecewise = piecewise;
    }

    /** {@code borders} has the lower end of each piece after the first. */
    static void emit(ClassLayout layout, Member member, String html, List<RealPiece> pieces, List<BigDecimal> borders) {
        new BigEmitter(layout, member.name(), pieces.size() > 1)
                .emit(Docs.of(member.doc(), html).standing(member.proven()), pieces, borders);
    }

    private void emit(Docs docs, List<RealPiece> pieces, List<BigDecimal> borders) {
        List<List<BigDecimal>> numerators = new ArrayList<>();
        List<List<BigDecimal>> denominators = new ArrayList<>();
        List<BigDecimal> centers = new ArrayList<>();
        boolean rational = false;
        boolean shifted = false;
        int digits = 1;
        for (RealPiece piece : pieces) {
            numerators.add(piece.numerator());
            denominators.add(piece.denominator().isEmpty() ? List.of(BigDecimal.ONE) : piece.denominator());
            centers.add(piece.center());
            rational |= !piece.denominator().isEmpty();
            shifted |= piece.center().signum() != 0;
            digits = Math.max(digits, Math.max(digits(piece.numerator()), digits(piece.denominator())));
        }
        Code code = new Code();
        if (piecewise) {
            layout.storage().addArray(values, "ENDS", Element.BIG_DECIMAL, 1, borders);
            code.line("int found = $T.binarySearch($L.ENDS, x);", Arrays.class, values.name())
                    .line("int piece = found >= 0 ? found + 1 : -found - 1;");
        }
        String powers = " in rising powers of " + (shifted ? "x minus the center." : "x.");
        if (shifted) {
            code.line("$T t = x.subtract($L);", BigDecimal.class, expose("Center", "The center", ".", 0, centers));
        }
        String polynomial = layout.support().bigPolynomial();
        String variable = shifted ? "t" : "x";
        String numerator = expose(
                "Coefficients", rational ? "The numerator's coefficients" : "The coefficients", powers, 1, numerators);
        if (rational) {
            String denominator = expose("Denominator", "The denominator's coefficients", powers, 1, denominators);
            code.line("$T numerator = $L($L, $L, context);", BigDecimal.class, polynomial, numerator, variable)
                    .line("return numerator.divide($L($L, $L, context), context);", polynomial, denominator, variable);
        } else {
            code.line("return $L($L, $L, context).round(context);", polynomial, numerator, variable);
        }
        docs.paragraph("The coefficients have up to " + Limits.grouped(digits) + " significant digit"
                        + (digits == 1 ? "" : "s") + "; those that are rounded limit the accuracy at any precision.")
                .tag("param x", "the argument")
                .tag("param context", "the rounding of the result")
                .tag("return", "the value at {@code x}");
        TypeName type = Element.BIG_DECIMAL.type();
        big.add(code.asPublic(
                Head.of(type, name).with(type, "x").with(ClassName.get(MathContext.class), "context"), docs));
    }

    /** Stores a number or an array for each piece, adds a method that reads it, and returns the expression for it. */
    private String expose(String suffix, String subject, String ending, int depth, List<?> each) {
        String field = suffix.toUpperCase(Locale.ROOT);
        Storage storage = layout.storage();
        if (piecewise || depth > 0) {
            storage.addArray(
                    values,
                    field,
                    Element.BIG_DECIMAL,
                    piecewise ? depth + 1 : depth,
                    piecewise ? each : (List<?>) each.get(0));
        } else {
            values.add(Code.field(Element.BIG_DECIMAL.type(), field, storage.number(Element.BIG_DECIMAL, (Number)
                            each.get(0)))
                    .build());
        }
        String item = values.name() + "." + field + (piecewise ? "[piece]" : "");
        Docs docs = Docs.of(subject + " of " + Docs.code(name) + (depth > 0 ? "," : "") + ending);
        if (piecewise) {
            docs.tag("param piece", "from 0 to " + (each.size() - 1));
        }
        docs.tag("return", depth > 0 ? "a new copy, which the caller may change" : "the center");
        big.charge(3);
        Head head = Head.of(Element.BIG_DECIMAL.array(depth), name + suffix);
        big.add(new Code()
                .line(depth > 0 ? "return $L.clone();" : "return $L;", item)
                .asPublic(piecewise ? head.with(TypeName.INT, "piece") : head, docs));
        return item;
    }

    private static int digits(List<BigDecimal> coefficients) {
        int most = 0;
        for (BigDecimal coefficient : coefficients) {
            most = Math.max(most, coefficient.precision());
        }
        return most;
    }
}
