package org.sisnet.theory.reinfection;

import org.sisnet.ConvergenceException;
import org.sisnet.InputException;

/**
 * The exact mean time that a permanently infected node at the end of a chain takes to infect the node at the distance
 * d. It comes from the Markov chain over the states of the d − 1 nodes between them.
 *
 * <p>The states are eliminated one by one, as by Grassmann, Taksar and Heyman (1985). A state's total rate is found by
 * adding up its exits, so nothing is ever subtracted. A library's LU factorisation would lose one digit for each power
 * of ten in the time.
 */
public final class ChainInfection {
    /** The longest chain. It has 2048 states, and each further node would take eight times the work. */
    public static final int MAX_DISTANCE = 12;

    /** If the final rate of reaching the target is below this, terms that underflowed might have mattered. */
    private static final double LEAST_RATE = 1e-280;

    private ChainInfection() {}

    /**
     * The mean time, from a chain in which only the source is infected. Rates and times are in units of the recovery
     * rate.
     */
    public static double time(int distance, double lambda) {
        if (distance < 1 || distance > MAX_DISTANCE || !(lambda > 0)) {
            throw new InputException("the exact chain needs lambda > 0 and a distance in 1.." + MAX_DISTANCE);
        }
        // Bit i of a state says whether the node at the distance i + 1 is infected. From the state s, the target is
        // infected at the rate hit_s. With total_s the sum of all rates out of s, the mean times T solve total_s T_s =
        // cost_s + Σ_j rates_sj T_j, where cost_s is 1 before any state is eliminated.
        int states = 1 << (distance - 1);
        double[][] rates = new double[states][states];
        double[] hit = new double[states];
        double[] cost = new double[states];
        for (int state = 0; state < states; state++) {
            int withSource = (state << 1) | 1;
            for (int node = 0; node < distance - 1; node++) {
                int neighbours = ((withSource >> node) & 1) + ((state >> (node + 1)) & 1);
                rates[state][state ^ (1 << node)] = ((state >> node) & 1) == 1 ? 1 : lambda * neighbours;
            }
            hit[state] = lambda * (withSource >> (distance - 1));
            cost[state] = 1;
        }
        for (int last = states - 1; last > 0; last--) {
            eliminate(last, rates, hit, cost);
        }
        double time = cost[0] / hit[0];
        if (!(hit[0] > LEAST_RATE && Double.isFinite(time))) {
            throw new ConvergenceException("the chain's rates pass the range of double precision");
        }
        return time;
    }

    /** Removes the last state, and adds the paths through it to the other rates. The diagonal is never read. */
    private static void eliminate(int last, double[][] rates, double[] hit, double[] cost) {
        double[] exits = rates[last];
        double total = hit[last];
        for (int to = 0; to < last; to++) {
            total += exits[to];
        }
        for (int from = 0; from < last; from++) {
            double[] row = rates[from];
            double share = row[last] / total;
            if (share != 0) {
                for (int to = 0; to < last; to++) {
                    row[to] += share * exits[to];
                }
                hit[from] += share * hit[last];
                cost[from] += share * cost[last];
            }
        }
    }
}
