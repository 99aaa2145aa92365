package dev.hindcast.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    @Test
    void expAndLogAreWithinFourUlpsOfStrictMath() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100_000; i++) {
            double x = random.nextDouble(-1, 1) * (i % 2 == 0 ? 700 : 2);
            double y = StrictMath.exp(x);
            assertThat(Math.abs(Elementary.exp(x) - y)).isLessThanOrEqualTo(4 * Math.ulp(y));
            assertThat(Math.abs(Elementary.log(y) - StrictMath.log(y)))
                    .isLessThanOrEqualTo(4 * Math.ulp(StrictMath.log(y)));
        }
    }

    @Test
    void edgeCases() {
        assertThat(Elementary.exp(0)).isEqualTo(1);
        assertThat(Elementary.log(1)).isZero();
        assertThat(Elementary.exp(1e9)).isFinite().isGreaterThan(1e307);
        assertThat(Elementary.exp(-1e9)).isPositive().isLessThan(1e-307);
        assertThat(Elementary.exp(Double.NaN)).isNaN();
        assertThat(Elementary.log(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Elementary.log(-1)).isNaN();
    }
}
