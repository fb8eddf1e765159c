package org.sisnet.theory.general.internal.equations;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.model.Transition;
import org.sisnet.numerics.chain.ChainSolver;

/**
 * The unknowns of one degree class, and the part of the equations that is its own. An unknown is the fraction of the class
 * that is in a state a, and whose followed neighbours form a given star. Its index is {@code offset + star * n + a}.
 */
final class ClassBlock {
    final int k;
    final double weight;
    final int offset;
    final int size;

    /** The stars of the followed neighbours. */
    final Stars stars;

    /** The ends of edges, per node of the network, for which one followed neighbour stands. */
    final double endsPerNeighbour;

    /** A bound on each transition's rate. */
    final double[] bounds;

    // See ModelEquations.scaleNewEdges.
    int residents;
    double newEdgeFactor = 1;

    private final int n;
    private final List<Transition> transitions;

    /** By transition, then by star: the rate, averaged over the neighbours that are not followed. */
    private final double[][] rates;

    /** By transition: how the rate is averaged; null if the rate does not depend on those neighbours. */
    private final @Nullable MeanRate[] means;

    /**
     * By transition, then by c and j: the derivative of the flow out of the unknown with the star c, with respect to the
     * unknown of the same state with the star j. Only RNA has these, at the state last entered in a chain.
     */
    private final double[][][] slopes;

    private final double[] chances;
    private final double[] given;

    ClassBlock(EquationTerms terms, int degreeClass, int offset) {
        this.k = terms.sum().degrees()[degreeClass];
        this.weight = terms.sum().weights()[degreeClass];
        this.offset = offset;
        n = terms.states();
        transitions = terms.transitions();
        stars = terms.catalogue().of(terms.neighbourhood().followed(k), n);
        size = stars.count * n;
        endsPerNeighbour = stars.k == 0 ? 0 : weight * k / stars.k;
        bounds = new double[transitions.size()];
        rates = new double[transitions.size()][stars.count];
        means = new MeanRate[transitions.size()];
        slopes = new double[transitions.size()][0][];
        chances = new double[n];
        given = new double[n];
        for (int t = 0; t < transitions.size(); t++) {
            tabulate(terms, t);
        }
    }

    private void tabulate(EquationTerms terms, int t) {
        Transition transition = transitions.get(t);
        boolean listed = stars.k == k || !transition.rate().isLinear();
        Stars all = terms.catalogue().of(listed ? k : 1, n);
        double[] values = listed ? all.tabulate(transition) : RateShape.corners(transition, k, n);
        boolean same = true;
        for (int star = 0; star < values.length; star++) {
            bounds[t] = Math.max(bounds[t], values[star]);
            same &= values[star] == values[0];
            if (values[star] > 0) {
                terms.graph().add(transition, all.occupied[star]);
            }
        }
        if (stars.k == k) {
            rates[t] = values;
        } else if (same) {
            Arrays.fill(rates[t], values[0]);
        } else if (listed) {
            Stars butOne = terms.catalogue().of(k - 1, n);
            Stars butTwo = terms.catalogue().of(Math.max(0, k - 2), n);
            means[t] = new MeanRate.Listed(values, all, butOne, butTwo, new double[butOne.count]);
        } else {
            means[t] = new MeanRate.Linear(k, values);
        }
    }

    /** The fraction of the class that is in a state. */
    double fraction(double[] state, int a) {
        double sum = 0;
        for (int i = offset + a; i < offset + size; i += n) {
            sum += state[i];
        }
        return sum;
    }

    /** Averages the rates anew. HMF takes the chances Θ, and RNA those of the followed neighbour. */
    void average(double[] state, double[] theta) {
        for (int t = 0; t < means.length; t++) {
            MeanRate mean = means[t];
            if (mean != null && stars.k == 0) {
                mean.givenOne(theta, given);
                rates[t][0] = dot(theta, given);
            } else if (mean != null) {
                readChances(state, transitions.get(t).from());
                mean.givenOne(chances, rates[t]);
            }
        }
    }

    /** An integrator's trial state may hold tiny negative values, so the chances are taken from their sizes. */
    private void readChances(double[] state, int a) {
        double total = 0;
        for (int c = 0; c < n; c++) {
            chances[c] = Math.abs(state[offset + c * n + a]);
            total += chances[c];
        }
        for (int c = 0; c < n && total > 0; c++) {
            chances[c] /= total;
        }
    }

    /** Adds the changes of the nodes' own states. */
    void addTransitions(double[] state, double[] change) {
        for (int t = 0; t < rates.length; t++) {
            double[] rate = rates[t];
            int from = offset + transitions.get(t).from();
            int to = offset + transitions.get(t).to();
            for (int star = 0, at = 0; star < rate.length; star++, at += n) {
                double flow = rate[star] * state[from + at];
                change[from + at] -= flow;
                change[to + at] += flow;
            }
        }
    }

