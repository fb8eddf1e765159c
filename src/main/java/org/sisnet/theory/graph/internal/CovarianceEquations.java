package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.sisnet.numerics.Cores;
import org.sisnet.numerics.Sum;

/**
 * The covariance closure on one connected component. The node i is infected with the probability ρ_i, and C_ij is the
 * covariance of the states of i and j. Where an equation needs the state of a third node, that is replaced by its best
 * linear prediction from the states of i and j. With s = 1 − ρ, V_i = C_ii = ρ_i s_i and B = AC:
 *
 * <pre>
 * h_i  = λ [(Aρ)_i − B_ii/s_i]                             dρ_i/dt = s_i h_i − ρ_i
 * b_ij = λ (B_ij − B_ii C_ij/V_i) / (V_j − C_ij²/V_i)      θ_ij = ρ_j − C_ij/s_i
 * dC_ij/dt = b_ij s_i θ_ij (1 − θ_ij) − (1 + h_i) C_ij + the same with i and j exchanged
 * </pre>
 *
 * <p>Here h_i is the <em>hazard</em>, the rate at which i is infected while it is susceptible. The slope b_ij says how
 * much that rate rises if j is infected, and θ_ij is the chance that j is infected if i is susceptible.
 *
 * <p>The unknowns are every ρ_i, then every s_i, then the C_ij with j &lt; i, row by row. B is never stored whole. It
 * is formed for one <em>panel</em> of neighbouring columns at a time, which fits in the processor's cache. No panel
 * depends on another, so any number of threads gives the same bits.
 */
final class CovarianceEquations {
    /** The number of columns in a panel. */
    private static final int WIDTH = 128;

    /** A node whose variance is below this counts as certain of its state, and so has no covariances. */
    private static final double CERTAIN = 1e-307;

    private final int[] first;
    private final int[] heads;

    /** The rate λA_ij at which each arc transmits. */
    private final double[] transmission;

    private final int n;
    private final int offset;

    // These hold h_i, λB_ii/V_i, 1/V_i and 1/s_i for the state that was last given to rates(). The last three are 0 at
    // a node that is certain of its state, where they would divide by 0.
    private final double[] hazard;
    private final double[] ownSlope;
    private final double[] perVariance;
    private final double[] perSusceptible;

    private final Queue<double[][]> sparePanels = new ConcurrentLinkedQueue<>();

    /** @param offset the place of this component's first unknown in the vector of all unknowns */
    CovarianceEquations(Component component, double lambda, int offset) {
        this.first = component.first();
        this.heads = component.heads();
        this.transmission = new double[heads.length];
        Arrays.setAll(transmission, arc -> lambda * component.weight(arc));
        this.n = first.length - 1;
        this.offset = offset;
        this.hazard = new double[n];
        this.ownSlope = new double[n];
        this.perVariance = new double[n];
        this.perSusceptible = new double[n];
    }

    /** The number of unknowns of a component. */
    static long size(long nodes) {
        return 2 * nodes + nodes * (nodes - 1) / 2;
    }

    /** The memory of a component's panels, one for each thread, and of its values by node. */
    static long workBytes(long nodes) {
        long panels = Math.min(Cores.MOST, (nodes + WIDTH - 1) / WIDTH);
        return Double.BYTES * nodes * (panels * (Math.min(WIDTH, nodes) + 4) + 64);
    }

    int nodes() {
        return n;
    }

    /** The index of ρ_i in the vector of unknowns. */
    int infected(int i) {
        return offset + i;
    }

    /** The index of s_i in the vector of unknowns. */
    int susceptible(int i) {
        return offset + n + i;
    }

    /** The index of C_i0. The other C_ij with j &lt; i come next. */
    int row(int i) {
        return offset + 2 * n + i * (i - 1) / 2;
    }

    /** The hazard h_i in the state that was last given to {@link #rates}. */
    double hazard(int i) {
        return hazard[i];
    }

    /** The hazard of a node whose neighbours are all infected. */
    double greatestHazard(int i) {
        return Arrays.stream(transmission, first[i], first[i + 1]).sum();
    }

    /** Does some work on the nodes, in ranges as wide as a panel, and shares the ranges among idle cores. */
    void forRows(Cores.RangeWork work) {
        Cores.forEach((n + WIDTH - 1) / WIDTH, block -> work.run(block * WIDTH, Math.min(n, (block + 1) * WIDTH)));
    }

    /** C_ij of two distinct nodes. */
    double covariance(double[] state, int i, int j) {
        return state[i > j ? row(i) + j : row(j) + i];
    }

