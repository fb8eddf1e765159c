package org.sisnet.study.method.adaptive;

import static org.sisnet.study.request.Option.BAND;
import static org.sisnet.study.request.Option.BURN_IN;
import static org.sisnet.study.request.Option.DURATION;
import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.RHO0;
import static org.sisnet.study.request.Option.RUNS;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.study.request.Option.SURVIVORS;
import static org.sisnet.study.request.Option.T;
import static org.sisnet.table.Quantity.EXTINCT_FRACTION;
import static org.sisnet.table.Quantity.K_INFECTED;
import static org.sisnet.table.Quantity.RHO;
import static org.sisnet.table.Quantity.SETTLED;

import java.util.ArrayList;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.simulation.AdaptiveEpidemic;
import org.sisnet.simulation.AdaptiveMeasurement;
import org.sisnet.simulation.AdaptiveState;
import org.sisnet.simulation.Schedule;
import org.sisnet.simulation.Seeding;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.simulated.Estimates;
import org.sisnet.study.method.simulated.FormatOneOrder;
import org.sisnet.study.method.simulated.Runs;
import org.sisnet.study.method.simulated.SimulatedState;
import org.sisnet.study.method.simulated.SimulatedTrajectory;
import org.sisnet.study.method.simulated.Survival;
import org.sisnet.study.method.simulated.WorkGuard;
import org.sisnet.study.method.simulated.WorkLimit;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** The simulator's answers about adaptive rewiring. */
final class AdaptiveSimulation {
    private static final String EXTINCT = "extinct";
    private static final String OSCILLATING = "oscillating";

    // The rough burn-in and duration of a run that chooses its own. They serve only to estimate the work.
    private static final double USUAL_BURN_IN = 100;
    private static final double USUAL_DURATION = 200;

    private static final Quantity[] MEASURED = {RHO, K_INFECTED, Quantity.Z};

    private AdaptiveSimulation() {}

    private static Estimates add(AdaptiveMeasurement seen, Estimates estimates) {
        return estimates.add(RHO, seen.rho()).add(K_INFECTED, seen.kInfected()).add(Quantity.Z, seen.z());
    }

    /** A solver that cannot do without a network. */
    interface OnGraph extends Solver {
        /**
         * Without a network, {@code --mean} and {@code --z} are accepted here. The user is then told to give a network,
         * and not that those options are unused.
         */
        @Override
        default Abilities abilities(Request request) {
            return NetworkKind.of(request) == NetworkKind.NONE
                    ? abilities().reading(Option.MEAN, Option.Z)
                    : abilities();
        }
    }

    /** Starts the simulated runs of one point. */
    private record Epidemics(Point point, GraphSource source, Seeding seeding) {
        static Epidemics of(Point point) {
            if (point.network() == NetworkKind.NONE) {
                throw new InputException("--method sim needs a network: give --degrees with --nodes, or --graph");
            }
            GraphSource source = GraphSource.of(point);
            return new Epidemics(point, source, SimulatedTrajectory.seeding(point, source));
        }

        AdaptiveEpidemic start(int run) {
            return new AdaptiveEpidemic(
                    source.graph(run), point.rates().lambda(), point.rates().omega(), seeding, Runs.seed(point, run));
        }

        long bytes() {
            return source.bytes() + AdaptiveEpidemic.bytes(source.nodes(), source.edges());
        }
    }

    /** Averages the runs at each time. Runs that died out are included, unless {@code --survivors} is given. */
    static final class Trajectory implements OnGraph {
        @Override
        public Abilities abilities() {
            return Abilities.SIS
                    .onGraph()
                    .taking(Abilities.NetworkFeature.REWIRED)
                    .reading(SEED, RUNS, INFECT, SURVIVORS, BAND);
        }

        @Override
        public List<Column> columns(Request request) {
            List<Column> columns = new ArrayList<>(List.of(Quantity.T.key()));
            columns.addAll(Quantity.withErrors(MEASURED));
            columns.addAll(Survival.columns(request));
            return columns;
        }

