package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.junit.jupiter.api.Test;

/**
 * Compares each spec of the gallery with the library or standard whose table it regenerates. The generated numbers are
 * the nearest to the true ones, so a difference is the library's error.
 */
class GalleryTest {
    private static final String RNG = "org.apache.commons.rng.sampling.distribution.";

    /** The array two_over_pi of Sun's fdlibm 5.3, as the JDK's FdLibm has it. */
    private static final String TWO_OVER_PI = """
            A2F983 6E4E44 1529FC 2757D1 F534DD C0DB62 95993C 439041 FE5163 ABDEBB C561B7
            246E3A 424DD2 E00649 2EEA09 D1921C FE1DEB 1CB129 A73EE8 8235F5 2EBB44 84E99C
            7026B4 5F7E41 3991D6 398353 39F49C 845F8B BDF928 3B1FF8 97FFDE 05980F EF2F11
            8B5A0A 6D1F6D 367ECF 27CB09 B74F46 3F669E 5FEA2D 7527BA C7EBE5 F17B3D 0739F7
            8A5292 EA6BFB 5FB11F 8D5D08 560330 46FC7B 6BABF0 CFBC20 9AF436 1DA9E3 91615E
            E61B08 659985 5F14A0 68408D FFD880 4D7327 310606 1556CA 73A8C9 60E27B C08C6B
            """;

    /** The greatest distance between two tables of positive numbers. */
    private static long mostUlps(double[] generated, double[] library) {
        assertThat(generated).hasLength(library.length);
        return IntStream.range(0, library.length)
                .mapToLong(k -> Math.abs(Double.doubleToLongBits(generated[k]) - Double.doubleToLongBits(library[k])))
                .max()
                .orElseThrow();
    }

    private static double[] privateTable(String className, String name) throws ReflectiveOperationException {
        Field field = Class.forName(className).getDeclaredField(name);
        field.setAccessible(true);
        return (double[]) field.get(null);
    }

    /** The checksum of one byte is one look-up, so these cover the table. */
    @Test
    void crc32IsTheJdks() {
        for (int b = 0; b < 256; b++) {
            CRC32 jdk = new CRC32();
            jdk.update(b);
            assertThat(~(Crc32Table.table(b ^ 0xFF) ^ (-1 >>> 8))).isEqualTo((int) jdk.getValue());
        }
    }

    /**
     * The library runs the recurrence in double from an area whose twelfth digit is off, and the error grows towards the
     * top. It uses {@code Math.exp} and {@code Math.log}, so its last bits depend on the machine.
     */
    @Test
    void commonsRngsZigguratIsRightToNineDigits() throws ReflectiveOperationException {
        String sampler = RNG + "ZigguratNormalizedGaussianSampler";
        assertThat((double) mostUlps(Ziggurat.widths(), privateTable(sampler, "W")))
                .isWithin(1e4)
                .of(2.58e6);
        assertThat((double) mostUlps(Ziggurat.heights(), privateTable(sampler, "F")))
                .isWithin(1e3)
                .of(1.36e5);
    }

    @Test
    void commonsRngsModifiedZigguratIsTheNearest() throws ReflectiveOperationException {
        String sampler = RNG + "ZigguratSampler$NormalizedGaussian";
        assertThat(ModifiedZiggurat.widths()).isEqualTo(privateTable(sampler, "X"));
        assertThat(ModifiedZiggurat.heights()).isEqualTo(privateTable(sampler, "Y"));
    }

    @Test
    void commonsNumbersLanczosCoefficientsAreTheNearest() throws ReflectiveOperationException {
        assertThat(LanczosTable.coefficients())
                .isEqualTo(privateTable("org.apache.commons.numbers.gamma.LanczosApproximation", "LANCZOS"));
    }

    @Test
    void hipparchusDormandPrinceTableauIsTheNearest() {
        DormandPrince54Integrator library = new DormandPrince54Integrator(0, 1, 1, 1);
        assertThat(DormandPrince.nodes()).isEqualTo(library.getC());
        assertThat(DormandPrince.stages()).isEqualTo(library.getA());
        assertThat(DormandPrince.weights()).isEqualTo(library.getB());
    }

