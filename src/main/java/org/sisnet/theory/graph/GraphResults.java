package org.sisnet.theory.graph;

import static org.sisnet.theory.internal.core.Observable.EDGE_PREVALENCE;
import static org.sisnet.theory.internal.core.Observable.PHI_K;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.RHO_NODE;
import static org.sisnet.theory.internal.core.Observable.THETA_K;

import java.util.ArrayList;
import java.util.List;
import org.sisnet.theory.degree.DegreeClass;
import org.sisnet.theory.internal.core.ModelFamily;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/** Translates between the public classes of this package and the core that all theories share. */
final class GraphResults {
    private GraphResults() {}

    /** SIS on a static graph, from nodes that are each infected with the probability {@code rho0}. */
    static Setting setting(Network network, double lambda, double rho0) {
        return Setting.sis(network, lambda, 0, rho0);
    }

    /** SIS on a static graph, in which exactly the given nodes start infected. */
    static Setting setting(Network network, double lambda, int[] infected) {
        Setting healthy = setting(network, lambda, 0);
        int state = ModelFamily.SIS.at(1).infected();
        return healthy.withStart(
                healthy.start().placing(infected, state, network.graph().nodes()));
    }

    static Wanted wanted(GraphDetail detail) {
        return new Wanted(detail.degrees(), false, detail.nodes(), Wanted.AVERAGES.tolerance());
    }

    static Prevalence prevalence(Observables seen, GraphDetail detail) {
        List<DegreeClass> classes = new ArrayList<>();
        int[] degrees = detail.degrees();
        for (int place = 0; place < degrees.length; place++) {
            classes.add(new DegreeClass(
                    degrees[place],
                    seen.values(RHO_K)[place],
                    seen.values(THETA_K)[place],
                    seen.values(PHI_K)[place],
                    Double.NaN,
                    new double[0],
                    new double[0]));
        }
        return new Prevalence(seen.value(RHO), seen.value(EDGE_PREVALENCE), seen.values(RHO_NODE), classes);
    }
}
