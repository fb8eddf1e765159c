package org.sisnet.theory.degree.internal.stationary;

import static org.sisnet.theory.degree.internal.stationary.EdgeCounts.DIRECTIONS;

import java.util.Arrays;

/**
 * The derivatives of a {@link StarChain} with respect to log a_S, log a_I, log d and log λ. These four are called the
 * directions.
 *
 * <p>Each method applies the product rule to the chain's method of the same name, and is called right after it. Each
 * array holds the derivatives of the chain's field of the same name. They are written by hand because automatic
 * differentiation would allocate memory at every level.
 */
final class StarChainDerivatives {
    // Each logarithm has the derivative 1 in its own direction, and 0 in the others.
    private static final double[] OF_LOG_AS = {1, 0, 0, 0};
    private static final double[] OF_LOG_AI = {0, 1, 0, 0};
    private static final double[] OF_LOG_D = {0, 0, 1, 0};
    private static final double[] OF_LOG_LAMBDA = {0, 0, 0, 1};

    private final StarChain chain;

    // By level, and then by direction.
    private final double[] t;
    private final double[] aT;
    private final double[] bT;

    // By direction.
    private final double[] a = new double[DIRECTIONS];
    final double[] b = new double[DIRECTIONS];
    final double[] s = new double[DIRECTIONS];
    final double[] i = new double[DIRECTIONS];
    final double[] m = new double[DIRECTIONS];

    StarChainDerivatives(StarChain chain) {
        this.chain = chain;
        t = new double[DIRECTIONS * chain.t.length];
        aT = new double[t.length];
        bT = new double[t.length];
    }

    void startDescent() {
        for (int j = 0; j < DIRECTIONS; j++) {
            a[j] = chain.a * OF_LOG_LAMBDA[j];
        }
        Arrays.fill(b, 0);
    }

    void descend(int k, int l) {
        int at = DIRECTIONS * l;
        double valueT = chain.t[l];
        double valueAT = chain.aT[l];
        double valueBT = chain.bT[l];
        double fall = l * chain.d;
        double infection = chain.lambda * (l - 1);
        double riseOfS = (k - l + 1) * chain.aS;
        double riseOfI = (k - l + 1) * chain.aI;
        for (int j = 0; j < DIRECTIONS; j++) {
            double dLogT = -valueT * (a[j] + b[j] + fall * OF_LOG_D[j]);
            double dAT = a[j] * valueT + valueAT * dLogT;
            double dBT = b[j] * valueT + valueBT * dLogT;
            t[at + j] = valueT * dLogT;
            aT[at + j] = dAT;
            bT[at + j] = dBT;
            a[j] = infection * OF_LOG_LAMBDA[j] + riseOfS * (dAT + valueAT * OF_LOG_AS[j]);
            b[j] = riseOfI * (dBT + valueBT * OF_LOG_AI[j]);
        }
    }

    /** Where the chain holds a value divided by a_S, the derivative is taken first and is then divided by a_S. */
    void startAscent(int k, int lowest) {
        for (int j = 0; j < DIRECTIONS; j++) {
            s[j] = b[j];
            i[j] = lowest > 0 ? a[j] : k * (aT[DIRECTIONS + j] + chain.aT[1] * OF_LOG_AS[j]);
        }
    }

    void ascend(int k, int l) {
        int at = DIRECTIONS * l;
        double valueT = chain.t[l];
        double valueAT = chain.aT[l];
        double valueBT = chain.bT[l];
        double valueM = chain.m;
        double x = chain.x;
        double y = chain.y;
        double perFall = 1 / (l * chain.d);
        double riseOfS = chain.riseOfS(k, l);
        double riseOfI = chain.riseOfI(k, l);
        for (int j = 0; j < DIRECTIONS; j++) {
            double dx = riseOfS * s[j] + x * OF_LOG_AS[j];
            double dy = riseOfI * i[j] + y * OF_LOG_AI[j];
            double dm = (dx + dy) * perFall - valueM * OF_LOG_D[j];
            m[j] = dm;
            s[j] = dm * valueBT + valueM * bT[at + j] + dx * valueT + x * t[at + j];
            i[j] = dm * valueAT + valueM * aT[at + j] + dy * valueT + y * t[at + j];
        }
    }

    void rescale() {
        for (int j = 0; j < DIRECTIONS; j++) {
            s[j] /= StarChain.RESCALE_ABOVE;
            i[j] /= StarChain.RESCALE_ABOVE;
        }
    }
}
