package org.sisnet.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;

class SizeBinsTest {
    /** Ten thousand runs, half of which have the size 1. The others have had every tenth size once. */
    @Test
    void rareSizesAreSpreadOverTheSizesThatNoRunHad() {
        Table table = Table.of(List.of("size", "probability", "probability_se")).add(1, 0.5, 0.005);
        for (int size = 10; size <= 50_000; size += 10) {
            table.add(size, 1e-4, 1e-4);
        }
        Rows bins = SizeBins.of(Rows.of(table), "size", "probability");
        Rows tail = bins.where(bin -> bin.number("size") > 1000);

        assertThat(bins.first().number("size")).isEqualTo(1);
        assertThat(bins.first().number("probability")).isEqualTo(0.5);
        assertThat(tail.list())
                .hasSizeBetween(20, 200)
                .allSatisfy(bin -> assertThat(bin.number("probability")).isCloseTo(1e-5, withinPercentage(5)));
        assertThat(SizeBins.of(Rows.of(table), "size", "probability_se").list()).hasSize(table.size());
    }
}
