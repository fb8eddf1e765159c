package org.sisnet.theory.internal;

import java.util.Arrays;
import org.sisnet.InputException;

/**
 * The Markov chain of one edge in the theories with memory (Cantwell and Moore 2025). Each end is infected, which is
 * the state I or 0, or is in one of the susceptible stages 1 to K. An infected end recovers into stage 1 at the rate 1.
 * A susceptible end moves on to the next stage at the rate γ, until it reaches K. It is infected at the rate λ if the
 * other end is infected, and from outside the edge at a rate that the caller gives for each stage.
 *
 * <p>The two ends are called the tail and the head. In an array of probabilities, the state with the tail in a and the
 * head in b has the index a(K + 1) + b. An instance keeps work space, so only one thread may use it.
 */
public final class PairChain {
    private static final int MAX_STAGES = 32;

    /** A state is rare if its probability is below this share of the total that {@link #rare} compares it with. */
    private static final double RARE_SHARE = 1e-3;

    /**
     * The state with both ends in stage K is left at least at this rate. Otherwise the chain could be trapped there.
     */
    private static final double LEAST_EXIT_RATE = 1e-250;

    private final int stages;
    private final int states;

    private final double gamma;

    /**
     * The rates of the smaller chain that has only the states with an infected end. In it (I, I) has the index 0, (a,
     * I) has a, and (I, b) has K + b.
     */
    private final double[][] rates;

    /** The stationary probabilities of the smaller chain, up to a common factor. */
    private final double[] weights;
    /** The mean length of one stay in each state that has no infected end. */
    private final double[] stay;
    /** The mean time spent in each of those states on one passage through them. */
    private final double[] visits;

    public PairChain(int stages, double gamma) {
        this.stages = stages;
        this.states = stages + 1;

        this.gamma = gamma;
        this.rates = new double[2 * stages + 1][2 * stages + 1];
        this.weights = new double[2 * stages + 1];
        this.stay = new double[states * states];
        this.visits = new double[states * states];
    }

    /** Refuses a number of stages out of range. */
    public static void checkStages(int stages) {
        if (stages < 1 || stages > MAX_STAGES) {
            throw new InputException("stages must lie between 1 and " + MAX_STAGES + ", not " + stages);
        }
    }

    /** The rate γ = λq√(K − 1) at which a node moves through its stages. Here q is the mean excess degree. */
    public static double stageRate(int stages, double lambda, double excessDegree) {
        return lambda * excessDegree * Math.sqrt(stages - 1);
    }

    /**
     * The probability below which a state of this edge is rare. An integrator measures the error of a rare state
     * against this, because most states start at 0 and have no size of their own. It is a share of the chance that some
     * end is infected, or of the chance that some end is susceptible if that is smaller.
     */
    public double rare(double[] p, int offset) {
        double infected = 0;
        double susceptible = 0;
        for (int i = 0; i < states * states; i++) {
            infected += i < states || i % states == 0 ? p[offset + i] : 0;
            susceptible += i > 0 ? p[offset + i] : 0;
        }
        return RARE_SHARE * Math.min(infected, Math.max(susceptible, RARE_SHARE));
    }

    /**
     * Writes the time derivatives of an edge's probabilities, which begin at {@code offset} in both arrays.
     *
     * @param tail the rates at which the tail is infected from outside, by stage and counted from 0
     * @param head the same rates for the head
     */
    public void change(double lambda, double[] tail, double[] head, double[] p, int offset, double[] change) {
        Arrays.fill(change, offset, offset + states * states, 0);
        for (int own = 0; own < states; own++) {
            for (int other = 0; other < states; other++) {
                move(lambda, tail, own, other, p, offset + other, states, change);
                move(lambda, head, own, other, p, offset + other * states, 1, change);
            }
        }
    }

