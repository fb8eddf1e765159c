package org.sisnet.study.method.sizes;

import java.util.List;
import org.sisnet.network.Graph;
import org.sisnet.study.method.Answer;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Table;

/** One way to report simulated outbreaks: what each block keeps of its runs, and the rows that all blocks make together. */
sealed interface SizeReport permits SizeSummary, SizeDistribution, RunList {
    /** Collects the runs of one block. */
    interface Tally {
        void add(int source, int size);

        /** What the block keeps. Shards and journals store it, so its columns must not change. */
        Table table();
    }

    List<Column> columns(Request request);

    /** The most rows that a point can have. */
    long rows(OutbreakBlocks blocks);

    Tally tally(OutbreakBlocks blocks, Graph graph);

    /** A point's rows, from the table of each block. */
    Answer join(OutbreakBlocks blocks, List<Table> tables);
}