        @Override
        public Job job(Point point) {
            Epidemics epidemics = Epidemics.of(point);
            Survival survival = new Survival(point, epidemics.source());
            int runs = SimulatedTrajectory.runs(point, epidemics.source());
            Job job = Runs.job(
                    runs,
                    point.times().length,
                    epidemics.bytes(),
                    run -> survival.estimates(
                            SimulatedTrajectory.visit(point.times(), epidemics.start(run)::at),
                            AdaptiveMeasurement::rho,
                            AdaptiveSimulation::add),
                    () -> FormatOneOrder.ADAPTIVE_EVOLVE,
                    estimates -> {
                        Table table = new Table(columns(point.request()));
                        for (double time : point.request().grid(T).values()) {
                            estimates
                                    .fill(survival.fill(table.row().with(Quantity.T, time), estimates), MEASURED)
                                    .add();
                        }
                        return new Answer(table, SimulatedTrajectory.notes(point, epidemics.source()), List.of())
                                .withNotes(survival.notes(table));
                    });
            return WorkLimit.ofTimes(point, runs).guard(job, WorkGuard.Ending.EXTINCTION);
        }
    }

    /** Measures the stationary state that the runs reach from their initial prevalence. */
    static final class Stationary implements OnGraph {
        @Override
        public Abilities abilities() {
            return Abilities.SIS
                    .onGraph()
                    .taking(Abilities.NetworkFeature.REWIRED)
                    .reading(SEED, RUNS, RHO0, BURN_IN, DURATION);
        }

        @Override
        public List<Column> columns(Request request) {
            List<Column> columns = Quantity.withErrors(MEASURED);
            columns.addAll(Quantity.results(SETTLED, EXTINCT_FRACTION));
            return columns;
        }

        @Override
        public Job job(Point point) {
            Epidemics epidemics = Epidemics.of(point);
            Schedule schedule = SimulatedState.schedule(point);
            int runs = Runs.count(point, 1);
            Job job = Runs.job(
                    runs,
                    1,
                    epidemics.bytes(),
                    run -> estimatesOf(AdaptiveState.sample(epidemics.start(run), schedule)),
                    () -> FormatOneOrder.ADAPTIVE_STATIONARY,
                    estimates -> tabulate(epidemics, runs, estimates));
            return WorkLimit.ofSchedule(point, runs, USUAL_BURN_IN, USUAL_DURATION)
                    .guard(
                            job,
                            schedule.equals(Schedule.AUTO) ? WorkGuard.Ending.SETTLING : WorkGuard.Ending.EXTINCTION);
        }

        private static Estimates estimatesOf(AdaptiveState state) {
            return add(state.measurement(), new Estimates())
                    .addFlag(Runs.UNSETTLED, !state.settled())
                    .addFlag(EXTINCT, state.extinct())
                    .addFlag(OSCILLATING, state.oscillates())
                    .withNotes(state.notes());
        }

        private Answer tabulate(Epidemics epidemics, int runs, Estimates estimates) {
            Point point = epidemics.point();
            Table table = new Table(columns(point.request()));
            Table.Row row = estimates.fill(table.row(), MEASURED);
            long unsettled = Math.round(runs * estimates.next(Runs.UNSETTLED).value());
            long extinct = Math.round(runs * estimates.next(EXTINCT).value());
            long oscillating = Math.round(runs * estimates.next(OSCILLATING).value());
            row.with(SETTLED, unsettled == 0)
                    .with(EXTINCT_FRACTION, (double) extinct / runs)
                    .add();
            List<String> notes = new ArrayList<>(epidemics.source().notes());
            if (extinct > 0 && extinct < runs) {
                notes.add("the runs disagree: " + extinct + " of " + runs
                        + " died out and the others are endemic, so rho and z average two different states");
            }
            if (oscillating > 0) {
                notes.add("the prevalence oscillates, and the values average over its cycles; adaptive evolve"
                        + " --runs 1 shows them");
            }
            if (point.given(RHO0) > 0 && point.given(RHO0) * epidemics.source().nodes() < 1) {
                notes.add("--rho0 is less than one node, so some runs start with none infected");
            }
            return new Answer(table, notes, List.of());
        }
    }
}
