package org.sisnet.study.method.sizes;

import java.util.List;
import org.sisnet.network.Graph;
import org.sisnet.study.method.Answer;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** The rows of {@code --by-run}: the source and the size of each outbreak. */
final class RunList implements SizeReport {
    @Override
    public List<Column> columns(Request request) {
        return List.of(Quantity.RUN.key(), Quantity.SOURCE.result(), Quantity.SIZE.result());
    }

    @Override
    public long rows(OutbreakBlocks blocks) {
        return (long) blocks.totalRuns();
    }

    @Override
    public Tally tally(OutbreakBlocks blocks, Graph graph) {
        Table runs = new Table(Quantity.results(Quantity.SOURCE, Quantity.SIZE));
        return new Tally() {
            @Override
            public void add(int source, int size) {
                runs.add(graph.id(source), size);
            }

            @Override
            public Table table() {
                return runs;
            }
        };
    }

    @Override
    public Answer join(OutbreakBlocks blocks, List<Table> tables) {
        Table all = new Table(columns(blocks.point().request()));
        for (Table block : tables) {
            for (int row = 0; row < block.size(); row++) {
                all.add(all.size() + 1, block.cell(row, 0), block.cell(row, 1));
            }
        }
        return Answer.of(all);
    }
}
