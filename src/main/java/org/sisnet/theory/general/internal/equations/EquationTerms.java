package org.sisnet.theory.general.internal.equations;

import java.util.List;
import org.sisnet.model.Transition;

/**
 * What a set of equations is made from.
 *
 * @param transitions those of the model that are not switched off
 * @param graph is filled as the classes tabulate their rates
 */
record EquationTerms(
        Neighbourhood neighbourhood,
        List<Transition> transitions,
        DegreeSum sum,
        Stars.Catalogue catalogue,
        StateGraph graph) {
    int states() {
        return graph.states();
    }
}
