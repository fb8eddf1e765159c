package org.sisnet.study.method.simulated;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sisnet.study.method.simulated.scatter.Phases;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Point;

/**
 * Keeps the results of a block's first runs, so that a note can say when the mean lies between separate groups of runs.
 * A result is a fraction of the nodes for each of some columns.
 */
final class RunSample {
    /** The name under which the histograms are stored, one for each column. */
    private static final String NAME = "sample";

    /** The runs of a point that are kept, at most. */
    private static final int MOST_RUNS = 1024;

    private final List<PrevalenceHistogram> histograms;
    private final int nodes;
    private int room;

    /** An empty sample, for one of a point's blocks. */
    RunSample(int columns, int nodes, int blocks) {
        histograms = Stream.generate(PrevalenceHistogram::new).limit(columns).toList();
        this.nodes = nodes;
        room = MOST_RUNS / blocks;
    }

    void add(double[] fractions) {
        if (room > 0) {
            room--;
            for (int column = 0; column < histograms.size(); column++) {
                histograms.get(column).add(Math.rint(fractions[column] * nodes), 1);
            }
        }
    }

    /** Adds the sample to the estimates of its block. */
    Estimates storeIn(Estimates estimates) {
        histograms.forEach(histogram -> estimates.addHistogram(NAME, histogram));
        return estimates;
    }

    /**
     * The note on the first column whose runs fall into groups, if there is one.
     *
     * @param oneOutbreak whether the model is one that the command {@code outbreak} takes
     */
    static List<String> notes(Point point, Estimates pooled, List<String> columns, int nodes, boolean oneOutbreak) {
        for (String column : columns) {
            List<Phases.Phase> phases = Phases.of(pooled.nextHistogram(NAME).counts());
            if (!phases.isEmpty()) {
                // In a sweep the note holds no numbers, so that the notes of many points merge into one.
                String found =
                        isInSweep(point) ? " (by their " + column + ")" : " (" + described(column, phases, nodes) + ")";
                return List.of(
                        oneOutbreak
                                ? "the runs fall into small and large outbreaks" + found + ", so their mean describes"
                                        + " neither; sisnet outbreak gives the chance and the size of a large one"
                                : "the runs end in different phases" + found
                                        + ", so their mean describes none of them");
            }
        }
        return List.of();
    }

    private static boolean isInSweep(Point point) {
        return Runs.points(point) > 1
                || ModelChoice.settings(point.request()).values().stream().anyMatch(grid -> grid.values().length > 1);
    }

    private static String described(String column, List<Phases.Phase> phases, int nodes) {
        return phases.stream()
                .map(phase -> String.format(Locale.ROOT, "%.3g in %.1f%%", phase.nodes() / nodes, 100 * phase.share()))
                .collect(Collectors.joining(" and ", column + " is about ", " of them"));
    }
}
