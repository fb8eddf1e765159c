package org.sisnet.study.method.adaptive;

import static org.sisnet.table.Quantity.MSE;
import static org.sisnet.table.Quantity.POINTS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sisnet.InputException;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.MeasuredCurve;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.adaptive.ClosureFit;

/** Answers {@code adaptive fit}: finds the pair model's closure constant z that best fits the equilibria in a file. */
final class AdaptiveFit implements Solver {
    /** A note reports the second-best z if its mean squared error is at most this many times that of the best. */
    private static final double SECOND_FIT_RATIO = 4;

    /** Adds the parameters that only the data file gives, such as ω, to the request. */
    @Override
    public Request completed(Request request) {
        Map<Option, String> grids = new EnumMap<>(Option.class);
        grids.putAll(curve(request).grids());
        grids.remove(Option.LAMBDA);
        if (!request.has(Option.OMEGA) && !grids.containsKey(Option.OMEGA)) {
            throw new InputException("--omega is needed, since the data has no column omega");
        }
        return request.as(request.question(), grids, Set.of());
    }

    private static MeasuredCurve curve(Request request) {
        return new MeasuredCurve(
                request.text(Option.DATA)
                        .orElseThrow(
                                () -> new InputException("--data is needed: a file with the columns lambda and rho")),
                request);
    }

    @Override
    public Abilities abilities() {
        return Abilities.SIS.taking(Abilities.NetworkFeature.REWIRED).reading(Option.DATA);
    }

    @Override
    public List<Column> columns(Request request) {
        return Quantity.results(Quantity.Z, MSE, POINTS);
    }

    @Override
    public Job job(Point point) {
        if (point.network() == NetworkKind.NONE && !point.has(Option.MEAN)) {
            throw new InputException("give the mean degree by --mean, or the network by --degrees or --graph");
        }
        MeasuredCurve curve = curve(point.request());
        List<double[]> all = curve.points(point);
        List<double[]> endemic = all.stream().filter(pair -> pair[1] > 0).toList();
        double mu = point.given(Option.MU);
        return new Job(1, 0, () -> {
            List<ClosureFit> fits = ClosureFit.of(
                    AdaptivePair.mean(point),
                    point.rates().omega(),
                    endemic.stream().mapToDouble(pair -> pair[0] / mu).toArray(),
                    endemic.stream().mapToDouble(pair -> pair[1]).toArray());
            List<String> notes = new ArrayList<>(curve.notes());
            if (endemic.size() < all.size()) {
                notes.add("left out " + (all.size() - endemic.size()) + " of " + all.size()
                        + " points, whose rho is 0 or missing");
            }
            if (fits.size() > 1
                    && fits.get(1).mse() <= SECOND_FIT_RATIO * fits.get(0).mse()) {
                notes.add(String.format(
                        Locale.ROOT,
                        "z = %.4g fits about as well; add points at other rates",
                        fits.get(1).z()));
            }
            return Answer.of(new Table(columns(point.request()))
                            .row()
                            .with(Quantity.Z, fits.get(0).z())
                            .with(MSE, fits.get(0).mse() * mu * mu)
                            .with(POINTS, endemic.size())
                            .add())
                    .withNotes(notes);
        });
    }
}
