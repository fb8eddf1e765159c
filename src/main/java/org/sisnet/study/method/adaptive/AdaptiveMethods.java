package org.sisnet.study.method.adaptive;

import org.sisnet.study.method.Method;
import org.sisnet.study.method.Papers;
import org.sisnet.study.method.degree.DegreeMethods;
import org.sisnet.study.method.simulated.Simulator;
import org.sisnet.study.request.Question;
import org.sisnet.table.Look;
import org.sisnet.theory.adaptive.AdaptiveAme;

/**
 * Declares the methods for adaptive rewiring. The pair model has a solid line, because dashes mark its unstable
 * branches.
 */
public final class AdaptiveMethods {
    public static final Method PAIR = Method.named("pair", "pair", Look.PLAIN)
            .seeing("the mean degree and the closure z")
            .limitedTo("a constant z")
            .citing(Papers.JUHER + ", Eq. 5")
            .answering(Question.ADAPTIVE_EVOLVE, AdaptivePair.TRAJECTORY)
            .answering(Question.ADAPTIVE_STATIONARY, AdaptivePair.EQUILIBRIA)
            .answering(Question.ADAPTIVE_BIFURCATIONS, AdaptivePair.BIFURCATIONS)
            .answering(Question.ADAPTIVE_FIT, new AdaptiveFit());

    public static final Method EARLY = Method.named("early", "early", Look.line(Look.GREEN, Look.DASH_DOTTED))
            .seeing(PAIR.sees())
            .limitedTo("a small prevalence")
            .citing(Papers.JUHER + ", Eqs. 6 and 7")
            .answering(Question.ADAPTIVE_EVOLVE, AdaptivePair.EARLY_TRAJECTORY);

    public static final Method OUTBREAK = Method.sole(Question.ADAPTIVE_OUTBREAK, AdaptivePair.OUTBREAK);

    public static final Method AME = Method.styled(DegreeMethods.AME.style())
            .seeing(DegreeMethods.AME.sees())
            .limitedTo("kmax up to " + AdaptiveAme.MAX_DEGREE)
            .citing("Marceau et al. 2010")
            .answering(Question.ADAPTIVE_EVOLVE, new AdaptiveMaster(true))
            .answering(Question.ADAPTIVE_STATIONARY, new AdaptiveMaster(false));

    public static final Method SIMULATOR = Method.styled(Simulator.METHOD.style())
            .seeing(Simulator.METHOD.sees())
            .limitedTo(Simulator.SIZE_LIMIT)
            .citing(Papers.JUHER)
            .answering(Question.ADAPTIVE_EVOLVE, new AdaptiveSimulation.Trajectory())
            .answering(Question.ADAPTIVE_STATIONARY, new AdaptiveSimulation.Stationary());

    private AdaptiveMethods() {}
}
