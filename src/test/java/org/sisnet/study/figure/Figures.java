package org.sisnet.study.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.sisnet.cli.Cli;
import org.sisnet.study.sweep.Runner;
import org.sisnet.table.Rows;

final class Figures {
    private Figures() {}

    /** The table of a figure that has no simulation. */
    static Rows rows(String name) {
        var answer = new FigureBuilder(
                        Figure.named(name).get(0), false, words -> Runner.run(Cli.study(words), 2, done -> {}))
                .answer();
        assertThat(answer.failures()).isEmpty();
        return Rows.of(answer.table());
    }
}
