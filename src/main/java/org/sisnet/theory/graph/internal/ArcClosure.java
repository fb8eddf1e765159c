package org.sisnet.theory.graph.internal;

/**
 * A theory in which the stationary state of an edge follows from its two ends alone, as in QMF and PQMF. Such a theory
 * has one unknown for each node, its odds ρ/(1 − ρ) of being infected, and {@link EndemicSolver} finds them. An
 * <em>arc</em> is an edge seen from one end, its tail, towards the other, its head.
 */
interface ArcClosure {
    /** Writes the stationary state of an arc that transmits at the rate {@code lambda}, from the odds at its ends. */
    void stationaryArc(double lambda, double tail, double head, ArcState arcState);

    /** The error that rounding makes. At λ = λ_c (1 + δ), the relative error of a state is about this divided by δ. */
    default double rounding(Component component, double critical) {
        return EndemicSolver.ROUNDING;
    }

    /**
     * Does the work of {@link QuenchedTheory#solve}. The threshold itself is found only if λ is not clearly above
     * {@code bound}, which is a cheap upper bound on it.
     */
    default double solve(QuenchedGraph graph, Component component, double bound, double lambda, NodeStates states) {
        double clearance = lambda / bound - 1;
        if (clearance > QuenchedGraph.CLEAR_DISTANCE) {
            return write(component, lambda, new EndemicSolver(this, component).solve(lambda, clearance), states);
        }
        double critical = graph.threshold(component).lambda();
        if (lambda <= critical * (1 + EndemicSolver.ROUNDING)) {
            return 0;
        }
        double above = (lambda - critical) / critical;
        return Math.max(
                write(component, lambda, new EndemicSolver(this, component).solveAbove(critical, above), states),
                rounding(component, critical) / above);
    }

    /** Does the work of {@link QuenchedTheory#solveAbove}. */
    default double solveAbove(Component component, double critical, double above, NodeStates states) {
        return write(
                component,
                critical * (1 + above),
                new EndemicSolver(this, component).solveAbove(critical, above),
                states);
    }

    /** Turns the odds into the probabilities of the nodes and of their pairs, and returns their error. */
    private double write(Component component, double lambda, EndemicSolver.Solution solution, NodeStates states) {
        ArcState arcState = new ArcState();
        double[] odds = solution.odds();
        for (int i = 0; i < odds.length; i++) {
            int node = component.nodes()[i];
            states.infected()[node] = odds[i] / (1 + odds[i]);
            states.susceptible()[node] = 1 / (1 + odds[i]);
            for (int arc = component.first()[i]; arc < component.first()[i + 1]; arc++) {
                stationaryArc(
                        lambda * component.weight(arc), odds[i], odds[component.heads()[arc]], arcState);
                states.exposed()[node] += arcState.theta / (1 + odds[i]);
                states.paired()[node] += arcState.both;
            }
        }
        return solution.error();
    }
}
