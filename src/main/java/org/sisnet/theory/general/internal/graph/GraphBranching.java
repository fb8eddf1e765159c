package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.theory.general.internal.outbreak.OutbreakTheory;

/**
 * An outbreak on one component of a graph as a branching process, for a model in which timing does not matter. Three
 * kinds of unknown are passed between neighbours: the chance y that an infection leads to a large outbreak, the mean m
 * of its size where that counts as 0 if it is large, and the chance z that a large outbreak reaches a node.
 */
abstract class GraphBranching {
    /** What is found for each node of the component as the source, in the order y, 1 − y, m and z. */
    static final int LARGE = 0;

    static final int SMALL = 1;
    static final int SMALL_SIZE = 2;
    static final int REACHED = 3;

    final GraphPart part;
    final double susceptibleShare;
    final double[][] ofNode;

    GraphBranching(GraphPart part, InfectionCourse course) {
        this.part = part;
        susceptibleShare = course.susceptibleShare();
        ofNode = new double[REACHED + 1][part.size()];
    }

    /** The number of unknowns of each kind. */
    abstract int unknowns();

    // Each of these three makes one sweep. It also writes the nodes' own values, which follow from the unknowns given.
    abstract void passChances(double[] y, double[] image);

    abstract void passSizes(double[] y, double[] m, double[] image);

    abstract void passInfections(double[] z, double[] image);

    /** Fills {@link #ofNode}, and returns an estimate of its relative error. */
    final double solve(double r0) {
        double[] y = new double[unknowns()];
        double error = 0;
        boolean critical = Math.abs(r0 - 1) <= OutbreakTheory.CRITICAL;
        if (critical ? isCertain() : r0 > 1) {
            error = Math.max(settle(this::passChances, y), settle(this::passInfections, new double[y.length]));
        } else if (critical) {
            Arrays.fill(ofNode[SMALL], 1);
            Arrays.fill(ofNode[SMALL_SIZE], part.size());
            return 0;
        }
        error = Math.max(error, settle((m, image) -> passSizes(y, m, image), new double[y.length]));
        // The process may pass round a cycle any number of times, but no outbreak is larger than its component.
        Arrays.setAll(
                ofNode[SMALL_SIZE], node -> Math.min(ofNode[SMALL_SIZE][node], ofNode[SMALL][node] * part.size()));
        return error;
    }

    /** Whether some edge transmits for certain. Then an outbreak goes on for ever on a ring, although R0 is 1. */
    abstract boolean isCertain();

    private static double settle(PositiveFixedPoint.Iteration sweep, double[] unknowns) {
        Arrays.fill(unknowns, 1);
        double error = PositiveFixedPoint.solve(sweep, PositiveFixedPoint.Kind.CONVERGING, unknowns);
        sweep.apply(unknowns, new double[unknowns.length]);
        return error;
    }
}
