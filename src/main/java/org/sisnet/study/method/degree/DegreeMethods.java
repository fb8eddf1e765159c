package org.sisnet.study.method.degree;

import static org.sisnet.theory.internal.core.Observable.ACTIVATION;
import static org.sisnet.theory.internal.core.Observable.ACTIVATION_RATIO;
import static org.sisnet.theory.internal.core.Observable.EDGE_PREVALENCE;
import static org.sisnet.theory.internal.core.Observable.I_KL;
import static org.sisnet.theory.internal.core.Observable.KAPPA_TILDE;
import static org.sisnet.theory.internal.core.Observable.LAMBDA;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_ACTIVATION;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;
import static org.sisnet.theory.internal.core.Observable.PHI_K;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.S_KL;
import static org.sisnet.theory.internal.core.Observable.THETA_K;
import static org.sisnet.theory.internal.core.Observable.UPPER_BOUND;
import static org.sisnet.theory.internal.core.Observable.ZETA_K;

import java.util.Locale;
import java.util.stream.Stream;
import org.sisnet.InputException;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.Papers;
import org.sisnet.study.method.theory.TheoryMethod;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Question;
import org.sisnet.table.Look;
import org.sisnet.theory.degree.internal.QmfEstimate;
import org.sisnet.theory.degree.internal.SisAme;
import org.sisnet.theory.degree.internal.SisByDegree;
import org.sisnet.theory.degree.internal.SisHmf;
import org.sisnet.theory.degree.internal.SisPhmf;
import org.sisnet.theory.degree.internal.SisRna;
import org.sisnet.theory.general.internal.degree.AnyModelTheory;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.reinfection.internal.HubReinfection;
import org.sisnet.theory.reinfection.internal.LifetimeFormula;

/** The declarations of the methods that see only the degrees. */
public final class DegreeMethods {
    public static final Method HMF = AnyModel.declare(
                    plain(new SisHmf(), "HMF", Look.line(Look.ORANGE, Look.DOTTED)), AnyModelTheory.HMF)
            .seeing("degrees")
            .citing("Pastor-Satorras and Vespignani 2001");

    public static final Method PHMF = plain(new SisPhmf(), "PHMF", Look.line(Look.GREEN, Look.DASH_DOTTED))
            .answering(Question.OPTIMAL_REWIRING, new BestRewiring(new SisPhmf()))
            .seeing("degrees; the states of pairs")
            .citing(Papers.ST_ONGE + ", Table II");

    public static final Method RNA = AnyModel.declare(rna(), AnyModelTheory.RNA)
            .seeing("degrees; the states of pairs by degree")
            .citing(Papers.ST_ONGE + ", Eqs. 1-5");

    public static final Method AME = AnyModel.declare(ame(), AnyModelTheory.AME)
            .seeing("degrees; each node's number of infected neighbours")
            .citing("Gleeson 2011; " + Papers.ST_ONGE + ", Eq. A1");

    public static final Method QMF_ESTIMATE = TheoryMethod.of(
                    Method.named("qmf-estimate", "QMF estimate", Look.line(Look.OLIVE, Look.SHORT_DASHED)),
                    Abilities.SIS,
                    new QmfEstimate())
            .giving(Goal.THRESHOLD, LAMBDA_C)
            .method()
            .seeing("degrees")
            .limitedTo("static networks; kmax up to " + SisByDegree.MAX_DEGREE)
            .citing(Papers.ST_ONGE + ", Table II");

    public static final Method REINFECTION = new TheoryMethod(
                    Method.named("reinfection", "reinfection", Look.line(Look.INDIGO, Look.LONG_SHORT_DASHED)),
                    Abilities.SIS.reading(
                            Option.NODES, Option.LIFETIME, Option.DISTANCE_SCALE, Option.DISTANCE_EXPONENT),
                    DegreeMethods::reinfection)
            .giving(Goal.THRESHOLD, LAMBDA_C)
            .giving(Goal.TRAJECTORY, RHO, EDGE_PREVALENCE, RHO_K)
            .method()
            .seeing("degrees and the number of nodes")
            .limitedTo("static networks")
            .citing(Papers.BOGUNA);