    /** Adds the changes that come when each neighbour of a node in the state a goes from b to c at a rate. */
    void addMoves(int a, int b, int c, double rate, double[] state, double[] change) {
        if (stars.k == 1) {
            double flow = rate * state[offset + b * n + a];
            change[offset + b * n + a] -= flow;
            change[offset + c * n + a] += flow;
            return;
        }
        int[] targets = stars.moved(b, c);
        double[] inB = stars.m[b];
        int first = offset + a;
        for (int star = 0, at = first; star < targets.length; star++, at += n) {
            double flow = rate * inB[star] * state[at];
            change[at] -= flow;
            change[first + targets[star] * n] += flow;
        }
    }

    /**
     * Adds, for each state a, the edges from the nodes that can make a transition to neighbours in a, and the rate at which
     * those edges' nodes make it.
     */
    void countEdges(int t, double[] vector, double[] edges, double[] flows) {
        double[] rate = rates[t];
        int first = offset + transitions.get(t).from();
        if (stars.k == 1) {
            for (int a = 0; a < n; a++) {
                double part = endsPerNeighbour * vector[first + a * n];
                edges[a] += part;
                flows[a] += part * rate[a];
            }
            return;
        }
        for (int a = 0; a < n; a++) {
            double[] inA = stars.m[a];
            double edgeSum = 0;
            double flowSum = 0;
            for (int star = 0, at = first; star < rate.length; star++, at += n) {
                double part = inA[star] * vector[at];
                edgeSum += part;
                flowSum += part * rate[star];
            }
            edges[a] += endsPerNeighbour * edgeSum;
            flows[a] += endsPerNeighbour * flowSum;
        }
    }

    /** Adds the derivatives of the sums of {@link #countEdges} along a change, at the state last entered in a chain. */
    void countEdgeChanges(int t, double[] change, double[] edges, double[] flows) {
        if (slopes[t].length == 0) {
            countEdges(t, change, edges, flows);
            return;
        }
        int first = offset + transitions.get(t).from();
        for (int j = 0; j < n; j++) {
            double part = endsPerNeighbour * change[first + j * n];
            edges[j] += part;
            for (int c = 0; c < n; c++) {
                flows[c] += slopes[t][c][j] * part;
            }
        }
    }

    /** Enters the derivatives of {@link #addTransitions} in a chain, at the state last averaged. */
    void enterTransitions(double[] state, ChainSolver chain) {
        for (int t = 0; t < rates.length; t++) {
            int a = transitions.get(t).from();
            int b = transitions.get(t).to();
            for (int star = 0; star < stars.count; star++) {
                chain.add(star * n + a, star * n + b, rates[t][star]);
            }
            MeanRate mean = means[t];
            if (mean != null && stars.k == 1) {
                slopes[t] = slopes[t].length == 0 ? new double[n][n] : slopes[t];
                readChances(state, a);
                mean.givenTwo(chances, slopes[t]);
                enterSlopes(slopes[t], a, b, chain);
                for (int c = 0; c < n; c++) {
                    slopes[t][c][c] += rates[t][c];
                }
            }
        }
    }

    /** With y_c = x q_c, the flow y_c E[F | c] changes with y_j, through q, by (k − 1) q_c (E[F | c, j] − E[F | c]). */
    private void enterSlopes(double[][] slope, int a, int b, ChainSolver chain) {
        for (int c = 0; c < n; c++) {
            double givenC = dot(chances, slope[c]);
            for (int j = 0; j < n; j++) {
                slope[c][j] = (k - 1) * chances[c] * (slope[c][j] - givenC);
                if (StateGraph.has(residents, a) && !StateGraph.has(residents, b) && !StateGraph.has(residents, j)) {
                    slope[c][j] *= newEdgeFactor;
                }
                chain.add(j * n + a, c * n + b, slope[c][j]);
                if (c != j) {
                    chain.add(j * n + a, c * n + a, -slope[c][j]);
                }
            }
        }
    }

    /** Enters the rates of {@link #addMoves} in a chain. */
    void enterMoves(int a, int b, int c, double rate, ChainSolver chain) {
        int[] targets = stars.moved(b, c);
        for (int star = 0; star < targets.length; star++) {
            if (targets[star] != star) {
                chain.add(star * n + a, targets[star] * n + a, rate * stars.m[b][star]);
            }
        }
    }

    /** Adds the derivative of HMF's rates with respect to Θ_c. Since the Θ add up to 1, the mean is taken out. */
    void addThetaSlope(int c, double[] theta, double[] state, double[] column) {
        for (int t = 0; t < means.length; t++) {
            MeanRate mean = means[t];
            if (mean != null) {
                mean.givenOne(theta, given);
                double flow = k
                        * (given[c] - dot(theta, given))
                        * state[offset + transitions.get(t).from()];
                column[offset + transitions.get(t).from()] -= flow;
                column[offset + transitions.get(t).to()] += flow;
            }
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
