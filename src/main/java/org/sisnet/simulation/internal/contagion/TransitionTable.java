package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.model.Transition;
import org.sisnet.network.Graph;

/**
 * The rates of a model in which each neighbour acts on its own. A node moves from state a to b at a <em>spontaneous</em>
 * rate, and each of its neighbours in a state c adds an <em>induced</em> rate. Both are the same for every node, so a
 * simulation needs no counts of neighbours.
 */
final class TransitionTable {
    /** The transitions that one cause can bring about in one state. */
    static final class Outcomes {
        /** The states that can be entered. */
        final int[] destinations;

        /** Entry i is the total rate of the destinations up to and including the i-th. */
        final double[] cumulative;

        final double total;

        private Outcomes(double[] rateByDestination) {
            destinations = IntStream.range(0, rateByDestination.length)
                    .filter(to -> rateByDestination[to] > 0)
                    .toArray();
            cumulative = new double[destinations.length];
            double sum = 0;
            for (int i = 0; i < destinations.length; i++) {
                sum += rateByDestination[destinations[i]];
                cumulative[i] = sum;
            }
            total = sum;
        }

        /** The destination whose share of the total rate holds a mark, or −1 if the mark lies beyond the total. */
        int at(double mark) {
            for (int i = 0; i < destinations.length; i++) {
                if (mark < cumulative[i]) {
                    return destinations[i];
                }
            }
            return -1;
        }

        /** The destination of an attempt that is made at a bound on the total rate, or −1 if the attempt fails. */
        int draw(double bound, UniformRandomProvider random) {
            if (destinations.length == 0) {
                return -1;
            }
            return cumulative[0] == bound ? destinations[0] : at(random.nextDouble() * bound);
        }
    }

    private final Outcomes[] spontaneous;

    /** By the neighbour's state, and then by the node's own. */
    private final Outcomes[][] induced;

    private final double[] attemptRates;

    /** Takes the rates by cause, old state and new state. The last cause is that of the spontaneous transitions. */
    private TransitionTable(double[][][] rates) {
        Outcomes[][] byCause = Arrays.stream(rates)
                .map(ofCause -> Arrays.stream(ofCause).map(Outcomes::new).toArray(Outcomes[]::new))
                .toArray(Outcomes[][]::new);
        spontaneous = byCause[byCause.length - 1];
        induced = Arrays.copyOf(byCause, byCause.length - 1);
        attemptRates = Arrays.stream(induced)
                .mapToDouble(targets -> Arrays.stream(targets)
                        .mapToDouble(outcomes -> outcomes.total)
                        .max()
                        .orElseThrow())
                .toArray();
    }

    /**
     * The table of a model on a graph. There is none if the graph has weights, or if some rate is not linear, falls as a
     * count rises, or differs between the degrees of the graph.
     */
    static Optional<TransitionTable> of(ContagionModel model, Graph graph) {
        if (graph.isWeighted()
                || !model.transitions().stream().allMatch(one -> one.rate().isLinear())) {
            return Optional.empty();
        }
        BitSet occurring = new BitSet();
        for (int node = 0; node < graph.nodes(); node++) {
            occurring.set(graph.degree(node));
        }
        int states = model.states().size();
        double[][][] rates = new double[states + 1][states][states];
        for (Transition transition : model.transitions()) {
            double[] terms = terms(transition.rate(), occurring.length() - 1, states);
            boolean valid = Arrays.stream(terms).allMatch(term -> term >= 0 && term <= NodeRates.MAX_RATE);
            // A node without edges needs to agree only on the spontaneous rate.
            boolean alike = occurring.stream()
                    .allMatch(k -> k == 0
                            ? terms(transition.rate(), 0, states)[states] == terms[states]
                            : Arrays.equals(terms(transition.rate(), k, states), terms));
            if (!valid || !alike) {
                return Optional.empty();
            }
            for (int cause = 0; cause <= states; cause++) {
                rates[cause][transition.from()][transition.to()] += terms[cause];
            }
        }
        return Optional.of(new TransitionTable(rates));
    }

    /** What one neighbour in each state adds to a linear rate, and then the rate without neighbours. */
    private static double[] terms(Rate rate, int degree, int states) {
        double[] neighbours = new double[states];
        double[] terms = new double[states + 1];
        terms[states] = rate.of(degree, neighbours);
        for (int state = 0; state < states; state++) {
            neighbours[state] = 1;
            terms[state] = rate.of(degree, neighbours) - terms[states];
            neighbours[state] = 0;
        }
        return terms;
    }

    int states() {
        return spontaneous.length;
    }

    Outcomes spontaneous(int state) {
        return spontaneous[state];
    }

    /** What one neighbour in the state {@code source} does to a node in the state {@code target}. */
    Outcomes induced(int source, int target) {
        return induced[source][target];
    }

    /** The highest total rate that a node in a state induces in one neighbour. */
    double attemptRate(int source) {
        return attemptRates[source];
    }

    /** Whether a node in a state changes by itself, or can change a neighbour. */
    boolean isActive(int state) {
        return spontaneous[state].total > 0 || attemptRates[state] > 0;
    }

    /** Whether some node of a run changes by itself. */
    boolean anySpontaneous(int[] counts) {
        for (int state = 0; state < counts.length; state++) {
            if (counts[state] > 0 && spontaneous[state].total > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a node of a run can change one of its present neighbours. */
    boolean actsOnNeighbour(RunState run, int node) {
        Outcomes[] targets = induced[run.states[node]];
        for (int arc = run.graph.firstArc(node); arc < run.graph.firstArc(node + 1); arc++) {
            int other = run.head(arc);
            if (other != node && targets[run.states[other]].total > 0) {
                return true;
            }
        }
        return false;
    }
}
