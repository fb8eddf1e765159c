package org.sisnet.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacedPointTest {
    @ParameterizedTest
    @ValueSource(doubles = {10, 1e5, 1e9})
    void aLineBetweenDistantPointsCrossesTheFrameWhereItShould(double far) {
        // Both ends lie on y = 0.25 + x / 2.
        List<PlacedPoint> line = List.of(new PlacedPoint(-far, 0.25 - far / 2), new PlacedPoint(far, 0.25 + far / 2));
        List<PlacedPoint> clipped = PlacedPoint.clip(line, 0.1);
        int last = clipped.stream().map(PlacedPoint::x).toList().lastIndexOf(-0.1);
        assertThat(clipped.get(last).y()).isCloseTo(0.2, within(1e-6));
        assertThat(clipped.get(last + 1).x()).isCloseTo(1.1, within(1e-6));
        assertThat(clipped.get(last + 1).y()).isCloseTo(0.8, within(1e-6));
    }
}
