package org.sisnet.study.method.graph;

import static org.sisnet.theory.internal.core.Observable.CHI;
import static org.sisnet.theory.internal.core.Observable.EDGE_PREVALENCE;
import static org.sisnet.theory.internal.core.Observable.EIGENVECTOR;
import static org.sisnet.theory.internal.core.Observable.IPR;
import static org.sisnet.theory.internal.core.Observable.LAMBDA;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;
import static org.sisnet.theory.internal.core.Observable.PHI_K;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.RHO_NODE;
import static org.sisnet.theory.internal.core.Observable.STABLE;
import static org.sisnet.theory.internal.core.Observable.THETA_K;

import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.theory.TheoryMethod;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;
import org.sisnet.table.Look;
import org.sisnet.theory.general.internal.graph.LinearModelTheory;
import org.sisnet.theory.graph.internal.CovarianceTheory;
import org.sisnet.theory.graph.internal.MemoryTheory;
import org.sisnet.theory.graph.internal.PqmfTheory;
import org.sisnet.theory.graph.internal.QmfTheory;
import org.sisnet.theory.graph.internal.QuenchedTheory;
import org.sisnet.theory.internal.core.Goal;

/** The declarations of the methods that see a whole graph. */
public final class GraphMethods {
    private static final Abilities ON_GRAPH = Abilities.SIS.onGraph().taking(Abilities.NetworkFeature.WEIGHTED);

    public static final Method QMF = withLinearModels(
            quenched(TheoryMethod.of(
                    Method.named("qmf", "QMF", Look.line(Look.PINK, Look.DASHED))
                            .seeing("the graph")
                            .citing("Van Mieghem, Omic and Kooij 2009"),
                    ON_GRAPH,
                    new QmfTheory())),
            LinearModelTheory.QMF);

    public static final Method PQMF = withLinearModels(
            quenched(TheoryMethod.of(
                    Method.named("pqmf", "PQMF", Look.line(Look.SKY_BLUE, Look.DASH_DOT_DOTTED))
                            .seeing("the graph; the states of each edge's ends")
                            .citing("Mata and Ferreira 2013"),
                    ON_GRAPH,
                    new PqmfTheory())),
            LinearModelTheory.PQMF);

    public static final Method MEMORY = quenched(new TheoryMethod(
            Method.named("memory", "memory", Look.line(Look.GREEN, Look.LONG_SHORT_DASHED))
                    .seeing("the graph; the states of each edge's ends; the time since recovery")
                    .citing("Cantwell and Moore 2025"),
            ON_GRAPH.reading(Option.STAGES),
            point -> new MemoryTheory(point.whole(Option.STAGES))));

    public static final Method COVARIANCE = TheoryMethod.of(
                    Method.named("covariance", "covariance", Look.line(Look.WINE, Look.SOLID))
                            .seeing("the graph; the covariance of every pair of nodes")
                            .limitedTo(
                                    "static graphs of up to " + CovarianceTheory.MAX_NODES + " nodes, as memory allows")
                            .citing("sisnet's own closure"),
                    ON_GRAPH,
                    new CovarianceTheory())
            .giving(Goal.STATIONARY, RHO, EDGE_PREVALENCE, CHI, RHO_K, THETA_K, PHI_K, RHO_NODE)
            .giving(Goal.TRAJECTORY, RHO, EDGE_PREVALENCE, CHI, RHO_K, THETA_K, PHI_K, RHO_NODE)
            .method();

    public static final Method NETWORK = Method.sole(Question.NETWORK, new NetworkSummary());

    private GraphMethods() {}

    /** Completes a declaration with what every quenched theory gives, and with the limits that they share. */
    private static Method quenched(TheoryMethod declared) {
        return declared.giving(Goal.THRESHOLD, LAMBDA_C, IPR, EIGENVECTOR)
                .giving(Goal.STATIONARY, LAMBDA, RHO, EDGE_PREVALENCE, RHO_K, THETA_K, PHI_K, RHO_NODE)
                .giving(Goal.TRAJECTORY, RHO, EDGE_PREVALENCE, RHO_K, THETA_K, PHI_K, RHO_NODE)
                .method()
                .limitedTo("static graphs of up to " + QuenchedTheory.MAX_NODES + " nodes and "
                        + QuenchedTheory.MAX_EDGES + " edges");
    }

    /** The method, which now also solves any linear model. Its tuned solvers keep the built-in SIS model. */
    private static Method withLinearModels(Method method, LinearModelTheory theory) {
        return TheoryMethod.of(method, ON_GRAPH.solving(Abilities.Models.LINEAR), theory)
                .giving(Goal.THRESHOLD, LAMBDA_C)
                .giving(Goal.STATIONARY, LAMBDA, RHO, STABLE, RHO_K, RHO_NODE)
                .giving(Goal.TRAJECTORY, RHO, RHO_K, RHO_NODE)
                .method()
                .limitedTo(method.limits() + "; " + LinearModelTheory.MAX_EDGES
                        + " edges for a linear model other than SIS");
    }
}
