package org.sisnet.study.method.degree;

import static org.sisnet.table.Quantity.BOUNDS;
import static org.sisnet.table.Quantity.DELTA_HMF;
import static org.sisnet.table.Quantity.DELTA_LOCAL;
import static org.sisnet.table.Quantity.DELTA_MAX;
import static org.sisnet.table.Quantity.DELTA_MIN;
import static org.sisnet.table.Quantity.ETA_HMF;
import static org.sisnet.table.Quantity.ETA_KMAX;
import static org.sisnet.table.Quantity.ETA_KMAX_LOCAL;
import static org.sisnet.table.Quantity.ETA_KMIN_LOCAL;
import static org.sisnet.table.Quantity.ETA_KMIN_MAX;
import static org.sisnet.table.Quantity.ETA_KMIN_MIN;
import static org.sisnet.table.Quantity.LAMBDA_C;

import java.util.List;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.Sum;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.degree.CriticalExponents;
import org.sisnet.theory.degree.internal.SisRna;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/**
 * Answers {@code exponents}. It gives the bounds on the critical exponents of a power law with no largest degree. If λ
 * is given, it adds the local exponents, which are the logarithmic slopes of RNA's solution at a finite k_max.
 */
final class Exponents implements Solver {
    private static final SisRna RNA = new SisRna();

    @Override
    public Abilities abilities() {
        return Abilities.SIS.taking(Abilities.NetworkFeature.REWIRED).reading(Option.LAMBDA, Option.OMEGA, Option.MU);
    }

    @Override
    public Abilities abilities(Request request) {
        return request.has(Option.LAMBDA) ? abilities() : Abilities.SIS;
    }

    @Override
    public List<Column> columns(Request request) {
        List<Column> columns = Quantity.results(
                DELTA_MIN, DELTA_MAX, ETA_KMIN_MIN, ETA_KMIN_MAX, ETA_KMAX, DELTA_HMF, ETA_HMF, BOUNDS);
        if (request.has(Option.LAMBDA)) {
            columns.addAll(Quantity.results(LAMBDA_C, DELTA_LOCAL, ETA_KMIN_LOCAL, ETA_KMAX_LOCAL));
        }
        return columns;
    }

    @Override
    public Job job(Point point) {
        CriticalExponents exponents = exponents(point);
        boolean local = point.has(Option.LAMBDA);
        if (local) {
            // This refuses a network that is too large for RNA.
            RNA.cost(Goal.STATIONARY, point.setting(), Wanted.AVERAGES);
        }
        return new Job(1, local ? 100L * point.whole(Option.KMAX) : 0, () -> {
            Table.Row row = new Table(columns(point.request()))
                    .row()
                    .with(DELTA_MIN, exponents.deltaMin())
                    .with(DELTA_MAX, exponents.deltaMax())
                    .with(ETA_KMIN_MIN, exponents.etaKminMin())
                    .with(ETA_KMIN_MAX, exponents.etaKminMax())
                    .with(ETA_KMAX, exponents.etaKmax())
                    .with(DELTA_HMF, exponents.deltaHmf())
                    .with(ETA_HMF, exponents.etaHmf())
                    .with(BOUNDS, Double.isNaN(exponents.deltaMax()) ? "lower only" : "both");
            List<String> notes = local ? addSlopes(row, point) : List.of();
            return Answer.of(row.add()).withNotes(notes);
        });
    }

    /**
     * Adds the local exponents, which follow from ζ_k = ∂ρ_k/∂λ, and returns any notes. The slopes are taken against ln
     * λ and not ln(λ − λ_c), because λ_c is 0 in the limit k_max → ∞ that defines the exponents.
     */
    private static List<String> addSlopes(Table.Row row, Point point) {
        Setting setting = point.setting();
        DegreeDistribution law = setting.network().degrees();
        double lambda = setting.lambda();
        row.with(LAMBDA_C, RNA.criticalRate(setting.network(), setting.omega()));
        int[] degrees = IntStream.range(0, law.classes()).map(law::degree).toArray();
        Observables state = RNA.stationary(setting, new Wanted(degrees, false, false, Wanted.AVERAGES.tolerance()));
        double rho = state.value(Observable.RHO);
        if (rho == 0) {
            return List.of("there are no slopes at or below the threshold");
        }
        double[] zeta = state.values(Observable.ZETA_K);
        Sum change = new Sum();
        for (int c = 0; c < law.classes(); c++) {
            change.add(law.probability(c) * zeta[c]);
        }
        row.with(DELTA_LOCAL, lambda * change.value() / rho)
                .with(ETA_KMIN_LOCAL, slopeOfTheta(state, 0, law.kmin(), lambda))
                .with(ETA_KMAX_LOCAL, slopeOfTheta(state, law.classes() - 1, law.kmax(), lambda));
        return List.of();
    }

    /** d ln θ_k / d ln λ for the degree k at one place, from λkθ_k = ρ_k/(1 − ρ_k) (St-Onge et al. 2018, Eq. 2). */
    private static double slopeOfTheta(Observables state, int place, int k, double lambda) {
        double rho = state.values(Observable.RHO_K)[place];
        double theta = state.values(Observable.THETA_K)[place];
        double zeta = state.values(Observable.ZETA_K)[place];
        return lambda * zeta * (1 + lambda * k * theta) / rho - 1;
    }

    private static CriticalExponents exponents(Point point) {
        double gamma = point.given(Option.GAMMA);
        try {
            return CriticalExponents.of(gamma);
        } catch (InputException e) {
            // The message begins with the argument's name, which is also the flag's.
            throw new InputException("--" + e.getMessage(), e);
        }
    }
}
