package org.sisnet.study.method.degree;

import static org.sisnet.table.Quantity.LAMBDA_C;
import static org.sisnet.table.Quantity.LAMBDA_C_ANNEALED;
import static org.sisnet.table.Quantity.LAMBDA_C_STATIC;
import static org.sisnet.table.Quantity.OMEGA_OPT;

import java.util.List;
import java.util.Locale;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.degree.internal.SisByDegree;
import org.sisnet.theory.degree.internal.ThresholdPeak;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/**
 * Answers {@code optimal-rewiring}. It gives the rewiring rate at which the threshold is highest, and for comparison
 * the thresholds with no rewiring and with infinitely fast rewiring.
 */
record BestRewiring(SisByDegree theory) implements Solver {
    /** A best rate with a larger relative error than this comes with a note. */
    private static final double TOLERANCE = 1e-5;

    @Override
    public Abilities abilities() {
        return Abilities.SIS.taking(Abilities.NetworkFeature.REWIRED);
    }

    @Override
    public List<Column> columns(Request request) {
        return Quantity.results(OMEGA_OPT, LAMBDA_C, LAMBDA_C_STATIC, LAMBDA_C_ANNEALED);
    }

    @Override
    public Job job(Point point) {
        Setting setting = point.setting();
        return new Job(1, theory.cost(Goal.THRESHOLD, setting, Wanted.AVERAGES).bytes(), () -> {
            Network network = setting.network();
            ThresholdPeak best = ThresholdPeak.of(theory, network);
            Answer answer = Answer.of(new Table(columns(point.request()))
                    .row()
                    .with(OMEGA_OPT, best.omega())
                    .with(LAMBDA_C, best.lambda())
                    .with(LAMBDA_C_STATIC, theory.criticalRate(network, 0))
                    .with(LAMBDA_C_ANNEALED, theory.criticalRate(network, Double.POSITIVE_INFINITY))
                    .add());
            return best.error() <= TOLERANCE
                    ? answer
                    : answer.withNotes(List.of(String.format(
                            Locale.ROOT,
                            "the peak is so flat that omega_opt has a relative accuracy of %.0e",
                            best.error())));
        });
    }
}
