package org.sisnet.study.method.adaptive;

import static org.sisnet.study.request.Option.MEAN;
import static org.sisnet.study.request.Option.Z;
import static org.sisnet.table.Quantity.BRANCH;
import static org.sisnet.table.Quantity.FREQUENCY;
import static org.sisnet.table.Quantity.GROWTH_RATE;
import static org.sisnet.table.Quantity.INFECTED_NEIGHBOURS;
import static org.sisnet.table.Quantity.KIND;
import static org.sisnet.table.Quantity.K_INFECTED;
import static org.sisnet.table.Quantity.LAMBDA_C;
import static org.sisnet.table.Quantity.OMEGA_C;
import static org.sisnet.table.Quantity.R0;
import static org.sisnet.table.Quantity.R0_STAR;
import static org.sisnet.table.Quantity.RHO;
import static org.sisnet.table.Quantity.SCENARIO;
import static org.sisnet.table.Quantity.STABLE;
import static org.sisnet.table.Quantity.SUSCEPTIBLE_NEIGHBOURS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.sisnet.InputException;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.TimeRows;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.adaptive.Bifurcation;
import org.sisnet.theory.adaptive.Equilibrium;
import org.sisnet.theory.adaptive.Outbreak;
import org.sisnet.theory.adaptive.PairModel;

/** The solvers of the adaptive pair model, one for each kind of table that it gives. */
enum AdaptivePair implements Solver {
    OUTBREAK(R0, R0_STAR, LAMBDA_C, OMEGA_C, K_INFECTED, SCENARIO) {
        @Override
        Answer answer(Point point, PairModel model, Table table) {
            Outbreak outbreak = model.outbreak(point.rates().lambda());
            return Answer.of(table.row()
                    .with(R0, outbreak.r0())
                    .with(R0_STAR, outbreak.r0Star())
                    .with(LAMBDA_C, model.threshold())
                    .with(OMEGA_C, model.criticalRewiring())
                    .with(K_INFECTED, outbreak.infectedDegree())
                    .with(SCENARIO, word(outbreak.scenario()))
                    .add());
        }
    },
    TRAJECTORY(RHO, K_INFECTED, Quantity.Z, SUSCEPTIBLE_NEIGHBOURS, INFECTED_NEIGHBOURS) {
        @Override
        Answer answer(Point point, PairModel model, Table table) {
            return tabulateTimes(
                    point,
                    model,
                    table,
                    model.evolve(
                            point.rates().lambda(),
                            point.given(Option.RHO0),
                            point.times(),
                            point.given(Option.TOLERANCE)));
        }
    },
    EARLY_TRAJECTORY(RHO, K_INFECTED, Quantity.Z, SUSCEPTIBLE_NEIGHBOURS, INFECTED_NEIGHBOURS) {
        @Override
        Answer answer(Point point, PairModel model, Table table) {
            return tabulateTimes(
                    point,
                    model,
                    table,
                    model.evolveEarly(
                            point.rates().lambda(),
                            point.given(Option.RHO0),
                            point.times(),
                            point.given(Option.TOLERANCE)));
        }
    },
    EQUILIBRIA(RHO, STABLE, K_INFECTED, Quantity.Z, GROWTH_RATE, FREQUENCY) {
        @Override
        Answer answer(Point point, PairModel model, Table table) {
            for (Equilibrium state : model.equilibria(point.rates().lambda())) {
                table.row()
                        .with(BRANCH, word(state.branch()))
                        .with(RHO, state.rho())
                        .with(STABLE, state.growthRate() == 0 ? null : state.growthRate() < 0)
                        .with(K_INFECTED, state.infectedDegree())
                        .with(Quantity.Z, model.z())
                        .with(GROWTH_RATE, state.growthRate())
                        .with(FREQUENCY, state.frequency())
                        .add();
            }
            return Answer.of(table);
        }
    },
    BIFURCATIONS(Quantity.LAMBDA, RHO, FREQUENCY) {
        @Override
        Answer answer(Point point, PairModel model, Table table) {
            for (Bifurcation found : model.bifurcations()) {
                table.row()
                        .with(KIND, word(found.kind()))
                        .with(Quantity.LAMBDA, found.lambda())
                        .with(RHO, found.rho())
                        .with(FREQUENCY, found.frequency())
                        .add();
            }
            return Answer.of(table);
        }
    };

    private final List<Column> results;

    AdaptivePair(Quantity... results) {
        this.results = Quantity.results(results);
    }

    /** Fills an empty table of this solver's columns. */
    abstract Answer answer(Point point, PairModel model, Table table);

    @Override
    public Abilities abilities() {
        Abilities abilities =
                Abilities.SIS.taking(Abilities.NetworkFeature.REWIRED).reading(Z);
        return this == TRAJECTORY || this == EARLY_TRAJECTORY ? abilities.reading(Option.TOLERANCE) : abilities;
    }

    @Override
    public List<Column> columns(Request request) {
        List<Column> columns = new ArrayList<>(Breakdown.WHOLE.keys(request));
        if (this == EQUILIBRIA || this == BIFURCATIONS) {
            columns.add((this == EQUILIBRIA ? BRANCH : KIND).key());
        }
        columns.addAll(results);
        return columns;
    }

    @Override
    public Job job(Point point) {
        if (point.network() == NetworkKind.NONE && !(point.has(MEAN) && point.has(Z))) {
            throw new InputException("give the network by --degrees or --graph, or the pair model by --mean and --z");
        }
        double omega = point.rates().omega();
        PairModel model =
                point.has(Z) ? new PairModel(mean(point), point.given(Z), omega) : PairModel.of(point.degrees(), omega);
        return new Job(
                point.request().has(Option.T) ? point.times().length : 3,
                0,
                () -> answer(point, model, new Table(columns(point.request()))));
    }

    static double mean(Point point) {
        return point.network() == NetworkKind.NONE
                ? point.given(MEAN)
                : point.degrees().mean();
    }

    private static Answer tabulateTimes(
            Point point, PairModel model, Table table, IntFunction<PairModel.State> states) {
        return TimeRows.tabulate(point, table.columns(), (row, time) -> {
            PairModel.State state = states.apply(time);
            row.with(RHO, state.rho())
                    .with(K_INFECTED, state.infectedDegree())
                    .with(Quantity.Z, model.z())
                    .with(SUSCEPTIBLE_NEIGHBOURS, state.susceptibleNeighbours())
                    .with(INFECTED_NEIGHBOURS, state.infectedNeighbours())
                    .add();
        });
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
