package org.sisnet.study.method.theory;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.TimeRows;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Table;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/** Solves any theory for one goal. It turns a point into a setting, and the theory's observables into rows. */
record TheorySolver(Abilities abilities, Function<Point, Theory> maker, Goal goal, ObservableRows rows)
        implements Solver {
    /** The memory of a value along a trajectory, which the two latest passes of the integration each hold. */
    private static final int BYTES_PER_ROW = 16;

    /** The search for a peak takes about as long as this many trajectories. */
    private static final int TRAJECTORIES_PER_PEAK = 4;

    /** The declared abilities, with the options that follow from the goal and from the observables. */
    static Abilities completed(Abilities declared, Goal goal, ObservableRows rows) {
        Abilities abilities = declared.reading(rows.options().toArray(Option[]::new));
        boolean anyModel = declared.models() != Abilities.Models.SIS;
        if (goal != Goal.TRAJECTORY && !anyModel) {
            // The threshold and the stable state of SIS do not depend on its start.
            return abilities;
        }
        abilities = abilities.reading(goal == Goal.THRESHOLD ? Option.INVADER : Option.RHO0);
        if (anyModel) {
            abilities = abilities.reading(Option.START);
        }
        if (declared.needsGraph()) {
            abilities = goal == Goal.THRESHOLD
                    ? abilities.reading(Option.START_FILE)
                    : abilities.reading(Option.START_FILE, Option.INFECT);
        }
        return goal == Goal.TRAJECTORY ? abilities.reading(Option.TOLERANCE, Option.PEAK) : abilities;
    }

    /** A theory that reads the number of nodes takes it from the graph, if there is one. */
    @Override
    public Abilities abilities(Request request) {
        return abilities.options().contains(Option.NODES)
                        && !NetworkKind.of(request).isByDegrees()
                ? abilities.ignoring(Option.NODES)
                : abilities;
    }

    @Override
    public List<Column> columns(Request request) {
        return request.has(Option.PEAK) ? TheoryPeak.columns(request) : rows.columns(request);
    }

    @Override
    public Optional<String> tooSlowUnasked(Point point) {
        return Optional.of(cost(point).whySlow()).filter(why -> !why.isEmpty());
    }

    @Override
    public long effort(Point point, Job job) {
        return cost(point).effort() * (point.request().has(Option.PEAK) ? TRAJECTORIES_PER_PEAK : 1);
    }

    @Override
    public Job job(Point point) {
        long bytes = cost(point).bytes();
        if (point.request().has(Option.PEAK)) {
            return new Job(
                    1,
                    bytes,
                    () -> new TheoryPeak(maker.apply(point), point).answer().withNotes(networkNotes(point)));
        }
        long count = Breakdown.of(point.request()).rows(point)
                * (point.request().has(Option.BY_NODE) ? GraphSource.of(point).nodes() : 1);
        return new Job(count, bytes + BYTES_PER_ROW * count, () -> solve(point));
    }

    private Cost cost(Point point) {
        Theory theory = maker.apply(point);
        Setting setting = point.setting();
        if (Breakdown.of(point.request()) != Breakdown.WHOLE) {
            // Listing every degree builds the distribution, so a network that is too large is refused first.
            theory.cost(goal, setting, Wanted.AVERAGES);
        }
        return theory.cost(goal, setting, wanted(point));
    }

    private static Wanted wanted(Point point) {
        Breakdown breakdown = Breakdown.of(point.request());
        return new Wanted(
                breakdown.degrees(point),
                breakdown == Breakdown.STATE,
                point.request().has(Option.BY_NODE),
                point.given(Option.TOLERANCE));
    }

    private List<String> networkNotes(Point point) {
        return abilities.needsGraph() ? GraphSource.of(point).notes() : List.of();
    }

    private Answer solve(Point point) {
        Theory theory = maker.apply(point);
        Setting setting = point.setting();
        Wanted wanted = wanted(point);
        Set<String> notes = new LinkedHashSet<>(networkNotes(point));
        BiConsumer<Table.Row, Observables> adder = (row, seen) -> {
            rows.add(row, seen, point, wanted);
            notes.addAll(seen.notes());
        };
        List<Column> columns = columns(point.request());
        if (goal == Goal.TRAJECTORY) {
            IntFunction<Observables> course = theory.trajectory(setting, wanted, point.times());
            Answer answer = TimeRows.tabulate(point, columns, (row, time) -> adder.accept(row, course.apply(time)));
            return answer.withNotes(List.copyOf(notes));
        }
        Observables seen = goal == Goal.THRESHOLD
                ? theory.threshold(setting, wanted)
                : point.has(Option.ABOVE)
                        ? theory.stationaryAbove(setting, wanted, point.given(Option.ABOVE))
                        : theory.stationary(setting, wanted);
        Table table = new Table(columns);
        adder.accept(table.row(), seen);
        if (goal == Goal.STATIONARY && !(seen.error() <= theory.stationaryAccuracy())) {
            notes.add(String.format(
                    Locale.ROOT,
                    "this near the threshold, rounding limits the relative accuracy to %.0e",
                    seen.error()));
        }
        return new Answer(table, List.copyOf(notes), List.of());
    }
}
