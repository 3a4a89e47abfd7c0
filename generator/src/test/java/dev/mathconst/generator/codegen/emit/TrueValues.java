package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.spec.TomlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A function with its true values at some arguments, as {@code whole_functions.py} wrote them.
 *
 * @param keys the further keys of its entry, as lines of TOML
 */
record TrueValues(String name, String formula, String keys, List<Row> rows) {
    /** @param rest the true value less {@code nearest}, in ulps of the true value */
    record Row(FloatType type, double x, double nearest, double rest) {
        /** The error of a result in ulps. An infinity counts as the power of two after the greatest number. */
        double ulps(double result) {
            if (!Double.isFinite(nearest) || Double.isNaN(result)) {
                return Double.compare(result, nearest) == 0 ? 0 : Double.POSITIVE_INFINITY;
            }
            double size = rest * nearest < 0 ? type.below(Math.abs(nearest)) : Math.abs(nearest);
            double ulp = type == FloatType.FLOAT ? Math.ulp((float) size) : Math.ulp(size);
            double gap = Double.isInfinite(result)
                    ? (Math.copySign(type.greatest(), result) - nearest) / ulp + Math.signum(result)
                    : (result - nearest) / ulp;
            return Math.abs(gap - rest);
        }
    }

    static List<TrueValues> read(String resource) {
        List<TrueValues> functions = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(TrueValues.class.getResourceAsStream(resource))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                String[] fields = line.split("\t", -1);
                if (fields.length == 3) {
                    functions.add(new TrueValues(fields[0], fields[1], fields[2], new ArrayList<>()));
                } else {
                    functions
                            .get(functions.size() - 1)
                            .rows
                            .add(new Row(
                                    fields[0].equals("f") ? FloatType.FLOAT : FloatType.DOUBLE,
                                    Double.parseDouble(fields[1]),
                                    Double.parseDouble(fields[2]),
                                    Double.parseDouble(fields[3])));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return functions;
    }

    static TrueValues listed(String name) {
        return named("whole-listed.tsv", name);
    }

    static TrueValues named(String resource, String name) {
        return read(resource).stream()
                .filter(function -> function.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    List<Row> rows(FloatType type) {
        return rows.stream().filter(row -> row.type == type).toList();
    }

    /** Generates the class {@code sample.Sample}, in which the function is {@code f}. */
    SpecResult generate(FloatType type, String moreKeys) {
        String spec = String.join(
                "\n",
                "package = 'sample'",
                "class = 'Sample'",
                "[functions.f]",
                "function = '" + formula + "'",
                "type = '" + type.keyword() + "'",
                keys,
                moreKeys);
        return new Pipeline()
                .run(List.of(new Pipeline.Input(TomlReader.read(spec, name), name)))
                .get(0);
    }

    @Override
    public String toString() {
        return formula;
    }
}
