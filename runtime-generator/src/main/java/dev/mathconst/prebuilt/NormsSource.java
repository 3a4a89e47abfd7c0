package dev.mathconst.prebuilt;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.math.number.FloatType;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Each norm as a loop of its own for doubles and floats, and for one array and the difference of two. */
final class NormsSource {
    private final TypeSpec.Builder type;
    private final TypeName number;
    private final TypeName array;
    private final boolean distance;

    /** What turns a double into a result. */
    private final String cast;

    /** Element i of the vector that is measured, as a double. */
    private final String element;

    private NormsSource(TypeSpec.Builder type, FloatType format, boolean distance) {
        boolean single = format == FloatType.FLOAT;
        this.type = type;
        this.number = Element.of(format).type();
        this.array = Element.of(format).array(1);
        this.distance = distance;
        this.cast = single ? "(float) " : "";
        this.element = (single ? "(double) " : "") + (distance ? "a[aOffset + i] - b[bOffset + i]" : "v[offset + i]");
    }

    static TypeSpec type() {
        Docs docs = Docs.of("Norms of vectors and distances between them, over arrays and ranges of arrays.")
                .paragraph(
                        "Nothing overflows or underflows unless the result does. As in {@link Math#hypot}, an infinite element makes a norm infinite even beside a NaN, and otherwise a NaN makes it NaN. A distance is the norm of the differences. An empty vector has the norm 0.")
                .paragraph(
                        "Sums are compensated and in {@code double}, so the l1 and l2 norms, their distances and the total variation are within 2 ulp at any length. A sum of squares that is too large or too small is taken again with the elements scaled by a power of two, as in Blue's method. The bits are the same on every machine.");
        TypeSpec.Builder type = TypeSpec.classBuilder("Norms")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(docs.build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        for (FloatType format : List.of(FloatType.DOUBLE, FloatType.FLOAT)) {
            NormsSource norms = new NormsSource(type, format, false);
            norms.addNorms();
            norms.addTotalVariation();
            new NormsSource(type, format, true).addNorms();
        }
        Head common = Head.of(TypeName.INT, "commonLength").with(TypeName.INT, "a", "b");
        Code check = new Code().line("""
                if (a != b) {
                    throw new $T("the arrays have unequal lengths: " + a + " and " + b);
                }
                return a;
                """, IllegalArgumentException.class);
        return type.addMethod(
                        common.method(check, Modifier.PRIVATE, Modifier.STATIC).build())
                .build();
    }

    private void addNorms() {
        String suffix = distance ? "Distance" : "";
        String items = distance ? "the differences" : "the elements";
        add(
                Head.of(TypeName.INT, distance ? "hammingDistance" : "l0"),
                distance
                        ? "Counts the places at which two vectors differ by {@code !=}: the two zeros are equal, and NaN differs from everything."
                        : "Counts the elements that are not zero, NaN among them.",
                count());
        add(Head.of(number, "l1" + suffix), "Sums the sizes of " + items + ", within 2 ulp.", l1());
        add(
                Head.of(number, "l2" + suffix),
                "Takes the square root of the sum of the squares of " + items + ", within 2 ulp.",
                l2());
        add(Head.of(number, "sup" + suffix), "Finds the greatest size among " + items + ", correctly rounded.", sup());
        add(
                Head.of(number, "lp" + suffix).with(TypeName.DOUBLE, "p"),
                "Takes the p-th root of the sum of the p-th powers of the sizes of " + items
                        + ". They are divided by the greatest first. For n elements the error is at most about 3 + (4 + log(n))/p ulp.",
                lp(suffix));
    }

    private Code count() {
        return new Code().line("""
                int count = 0;
                for (int i = 0; i < length; i++) {
                    count += $L ? 1 : 0;
                }
                return count;
                """, distance ? "a[aOffset + i] != b[bOffset + i]" : "v[offset + i] != 0");
    }

    private Code l1() {
        return new Code().line("""
                CompensatedSum sum = new CompensatedSum();
                for (int i = 0; i < length; i++) {
                    sum.add(Math.abs($1L));
                }
                double total = sum.value();
                if (Double.isFinite(total)) {
                    return $2Ltotal;
                }
                return $2LScaledNorms.l1(i -> $1L, length);
                """, element, cast);
    }

    private Code l2() {
        return new Code().line("""
                CompensatedSum sum = new CompensatedSum();
                for (int i = 0; i < length; i++) {
                    double x = $1L;
                    sum.add(x * x);
                }
                double total = sum.value();
                if (total >= NormThresholds.LEAST_SUM && total <= NormThresholds.GREATEST_SUM) {
                    return $2Lsum.root();
                }
                return $2LScaledNorms.l2(i -> $1L, length, total);
                """, element, cast);
    }

    private Code sup() {
        return new Code().line("""
                double greatest = 0;
                for (int i = 0; i < length; i++) {
                    greatest = Math.max(greatest, Math.abs($1L));
                }
                if (!Double.isNaN(greatest)) {
                    return $2Lgreatest;
                }
                return $2LScaledNorms.sup(i -> $1L, length);
                """, element, cast);
    }

    private Code lp(String suffix) {
        return new Code()
                .line(
                        """
                if (p == 1 || p == 2) {
                    return p == 1 ? $3L : $4L;
                }
                return $2LScaledNorms.lp(i -> $1L, length, p);
                """,
                        element,
                        cast,
                        ranged(number, "l1" + suffix).call(),
                        ranged(number, "l2" + suffix).call());
    }

    private void addTotalVariation() {
        add(
                Head.of(number, "totalVariation"),
                "Sums the sizes of the steps from each element to the next, within 2 ulp.",
                new Code().line("return length < 2 ? 0 : l1Distance(v, offset + 1, v, offset, length - 1);"));
    }

    private Head ranged(TypeName returns, String name) {
        Head head = Head.of(returns, name);
        return distance
                ? head.with(array, "a")
                        .with(TypeName.INT, "aOffset")
                        .with(array, "b")
                        .with(TypeName.INT, "bOffset", "length")
                : head.with(array, "v").with(TypeName.INT, "offset", "length");
    }

    /** Adds a method for whole arrays and one for ranges. The head has the parameter p, or none. */
    private void add(Head head, String summary, Code body) {
        boolean power = !head.parameters().isEmpty();
        Head whole = Head.of(head.returns(), head.name());
        Head range = ranged(head.returns(), head.name());
        Docs wholeDocs = Docs.of(summary);
        Docs rangeDocs = Docs.of(summary);
        Code checked = new Code();
        for (String name : distance ? List.of("a", "b") : List.of("v")) {
            String offset = distance ? name + "Offset" : "offset";
            whole = whole.with(array, name);
            wholeDocs.tag("param " + name, "a vector");
            rangeDocs.tag("param " + name, "holds a vector").tag("param " + offset, "the index of its first element");
            checked.line("$T.checkFromIndexSize($L, length, $L.length);", Objects.class, offset, name);
        }
        rangeDocs.tag("param length", "the number of elements");
        for (Docs docs : List.of(wholeDocs, rangeDocs)) {
            if (power) {
                docs.tag("param p", "the power, which may be below 1 or infinite");
            }
            docs.tag("return", distance ? "the distance" : "the norm");
            if (power) {
                docs.tag("throws IllegalArgumentException", "if p is not positive");
            }
        }
        if (distance) {
            wholeDocs.tag("throws IllegalArgumentException", "if the lengths are unequal");
        }
        rangeDocs.tag("throws IndexOutOfBoundsException", "if a range is not within its array");
        String all = distance ? "a, 0, b, 0, commonLength(a.length, b.length)" : "v, 0, v.length";
        Code forward = new Code().line("return $L($L$L);", head.name(), all, power ? ", p" : "");
        type.addMethod(forward.asPublic(power ? whole.with(TypeName.DOUBLE, "p") : whole, wholeDocs));
        type.addMethod(checked.add(body).asPublic(power ? range.with(TypeName.DOUBLE, "p") : range, rangeDocs));
    }
}
