package dev.mathconst.cli;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.driver.report.Json;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Piece;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** An approximation as JSON: machine numbers as hex-float strings, and errors as numbers. */
final class ApproxJson {
    private static final MathContext UPWARD = new MathContext(10, RoundingMode.UP);

    private ApproxJson() {}

    /** Each numerator has all powers up to the degree, which is the highest in use unless one was given. */
    static String of(Approximation approximation, OptionalInt givenDegree) {
        List<Piece> pieces = approximation.routine().pieces();
        int degree = givenDegree.orElse(pieces.stream()
                .mapToInt(piece -> piece.numerator().degree())
                .max()
                .orElseThrow());
        Accuracy accuracy = approximation.accuracy();
        return Json.object(
                "degree", String.valueOf(degree),
                "pieces",
                        Json.array(pieces.stream()
                                .map(piece -> piece(piece, degree))
                                .toList()),
                "error",
                        Json.object(
                                "kind", Json.string(accuracy.kind().name().toLowerCase(Locale.ROOT)),
                                "ideal", error(accuracy.ideal()),
                                "rounded", error(accuracy.rounded()),
                                "total", error(accuracy.total()),
                                "ulps", error(accuracy.totalUlps()),
                                "proven", String.valueOf(accuracy.proven()),
                                "bound", Json.string(accuracy.proven() ? "proven" : "sampled")));
    }

    private static String piece(Piece piece, int degree) {
        Coefficients denominator = Objects.requireNonNullElse(piece.denominator(), Coefficients.of(1));
        List<String> members = new ArrayList<>(
                List.of("from", hex(piece.from()), "to", hex(piece.to()), "center", hex(piece.center())));
        addSide(members, "numerator", piece.numerator(), degree);
        addSide(members, "denominator", denominator, denominator.degree());
        return Json.object(members.toArray(String[]::new));
    }

    private static void addSide(List<String> members, String key, Coefficients side, int degree) {
        members.add(key);
        members.add(Json.array(IntStream.rangeClosed(0, degree)
                .mapToObj(power -> hex(side.high(power)))
                .toList()));
        if (!side.low().isEmpty()) {
            members.add(key + "_low");
            members.add(Json.array(side.low().stream().map(ApproxJson::hex).toList()));
        }
    }

    static String hex(double value) {
        return Json.string(Double.toHexString(value));
    }

    /** Null where there is no bound. */
    static String error(double value) {
        if (!Double.isFinite(value)) {
            return "null";
        }
        BigDecimal digits = new BigDecimal(value).round(UPWARD).stripTrailingZeros();
        return digits.toString().replace('E', 'e');
    }
}
