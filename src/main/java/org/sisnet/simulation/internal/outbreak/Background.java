package org.sisnet.simulation.internal.outbreak;

import static org.sisnet.model.internal.course.OutbreakModel.has;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.model.Transition;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;

/**
 * Draws the states of the nodes at the start of an outbreak, and says whether a node can be left alone until the
 * outbreak gets near it. It can in two cases: if no rate counts neighbours in the states that such a node can be in, or
 * if such a node never changes its state.
 */
final class Background {
    private final OutbreakModel model;
    private final Graph graph;
    private final UniformRandomProvider random;
    private final double[] ofOthers;
    private final double[] ofSource;
    private final boolean counted;

    Background(OutbreakModel model, Graph graph, UniformRandomProvider random) {
        this.model = model;
        this.graph = graph;
        this.random = random;
        ofOthers = new double[model.states()];
        Arrays.setAll(ofOthers, model::background);
        ofSource = new double[model.states()];
        for (int state = 0; state < ofSource.length; state++) {
            if (ofOthers[state] > 0 && model.sourceState(state) >= 0) {
                ofSource[model.sourceState(state)] += ofOthers[state];
            }
        }
        double[] nobody = new double[model.states()];
        int alone = model.closure(
                model.occupied(),
                (reached, one) -> IntStream.range(0, one.rate().readsDegree() ? graph.nodes() : 1)
                        .anyMatch(node -> one.rate().of(graph.strength(node), nobody) != 0));
        counted = (alone
                        & model.where(state -> model.active().stream()
                                .anyMatch(one -> one.rate().reads(state))))
                != 0;
    }

    /** Whether some rate counts neighbours that the outbreak has not reached. */
    boolean isCounted() {
        return counted;
    }

    /** Whether the nodes that the outbreak has not reached can be left alone. */
    boolean canWait() {
        return !counted || model.active().stream().noneMatch(one -> has(model.occupied(), one.from()) && mayFire(one));
    }

    /** A linear rate is largest with all neighbours in one state. Another rate is known only if there is one state. */
    private boolean mayFire(Transition transition) {
        if (!transition.rate().isLinear() && Integer.bitCount(model.occupied()) > 1) {
            return true;
        }
        double[] neighbours = new double[model.states()];
        for (int node = 0; node < graph.nodes(); node++) {
            double weight = 0;
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                weight += graph.head(arc) == node ? 0 : graph.weight(arc);
            }
            for (int state = 0; state < neighbours.length; state++) {
                neighbours[state] = weight;
                if (has(model.occupied(), state) && transition.rate().of(graph.strength(node), neighbours) != 0) {
                    return true;
                }
                neighbours[state] = 0;
            }
        }
        return false;
    }

    /** The state of a node other than the source. */
    int drawOther() {
        return Integer.bitCount(model.occupied()) == 1
                ? Integer.numberOfTrailingZeros(model.occupied())
                : draw(ofOthers, ofOthers.length, random);
    }

    /** The state of the source. Where there are types of node, its type is drawn from those that can be infected. */
    int drawSource() {
        return draw(ofSource, ofSource.length, random);
    }

    /** Draws an index below {@code count}, with a chance in proportion to its weight. */
    static int draw(double[] weights, int count, UniformRandomProvider random) {
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += weights[i];
        }
        double left = random.nextDouble() * total;
        int drawn = 0;
        for (int i = 0; i < count && left >= 0; i++) {
            drawn = weights[i] > 0 ? i : drawn;
            left -= weights[i];
        }
        return drawn;
    }
}
