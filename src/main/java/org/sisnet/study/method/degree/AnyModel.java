package org.sisnet.study.method.degree;

import static org.sisnet.theory.internal.core.Observable.LAMBDA;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.STABLE;

import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.theory.TheoryMethod;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Theory;

/** Declares what a degree-based method answers for a model other than the built-in SIS. */
final class AnyModel {
    private static final Abilities ABILITIES =
            Abilities.SIS.solving(Abilities.Models.ANY).taking(Abilities.NetworkFeature.REWIRED);

    private AnyModel() {}

    /** The method, which now also solves any model by this theory. */
    static Method declare(Method method, Theory theory) {
        return TheoryMethod.of(method, ABILITIES, theory)
                .giving(Goal.THRESHOLD, LAMBDA_C)
                .giving(Goal.STATIONARY, LAMBDA, RHO, STABLE, RHO_K)
                .giving(Goal.TRAJECTORY, RHO, RHO_K)
                .followingBranches()
                .method();
    }
}
