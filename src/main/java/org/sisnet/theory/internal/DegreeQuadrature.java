package org.sisnet.theory.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Replaces a sum over many degrees by a weighted sum over a few of them.
 *
 * <p>This works because, given the rates at which neighbours change state, a degree's values do not depend on the other
 * degrees and vary smoothly with log k. The exception is near the degree above which hubs keep themselves infected. So
 * the degrees are cut into {@link DegreePanel}s. At first each spans an octave, which is a factor of two in k, and a
 * panel is split where a sum needs more detail. The largest degree is always a panel by itself. Threads may share an
 * instance.
 */
public final class DegreeQuadrature {
    /** A distribution with no more classes than this is summed over every degree. */
    private static final int FEW_CLASSES = 300;

    /**
     * The number of nodes in a panel that sums a function to within rounding, if the function has no pole near the
     * positive degrees.
     */
    public static final int FULL_ORDER = 16;

    /**
     * The number of nodes in a panel at the first levels of refinement of a trajectory. Each later level halves every
     * panel.
     */
    private static final int[] ORDERS = {6, 8, 12};

    /** A level below the first. It gives about five digits, which suffice for a guess that a finer level then corrects. */
    public static final int ROUGH_LEVEL = -1;

    private static final int ROUGH_ORDER = 4;

    private record Range(int from, int to, int order) {}

    private final LinkedClasses classes;
    private final Map<Range, List<DegreePanel>> known = new ConcurrentHashMap<>();

    public DegreeQuadrature(LinkedClasses classes) {
        this.classes = classes;
    }

    public LinkedClasses classes() {
        return classes;
    }

    /** Whether there are so many classes that it pays to sum over only some. */
    public boolean isNeeded() {
        return classes.size() > FEW_CLASSES;
    }

    /**
     * The panels that a sum starts from, each with {@code order} nodes. They are octaves, split further where an octave
     * has no rule.
     */
    public List<DegreePanel> octaves(int order) {
        List<DegreePanel> panels = new ArrayList<>(List.of(DegreePanel.single(classes.size() - 1)));
        for (int to = classes.size() - 1; to > 0; ) {
            int from = DegreePanel.nearest(classes.degrees(), 0, to, classes.degrees()[to - 1] / 2.0);
            panels.addAll(0, cover(from, to, order));
            to = from;
        }
        return panels;
    }

    /** The panels that replace one which is too coarse. */
    public List<DegreePanel> split(DegreePanel panel) {
        return panel.isExact() ? List.of(panel) : halves(panel.from(), panel.to(), panel.nodes().length);
    }

    private List<DegreePanel> halves(int from, int to, int order) {
        List<DegreePanel> panels = new ArrayList<>(cover(from, (from + to) / 2, order));
        panels.addAll(cover((from + to) / 2, to, order));
        return panels;
    }

    /**
     * The panels that cover a range. A short range is kept class by class. A longer one is one panel if it has a rule,
     * and is halved if not.
     */
    private List<DegreePanel> cover(int from, int to, int order) {
        if (to - from <= order) {
            return IntStream.range(from, to).mapToObj(DegreePanel::single).toList();
        }
        Range range = new Range(from, to, order);
        List<DegreePanel> panels = known.get(range);
        if (panels == null) {
            panels = DegreePanel.of(classes, from, to, order).map(List::of).orElseGet(() -> halves(from, to, order));
            known.put(range, panels);
        }
        return panels;
    }

    /**
     * The few classes, with their weights, that suffice for a function such as 1/(1 + kx), which has no pole at a
     * positive degree.
     */
    public LinkedClasses smooth() {
        return isNeeded() ? gather(octaves(FULL_ORDER), new int[0]) : classes;
    }

    /**
     * The classes that a trajectory follows at a level of refinement, counted from 0. From level 2 on, the panels also
     * shrink towards the largest degree, because the values can vary sharply there. If more than half of all the
     * classes would be kept, all are.
     *
     * @param extraDegrees degrees whose own values are wanted. One that is not a node of a panel is added with the
     *     weight 0
     */
    public LinkedClasses atLevel(int level, int[] extraDegrees) {
        if (!isNeeded()) {
            return classes;
        }
        List<DegreePanel> panels =
                octaves(level == ROUGH_LEVEL ? ROUGH_ORDER : ORDERS[Math.min(level, ORDERS.length - 1)]);
        while (level >= 2 && !panels.get(panels.size() - 2).isExact()) {
            int last = panels.size() - 2;
            panels.addAll(last, split(panels.remove(last)));
        }
        for (int halving = ORDERS.length; halving <= level; halving++) {
            panels = panels.stream().flatMap(panel -> split(panel).stream()).toList();
        }
        LinkedClasses kept = gather(panels, extraDegrees);
        return 2 * kept.size() > classes.size() ? classes : kept;
    }

    private LinkedClasses gather(List<DegreePanel> panels, int[] extraDegrees) {
        Map<Integer, double[]> weights = new TreeMap<>();
        Arrays.stream(extraDegrees)
                .filter(k -> k > 0)
                .forEach(k -> weights.put(k, new double[] {0, -Double.MAX_VALUE}));
        for (DegreePanel panel : panels) {
            for (int j = 0; j < panel.nodes().length; j++) {
                weights.put(
                        classes.degrees()[panel.nodes()[j]],
                        new double[] {panel.weight(classes, j), panel.logWeight(classes, j)});
            }
        }
        return new LinkedClasses(
                weights.keySet().stream().mapToInt(k -> k).toArray(),
                weights.values().stream().mapToDouble(pair -> pair[0]).toArray(),
                weights.values().stream().mapToDouble(pair -> pair[1]).toArray(),
                classes.logScale(),
                classes.stubs());
    }
}
