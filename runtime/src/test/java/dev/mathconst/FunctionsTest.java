package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FunctionsTest {
    @Test
    void doublesAreWithinOneUlpOfMpmathAloneAndInBulk() throws IOException, ReflectiveOperationException {
        List<TrueValue> rows = TrueValue.read("functions.tsv");
        assertThat(rows).hasSize(20 * 60);
        for (TrueValue row : rows) {
            double value = row.call(Functions.class);
            assertWithMessage("%s", row)
                    .that(TrueValue.ulps(value, row.value()))
                    .isAtMost(1);
            double[] in = new double[64];
            double[] out = new double[64];
            in[5] = row.arguments().get(0);
            Functions.class
                    .getMethod(row.method(), double[].class, double[].class)
                    .invoke(null, in, out);
            assertWithMessage("%s", row).that(out[5]).isEqualTo(value);
        }
    }

    @Test
    void floatsAreThoseOfMpfrAloneAndInBulk() throws IOException, ReflectiveOperationException {
        Map<String, List<TrueValue>> functions =
                TrueValue.read("floats.tsv").stream().collect(Collectors.groupingBy(TrueValue::method));
        assertThat(functions).hasSize(20);
        for (Map.Entry<String, List<TrueValue>> function : functions.entrySet()) {
            List<TrueValue> rows = function.getValue();
            Method scalar = Functions.Floats.class.getMethod(function.getKey(), float.class);
            float[] in = new float[1024];
            float[] nearest = new float[in.length];
            for (int i = 0; i < in.length; i++) {
                TrueValue row = rows.get(i % rows.size());
                in[i] = row.arguments().get(0).floatValue();
                nearest[i] = Float.parseFloat(row.value().toString());
                assertWithMessage("%s", row).that(scalar.invoke(null, in[i])).isEqualTo(nearest[i]);
            }
            Functions.Floats.class
                    .getMethod(function.getKey(), float[].class, float[].class)
                    .invoke(null, in, in);
            assertWithMessage(function.getKey()).that(in).isEqualTo(nearest);
        }
    }

    @Test
    void callingOneFunctionLoadsNoTablesOfAnother() throws IOException, ReflectiveOperationException {
        List<String> loaded = new ArrayList<>();
        URL[] place = {Functions.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader loader = new URLClassLoader(place, null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name.substring(name.lastIndexOf('$') + 1));
                return super.findClass(name);
            }
        }) {
            loader.loadClass(Functions.class.getName())
                    .getMethod("exp", double.class)
                    .invoke(null, 1.5);
            loader.loadClass(Functions.Floats.class.getName())
                    .getMethod("gelu", float.class)
                    .invoke(null, 1.5f);
        }
        assertThat(loaded.stream().filter(name -> name.endsWith("Parts")).toList())
                .containsExactly("ExpParts", "GeluFloatParts");
    }

    @Test
    void edgesGiveLimits() {
        assertThat(Functions.Floats.exp(89)).isPositiveInfinity();
        assertThat(Functions.Floats.log(-0f)).isNegativeInfinity();
        assertThat(Functions.Floats.asin(1.0000001f)).isNaN();
        assertThat(Functions.Floats.tan(-0f)).isEqualTo(-0f);
        assertThat(Functions.Floats.gelu(Float.NEGATIVE_INFINITY)).isEqualTo(-0f);
        assertThat(Functions.exp(710)).isPositiveInfinity();
        assertThat(Functions.log(0)).isNegativeInfinity();
        assertThat(Functions.log(-1)).isNaN();
        assertThat(Functions.sin(-0.0)).isEqualTo(-0.0);
        assertThat(Functions.normalQuantile(1)).isPositiveInfinity();
        assertThat(Functions.softplus(1e300)).isEqualTo(1e300);
        assertThat(Functions.sigmoid(Double.POSITIVE_INFINITY)).isEqualTo(1.0);
    }
}
