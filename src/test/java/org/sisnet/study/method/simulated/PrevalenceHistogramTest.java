package org.sisnet.study.method.simulated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrevalenceHistogramTest {
    @Test
    void bandsAreOrderStatisticsHoweverTheRunsAreSplit() {
        Random random = new Random(1);
        for (int runs = 1; runs <= 60; runs++) {
            double[] values = random.ints(runs, 0, 40)
                    .mapToDouble(infected -> infected / 40.0)
                    .toArray();
            PrevalenceHistogram all = new PrevalenceHistogram();
            PrevalenceHistogram part = new PrevalenceHistogram();
            for (double value : values) {
                (random.nextBoolean() ? all : part).add(value, 1);
            }
            all.addAll(part);
            Arrays.sort(values);
            for (int percent = 0; percent <= 100; percent += 10) {
                int dropped = runs * (100 - percent) / 200;
                double one = values[dropped];
                double other = values[runs - 1 - dropped];
                assertThat(all.central(percent / 100.0, false))
                        .isEqualTo(new PrevalenceHistogram.Band(Math.min(one, other), Math.max(one, other)));
            }
        }
    }
}
