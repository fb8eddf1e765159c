package org.sisnet.theory.internal.core;

import org.sisnet.numerics.steady.RestProblem;
import org.sisnet.numerics.steady.RestingState;

/**
 * Finds the stationary state of any {@link Flow}, by following it in time. The approach to that state is slow near a
 * threshold, so the search fails very near one.
 */
public final class RestStates {
    private RestStates() {}

    /**
     * What a flow observes in the state that it reaches from its start, and whether that state is stable.
     *
     * @throws org.sisnet.ConvergenceException if it does not come to rest to the relative accuracy
     */
    public static Observables reached(Flow flow, double accuracy) {
        RestingState rest = RestingState.find(RestProblem.of(flow), accuracy);
        return flow.observe(rest.state())
                .label(Observable.STABLE, rest.stable())
                .withError(rest.error());
    }
}
