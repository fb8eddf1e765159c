package org.sisnet.theory.graph.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.sisnet.ConvergenceException;
import org.sisnet.network.Graphs;
import org.sisnet.numerics.Lanczos;

class ComponentTest {
    @Test
    void lanczosSaysWhenItRunsOutOfSteps() {
        Component chain = Component.of(Graphs.chain(2000)).get(0);
        assertThatThrownBy(() -> Lanczos.leading(chain.adjacencyLess(0), 2000, 1e-12, 50))
                .isInstanceOf(ConvergenceException.class);
    }
}
