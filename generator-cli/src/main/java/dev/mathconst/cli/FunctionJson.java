package dev.mathconst.cli;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.driver.report.Json;
import dev.mathconst.generator.synthesis.whole.Region;
import dev.mathconst.generator.synthesis.whole.WholeFunction;
import java.util.Locale;

/** A whole function as JSON: machine numbers as hex-float strings, and errors as numbers. */
final class FunctionJson {
    private FunctionJson() {}

    static String of(MachineMethod method) {
        Accuracy accuracy = method.accuracy();
        WholeFunction function = method.function();
        return Json.object(
                "type", Json.string(method.type().keyword()),
                "error",
                        Json.object(
                                "kind", word(accuracy.kind()),
                                "total", ApproxJson.error(accuracy.total()),
                                "ulps", ApproxJson.error(accuracy.totalUlps()),
                                "proven", String.valueOf(accuracy.proven())),
                "correctly_rounded", String.valueOf(method.isCorrectlyRounded()),
                "exceptions", String.valueOf(method.exceptions().size()),
                "table_bytes", String.valueOf(function.tableBytes()),
                "symmetry", word(function.symmetry()),
                "regions",
                        Json.array(function.regions().stream()
                                .map(FunctionJson::region)
                                .toList()));
    }

    private static String region(Region region) {
        return Json.object(
                "name", Json.string(region.name()),
                "from", ApproxJson.hex(region.from()),
                "to", ApproxJson.hex(region.to()),
                "method", Json.string(region.method()),
                "error", ApproxJson.error(region.error()));
    }

    private static String word(Enum<?> option) {
        return Json.string(option.name().toLowerCase(Locale.ROOT));
    }
}
