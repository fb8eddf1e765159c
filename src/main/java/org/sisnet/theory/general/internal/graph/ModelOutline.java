package org.sisnet.theory.general.internal.graph;

import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.Graph;

/**
 * What the cost of a model's equations depends on. It is read from the rates at a typical degree, before the graph is
 * built, and so serves only estimates.
 *
 * @param pairs how many pairs of states the chain of an edge has
 * @param factors how many numbers the solution of that chain keeps
 * @param endsAtOnce whether the stationary state is a {@link FinalSizeByNode}
 * @param followed whether the stationary state must be found by following the path in time
 */
record ModelOutline(int states, int pairs, int factors, int sights, boolean endsAtOnce, boolean followed) {
    static ModelOutline of(ContagionModel model, double degree) {
        int states = model.states().size();
        try {
            var rates = new ChannelRates(
                    model, GraphPart.whole(Graph.weighted(2, new int[] {0, 1}, new double[] {degree})));
            ChainShape pair = ChainShape.ofPair(rates);
            boolean atOnce = FinalSizeByNode.applies(rates);
            return new ModelOutline(
                    states,
                    pair.size,
                    new StateElimination(pair).packedSize(),
                    rates.sights.size(),
                    atOnce,
                    !atOnce && !StationaryChains.hasOneEndemicState(rates));
        } catch (InputException atThisDegree) {
            // No node need have this degree. A rate that is bad at a real node is refused when the graph is solved.
            return new ModelOutline(states, states * states, states * states * states, states, false, true);
        }
    }
}
