package dev.mathconst.prebuilt;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.prebuilt.PairCode.Pair;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * Legendre's integrals from Carlson's (DLMF 19.25.5, 19.25.9 and 19.25.14). The method of each kind takes the sine s
 * and the squared cosine of an amplitude within a quarter turn of 0, and a base that it adds before it rounds.
 */
final class LegendreSource {
    private final PairCode pairs = new PairCode();
    private final Pair one = pairs.exact("1.0");
    private final Pair k = pairs.exact("k");
    private final Pair n = pairs.exact("n");
    private final Pair sine = pairs.named("s");
    private final Pair cosineSquared = pairs.named("cc");

    private LegendreSource() {}

    static TypeSpec type() {
        return TypeSpec.classBuilder("LegendreKernels")
                .addModifiers(Modifier.FINAL)
                .addJavadoc(Docs.of("Legendre's integrals in pairs of doubles. {@link Elliptic} checks the arguments.")
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(new LegendreSource().incomplete())
                .addMethod(kind("first", LegendreSource::first, "k"))
                .addMethod(kind("second", LegendreSource::second, "k"))
                .addMethod(kind("third", LegendreSource::third, "k", "n"))
                .addMethod(kind("thirdBelowMinusOne", LegendreSource::thirdBelowMinusOne, "k", "n"))
                .build();
    }

    private static MethodSpec kind(String name, Function<LegendreSource, Pair> overSine, String... parameters) {
        LegendreSource source = new LegendreSource();
        Pair value = overSine.apply(source).times(source.sine).plus(source.pairs.named("base"));
        Head head = Head.of(TypeName.DOUBLE, name)
                .with(TypeName.DOUBLE, parameters)
                .with(TypeName.DOUBLE, "s", "sLow", "cc", "ccLow", "base", "baseLow");
        return source.pairs.code().line("return $L;", value.rounded()).as(head);
    }

    /** Takes the nearest multiple of pi/2 from phi in three parts, as Cody and Waite do, and calls the kind's method. */
    private MethodSpec incomplete() {
        pairs.fullPrecision(true);
        Pair quarters = pairs.exact(pairs.let("quarters", "Math.rint(phi * EllipticNumbers.TWO_OVER_PI)"));
        Pair rest = pairs.exact("phi")
                .minus(quarters.times(pairs.exact("EllipticNumbers.HALF_PI_HEAD")))
                .minus(quarters.times(pairs.constant("HALF_PI_TAIL")));
        Pair s = sine(rest);
        Pair square = s.squared();
        Pair cc = one.plus(square.negated()).variable("cc");
        pairs.code().open("if (((long) $L & 1) != 0)", quarters.high);
        String side = pairs.let("side", "Math.copySign(1.0, " + rest.high + ")");
        pairs.code().line("$L += $L;", quarters.high, side);
        s.set(cc.root().scaled("-" + side));
        cc.set(square);
        pairs.code().close();
        Pair base = quarters.times(pairs.exact("complete"));
        pairs.code().line("""
                if (kind < 3) {
                    return kind == 1 ? first(k, $1L) : second(k, $1L);
                }
                return n < -1 ? thirdBelowMinusOne(k, n, $1L) : third(k, n, $1L);
                """, String.join(", ", s.arguments(), cc.arguments(), base.arguments()));
        return pairs.code()
                .as(Head.of(TypeName.DOUBLE, "incomplete")
                        .with(TypeName.INT, "kind")
                        .with(TypeName.DOUBLE, "k", "n", "phi", "complete"));
    }

    /** Taylor's series. Only where the integrand has a singularity on the real line are all its terms in pairs. */
    private Pair sine(Pair angle) {
        Pair square = angle.squared();
        Pair ratio = one.variable("ratio");
        pairs.code().open("if (k > 1 || n > 1)").open("for (int i = EllipticNumbers.SINE_TERMS; i > 0; i--)");
        Pair divisor = pairs.exact(pairs.let("divisor", "-2 * i * (2 * i + 1)"));
        ratio.set(one.plus(ratio.times(square.over(divisor))));
        pairs.code().close().otherwise();
        String tail = pairs.let("tail", "%1$s * EllipticNumbers.sineTail(%1$s)".formatted(square.high));
        ratio.set(one.plus(square.times(pairs.constant("SIXTH").negated().plus(pairs.exact(tail)))));
        pairs.code().close();
        return angle.times(ratio).variable("sine");
    }

    /** The roots of cos^2, 1 - k^2*sin^2 and 1. */
    private List<Pair> roots() {
        pairs.fullPrecision(true);
        Pair drop = k.plus(one.negated()).times(sine).times(k.plus(one).times(sine));
        Pair deltaSquared = cosineSquared.minus(drop);
        pairs.fullPrecision(false);
        return List.of(cosineSquared.root(), deltaSquared.root(), one);
    }

    /** The root of 1 - n*sin^2. */
    private Pair rootOfPole() {
        pairs.fullPrecision(true);
        Pair p = cosineSquared.minus(n.plus(one.negated()).times(sine).times(sine));
        pairs.fullPrecision(false);
        return p.root();
    }

    private Pair first() {
        return Duplication.of(pairs, roots()).rf();
    }

    private Pair second() {
        Duplication loop = Duplication.summed(pairs, roots(), null);
        return loop.rf().minus(k.times(sine).squared().times(loop.third()));
    }

    private Pair third() {
        Duplication loop = withFourth(roots(), rootOfPole());
        return loop.rf().plus(n.times(sine).times(sine).times(loop.third()));
    }

    /** The usual form cancels as n falls. The change of parameter of DLMF 19.21.12 leaves two positive terms. */
    private Pair thirdBelowMinusOne() {
        List<Pair> roots = roots();
        Pair excess = k.times(sine).squared().over(n.negated());
        Pair q = one.plus(excess).root();
        Pair circular = Duplication.rc(
                pairs, roots.get(0).times(roots.get(1)), rootOfPole().times(q));
        return circular.plus(excess.times(withFourth(roots, q).third()));
    }

    private Duplication withFourth(List<Pair> roots, Pair fourth) {
        return Duplication.summed(pairs, List.of(roots.get(0), roots.get(1), roots.get(2), fourth), null);
    }
}
