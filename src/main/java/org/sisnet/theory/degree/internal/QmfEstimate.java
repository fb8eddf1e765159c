package org.sisnet.theory.degree.internal;

import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The threshold of quenched mean-field theory (QMF), estimated from the degrees alone. It is the lower of two: 1/√k_max
 * for the star around the largest hub, and HMF's ⟨k⟩/⟨k²⟩ (St-Onge et al. 2018, Table II).
 */
public final class QmfEstimate implements Theory {
    private static final SisHmf HMF = new SisHmf();

    @Override
    public Flow flow(Setting setting, Wanted wanted) {
        throw new UnsupportedOperationException("this estimate of a threshold has no equations");
    }

    @Override
    public Cost cost(Goal goal, Setting setting, Wanted wanted) {
        SisByDegree.checkSize("qmf-estimate", setting.network(), SisByDegree.MAX_DEGREE, "");
        return Cost.of(0);
    }

    @Override
    public Observables threshold(Setting setting, Wanted wanted) {
        Network network = setting.network();
        return new Observables()
                .put(
                        Observable.LAMBDA_C,
                        Math.min(1 / Math.sqrt(network.degrees().kmax()), HMF.criticalRate(network, 0)));
    }
}
