package org.sisnet.theory.degree.internal.dynamics;

import static org.sisnet.theory.internal.core.Observable.EDGE_PREVALENCE;
import static org.sisnet.theory.internal.core.Observable.RHO;

import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.sisnet.ConvergenceException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.degree.internal.classes.Binomial;
import org.sisnet.theory.degree.internal.classes.DegreeValues;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Trajectories;
import org.sisnet.theory.internal.core.Wanted;

/**
 * Adds to an integrated trajectory the parts that have a closed form. A node that nobody can infect only recovers, so it
 * is infected with the probability ρ0 exp(−t). That holds for the nodes of degree 0, and for all nodes at t = 0 or where
 * nothing spreads.
 */
public final class DegreeTrajectory {
    private final Setting setting;
    private final Wanted wanted;
    private final DegreeDistribution degrees;
    private final double rho0;

    public DegreeTrajectory(Setting setting, Wanted wanted) {
        this.setting = setting;
        this.wanted = wanted;
        this.degrees = setting.network().degrees();
        this.rho0 = setting.rho0();
    }

    /**
     * The observables at each time, by the time's place in {@code times}, which must not change afterwards.
     *
     * @param equations builds the flow of the nodes that have edges
     * @param threshold gives λ_c. It is called only if the prevalence underflows
     */
    public IntFunction<Observables> follow(Supplier<Flow> equations, DoubleSupplier threshold, double[] times) {
        if (rho0 == 0 || setting.lambda() == 0 || degrees.kmax() == 0) {
            return index -> withoutSpread(times[index]);
        }
        IntFunction<Observables> linked = Trajectories.follow(equations.get(), times, wanted.tolerance());
        return index -> {
            if (times[index] == 0) {
                return withoutSpread(0);
            }
            Observables seen = linked.apply(index);
            // Above the threshold, an epidemic that falls below the range of a double would have come back.
            if (seen.value(EDGE_PREVALENCE) == 0 && setting.lambda() > threshold.getAsDouble()) {
                throw new ConvergenceException("the prevalence underflows before t = " + times[index]
                        + ", although lambda is above the threshold");
            }
            return withIsolatedNodes(seen, times[index]);
        };
    }

    private Observables withIsolatedNodes(Observables linked, double time) {
        DegreeValues values = new DegreeValues(linked, wanted);
        for (int place = 0; place < wanted.degrees().length; place++) {
            if (wanted.degrees()[place] == 0) {
                setWithoutSpread(values, place, time);
            }
        }
        double isolated = degrees.kmin() == 0 ? degrees.probability(0) * unrecovered(time) : 0;
        return values.withAverages(
                DynamicsObserver.probability(linked.value(RHO) + isolated), linked.value(EDGE_PREVALENCE));
    }

    private Observables withoutSpread(double time) {
        DegreeValues values = DegreeValues.evolving(wanted);
        for (int place = 0; place < wanted.degrees().length; place++) {
            setWithoutSpread(values, place, time);
        }
        double rho = unrecovered(time);
        return values.withAverages(rho, degrees.kmax() > 0 ? rho : Double.NaN);
    }

    /** Where nobody has been infected since the start, the states of the nodes are still independent. */
    private void setWithoutSpread(DegreeValues values, int place, double time) {
        int k = wanted.degrees()[place];
        double rho = unrecovered(time);
        // This form of 1 − ρ keeps its digits at ρ0 = 1 and a small t.
        double notRho = (1 - rho0) - rho0 * StrictMath.expm1(-time);
        values.set(place, rho, k > 0 && notRho > 0 ? rho : Double.NaN, k > 0 && rho > 0 ? rho : Double.NaN);
        if (wanted.neighbourCounts()) {
            values.setCounts(place, Binomial.terms(k, rho, notRho, notRho), Binomial.terms(k, rho, notRho, rho));
        }
    }

    private double unrecovered(double time) {
        return DynamicsObserver.probability(rho0 * StrictMath.exp(-time));
    }
}
