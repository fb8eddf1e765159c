package org.sisnet.theory.general.internal.graph;

import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.theory.general.internal.outbreak.ExposureLaw;

/**
 * The branching process of QMF, in which an edge can transmit again and again, also back to the infector. With the
 * weights w, the exposure X, the susceptible share s, and the field F_i = s Σ_j w_ij y_j,
 *
 * <pre>
 * y_i = E[1 − exp(−X F_i)]
 * m_i = E[exp(−X F_i) (1 + X s Σ_j w_ij m_j)]
 * z_i = s [1 − exp(−E[X] Σ_j w_ij z_j)]
 * </pre>
 */
final class NodeBranching extends GraphBranching {
    private final ExposureLaw source;
    private final ExposureLaw others;

    NodeBranching(GraphPart part, InfectionCourse course) {
        super(part, course);
        source = new ExposureLaw(course, true);
        others = new ExposureLaw(course, false);
    }

    @Override
    int unknowns() {
        return part.size();
    }

    @Override
    boolean isCertain() {
        return false;
    }

    private double field(int node, double[] values) {
        double sum = 0;
        for (int at = part.first[node]; at < part.first[node + 1]; at++) {
            sum += part.weight[part.ends[at]] * values[part.neighbour(part.ends[at])];
        }
        return sum;
    }

    @Override
    void passChances(double[] y, double[] image) {
        for (int node = 0; node < y.length; node++) {
            double field = susceptibleShare * field(node, y);
            image[node] = others.at(field).hit();
            ofNode[LARGE][node] = source.at(field).hit();
        }
    }

    @Override
    void passSizes(double[] y, double[] m, double[] image) {
        for (int node = 0; node < y.length; node++) {
            double field = susceptibleShare * field(node, y);
            double sizes = susceptibleShare * field(node, m);
            ExposureLaw.Transform usual = others.at(field);
            ExposureLaw.Transform first = source.at(field);
            image[node] = usual.miss() + usual.slope() * sizes;
            ofNode[SMALL][node] = first.miss();
            ofNode[SMALL_SIZE][node] = first.miss() + first.slope() * sizes;
        }
    }

    @Override
    void passInfections(double[] z, double[] image) {
        double exposure = others.at(0).slope();
        for (int node = 0; node < z.length; node++) {
            image[node] = -susceptibleShare * StrictMath.expm1(-exposure * field(node, z));
            ofNode[REACHED][node] = image[node];
        }
    }
}
