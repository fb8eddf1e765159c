package org.sisnet.simulation.internal.sampling;

import java.util.List;
import org.sisnet.simulation.internal.sampling.DegreeCensus.ClassAverages;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.simulation.internal.statistics.BlockJackknife;

/** A record as {@link RecordAnalysis} reads it. Its columns are those that {@link QuasiStationaryRecording} defines. */
public interface CountRecord {
    /** The number of independent populations of copies. A single run is one population of one copy. */
    int groups();

    /** The number of copies in each population. */
    int copies();

    /** The time at which the record begins, which is the end of the burn-in. */
    double start();

    double duration();

    /** One quantity's mean in every batch. The first population's batches come first, then the second's, and so on. */
    double[] column(int column);

    /** Whether several components of the graph may still have been infected at some time in the record. */
    boolean spansComponents();

    /** The averages for each degree that was asked for, with errors from the given jackknife. */
    List<ClassAverages> classes(BlockJackknife jackknife);

    /** Each node's probability of being infected. The list is empty unless they were asked for. */
    List<Average> nodes(BlockJackknife jackknife);
}
