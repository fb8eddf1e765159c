package org.sisnet.study.method.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.PeakSearch;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/** Answers {@code evolve --peak} by any theory, from the trajectory of its {@code rho}. */
final class TheoryPeak {
    private final Theory theory;
    private final Point point;
    private final Setting setting;
    private final StateGroups groups;

    /** What the theory says of the highest value of the latest solution. */
    private List<String> remarks = List.of();

    TheoryPeak(Theory theory, Point point) {
        this.theory = theory;
        this.point = point;
        setting = point.setting();
        groups = ModelChoice.groups(point.request());
    }

    static List<Column> columns(Request request) {
        Breakdown.checkPeak(request);
        return Quantity.results(Quantity.PEAK, Quantity.PEAK_TIME);
    }

    Answer answer() {
        double last = Arrays.stream(point.times()).max().orElseThrow();
        PeakSearch.Found found = PeakSearch.find(this::prevalences, last, point.given(Option.TOLERANCE));
        Table table = new Table(columns(point.request()));
        table.row()
                .with(Quantity.PEAK, Math.min(1, found.height()))
                .with(Quantity.PEAK_TIME, found.time())
                .add();
        List<String> notes = new ArrayList<>(remarks);
        List<String> failures = new ArrayList<>();
        switch (found.kind()) {
            case SINGLE -> {}
            case AT_LAST_TIME ->
                notes.add("rho is still rising at the last --t, or has become level, so the peak is its value there");
            case FIRST_OF_EQUALS ->
                notes.add("rho is as high at later times, within the tolerance; the first is given");
            case TOO_FLAT ->
                failures.add("the peak is too flat for its time to be found to the tolerance; raise --tolerance");
        }
        return new Answer(table, notes, failures);
    }

    private double[] prevalences(double[] times, double tolerance) {
        IntFunction<Observables> course = theory.trajectory(setting, Wanted.AVERAGES.withTolerance(tolerance), times);
        double[] values = new double[times.length];
        int highest = 0;
        for (int i = 0; i < times.length; i++) {
            Observables seen = course.apply(i);
            values[i] = seen.values(Observable.RHO).length > 0
                    ? seen.value(Observable.RHO)
                    : groups.fraction(groups.infected(), state -> seen.ofState(Observable.RHO, state)[0]);
            if (values[i] >= values[highest]) {
                highest = i;
                remarks = seen.notes();
            }
        }
        return values;
    }
}