    double variance(double[] state, int i) {
        return state[infected(i)] * state[susceptible(i)];
    }

    /** Σ_ij C_ij, the variance of the number of infected nodes. */
    double totalVariance(double[] state) {
        Sum total = new Sum();
        for (int i = 0; i < n; i++) {
            double sum = 0;
            for (int at = row(i), end = row(i + 1); at < end; at++) {
                sum += state[at];
            }
            total.add(variance(state, i) + 2 * sum);
        }
        return total.value();
    }

    /** Writes the time derivatives of this component's unknowns. */
    void rates(double[] state, double[] rates) {
        for (int i = 0; i < n; i++) {
            double mean = 0;
            double shared = 0;
            for (int arc = first[i]; arc < first[i + 1]; arc++) {
                mean += transmission[arc] * state[infected(heads[arc])];
                shared += transmission[arc] * covariance(state, i, heads[arc]);
            }
            double s = state[susceptible(i)];
            boolean uncertain = variance(state, i) > CERTAIN;
            perVariance[i] = uncertain ? 1 / variance(state, i) : 0;
            perSusceptible[i] = uncertain ? 1 / s : 0;
            ownSlope[i] = shared * perVariance[i];
            hazard[i] = mean - shared * perSusceptible[i];
            rates[infected(i)] = s * hazard[i] - state[infected(i)];
            rates[susceptible(i)] = -rates[infected(i)];
        }
        // Each dC_ij/dt has two halves: one in which i changes its state, and one in which j does. They come from
        // different panels. So that two threads never write to one place, all first halves are written before any
        // second half is added.
        forRows((from, to) -> halves(state, rates, from, to, true));
        forRows((from, to) -> halves(state, rates, from, to, false));
    }

    /**
     * The halves of dC_ij/dt in which i changes its state, for the columns j of one panel. With {@code below} it writes
     * those with i &gt; j, and otherwise it adds those with i &lt; j.
     */
    private void halves(double[] state, double[] rates, int from, int to, boolean below) {
        double[][] spare = sparePanels.poll();
        double[][] panel = spare == null ? new double[n][Math.min(WIDTH, n)] : spare;
        gather(state, from, to, panel);
        double[] product = new double[to - from];
        for (int i = below ? from + 1 : 0; i < (below ? n : to - 1); i++) {
            multiply(panel, i, product);
            double[] own = panel[i];
            for (int j = below ? from : Math.max(from, i + 1), end = below ? Math.min(to, i) : to; j < end; j++) {
                double half = half(state, i, j, own[j - from], product[j - from]);
                if (below) {
                    rates[row(i) + j] = half;
                } else {
                    rates[row(j) + i] += half;
                }
            }
        }
        sparePanels.add(panel);
    }

    /**
     * One half of dC_ij/dt, from c = C_ij and the product λB_ij. If j is certain of its state, the term with b_ij is 0,
     * because θ(1 − θ) vanishes while b_ij stays finite.
     */
    private double half(double[] state, int i, int j, double c, double product) {
        double rho = state[infected(j)];
        double s = state[susceptible(j)];
        double unexplained = rho * s - c * (c * perVariance[i]);
        double shift = c * perSusceptible[i];
        double share = unexplained > CERTAIN ? state[susceptible(i)] * (rho - shift) * (s + shift) / unexplained : 0;
        return (product - ownSlope[i] * c) * share - (1 + hazard[i]) * c;
    }

    /** Fills a panel with its columns of the full symmetric matrix C, of which the state holds only one triangle. */
    private void gather(double[] state, int from, int to, double[][] panel) {
        for (int i = 0; i < n; i++) {
            double[] line = panel[i];
            if (i > from) {
                System.arraycopy(state, row(i) + from, line, 0, Math.min(to, i) - from);
            }
            if (i >= from && i < to) {
                line[i - from] = variance(state, i);
            }
            for (int j = Math.max(from, i + 1), at = row(j) + i; j < to; at += j++) {
                line[j - from] = state[at];
            }
        }
    }

    /** Writes the entries of row i of λB that lie in a panel. */
    private void multiply(double[][] panel, int i, double[] product) {
        Arrays.fill(product, 0);
        for (int arc = first[i]; arc < first[i + 1]; arc++) {
            double rate = transmission[arc];
            double[] line = panel[heads[arc]];
            for (int j = 0; j < product.length; j++) {
                product[j] += rate * line[j];
            }
        }
    }
}
