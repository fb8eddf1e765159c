package org.sisnet.theory.degree.internal.dynamics;

import org.sisnet.theory.degree.internal.dynamics.NeighbourDynamics.Counts;

/**
 * The Jacobian of {@link RnaDynamics} for each degree by itself. The four probabilities u, x, v and y sum to 1, so a
 * degree has only three independent changes: δx, δy and δρ, where ρ = v + y. The equations of ρ and y give δρ and δy in
 * terms of δx. The equation of x then gives δx.
 */
final class RnaJacobian extends NeighbourJacobian {
    /** The probability u counts as small below this share of x, and v counts as small below this share of y. */
    private static final double SMALL_SHARE = 1e-2;

    private final RnaDynamics dynamics;
    private double shift;

    RnaJacobian(RnaDynamics dynamics) {
        super(dynamics);
        this.dynamics = dynamics;
    }

    /** Keeps only the shift, because the elimination is cheaper to redo in each solve than to store. */
    @Override
    void factorClasses(double shift) {
        this.shift = shift;
    }

    @Override
    void solveClasses(double[] state, double[] vector, Counts changes) {
        double lambda = dynamics.lambda;
        int[] k = dynamics.k;
        double perRho = 1 / (shift + 1);
        double perY = 1 / (shift + 1 + aI + d);
        for (int c = dynamics.classes - 1; c >= 0; c--) {
            int at = 4 * c;
            double n = k[c] - 1;
            double theta = RnaDynamics.theta(state, c);
            // The flow from x to y changes by byX δx + byRho δρ − δy.
            double byX = lambda * (1 + 2 * n * theta);
            double byRho = lambda * n * theta * theta;
            // δρ = rhoBase + rhoPerX δx, and δy = yBase + yPerX δx.
            double rhoBase = perRho * (vector[at + 2] + vector[at + 3]);
            double rhoPerX = perRho * lambda * k[c];
            double yBase = perY * (vector[at + 3] + (aI + byRho) * rhoBase);
            double yPerX = perY * (byX + (aI + byRho) * rhoPerX);
            double dx = (vector[at + 1] + yBase - (aS + byRho) * rhoBase)
                    / (shift + aS + d + byX + (aS + byRho) * rhoPerX - yPerX);
            double dRho = rhoBase + rhoPerX * dx;
            double dy = yBase + yPerX * dx;
            double du = -dRho - dx;
            double dv = dRho - dy;
            // Where v or u is small, the differences above lose the digits of its change. The change then comes from
            // its own equation.
            double uToVByX = lambda * n * (1 - theta) * (1 - theta);
            if (state[at + 2] < SMALL_SHARE * state[at + 3]) {
                dv = (vector[at + 2] + d * dy + uToVByX * dx + byRho * du) / (shift + 1 + aI);
            }
            if (state[at] < SMALL_SHARE * state[at + 1]) {
                du = (vector[at] + (d - uToVByX) * dx + dv) / (shift + aS + byRho);
            }
            vector[at] = du;
            vector[at + 1] = dx;
            vector[at + 2] = dv;
            vector[at + 3] = dy;

            double stubs = dynamics.p[c] * k[c];
            changes.ss += stubs * du;
            changes.si += stubs * dx;
            changes.ix += stubs * dRho;
            changes.ssi += stubs * n * ((1 - theta) * (1 - theta) * dx + theta * theta * du);
            changes.lSquared += stubs * (dx + n * theta * ((2 - theta) * dx - theta * du));
        }
    }
}