    public static final Method EXPONENTS = Method.sole(Question.EXPONENTS, new Exponents());

    private DegreeMethods() {}

    private static Method rna() {
        return declare(new SisRna(), "RNA", Look.line(Look.BLUE, Look.SOLID))
                .giving(Goal.THRESHOLD, LAMBDA_C, KAPPA_TILDE, UPPER_BOUND, ACTIVATION_RATIO, ACTIVATION)
                .giving(Goal.STATIONARY, prevalences(LAMBDA, ZETA_K, LAMBDA_ACTIVATION))
                .giving(Goal.TRAJECTORY, prevalences())
                .method()
                .answering(Question.OPTIMAL_REWIRING, new BestRewiring(new SisRna()));
    }

    private static Method ame() {
        return declare(new SisAme(), "AME", Look.line(Look.VERMILION, Look.LONG_DASHED))
                .giving(Goal.THRESHOLD, LAMBDA_C)
                .giving(Goal.STATIONARY, prevalences(LAMBDA, ZETA_K, S_KL, I_KL))
                .giving(Goal.TRAJECTORY, prevalences(S_KL, I_KL))
                .method()
                .answering(Question.OPTIMAL_REWIRING, new BestRewiring(new SisAme()));
    }

    /** Declares a theory that gives no observables beyond those that all four have. */
    private static Method plain(SisByDegree theory, String label, Look look) {
        return declare(theory, label, look)
                .giving(Goal.THRESHOLD, LAMBDA_C)
                .giving(Goal.STATIONARY, prevalences(LAMBDA, ZETA_K))
                .giving(Goal.TRAJECTORY, prevalences())
                .method();
    }

    /** Begins a theory's declaration with its name and its limits. */
    private static TheoryMethod declare(SisByDegree theory, String label, Look look) {
        int evolving = theory.maxEvolvingDegree();
        Method method = Method.named(theory.name(), label, look)
                .limitedTo("kmax up to " + SisByDegree.MAX_DEGREE
                        + (evolving < SisByDegree.MAX_DEGREE ? ", or " + evolving + " in evolve" : ""));
        return TheoryMethod.of(method, Abilities.SIS.taking(Abilities.NetworkFeature.REWIRED), theory);
    }

    /** The prevalences of the whole network and of each degree, and some more observables. */
    private static Observable[] prevalences(Observable... more) {
        return Stream.concat(Stream.of(RHO, EDGE_PREVALENCE, RHO_K, THETA_K, PHI_K), Stream.of(more))
                .toArray(Observable[]::new);
    }

    /** The reinfection theory, with the parameters that a point gives it. */
    private static Theory reinfection(Point point) {
        if (!GraphSource.isPossible(point.request())) {
            throw new InputException("--method reinfection needs --nodes, the size of the network");
        }
        if (point.has(Option.DISTANCE_SCALE) != point.has(Option.DISTANCE_EXPONENT)) {
            throw new InputException("--distance-scale and --distance-exponent go together");
        }
        double nodes = point.has(Option.NODES) && !GraphSource.dropsNodes(point.request())
                ? point.given(Option.NODES)
                : GraphSource.of(point).nodes();
        LifetimeFormula lifetime = LifetimeFormula.valueOf(
                point.request().choice(Option.LIFETIME, "cycle", "exact").toUpperCase(Locale.ROOT));
        return point.has(Option.DISTANCE_SCALE)
                ? HubReinfection.withDistance(
                        nodes, lifetime, point.given(Option.DISTANCE_SCALE), point.given(Option.DISTANCE_EXPONENT))
                : HubReinfection.smallWorld(nodes, lifetime);
    }
}
