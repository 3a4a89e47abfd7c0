package dev.mathconst.prebuilt;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.prebuilt.Duplication.Weights;
import dev.mathconst.prebuilt.PairCode.Pair;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Carlson's integrals for finite arguments within their domains. A <i>wide</i> method scales the arguments' roots by a
 * power of two, and so takes any such arguments; the others need moderate ones.
 */
final class CarlsonSource {
    private final PairCode pairs = new PairCode();

    private CarlsonSource() {}

    static TypeSpec type() {
        return TypeSpec.classBuilder("CarlsonKernels")
                .addModifiers(Modifier.FINAL)
                .addJavadoc(Docs.of("Carlson's integrals in pairs of doubles. {@link Elliptic} checks the arguments.")
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(method("rf", CarlsonSource::rf, "x", "y", "z"))
                .addMethod(method("wideRf", CarlsonSource::wideRf, "x", "y", "z"))
                .addMethod(method("rd", source -> source.moderate("x", "y", "z"), "x", "y", "z"))
                .addMethod(method("wideRd", CarlsonSource::wideRd, "x", "y", "z"))
                .addMethod(method("rj", source -> source.moderate("x", "y", "z", "p"), "x", "y", "z", "p"))
                .addMethod(method("wideRj", CarlsonSource::wideRj, "x", "y", "z", "p"))
                .addMethod(method("principalRj", CarlsonSource::principalRj, "x", "y", "z", "q"))
                .addMethod(method("rc", CarlsonSource::rc, "x", "y"))
                .addMethod(method("principalRc", CarlsonSource::principalRc, "x", "q"))
                .addMethod(method("rg", CarlsonSource::rg, "x", "y", "z"))
                .build();
    }

    private static MethodSpec method(String name, Function<CarlsonSource, String> body, String... parameters) {
        CarlsonSource source = new CarlsonSource();
        String result = body.apply(source);
        return source.pairs
                .code()
                .line("return $L;", result)
                .as(Head.of(TypeName.DOUBLE, name).with(TypeName.DOUBLE, parameters));
    }

    private List<Pair> roots(String... names) {
        return Stream.of(names).map(name -> pairs.exact(name).root()).toList();
    }

    /** Declares {@code shift} and {@code scale}, its power of two, and returns the roots times that. */
    private List<Pair> scaledRoots(String greatest, String... names) {
        pairs.code().line("""
                int shift = EllipticNumbers.ROOT_EXPONENT - Math.getExponent(Math.sqrt($L));
                double scale = Roundoff.twoTo(shift);
                """, greatest);
        return roots(names).stream().map(root -> root.scaled("scale")).toList();
    }

    private String rf() {
        return Duplication.of(pairs, roots("x", "y", "z")).rf().rounded();
    }

    private String wideRf() {
        List<Pair> roots = scaledRoots("Math.max(x, Math.max(y, z))", "x", "y", "z");
        return Duplication.of(pairs, roots).rf().rounded() + " * scale";
    }

    private String moderate(String... names) {
        return tripled(Duplication.summed(pairs, roots(names), null).third());
    }

    private String wideRd() {
        List<Pair> roots = scaledRoots("Math.max(x, Math.max(y, z))", "x", "y", "z");
        String z = roots.get(2).high;
        return weighted(roots, z, "(%1$s + %2$s) * (%1$s + %3$s)".formatted(z, roots.get(0).high, roots.get(1).high));
    }

    /** For x, y and z in rising order. */
    private String wideRj() {
        List<Pair> roots = scaledRoots("Math.max(z, p)", "x", "y", "z", "p");
        String p = roots.get(3).high;
        return weighted(
                roots,
                p + " + " + roots.get(0).high,
                "(%1$s + %2$s) * (%1$s + %3$s)".formatted(p, roots.get(1).high, roots.get(2).high));
    }

    /** RD or RJ with the weights that bring its first term near 1, given the two parts of that term's denominator. */
    private String weighted(List<Pair> roots, String near, String far) {
        pairs.code().line("int near = Math.getExponent($L);\nint far = Math.getExponent($L);", near, far);
        Weights weights = new Weights(
                pairs.exact(pairs.let("weight", "Roundoff.twoTo(near)")),
                pairs.exact(pairs.let("weight", "Roundoff.twoTo(far)")));
        String value = tripled(Duplication.summed(pairs, roots, weights).third());
        return "Math.scalb(" + value + ", 3 * shift - near - far)";
    }

    /** RJ(x, y, z, -q) for x, y and z in rising order, from RJ at a positive argument (DLMF 19.20.14). */
    private String principalRj() {
        List<Pair> roots = scaledRoots("z", "x", "y", "z", "q");
        Pair x = roots.get(0);
        Pair y = roots.get(1);
        Pair z = roots.get(2);
        Pair q = roots.get(3);
        Pair divisor = y.hypot(q);
        Pair gap = rootOfDifference("z", "y").times(rootOfDifference("y", "x")).over(divisor);
        Pair p = y.hypot(gap);
        Pair side = x.times(z).over(p);
        Pair diagonal = side.hypot(q);
        // In this order, only a term that is negligible beside RF can underflow.
        Pair circular = Duplication.rc(pairs, diagonal, q).over(p).times(y).times(side.over(diagonal));
        Duplication loop = Duplication.summed(pairs, List.of(x, y, z, p), new Weights(gap, gap));
        Pair total = loop.third().plus(circular).minus(loop.rf());
        pairs.code().line("int size = Math.getExponent($L);", divisor.high);
        Pair quotient = total.over(divisor.scaled("Roundoff.twoTo(-size)").squared());
        return "Math.scalb(" + tripled(quotient) + ", 3 * shift - 2 * size)";
    }

    private Pair rootOfDifference(String greater, String less) {
        return pairs.exact(greater).minus(pairs.exact(less)).root().scaled("scale");
    }

    private String rc() {
        List<Pair> roots = roots("x", "y");
        return Duplication.rc(pairs, roots.get(0), roots.get(1)).rounded();
    }

    /** RC(x, -q), by DLMF 19.2.20. The quotient is lifted, so that only the result can underflow. */
    private String principalRc() {
        List<Pair> roots = roots("x", "q");
        Pair diagonal = roots.get(0).hypot(roots.get(1));
        Pair ratio = roots.get(0).scaled("0x1p200").over(diagonal);
        return Duplication.rc(pairs, diagonal, roots.get(1)).times(ratio).rounded() + " * 0x1p-200";
    }

    /** DLMF 19.21.10 about y, the middle argument, so that no term is negative. */
    private String rg() {
        List<Pair> roots = scaledRoots("z", "x", "y", "z");
        Pair x = roots.get(0);
        Pair y = roots.get(1);
        Pair z = roots.get(2);
        Pair middle = y.squared();
        Weights weights = new Weights(middle.minus(x.squared()), z.squared().minus(middle));
        Duplication loop = Duplication.summed(pairs, List.of(x, z, y), weights);
        Pair twice = middle.times(loop.rf()).plus(loop.third()).plus(x.times(z).over(y));
        return twice.rounded() + " * Roundoff.twoTo(-shift - 1)";
    }

    private String tripled(Pair value) {
        return value.times(pairs.exact("3.0")).rounded();
    }
}
