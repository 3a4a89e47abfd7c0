package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.codegen.layout.Conflict;
import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.model.Power;
import dev.mathconst.generator.codegen.model.RealPiece;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JavaSourceTest {
    private static final String HOSTILE =
            "*/ \\u002a/ \\uZZ $L $T #Math {@link X} } \n@deprecated <script> & \u03c0 \ud835\udc65 \ud800 \u0000\u2028\u0085 **/ x";

    private static List<String> conflicts(Member... members) {
        return new JavaSource(Compiled.model(List.of(members)))
                .conflicts().stream().map(Conflict::message).toList();
    }

    @Test
    void usersTextStaysText() {
        Constant pi = Models.constant("PI", "pi", Precision.DOUBLE);
        Member member = new Constant("\u03c0$L", HOSTILE, HOSTILE.repeat(9), pi.value(), pi.precisions(), false);
        String source = JavaSource.of(new ClassModel("sample", "Sample", true, HOSTILE, HOSTILE, 110, List.of(member)));
        assertThat(source).matches("[ -~\n]*");
        assertThat(source).doesNotContain("<script>");
        assertThat(JavaSource.isGenerated(source)).isTrue();
        assertThat(Compiled.of(8, Map.of("Sample", source)).field("\u03c0$L")).isEqualTo(Math.PI);
    }

    @Test
    void nothingOfTheUsersShadowsTheJdk() {
        List<Piece> pieces = List.of(
                new Piece(0, 1, 0, Coefficients.of(1, 2), null), new Piece(1, 2, 0, Coefficients.of(3, 4), null));
        Routine routine = Routine.of(FloatType.DOUBLE, pieces, Recipe.of(Scheme.HORNER), Fma.AUTO, Outside.THROW);
        List<RealPiece> real =
                Collections.nCopies(2, new RealPiece(BigDecimal.ONE, List.of(BigDecimal.TEN), List.of()));
        Accuracy accuracy = new Accuracy(Accuracy.Kind.ABSOLUTE, 1, 1, 1, 1, true);
        List<Member> members = new ArrayList<>(List.of(
                new Approximation("f", "", "x", "0", "2", "", routine, accuracy, real),
                new Power("g", "", Rational.of(-3, 2), true),
                Models.constant("T", "[k for k in 0..4000]", Precision.DOUBLE)));
        for (String name : List.of("Math", "BigDecimal", "Bulk", "FParts", "x", "in")) {
            members.add(Models.constant(name, "1", Precision.values()));
        }
        Map<String, String> sources = new HashMap<>(Map.of("Sample", JavaSource.of(Compiled.model(members))));
        for (String name : List.of(
                "Math",
                "StrictMath",
                "String",
                "StringBuilder",
                "System",
                "Object",
                "Double",
                "Class",
                "Character",
                "Arrays",
                "ThreadLocal",
                "IllegalArgumentException",
                "IndexOutOfBoundsException",
                "RuntimeException")) {
            sources.put(name, "package sample; final class " + name + " {}");
        }
        Compiled compiled = Compiled.of(9, sources);
        assertThat(compiled.call("f", 1.5)).isEqualTo(9.0);
        assertThat(compiled.call("Big.fCoefficients", 1)).isEqualTo(new BigDecimal[] {BigDecimal.TEN});
    }

    @Test
    void whatWouldNotCompileIsRefused() {
        Constant table = Models.constant("DB4", "[1]", Precision.DOUBLE);
        assertThat(conflicts(table, Models.constant("DB4_LENGTH", "1", Precision.DOUBLE)))
                .containsExactly("DB4 and DB4_LENGTH would both generate DB4_LENGTH; rename one of them");
        assertThat(conflicts(table, Models.constant("Db4", "[1]", Precision.DOUBLE)))
                .hasSize(1);
        for (String name : List.of("HASH_CODE", "NEW", "YIELD")) {
            assertThat(conflicts(Models.constant(name, "[1]", Precision.DOUBLE)))
                    .hasSize(1);
        }
        assertThat(conflicts(new Power("wait", "", Rational.ONE, true))).hasSize(1);
        assertThat(conflicts(Models.constant("Big", "1", Precision.DOUBLE))).hasSize(1);
        assertThat(conflicts(Models.constant("MIXED", "[1, [2]]", Precision.DOUBLE)))
                .hasSize(1);
        List<Member> one = List.of(Models.constant("A", "1", Precision.LOW));
        assertThat(new JavaSource(new ClassModel("", "Low", true, "a", "", 110, one)).conflicts())
                .hasSize(1);
    }

    @Test
    void aClassPastTheConstantPoolIsRefused() {
        Constant one = Models.constant("A", "1", Precision.DOUBLE);
        Member[] many = IntStream.range(0, 22_000)
                .mapToObj(k -> new Constant("A" + k, "", "1", one.value(), one.precisions(), true))
                .toArray(Member[]::new);
        assertThat(conflicts(many).get(0)).contains("65,535 constants");
    }
}