    @Test
    void fdlibmsConstantsAreThoseOfItsSource() {
        assertThat(Fdlibm.twoOverPi())
                .isEqualTo(TWO_OVER_PI
                        .lines()
                        .flatMap(line -> Arrays.stream(line.split(" ", -1)))
                        .mapToInt(word -> Integer.parseInt(word, 16))
                        .toArray());
        assertThat(Fdlibm.LN2_HI).isEqualTo(0x1.62e42feep-1);
        assertThat(Fdlibm.LN2_LO).isEqualTo(0x1.a39ef35793c76p-33);
        assertThat(StrictMath.exp(Fdlibm.EXP_OVERFLOW)).isFinite();
        assertThat(StrictMath.exp(Math.nextUp(Fdlibm.EXP_OVERFLOW))).isPositiveInfinity();
    }

    /** The standard's formula, cleared of its fractions, must change sign between the halfway points around a value. */
    @Test
    void eachSrgbByteGivesTheNearestDouble() {
        assertThat(Srgb.byteToLinear(0)).isEqualTo(0.0);
        for (int k = 1; k < 256; k++) {
            double light = Srgb.byteToLinear(k);
            assertWithMessage("byte %s", k)
                    .that(srgbExcess(k, light, Math.nextDown(light)))
                    .isEqualTo(-1);
            assertWithMessage("byte %s", k)
                    .that(srgbExcess(k, light, Math.nextUp(light)))
                    .isEqualTo(1);
        }
    }

    /** The sign of (a + b)/2 less the light of the byte k. */
    private static int srgbExcess(int k, double a, double b) {
        BigDecimal light = new BigDecimal(a).add(new BigDecimal(b)).multiply(new BigDecimal("0.5"));
        if (k / 255.0 <= 0.04045) {
            return light.multiply(BigDecimal.valueOf(1292 * 255)).compareTo(BigDecimal.valueOf(100L * k));
        }
        return light.pow(5)
                .multiply(BigDecimal.valueOf(1055 * 255).pow(12))
                .compareTo(BigDecimal.valueOf(1000L * k + 55 * 255).pow(12));
    }

    @Test
    void theSrgbApproximationMeetsItsGoal() {
        for (int k = 0; k <= 100_000; k++) {
            float c = k / 100_000f;
            double light = c <= 0.04045 ? c / 12.92 : StrictMath.pow((c + 0.055) / 1.055, 2.4);
            assertThat((double) Srgb.Floats.toLinear(c)).isWithin(1e-6).of(light);
        }
    }

    @Test
    void muLawIsTheJdks() throws IOException {
        byte[] codes = new byte[256];
        for (int k = 0; k < codes.length; k++) {
            codes[k] = (byte) k;
        }
        AudioFormat muLaw = new AudioFormat(AudioFormat.Encoding.ULAW, 8000, 8, 1, 1, 8000, true);
        short[] samples = new short[codes.length];
        try (AudioInputStream decoded = AudioSystem.getAudioInputStream(
                new AudioFormat(8000, 16, 1, true, true),
                new AudioInputStream(new ByteArrayInputStream(codes), muLaw, codes.length))) {
            ByteBuffer.wrap(decoded.readAllBytes()).asShortBuffer().get(samples);
        }
        assertThat(MuLaw.samples()).isEqualTo(samples);
    }

    @Test
    void theRecipesShowEachSpec() throws IOException {
        List<String> page = Files.readAllLines(Path.of("../docs/recipes.md"));
        try (Stream<Path> specs = Files.list(Path.of("src/main/mathconst/gallery"))) {
            for (Path spec : specs.toList()) {
                List<String> lines = new ArrayList<>(Files.readAllLines(spec));
                lines.removeIf(line -> line.startsWith("package =") || line.startsWith("doc ="));
                assertWithMessage("%s", spec)
                        .that(Collections.indexOfSubList(page, lines))
                        .isAtLeast(0);
            }
        }
    }
}
