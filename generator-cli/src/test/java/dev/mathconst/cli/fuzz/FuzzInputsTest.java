package dev.mathconst.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays the fuzzers' seeds and findings. Each target throws where its property fails. */
class FuzzInputsTest {
    @TestFactory
    List<DynamicTest> specs() throws IOException {
        return replay("Spec", SpecFuzzer::fuzzerTestOneInput);
    }

    @TestFactory
    List<DynamicTest> expressions() throws IOException {
        return replay("Expression", ExpressionFuzzer::fuzzerTestOneInput);
    }

    private static List<DynamicTest> replay(String folder, Consumer<byte[]> target) throws IOException {
        try (Stream<Path> inputs = Files.list(Path.of("src/test/resources/fuzz", folder))) {
            return inputs.sorted()
                    .map(input -> DynamicTest.dynamicTest(
                            input.getFileName().toString(),
                            () -> assertDoesNotThrow(() -> target.accept(Files.readAllBytes(input)))))
                    .toList();
        }
    }
}
