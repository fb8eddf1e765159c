package org.sisnet.theory.general.internal.outbreak;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.numerics.LinearOperator;

/**
 * Means over the exposure X of an infected node, as {@link InfectionCourse} defines it. The source has a law of its own,
 * since it may start in another state than the nodes that it infects. One thread uses an instance.
 */
public final class ExposureLaw {
    final InfectionCourse course;

    /** The chance that the node starts in each state. */
    final double[] start;

    private final int[] order;
    private final double[] ending;
    private final double[] hits;
    private final double[] misses;
    private final double[] slopes;

    /** The means of 1 − exp(−wX), of exp(−wX) and of X exp(−wX), for some weight w. */
    public record Transform(double hit, double miss, double slope) {}

    public ExposureLaw(InfectionCourse course, boolean ofSource) {
        this.course = course;
        order = course.order();
        ending = endingRates(course);
        start = new double[course.states()];
        Arrays.setAll(start, state -> ofSource ? state == course.source() ? 1 : 0 : course.entry(state));
        hits = new double[start.length];
        misses = new double[start.length];
        slopes = new double[start.length];
        Arrays.fill(misses, 1);
    }

    /** For each state, the rate of the moves to states from which a node never transmits. */
    static double[] endingRates(InfectionCourse course) {
        BitSet live = new BitSet();
        Arrays.stream(course.order()).forEach(live::set);
        return IntStream.range(0, course.states())
                .mapToDouble(from -> IntStream.range(0, course.states())
                        .filter(to -> !live.get(to))
                        .mapToDouble(to -> course.rate(from, to))
                        .sum())
                .toArray();
    }

    /** The means at one weight, from the last states backwards. Nothing is subtracted, so each keeps its digits. */
    public Transform at(double weight) {
        for (int state : order) {
            double hazard = course.hazard(state);
            double hit = hazard * weight;
            double miss = ending[state] + OffspringCounts.LEAK;
            double slope = 0;
            for (int next : order) {
                hit += course.rate(state, next) * hits[next];
                miss += course.rate(state, next) * misses[next];
                slope += course.rate(state, next) * slopes[next];
            }
            double out = course.leaving(state) + OffspringCounts.LEAK + hazard * weight;
            hits[state] = hit / out;
            misses[state] = miss / out;
            slopes[state] = (slope + hazard * misses[state]) / out;
        }
        return new Transform(
                LinearOperator.dot(start, hits), LinearOperator.dot(start, misses), LinearOperator.dot(start, slopes));
    }
}
