package org.sisnet.study.method.simulated.scatter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.model.Transition;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.study.request.GraphSource;
import org.sisnet.theory.internal.core.Start;

/**
 * What a model and its start say about the infection's dying out by chance. A <em>carrier</em> is a node that is
 * infected, or that will become infected without any infected neighbour, as an exposed node does.
 */
public final class Carriers {
    /**
     * An epidemic from fewer carriers than this may die out early. From more, that is likely only so near the threshold
     * that the runs differ widely anyway.
     */
    private static final int FEW = 50;

    private final ContagionModel model;
    private final StateGroups groups;
    private final BitSet carrying = new BitSet();

    /** The mean fraction of nodes in each state at t = 0. */
    private final double[] shares;

    private final int nodes;

    public Carriers(ContagionModel model, StateGroups groups, Start start, GraphSource source) {
        this.model = model;
        this.groups = groups;
        nodes = source.nodes();
        shares = meanShares(start);
        groups.infectedStates().forEach(carrying::set);
        double degree = Math.max(1, Math.rint(2.0 * (double) source.edges() / nodes));
        for (int pass = 0; pass < groups.states(); pass++) {
            for (Transition transition : model.transitions()) {
                double[] neighbours = new double[groups.states()];
                neighbours[0] = degree;
                if (carrying.get(transition.to()) && transition.rate().of(degree, neighbours) > 0) {
                    carrying.set(transition.from());
                }
            }
        }
    }

    private static double[] meanShares(Start start) {
        if (start.isRandom()) {
            return start.fractions();
        }
        int[] counts = new int[start.fractions().length];
        for (int state : start.placed()) {
            if (state != Start.DRAWN) {
                counts[state]++;
            }
        }
        int drawn = start.placed().length - Arrays.stream(counts).sum();
        return IntStream.range(0, counts.length)
                .mapToDouble(state -> (counts[state] + drawn * start.fractions()[state]) / start.placed().length)
                .toArray();
    }

    /** Whether the run starts from so few carriers that it may die out before it takes off. */
    public boolean areFew() {
        double count =
                nodes * carrying.stream().mapToDouble(state -> shares[state]).sum();
        boolean mayEnd =
                model.transitions().stream().anyMatch(one -> carrying.get(one.from()) && !carrying.get(one.to()));
        return mayEnd && !carrying.get(0) && count > 0 && count < FEW;
    }

    /** About the fraction of nodes that a group of states has after the infection has died out at once. */
    public double shareAfterEarlyEnd(int group) {
        return groups.fraction(group, state -> carrying.get(state) ? 0 : shares[state]);
    }

    /** Whether the model describes one outbreak: it needs a seed, and no node can return to a state that it has left. */
    public boolean makeOneOutbreak() {
        BitSet onCycle = new BitSet();
        onCycle.set(0, groups.states());
        // A state that leads to no remaining state is on no cycle. Each pass removes at least one, if any can go.
        for (int pass = 0; pass < groups.states(); pass++) {
            BitSet leading = new BitSet();
            model.transitions().stream()
                    .filter(one -> onCycle.get(one.to()) && !one.rate().equals(Rate.constant(0)))
                    .forEach(one -> leading.set(one.from()));
            onCycle.and(leading);
        }
        return onCycle.isEmpty() && !carrying.get(0);
    }
}
