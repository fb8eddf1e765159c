package org.sisnet.theory.degree.internal.dynamics;

import org.sisnet.theory.degree.internal.dynamics.NeighbourDynamics.Counts;

/**
 * The Jacobian of {@link AmeDynamics} for each degree by itself. An entry (s_kl, i_kl) is coupled only to those at l −
 * 1 and l + 1, so a degree's matrix is tridiagonal, with 2×2 blocks.
 */
final class AmeJacobian extends NeighbourJacobian {
    private final AmeDynamics dynamics;
    private final StateWindows windows;
    private final int[] k;
    private final double lambda;

    // Gaussian elimination leaves a 2×2 pivot at each l. These arrays hold the two rows of its inverse, at the indices
    // that s_kl and i_kl have in the state.
    private final double[] inverseOfS;
    private final double[] inverseOfI;

    AmeJacobian(AmeDynamics dynamics) {
        super(dynamics);
        this.dynamics = dynamics;
        this.windows = dynamics.windows;
        this.k = dynamics.k;
        this.lambda = dynamics.lambda;
        this.inverseOfS = new double[dynamics.size()];
        this.inverseOfI = new double[dynamics.size()];
    }

    @Override
    void factorClasses(double shift) {
        for (int c = 0; c < k.length; c++) {
            factorClass(c, shift);
        }
    }

    /**
     * Eliminates the unknowns of a class, from the highest l of its window down.
     *
     * <p>The matrix is that of a Markov chain which also loses probability at the rate {@code shift}. When a value of l
     * is removed, the paths through it become additions to three rates at l − 1: infection, recovery and loss. Working
     * with these rates needs no subtraction, so no digits are lost (Grassmann, Taksar and Heyman 1985).
     */
    private void factorClass(int c, double shift) {
        double l = windows.highest(c);
        double infection = lambda * l;
        double recovery = 1;
        double lossS = shift;
        double lossI = shift;
        for (int at = windows.to(c) - 2, from = windows.from(c); at >= from; at -= 2) {
            double descent = at > from ? d * l : 0;
            double exitS = lossS + descent;
            double exitI = lossI + descent;
            double perDeterminant = 1 / (exitS * (exitI + recovery) + exitI * infection);
            double inverseSS = (exitI + recovery) * perDeterminant;
            double inverseSI = recovery * perDeterminant;
            double inverseIS = infection * perDeterminant;
            double inverseII = (exitS + infection) * perDeterminant;
            inverseOfS[at] = inverseSS;
            inverseOfS[at + 1] = inverseSI;
            inverseOfI[at] = inverseIS;
            inverseOfI[at + 1] = inverseII;
            l--;
            double riseS = aS * (k[c] - l);
            double riseI = aI * (k[c] - l);
            double lostFromS = lossS * inverseSS + lossI * inverseIS;
            double lostFromI = lossS * inverseSI + lossI * inverseII;
            infection = lambda * l + riseS * descent * inverseIS;
            recovery = 1 + riseI * descent * inverseSI;
            lossS = shift + riseS * lostFromS;
            lossI = shift + riseI * lostFromI;
        }
    }

    @Override
    void solveClasses(double[] state, double[] vector, Counts changes) {
        for (int c = k.length - 1; c >= 0; c--) {
            sweepDown(c, vector);
            conserve(state, c, sweepUp(c, vector), vector);
            dynamics.count(vector, c, changes);
        }
    }

    /** Applies the elimination to the right-hand side, from the highest l down. */
    private void sweepDown(int c, double[] vector) {
        double s = 0;
        double i = 0;
        double above = windows.highest(c) + 1;
        for (int at = windows.to(c) - 2, from = windows.from(c); at >= from; at -= 2, above--) {
            double sourceS = vector[at] + d * above * s;
            double sourceI = vector[at + 1] + d * above * i;
            s = inverseOfS[at] * sourceS + inverseOfS[at + 1] * sourceI;
            i = inverseOfI[at] * sourceS + inverseOfI[at + 1] * sourceI;
            vector[at] = s;
            vector[at + 1] = i;
        }
    }

    /** Substitutes back from the lowest l up, and returns the sum of the solution. */
    private double sweepUp(int c, double[] vector) {
        double s = 0;
        double i = 0;
        double sum = 0;
        double susceptibleNeighbours = k[c] - windows.lowest(c) + 1;
        for (int at = windows.from(c), to = windows.to(c); at < to; at += 2, susceptibleNeighbours--) {
            double sourceS = aS * susceptibleNeighbours * s;
            double sourceI = aI * susceptibleNeighbours * i;
            s = vector[at] + inverseOfS[at] * sourceS + inverseOfS[at + 1] * sourceI;
            i = vector[at + 1] + inverseOfI[at] * sourceS + inverseOfI[at + 1] * sourceI;
            vector[at] = s;
            vector[at + 1] = i;
            sum += s + i;
        }
        return sum;
    }

    /**
     * Makes the change of a class's probabilities sum to 0, as it must. Rounding leaves a small excess, which a long
     * step multiplies by its length. The excess is spread over l in proportion to the class's own distribution, so it
     * is taken off in that proportion.
     */
    private void conserve(double[] state, int c, double excess, double[] vector) {
        for (int at = windows.from(c), to = windows.to(c); at < to; at++) {
            vector[at] -= excess * state[at];
        }
    }
}
