package org.sisnet.theory.general.internal.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sisnet.numerics.LinearOperator;

/**
 * Removes the part of a small change of a state that no network could make. The unknowns count an a–b edge twice, once from
 * each end, and the two counts must stay equal. The {@link ConservedSums} must stay as they are too. The equations have
 * eigenvalues that belong to a breach of these rules, and those say nothing about stability.
 */
public final class EdgeBalance implements Consumer<double[]> {
    /** A rule follows from the earlier ones if they leave less than this share of it. */
    private static final double IMPLIED = 1e-9;

    /**
     * The rule for one pair of states.
     *
     * @param imbalance gives the difference of the two counts, by its product with a change
     * @param repair a change that obeys all earlier rules, and has the imbalance 1
     */
    private record Rule(double[] imbalance, double[] repair) {}

    private final double[] state;
    private final ConservedSums conserved;
    private final double[] shares;
    private final List<Rule> rules = new ArrayList<>();

    /** Prepares for changes of one state. Unknowns that are 0 there are kept at 0. */
    public EdgeBalance(ModelEquations equations, ConservedSums conserved, double[] state) {
        this.state = state;
        this.conserved = conserved;
        shares = conserved.shares(state);
        for (int a = 0; a < equations.n && !equations.isMeanField; a++) {
            for (int b = 0; b < a; b++) {
                add(imbalance(equations, a, b));
            }
        }
    }

    private double[] imbalance(ModelEquations equations, int a, int b) {
        double[] weights = new double[state.length];
        for (ClassBlock block : equations.blocks) {
            for (int star = 0, at = block.offset; star < block.stars.count; star++, at += equations.n) {
                weights[at + a] = block.endsPerNeighbour * block.stars.m[b][star];
                weights[at + b] = -block.endsPerNeighbour * block.stars.m[a][star];
            }
        }
        return weights;
    }

    /** A repair changes each unknown in proportion to its size, so that rare ones keep their accuracy. */
    private void add(double[] imbalance) {
        double[] repair = new double[state.length];
        for (int i = 0; i < repair.length; i++) {
            repair[i] = state[i] * imbalance[i];
        }
        double whole = LinearOperator.dot(imbalance, repair);
        accept(repair);
        double left = LinearOperator.dot(imbalance, repair);
        if (left > IMPLIED * whole && left > Double.MIN_NORMAL) {
            for (int i = 0; i < repair.length; i++) {
                repair[i] /= left;
            }
            rules.add(new Rule(imbalance, repair));
        }
    }

    @Override
    public void accept(double[] change) {
        for (int i = 0; i < change.length; i++) {
            change[i] = state[i] == 0 ? 0 : change[i];
        }
        conserved.project(change, shares);
        for (Rule rule : rules) {
            double excess = LinearOperator.dot(rule.imbalance, change);
            for (int i = 0; i < change.length; i++) {
                change[i] -= excess * rule.repair[i];
            }
        }
    }
}
