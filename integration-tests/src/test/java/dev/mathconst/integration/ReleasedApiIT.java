package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Holds the public signatures of the release: those of the generator's exported packages, of the runtime, and of the
 * Maven goal's parameters. {@code src/test/fixtures/released-api.sh} made the list. A type of an unexported package
 * stands in it as {@code <unexported>}, so a member that mentions one must stay while the type may move; see {@link
 * PublicApi}.
 */
final class ReleasedApiIT {
    @Test
    void everyReleasedSignatureStays() throws Exception {
        Checkout built = Checkout.THIS;
        List<String> lost = new ArrayList<>(
                Files.readAllLines(built.root().resolve("integration-tests/src/test/fixtures/released-api.txt")));
        assertThat(lost).contains("dev.mathconst.generator.Build: dev.mathconst.generator.Build$Result run()");

        lost.removeAll(PublicApi.of(built.command(), built.jar("runtime"), built.jar("maven-plugin")));

        assertThat(lost).isEmpty();
    }
}
