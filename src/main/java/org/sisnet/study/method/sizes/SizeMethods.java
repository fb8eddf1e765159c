package org.sisnet.study.method.sizes;

import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.degree.DegreeMethods;
import org.sisnet.study.method.graph.GraphMethods;
import org.sisnet.study.method.simulated.Simulator;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;
import org.sisnet.theory.general.internal.degree.AnyModelTheory;
import org.sisnet.theory.general.internal.degree.DegreeOutbreaks;
import org.sisnet.theory.general.internal.graph.GraphOutbreaks;
import org.sisnet.theory.general.internal.graph.LinearModelTheory;

/** The declarations of the methods that answer {@code outbreak}. Each shares its name with a method of other commands. */
public final class SizeMethods {
    private static final String KENAH = "Kenah and Robins 2007";

    public static final Method HMF = byDegree(DegreeMethods.HMF, AnyModelTheory.HMF);
    public static final Method RNA =
            byDegree(DegreeMethods.RNA, AnyModelTheory.RNA).citing(KENAH);
    public static final Method AME =
            byDegree(DegreeMethods.AME, AnyModelTheory.AME).citing(KENAH);
    public static final Method QMF = onGraph(GraphMethods.QMF, LinearModelTheory.QMF);
    public static final Method PQMF =
            onGraph(GraphMethods.PQMF, LinearModelTheory.PQMF).citing("Karrer and Newman 2010");
    public static final Method SIMULATOR =
            like(Simulator.METHOD, new SimulatedOutbreak()).citing(KENAH);

    private SizeMethods() {}

    private static Method byDegree(Method method, AnyModelTheory theory) {
        return like(
                method,
                new PredictedOutbreak(
                        new DegreeOutbreaks(theory),
                        Abilities.SIS
                                .solving(Abilities.Models.ANY)
                                .taking(Abilities.NetworkFeature.REWIRED)
                                .reading(Option.START, Option.BY_SIZE, Option.LARGE)));
    }

    private static Method onGraph(Method method, LinearModelTheory theory) {
        return like(
                method,
                new PredictedOutbreak(
                        new GraphOutbreaks(theory),
                        Abilities.SIS
                                .solving(Abilities.Models.LINEAR)
                                .onGraph()
                                .taking(Abilities.NetworkFeature.WEIGHTED)
                                .reading(Option.START, Option.INFECT, Option.BY_NODE)));
    }

    private static Method like(Method method, Solver solver) {
        return Method.styled(method.style())
                .seeing(method.sees())
                .limitedTo(method.limits())
                .citing(method.citation())
                .answering(Question.OUTBREAK, solver);
    }
}
