package dev.mathconst.generator.spec;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpecBuilderTest {
    private static Reading declare(String... lines) {
        Text root = Text.of("", "");
        List<Node.Member> constants = Stream.of(lines)
                .map(line -> Node.Member.declaration(Text.of(line, line)))
                .toList();
        return SpecBuilder.build(new Node.Group(
                root,
                List.of(
                        Node.Member.of("class", Text.of("M", "")),
                        new Node.Member(Text.of("constants", ""), new Node.Group(root, constants)))));
    }

    @Test
    void readsDeclarations() {
        Reading reading = declare("pi", "Math.E", " TWO=sqrt(x=4) ", "BigInteger N = 2^99", "long\tM = 1");
        assertThat(reading.diagnostics()).isEmpty();
        assertThat(reading.spec().entries().stream()
                        .map(ConstantEntry.class::cast)
                        .map(entry -> entry.type() + " " + entry.name() + " "
                                + entry.value().text()))
                .containsExactly("REAL PI pi", "REAL E Math.E", "REAL TWO sqrt(x=4)", "BIG_INTEGER N 2^99", "LONG M 1")
                .inOrder();
    }

    @Test
    void pointsIntoTheWholeDeclaration() {
        Diagnostic fault = declare("long N = 1 + taw").diagnostics().get(0);
        assertThat(fault.origin()).isEqualTo(new Origin.Named("long N = 1 + taw"));
        assertThat(fault.detail()).isEqualTo("""
                unknown name 'taw'; did you mean 'tau'?
                    long N = 1 + taw
                                 ^^^""");
    }

    @Test
    void reportsAllFaultsAndKeepsTheSoundEntries() {
        Reading reading = declare("pi", "PI = 3", "sqrt(2)", "word S = 1", "e");
        assertThat(reading.diagnostics().stream().map(fault -> fault.origin().label()))
                .containsExactly("PI = 3", "sqrt(2)", "word S = 1");
        assertThat(reading.spec().entries().stream().map(SpecEntry::name)).containsExactly("PI", "E");
    }
}
