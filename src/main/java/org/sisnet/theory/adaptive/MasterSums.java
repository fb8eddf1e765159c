package org.sisnet.theory.adaptive;

/**
 * The sums over a state from which the fields of the {@link MasterEquations} are computed. Each is linear in the stored
 * entries of S and I, most of which are divided by ρ.
 *
 * @param infected Σ I / ρ
 * @param si Σ l S / ρ
 * @param lSquared Σ l² S / ρ
 * @param ssi Σ (k − l) l S / ρ
 * @param ss Σ (k − l) S
 * @param belowCap Σ S below the cap
 * @param atCap Σ S at the cap
 */
record MasterSums(double infected, double si, double lSquared, double ssi, double ss, double belowCap, double atCap) {
    /**
     * The sums of an array that has the layout of a state. In the last three sums, each S_k0 is multiplied by {@code
     * unexposedWeight}, and every other entry of S by {@code exposedWeight}. For a state the weights are 1 and ρ, which
     * undoes the division by ρ.
     */
    static MasterSums of(double[] y, int cap, double unexposedWeight, double exposedWeight) {
        int half = MasterEquations.row(cap + 1);
        double infected = 0;
        double si = 0;
        double lSquared = 0;
        double ssi = 0;
        double ss = 0;
        double belowCap = 0;
        double ofDegree = 0;
        for (int k = 0; k <= cap; k++) {
            int at = MasterEquations.row(k);
            double exposed = 0;
            double sumL = 0;
            double sumLSquared = 0;
            infected += y[half + at];
            for (int l = 1; l <= k; l++) {
                double s = y[at + l];
                exposed += s;
                sumL += l * s;
                sumLSquared += l * (l * s);
                infected += y[half + at + l];
            }
            belowCap += ofDegree;
            ofDegree = unexposedWeight * y[at] + exposedWeight * exposed;
            si += sumL;
            lSquared += sumLSquared;
            ssi += k * sumL - sumLSquared;
            ss += k * ofDegree - exposedWeight * sumL;
        }
        return new MasterSums(infected, si, lSquared, ssi, ss, belowCap, ofDegree);
    }
}
