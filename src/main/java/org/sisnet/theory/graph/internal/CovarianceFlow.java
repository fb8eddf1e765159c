package org.sisnet.theory.graph.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.network.Graph;
import org.sisnet.numerics.ode.LargeSystem;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The covariance closure in time. The unknowns are those of each component in turn. The last one is the time itself,
 * which {@link #atRest} needs.
 */
final class CovarianceFlow implements Flow, LargeSystem {
    /** The error of a probability below this share of the largest ρ_i is measured against that level. */
    private static final double NEGLIGIBLE = 1e-12;

    /**
     * Only after this time does a trajectory check whether it has come to rest. Shorter ones need no stationary state.
     */
    static final double TIME_BEFORE_REST = 50;

    /** A value is at rest once it differs from the stationary one by less than the tolerance divided by this. */
    private static final double REST_DIVISOR = 4;

    private final Graph graph;
    private final List<Component> components;
    private final List<CovarianceEquations> parts = new ArrayList<>();
    private final double[] initial;
    private final Wanted wanted;
    private final int clock;
    private @Nullable CovarianceMoments rest;

    CovarianceFlow(Setting setting, List<Component> components, double[] initial, Wanted wanted) {
        this.graph = setting.network().graph();
        this.components = components;
        this.initial = initial;
        this.wanted = wanted;
        int offset = 0;
        for (Component component : components) {
            parts.add(new CovarianceEquations(component, setting.lambda(), offset));
            offset += (int) CovarianceEquations.size(component.size());
        }
        this.clock = offset;
    }

    /** Lets a trajectory end once it reaches this stationary state. Otherwise only extinction ends it early. */
    void endAt(CovarianceMoments stationary) {
        rest = stationary;
    }

    @Override
    public Observables observe(double[] state) {
        var moments = new CovarianceMoments(graph, components);
        for (int index = 0; index < parts.size(); index++) {
            moments.read(index, parts.get(index), state);
        }
        return moments.observe(wanted, negligible(state));
    }

    private double negligible(double[] state) {
        double largest = 0;
        for (CovarianceEquations part : parts) {
            for (int i = 0; i < part.nodes(); i++) {
                largest = Math.max(largest, state[part.infected(i)]);
            }
        }
        return Math.max(NEGLIGIBLE * largest, NodeStates.SMALLEST);
    }

    @Override
    public int size() {
        return clock + 1;
    }

    @Override
    public void start(double[] state) {
        for (int index = 0; index < parts.size(); index++) {
            int[] nodes = components.get(index).nodes();
            for (int i = 0; i < nodes.length; i++) {
                state[parts.get(index).infected(i)] = initial[nodes[i]];
                state[parts.get(index).susceptible(i)] = 1 - initial[nodes[i]];
            }
        }
    }

    @Override
    public void rates(double[] state, double[] rates) {
        parts.forEach(part -> part.rates(state, rates));
        rates[clock] = 1;
    }

    @Override
    public double fastestRate() {
        double hazard = 0;
        for (CovarianceEquations part : parts) {
            for (int i = 0; i < part.nodes(); i++) {
                hazard = Math.max(hazard, part.greatestHazard(i));
            }
        }
        return 2 * (1 + hazard);
    }

    /**
     * A covariance may pass through 0, so its error cannot be measured against its own size alone. The covariance that
     * a correlation coefficient of 1/N would give is added to that size, where N counts the nodes of the component.
     */
    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        double least = negligible(state);
        for (CovarianceEquations part : parts) {
            double[] scale = new double[part.nodes()];
            for (int i = 0; i < scale.length; i++) {
                double rho = Math.max(Math.abs(state[part.infected(i)]), least);
                double s = Math.max(Math.abs(state[part.susceptible(i)]), least);
                magnitudes[part.infected(i)] = rho;
                magnitudes[part.susceptible(i)] = s;
                scale[i] = Math.sqrt(rho * s / scale.length);
            }
            part.forRows((from, to) -> {
                for (int i = from; i < to; i++) {
                    for (int j = 0, at = part.row(i); j < i; j++, at++) {
                        magnitudes[at] = Math.abs(state[at]) + scale[i] * scale[j];
                    }
                }
            });
        }
        magnitudes[clock] = state[clock];
    }

    /** A trajectory is at rest once every component has either died out or reached its stationary state. */
    @Override
    public boolean atRest(double[] state) {
        if (state[clock] <= TIME_BEFORE_REST) {
            return false;
        }
        double least = negligible(state);
        for (int index = 0; index < parts.size(); index++) {
            CovarianceEquations part = parts.get(index);
            double infected = Arrays.stream(state, part.infected(0), part.susceptible(0))
                    .map(Math::abs)
                    .sum();
            boolean gone = infected < Math.max(wanted.tolerance() * least, NodeStates.SMALLEST);
            if (!gone && !isStationary(index, state, least)) {
                return false;
            }
        }
        return true;
    }

    private boolean isStationary(int index, double[] state, double least) {
        CovarianceMoments target = rest;
        if (target == null) {
            return false;
        }
        CovarianceEquations part = parts.get(index);
        int[] nodes = components.get(index).nodes();
        for (int i = 0; i < nodes.length; i++) {
            if (!isNear(state[part.infected(i)], target.infected(nodes[i]), least)) {
                return false;
            }
        }
        return isNear(part.totalVariance(state), target.variance(index), 0);
    }

    private boolean isNear(double value, double target, double least) {
        return Math.abs(value - target) < wanted.tolerance() / REST_DIVISOR * Math.max(target, least);
    }
}
