package dev.mathconst.generator.spec;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** Holds the generator's index of the named constants equal to their spec. */
class CatalogueTest {
    private static final Path SPEC = Path.of("../src-gen-spec/constants.toml");
    private static final Path INDEX =
            Path.of("src/main/resources/dev/mathconst/generator/language/evaluation/catalogue.tsv");

    @Test
    void theIndexHasTheConstantsOfTheSpec() throws IOException {
        TomlTable section = Objects.requireNonNull(Toml.parse(SPEC).getTable("constants"));
        List<Catalogue.Constant> constants = section.keySet().stream()
                .map(name -> new Catalogue.Constant(
                        name.toLowerCase(Locale.ROOT),
                        Objects.requireNonNull(section.getString(name + ".value")),
                        Objects.requireNonNull(section.getString(name + ".doc"))))
                .toList();
        if (Boolean.getBoolean("mathconst.rewrite")) {
            Files.writeString(
                    INDEX,
                    constants.stream()
                            .map(constant -> String.join("\t", constant.name(), constant.formula(), constant.doc()))
                            .collect(Collectors.joining("\n", "", "\n")));
            return;
        }
        assertWithMessage("to remake the index: mvn -pl generator test -Dtest=CatalogueTest -Dmathconst.rewrite=true")
                .that(Catalogue.all())
                .containsExactlyElementsIn(constants)
                .inOrder();
    }
}
