package dev.mathconst.prebuilt;

import dev.mathconst.generator.language.evaluation.Catalogue;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;

/** The enum of the catalogue. Each constant also records on which side of its digits the true value lies. */
final class NamedConstantSource {
    private static final MathContext HELD = new MathContext(Request.DEFAULT_DIGITS, RoundingMode.HALF_EVEN);

    /** Digits beyond those held, from which the side is read. */
    private static final int GUARD_DIGITS = 8;

    private NamedConstantSource() {}

    static String text() throws IOException {
        Scope scope = Scope.empty();
        StringJoiner constants = new StringJoiner(",\n\n", "", ";");
        for (Catalogue.Constant constant : Catalogue.all()) {
            String name = constant.name().toUpperCase(Locale.ROOT);
            Request request = Request.of(HELD.getPrecision() + GUARD_DIGITS, Precision.BIG);
            Rounded.Scalar value = (Rounded.Scalar)
                    scope.decide(Parser.parse(name, ""), request).value();
            BigDecimal longer = Objects.requireNonNull(value.decimal());
            BigDecimal held = longer.round(HELD);
            int side = longer.compareTo(held);
            // Guard digits of 000... or 500... settle neither the side nor the rounding, unless the decimal ends there.
            boolean ends = value.exact() != null && longer.precision() <= HELD.getPrecision();
            boolean tie = longer.round(new MathContext(HELD.getPrecision(), RoundingMode.HALF_UP))
                            .compareTo(longer.round(new MathContext(HELD.getPrecision(), RoundingMode.HALF_DOWN)))
                    != 0;
            if (tie || (side == 0 && !ends)) {
                throw new IllegalStateException(name + " needs more than " + GUARD_DIGITS + " guard digits");
            }
            constants.add("/** " + constant.doc() + " */\n" + name + "(\n"
                    + "        \"" + constant.formula() + "\", Constants." + name + ", Constants.Floats." + name + ",\n"
                    + "        \"" + held.toPlainString() + "\",\n"
                    + "        " + side + ")");
        }
        return Template.read("NamedConstant")
                .with("digits", HELD.getPrecision())
                .withLines("constants", constants.toString(), 1)
                .text();
    }
}
