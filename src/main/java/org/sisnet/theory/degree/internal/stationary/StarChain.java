package org.sisnet.theory.degree.internal.stationary;

import java.util.Arrays;

/**
 * The stationary solution of Eq. A1 of St-Onge et al. (2018) for one degree k, at fixed {@link NeighbourRates}.
 *
 * <p>At fixed rates, Eq. A1 is a Markov chain for a star, which is a node with its neighbours. A state of the chain is
 * the node's own state, S or I, and its number l of infected neighbours. That number is called the level.
 *
 * <p>The solution takes two passes. The descent removes the levels one by one from the top. At level l it leaves the
 * effective rates A_l from S to I and B_l from I to S, which include the paths through higher levels. With D_l = ld,
 * the rate of falling by one level, and T_l = 1/(A_l + B_l + D_l),
 *
 * <pre>
 * A_k = λk,   A_(l−1) = λ(l − 1) + (k − l + 1) a_S A_l T_l
 * B_k = 1,    B_(l−1) = 1        + (k − l + 1) a_I B_l T_l</pre>
 *
 * <p>The ascent starts from (s_0, i_0) ∝ (B_0, A_0). It finds each level from the flows x and y that enter it from
 * below:
 *
 * <pre>
 * x = (k − l + 1) a_S s_(l−1),   y = (k − l + 1) a_I i_(l−1),   m_l = s_l + i_l = (x + y)/D_l
 * s_l = m_l B_l T_l + x T_l
 * i_l = m_l A_l T_l + y T_l</pre>
 *
 * <p>This takes O(k) steps and no subtraction. A library's banded solver would subtract, and would lose its digits for
 * a hub that stays infected for a long time. Only one thread may use an instance, and {@link StarChainDerivatives}
 * reads its fields after each step.
 */
final class StarChain {
    private static final int RESCALE_BITS = 256;

    /**
     * If the probability of a level, which is not yet normalised, grows above this, it is divided by this so that it
     * cannot overflow.
     */
    static final double RESCALE_ABOVE = Math.scalb(1.0, RESCALE_BITS);

    final double logAS;
    final double aS;
    final double aI;
    final double d;
    final double lambda;

    // By level: T_l, A_l T_l and B_l T_l.
    final double[] t;
    final double[] aT;
    final double[] bT;

    // A and B of the lowest level that the descent has reached.
    double a;
    double b;

    // s_l, i_l and m_l at the highest level that the ascent has reached, and the flows x and y into that level.
    double s;
    double i;
    double m;
    double x;
    double y;

    /** The ascent's values are held divided by 2 to this power. */
    int exponent;

    StarChain(int kmax, NeighbourRates rates) {
        logAS = rates.logAS().getValue();
        aS = StrictMath.exp(logAS);
        aI = rates.aI().getValue();
        d = rates.d().getValue();
        lambda = rates.lambda().getValue();
        t = new double[kmax + 1];
        aT = new double[kmax + 1];
        bT = new double[kmax + 1];
    }

    /** Starts the descent. The highest level is k, or a lower one if the levels above it are negligible. */
    void startDescent(int highest) {
        a = lambda * highest;
        b = 1;
    }

    /** Goes from level l to l − 1. */
    void descend(int k, int l) {
        t[l] = 1 / (a + b + l * d);
        aT[l] = a * t[l];
        bT[l] = b * t[l];
        a = lambda * (l - 1) + (k - l + 1) * aS * aT[l];
        b = 1 + (k - l + 1) * aI * bT[l];
    }

    /**
     * Starts the ascent at the level where the descent ended. If that is level 0, every state except (S, 0) is held
     * divided by a_S, because those states vanish with a_S at the threshold. The first of them, i_0, is then A_0/a_S =
     * k A_1 T_1.
     */
    void startAscent(int k, int lowest) {
        exponent = 0;
        s = b;
        i = lowest > 0 ? a : k * aT[1];
    }

    /** Goes from level l − 1 to l. */
    void ascend(int k, int l) {
        x = riseOfS(k, l) * s;
        y = riseOfI(k, l) * i;
        m = (x + y) * (1 / (l * d));
        s = m * bT[l] + x * t[l];
        i = m * aT[l] + y * t[l];
    }

    /**
     * The rate (k − l + 1) a_S at which a susceptible node rises to level l. The factor a_S is left out for l = 1,
     * because level 1 is held divided by a_S and the state (S, 0) is not.
     */
    double riseOfS(int k, int l) {
        return l == 1 ? k : (k - l + 1) * aS;
    }

    /** The rate (k − l + 1) a_I at which an infected node rises to level l. */
    double riseOfI(int k, int l) {
        return (k - l + 1) * aI;
    }

    /** Divides s and i by {@link #RESCALE_ABOVE} if they are large, and says whether it did. */
    boolean rescaleIfLarge() {
        if (!(m > RESCALE_ABOVE)) {
            return false;
        }
        exponent += RESCALE_BITS;
        s /= RESCALE_ABOVE;
        i /= RESCALE_ABOVE;
        return true;
    }

    /** The normalised s_kl and i_kl for every l, in two rows. */
    double[][] states(int k) {
        startDescent(k);
        for (int l = k; l > 0; l--) {
            descend(k, l);
        }
        startAscent(k, 0);
        double[][] states = new double[2][k + 1];
        int[] exponents = new int[k + 1];
        states[1][0] = i;
        double massOfOthers = i;
        for (int l = 1; l <= k; l++) {
            ascend(k, l);
            massOfOthers += m;
            if (rescaleIfLarge()) {
                massOfOthers /= RESCALE_ABOVE;
            }
            states[0][l] = s;
            states[1][l] = i;
            exponents[l] = exponent;
        }
        // The odds of all other states against (S, 0), whose mass is B_0.
        double logOdds = logAS + exponent * StrictMath.log(2) + StrictMath.log(massOfOthers / b);
        double unit = 1 / (1 + StrictMath.exp(-logOdds)) / massOfOthers;
        for (double[] row : states) {
            Arrays.setAll(row, l -> Math.scalb(row[l] * unit, exponents[l] - exponent));
        }
        states[0][0] = 1 / (1 + StrictMath.exp(logOdds));
        return states;
    }
}
