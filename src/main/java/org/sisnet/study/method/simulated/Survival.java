package org.sisnet.study.method.simulated;

import static org.sisnet.study.request.Option.BAND;
import static org.sisnet.study.request.Option.SURVIVORS;
import static org.sisnet.table.Quantity.RHO;
import static org.sisnet.table.Quantity.RHO_HIGH;
import static org.sisnet.table.Quantity.RHO_LOW;
import static org.sisnet.table.Quantity.SURVIVING;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sisnet.InputException;
import org.sisnet.simulation.Estimate;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * Reports what the mean of trajectories hides: the fraction of runs that are alive, the mean of only those runs
 * ({@code --survivors}), and the spread of single runs ({@code --band}).
 */
public final class Survival {
    /** The most values that the bands of one sweep may keep. Each takes about 100 bytes. */
    private static final double MAX_BAND_VALUES = 5e6;

    /**
     * This value marks a dead run that is left out of the band, in models where a living run may have a prevalence of
     * 0.
     */
    private static final double LEFT_OUT = -1;

    /** The name under which the histograms of a model's states are stored, one after another for each time. */
    private static final String OF_STATES = "states";

    private final Point point;

    /** The states and sums of a general model, which each have a band beside that of rho. */
    private final List<String> states;

    /** The place of rho among the fractions of a measurement. */
    private final int rhoPlace;

    private final boolean aliveOnly;

    /** Whether a run may be alive with no node infected, as in SEIR. */
    private final boolean latent;

    /** Prepares a point, and refuses a {@code --band} that would need too much memory. */
    public Survival(Point point, GraphSource source) {
        this(point, source, SimulatedTrajectory.runs(point, source), false);
    }

    Survival(Point point, GraphSource source, int runs, boolean latent) {
        this.point = point;
        this.latent = latent;
        states = ModelChoice.states(point.request());
        rhoPlace = latent ? ModelChoice.groups(point.request()).infected() : 0;
        aliveOnly = point.request().has(SURVIVORS);
        if (point.has(BAND)) {
            // A block of runs stores each distinct prevalence once, and N nodes allow only N + 1 of them.
            double values = (point.request().has(Option.T) ? point.times().length : 1)
                    * Math.min(runs, Runs.MAX_BLOCKS * (source.nodes() + 1.0))
                    * Runs.points(point);
            if (values > MAX_BAND_VALUES) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "--band would keep up to %.0f values of single runs, and the limit is %.0f; use fewer times,"
                                + " points or --runs",
                        values,
                        MAX_BAND_VALUES));
            }
        }
    }

    public static List<Column> columns(Request request) {
        List<Column> columns = Quantity.withErrors(SURVIVING);
        if (request.has(BAND)) {
            columns.addAll(Quantity.results(RHO_LOW, RHO_HIGH));
            List<String> states = ModelChoice.states(request);
            for (String state : states) {
                if (hasBandColumns(state, states)) {
                    columns.addAll(
                            List.of(Column.result(RHO_LOW.column(state)), Column.result(RHO_HIGH.column(state))));
                }
            }
        }
        return columns;
    }

    /** The band of a state X gives way to a state called low_X or high_X, whose column has the same name. */
    private static boolean hasBandColumns(String state, List<String> states) {
        return !states.contains("low_" + state) && !states.contains("high_" + state);
    }

    /**
     * Builds one run's estimates from its measurement at each time. {@code add} adds the estimates of one measurement.
     */
    public <M> Estimates estimates(List<M> measurements, Function<M, Estimate> rho, BiConsumer<M, Estimates> add) {
        return estimates(
                measurements,
                seen -> new double[] {rho.apply(seen).value()},
                seen -> rho.apply(seen).value() > 0,
                add);
    }

    /** Builds one run's estimates, for a model in which the prevalence does not tell whether a run is alive. {@code fractions} gives an array that starts with the fraction in each group of states. */
    <M> Estimates estimates(
            List<M> measurements, Function<M, double[]> fractions, Predicate<M> living, BiConsumer<M, Estimates> add) {
        Estimates estimates = new Estimates();
        for (M seen : measurements) {
            boolean alive = living.test(seen);
            if (alive || !aliveOnly) {
                add.accept(seen, estimates);
            } else {
                // A dead run keeps its place in every series, with no weight.
                Estimates dead = new Estimates();
                add.accept(seen, dead);
                dead.series().forEach((name, series) -> series.forEach(_ -> estimates.add(name, Estimate.NONE)));
            }
            estimates.add(SURVIVING, Estimate.of(alive ? 1 : 0, Double.NaN));
            if (point.has(BAND)) {
                addToBands(fractions.apply(seen), latent && aliveOnly && !alive, estimates);
            }
        }
        return estimates;
    }

    private void addToBands(double[] fractions, boolean leftOut, Estimates estimates) {
        estimates.addHistogram(
                RHO.column(), new PrevalenceHistogram().add(leftOut ? LEFT_OUT : fractions[rhoPlace], 1));
        for (int group = 0; group < states.size(); group++) {
            if (group != rhoPlace) {
                estimates.addHistogram(
                        OF_STATES, new PrevalenceHistogram().add(leftOut ? LEFT_OUT : fractions[group], 1));
            }
        }
    }

    /** Writes the fraction of living runs, and the band, for the next time. */
    public Table.Row fill(Table.Row row, Estimates estimates) {
        if (point.has(BAND)) {
            PrevalenceHistogram.Band ofRho =
                    estimates.nextHistogram(RHO.column()).central(point.given(BAND), aliveOnly && !latent);
            row.with(RHO_LOW, ofRho.low()).with(RHO_HIGH, ofRho.high());
            for (int group = 0; group < states.size(); group++) {
                String state = states.get(group);
                PrevalenceHistogram.Band band = group == rhoPlace
                        ? ofRho
                        : estimates.nextHistogram(OF_STATES).central(point.given(BAND), false);
                if (hasBandColumns(state, states)) {
                    row.withState(RHO_LOW, state, band.low()).withState(RHO_HIGH, state, band.high());
                }
            }
        }
        return estimates.fill(row, SURVIVING);
    }

    /**
     * Returns the notes on the finished rows. They contain no numbers, so that the notes of many points merge into one.
     */
    public List<String> notes(Table table) {
        boolean someDied = false;
        boolean allDied = false;
        boolean mixed = false;
        for (int row = 0; row < table.size(); row++) {
            someDied |= table.number(row, SURVIVING.column()) < 1;
            allDied |= table.number(row, SURVIVING.column()) == 0;
            mixed |= table.number(row, SURVIVING.column()) > 0 && table.number(row, SURVIVING.column()) < 1;
        }
        if (aliveOnly) {
            return allDied ? List.of("where every run has died out, --survivors leaves the cells empty") : List.of();
        }
        if (latent) {
            return mixed
                    ? List.of(
                            "the infection has died out in some runs (see the column surviving), which count in the means; --survivors averages over the others")
                    : List.of();
        }
        return someDied
                ? List.of("runs died out (see the column surviving) and count as 0 in rho, whereas a theory knows no"
                        + " extinction by chance; --survivors averages over the others")
                : List.of();
    }
}
