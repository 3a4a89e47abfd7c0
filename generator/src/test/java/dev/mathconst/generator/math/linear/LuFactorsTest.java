package dev.mathconst.generator.math.linear;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LuFactorsTest {
    private static final int SIZE = 7;

    @Test
    void everyFieldRecoversAKnownSolution() {
        Field<Real> reals = Field.reals(200);
        assertThat(errors(reals, new Real[SIZE][SIZE]).stream().allMatch(Real::isZero))
                .isTrue();
        for (BigInteger error : errors(new FixedPointField(200), new BigInteger[SIZE][SIZE])) {
            assertThat(error.bitLength()).isLessThan(20);
        }
    }

    private static <T> List<T> errors(Field<T> field, T[][] matrix) {
        Random random = new Random(12);
        T[] right = matrix[0].clone();
        for (int r = 0; r < SIZE; r++) {
            long sum = 0;
            for (int c = 0; c < SIZE; c++) {
                // A zero diagonal cannot be solved without exchanging rows.
                long entry = r == c ? 0 : random.nextInt(19) - 9;
                matrix[r][c] = field.of(entry);
                sum += entry * c;
            }
            right[r] = field.of(sum);
        }
        T[] x = new LuFactors<>(field, matrix).solve(right);
        return IntStream.range(0, SIZE)
                .mapToObj(c -> field.subtract(x[c], field.of(c)))
                .toList();
    }
}