    /**
     * Adds the flows in which one end leaves the state {@code own} while the other end stays in {@code other}. The
     * probabilities with that {@code other} lie {@code stride} apart, from {@code base} on.
     */
    private void move(
            double lambda, double[] outside, int own, int other, double[] p, int base, int stride, double[] change) {
        int from = base + own * stride;
        double onward = p[from] * (own == 0 ? 1 : advance(own));
        double infected = own == 0 ? 0 : p[from] * (outside[own - 1] + (other == 0 ? lambda : 0));
        change[from] -= onward + infected;
        change[base] += infected;
        if (own < stages) {
            change[from + stride] += onward;
        }
    }

    private double advance(int stage) {
        return stage < stages ? gamma : 0;
    }

    /**
     * Writes the stationary distribution. The K² states with no infected end can only be passed through in one
     * direction, since stages only advance. So they are first replaced by the chances of each way out of them. That
     * leaves a chain of 2K + 1 states, which {@link #eliminate} solves.
     */
    public void stationary(double lambda, double[] tail, double[] head, double[] p) {
        for (int a = 1; a < states; a++) {
            for (int b = 1; b < states; b++) {
                stay[a * states + b] =
                        1 / Math.max(advance(a) + advance(b) + tail[a - 1] + head[b - 1], LEAST_EXIT_RATE);
            }
        }
        for (double[] row : rates) {
            Arrays.fill(row, 0);
        }
        rates[0][1] = 1;
        rates[0][stages + 1] = 1;
        for (int a = 1; a < states; a++) {
            rates[a][0] = lambda + tail[a - 1];
            rates[stages + a][0] = lambda + head[a - 1];
            if (a < stages) {
                rates[a][a + 1] = gamma;
                rates[stages + a][stages + a + 1] = gamma;
            }
            bypass(a, 1, tail, head, rates[a]);
            bypass(1, a, tail, head, rates[stages + a]);
        }
        eliminate();
        p[0] = weights[0];
        for (int a = 1; a < states; a++) {
            p[a * states] = weights[a];
            p[a] = weights[stages + a];
        }
        for (int a = 1; a < states; a++) {
            for (int b = 1; b < states; b++) {
                int at = a * states + b;
                p[at] = (p[at - states] * (a == 1 ? 1 : gamma) + p[at - 1] * (b == 1 ? 1 : gamma)) * stay[at];
            }
        }
        double total = 0;
        for (double weight : p) {
            total += weight;
        }
        for (int i = 0; i < p.length; i++) {
            p[i] /= total;
        }
    }

    /**
     * A recovery leads into the state (firstTail, firstHead), which has no infected end. This adds to {@code row} the
     * chance of each state in which an end is next infected.
     */
    private void bypass(int firstTail, int firstHead, double[] tail, double[] head, double[] row) {
        for (int a = firstTail; a < states; a++) {
            double before = 0;
            for (int b = firstHead; b < states; b++) {
                int at = a * states + b;
                double above = a > firstTail ? visits[at - states] : 0;
                before = (a == firstTail && b == firstHead ? 1 : gamma * (above + before)) * stay[at];
                visits[at] = before;
                row[stages + b] += before * tail[a - 1];
                row[a] += before * head[b - 1];
            }
        }
        if (tail[stages - 1] + head[stages - 1] == 0) {
            row[stages] += visits[visits.length - 1] * LEAST_EXIT_RATE;
        }
    }

    /**
     * Solves the smaller chain by the elimination of Grassmann, Taksar and Heyman (1985). It never subtracts, so even
     * the tiniest probability keeps its digits.
     */
    private void eliminate() {
        for (int last = 2 * stages; last > 0; last--) {
            double out = 0;
            for (int j = 0; j < last; j++) {
                out += rates[last][j];
            }
            for (int i = 0; i < last; i++) {
                double factor = rates[i][last] / out;
                rates[i][last] = factor;
                for (int j = 0; j < last; j++) {
                    rates[i][j] += factor * rates[last][j];
                }
            }
        }
        weights[0] = 1;
        for (int state = 1; state < weights.length; state++) {
            weights[state] = 0;
            for (int i = 0; i < state; i++) {
                weights[state] += weights[i] * rates[i][state];
            }
        }
    }
}
