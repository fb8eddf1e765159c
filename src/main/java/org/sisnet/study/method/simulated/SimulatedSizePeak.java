package org.sisnet.study.method.simulated;

import static org.sisnet.table.Quantity.LAMBDA_C;
import static org.sisnet.table.Quantity.SECOND_PEAK;
import static org.sisnet.table.Quantity.VARIABILITY;

import java.util.List;
import java.util.Optional;
import org.sisnet.InputException;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.internal.outbreak.OutbreakEngine;
import org.sisnet.simulation.internal.outbreak.VariabilityPeak;
import org.sisnet.simulation.internal.peak.PeakFinder;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.OutbreakChoice;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * The simulated threshold of a model that ends: the λ at which the sizes of its outbreaks vary most. Each run is one whole
 * search for that peak, on that run's graph.
 */
final class SimulatedSizePeak implements Solver {
    private static final Quantity[] RESULTS = {LAMBDA_C, VARIABILITY, SECOND_PEAK};

    /** A search makes about a million outbreaks. With rewiring each costs the whole graph, so that must be this small. */
    private static final int MAX_REWIRED_EDGES = 1000;

    /** Above these numbers of nodes a search takes minutes, without a clock and with one. */
    private static final int SLOW_NODES = 1_000_000;

    private static final int SLOW_NODES_WITH_CLOCK = 30_000;

    @Override
    public Abilities abilities() {
        return Simulator.OF_OUTBREAKS.reading(Option.INVADER);
    }

    @Override
    public List<Column> columns(Request request) {
        return Quantity.withErrors(RESULTS);
    }

    @Override
    public Optional<String> tooSlowUnasked(Point point) {
        double omega = point.rates().omega();
        boolean slow = OutbreakEngine.needsNoClock(OutbreakChoice.model(point), omega)
                ? GraphSource.of(point).nodes() > SLOW_NODES
                : omega > 0 || GraphSource.of(point).nodes() > SLOW_NODES_WITH_CLOCK;
        return slow ? Optional.of("the search for its peak would take minutes") : Optional.empty();
    }

    @Override
    public Job job(Point point) {
        OutbreakModel model = OutbreakChoice.model(point);
        if (!model.ends() || model.backgroundMoves()) {
            throw new InputException("--method sim finds the threshold only for --model sis, and for a model that ends,"
                    + " such as sir, in which nothing happens without infection; choose --method from hmf, rna, ame,"
                    + " qmf, pqmf");
        }
        double omega = point.rates().omega();
        OutbreakEngine.check(model, omega);
        GraphSource source = GraphSource.of(point);
        if (source.edges() == 0) {
            throw new InputException("a graph without edges has no threshold");
        }
        if (omega > 0 && Double.isFinite(omega) && source.edges() > MAX_REWIRED_EDGES) {
            throw new InputException("with a finite --omega, --method sim finds the threshold of such a model on up to "
                    + MAX_REWIRED_EDGES + " edges; take --omega 0 or inf, or --method rna");
        }
        int runs = Runs.count(point, 1);
        return Runs.job(
                runs,
                1,
                source.bytes() + OutbreakEngine.bytes(model, omega, source.nodes(), source.edges()),
                run -> find(point, source.graph(run), Runs.seed(point, run)),
                () -> FormatOneOrder.MODEL,
                estimates -> new Answer(
                        estimates
                                .fill(new Table(columns(point.request())).row(), RESULTS)
                                .add(),
                        Runs.notes(source, source.drawn() ? runs : 1),
                        List.of()));
    }

    private static Estimates find(Point point, Graph graph, long seed) {
        PeakFinder.Maxima peaks = new VariabilityPeak(
                        lambda -> OutbreakChoice.model(point, lambda),
                        graph,
                        point.rates().omega())
                .find(seed);
        return new Estimates()
                .add(LAMBDA_C, estimate(peaks.taken().lambda()))
                .add(VARIABILITY, estimate(peaks.taken().height()))
                .add(
                        SECOND_PEAK,
                        peaks.other().map(peak -> estimate(peak.lambda())).orElse(Estimate.NONE))
                .withNotes(peaks.notes().stream()
                        .map(note -> note.replace(PeakFinder.ADVICE, "raise --runs"))
                        .toList());
    }

    private static Estimate estimate(Average average) {
        return Estimate.of(average.value(), average.error());
    }
}
