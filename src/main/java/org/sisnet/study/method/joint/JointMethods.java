package org.sisnet.study.method.joint;

import static org.sisnet.theory.internal.core.Observable.EDGE_PREVALENCE;
import static org.sisnet.theory.internal.core.Observable.LAMBDA;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;
import static org.sisnet.theory.internal.core.Observable.PHI_K;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.THETA_K;

import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.theory.TheoryMethod;
import org.sisnet.study.request.Option;
import org.sisnet.table.Look;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.joint.internal.JointDegreeTheory;

/** The declarations of the methods that see which degrees are linked to which. */
public final class JointMethods {
    private static final String LIMITS =
            "static networks of up to " + JointDegreeTheory.maxClasses(1) + " distinct degrees";

    public static final Method HMF = joint(TheoryMethod.of(
            Method.named("hmf-joint", "joint HMF", Look.line(Look.OLIVE, Look.DASHED))
                    .seeing("joint degrees")
                    .limitedTo(LIMITS)
                    .citing("Boguñá and Pastor-Satorras 2002"),
            Abilities.SIS,
            JointDegreeTheory.MEAN_FIELD));

    public static final Method PAIR = joint(TheoryMethod.of(
            Method.named("pair-joint", "joint pair", Look.line(Look.INDIGO, Look.DASH_DOTTED))
                    .seeing("joint degrees; the states of pairs")
                    .limitedTo(LIMITS)
                    .citing("Eames and Keeling 2002"),
            Abilities.SIS,
            JointDegreeTheory.PAIR));

    public static final Method MEMORY = joint(new TheoryMethod(
            Method.named("memory-joint", "joint memory", Look.line(Look.GREY, Look.LONG_DASHED))
                    .seeing("joint degrees; the states of pairs; the time since recovery")
                    .limitedTo("static networks of up to " + JointDegreeTheory.maxClasses(8)
                            + " distinct degrees at 8 stages")
                    .citing("Cantwell and Moore 2025"),
            Abilities.SIS.reading(Option.STAGES),
            point -> JointDegreeTheory.memory(point.whole(Option.STAGES))));

    private JointMethods() {}

    /** Completes a declaration with what every theory of joint degrees gives. */
    private static Method joint(TheoryMethod declared) {
        return declared.giving(Goal.THRESHOLD, LAMBDA_C)
                .giving(Goal.STATIONARY, LAMBDA, RHO, EDGE_PREVALENCE, RHO_K, THETA_K, PHI_K)
                .giving(Goal.TRAJECTORY, RHO, EDGE_PREVALENCE, RHO_K, THETA_K, PHI_K)
                .method();
    }
}
