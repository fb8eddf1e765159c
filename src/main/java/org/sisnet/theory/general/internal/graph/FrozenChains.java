package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sisnet.theory.general.internal.equations.StateGraph;

/** The chains with their fields held fixed. Each is then linear and independent of the others, and is solved exactly. */
final class FrozenChains {

    private final CoupledChains chains;
    private final StateElimination ofNode;
    private final StateElimination ofPair;
    private final double[] one;
    private double[] kept = {};
    private double[] fields = {};
    private double shift;
    private double @Nullable [] background;

    // What is added to σ in each state of a node's chain and of an edge's.
    private double[] nodeDiscounts;
    private double[] pairDiscounts;

    private boolean decays;

    FrozenChains(CoupledChains chains) {
        this.chains = chains;
        ofNode = new StateElimination(chains.nodeShape);
        ofPair = new StateElimination(chains.pairShape);
        int largest = Math.max(chains.nodeShape.size, chains.pairShape.size);
        one = new double[largest * largest];
        nodeDiscounts = new double[chains.nodeShape.size];
        pairDiscounts = new double[chains.pairShape.size];
    }

    /**
     * Adds a rate to σ from now on. A negative one is added only where a node is in one of the given states, since the
     * other states may have no way out to set against it.
     */
    void discount(double rate, int carriers) {
        nodeDiscounts = discounts(chains.nodeShape, rate, carriers);
        pairDiscounts = discounts(chains.pairShape, rate, carriers);
    }

    private static double[] discounts(ChainShape shape, double rate, int carriers) {
        return shape.members.stream()
                .mapToDouble(own ->
                        rate > 0 || own.stream().anyMatch(state -> StateGraph.has(carriers, state)) ? rate : 0)
                .toArray();
    }

    /** Whether every state was left at a rate above 0 in the last {@link #prepare}, which a negative discount can prevent. */
    boolean decays() {
        return decays;
    }

    /** The state that the chains reach from a start after a long time in the given messages. */
    double[] limit(double[] start, double[] messages) {
        double[] frozen = chains.newFields();
        chains.fields(messages, frozen);
        double[] state = start.clone();
        limit(state, frozen, 0);
        return state;
    }

    private void limit(double[] state, double[] frozen, int firstChain) {
        fields = frozen;
        shift = 0;
        background = null;
        for (int chain = firstChain; chain < chains.count; chain++) {
            factor(chain);
            elimination(chain).limit(one, state, chains.offset(chain));
        }
    }

    /** The map from messages to those that the chains send in the long run. A stationary state is a fixed point of it. */
    PositiveFixedPoint.Iteration longRunMessages(double[] start) {
        double[] state = new double[start.length];
        double[] frozen = chains.newFields();
        double[] denominators = chains.newMessages();
        return (messages, image) -> {
            chains.fields(messages, frozen);
            System.arraycopy(start, 0, state, 0, state.length);
            limit(state, frozen, chains.firstSender);
            chains.messages(state, image, denominators);
        };
    }

    /**
     * Prepares {@link #solve} for the matrix σ − Q, where Q holds the chains' rates in the given fields.
     *
     * @param sigma σ, which is positive
     * @param occupied if it is given, only the states that are empty in it are solved for, and the others get 0
     */
    void prepare(double[] frozen, double sigma, double @Nullable [] occupied) {
        fields = frozen;
        shift = sigma;
        background = occupied;
        decays = true;
        int nodes = chains.part.size();
        long entries = (long) nodes * ofNode.packedSize() + (long) (chains.count - nodes) * ofPair.packedSize();
        kept = kept.length == entries ? kept : new double[Math.toIntExact(entries)];
        for (int chain = 0, at = 0;
                chain < chains.count;
                at += elimination(chain++).packedSize()) {
            factor(chain);
            elimination(chain).pack(one, kept, at);
            int size = chains.shape(chain).size;
            for (int state = 0; state < size; state++) {
                decays &= one[state * size + state] > 0;
            }
        }
    }

    /** Replaces b by (σ − Q)⁻¹b. */
    void solve(double[] vector) {
        for (int at = 0; background != null && at < vector.length; at++) {
            vector[at] = background[at] > 0 ? 0 : vector[at];
        }
        for (int chain = 0, at = 0;
                chain < chains.count;
                at += elimination(chain++).packedSize()) {
            elimination(chain).solve(kept, at, vector, chains.offset(chain));
        }
    }

    private void factor(int chain) {
        ChainShape shape = chains.shape(chain);
        Arrays.fill(one, 0, shape.size * shape.size, 0);
        double[] discounts = chain < chains.part.size() ? nodeDiscounts : pairDiscounts;
        for (int state = 0; state < shape.size; state++) {
            one[state * shape.size + state] = shift + discounts[state];
        }
        double[] table = chains.rateTable(chain, fields, 1);
        int offset = chains.offset(chain);
        for (int move = 0; move < shape.from.length; move++) {
            int from = shape.from[move];
            int to = shape.to[move];
            boolean leaks = to == ChainShape.DROPPED || (background != null && background[offset + to] > 0);
            one[from * shape.size + (leaks ? from : to)] += table[shape.rate[move]];
        }
        elimination(chain).factor(one);
    }

    private StateElimination elimination(int chain) {
        return chain < chains.part.size() ? ofNode : ofPair;
    }
}
