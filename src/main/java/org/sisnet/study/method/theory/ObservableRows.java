package org.sisnet.study.method.theory;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.sisnet.InputException;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.network.Graph;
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
import org.sisnet.theory.internal.core.Wanted;

/**
 * Turns the {@link Observables} of any theory into rows. A row describes the whole network, or the part of it that the
 * request asks for: a degree, a number of infected neighbours, or a node. Every row repeats the averages.
 *
 * @param given the observables that the theory gives, in the order of their columns
 */
record ObservableRows(List<Observable> given) {
    /** The option that asks for a row for each part of a scope. */
    private static final Map<Observable.Scope, Option> ASKED_BY = Map.of(
            Observable.Scope.DEGREE, Option.BY_DEGREE,
            Observable.Scope.NEIGHBOUR_COUNT, Option.BY_STATE,
            Observable.Scope.NODE, Option.BY_NODE);

    /** The options that these observables can serve, in a new set. */
    Set<Option> options() {
        Set<Option> options = EnumSet.noneOf(Option.class);
        for (Observable what : given) {
            Optional.ofNullable(what == Observable.LAMBDA ? Option.ABOVE : ASKED_BY.get(what.scope()))
                    .ifPresent(options::add);
        }
        return options;
    }

    List<Column> columns(Request request) {
        Observable.Scope scope = scope(request);
        List<Column> columns = Breakdown.of(request).keys(request);
        if (scope == Observable.Scope.NODE) {
            columns.addAll(List.of(Quantity.NODE.key(), Quantity.K.key()));
        }
        for (Observable what : given) {
            boolean shown = what == Observable.LAMBDA
                    ? request.has(Option.ABOVE)
                    : what.scope() == Observable.Scope.NETWORK || what.scope() == scope;
            if (shown) {
                columns.add(quantity(what).result());
            }
            if (shown && what.isByState()) {
                ModelChoice.states(request)
                        .forEach(state ->
                                columns.add(Column.result(quantity(what).column(state))));
            }
        }
        return columns;
    }

    /** Adds the rows of one result, each with the cells that {@code row} holds already. */
    void add(Table.Row row, Observables seen, Point point, Wanted wanted) {
        Observable.Scope scope = scope(point.request());
        given.stream()
                .filter(seen.labels()::containsKey)
                .forEach(what -> row.with(quantity(what), seen.labels().get(what)));
        cells(Observable.Scope.NETWORK, seen, point).accept(row, 0);
        switch (scope) {
            case NETWORK -> row.add();
            case DEGREE -> {
                ObjIntConsumer<Table.Row> ofPart = cells(scope, seen, point);
                for (int place = 0; place < wanted.degrees().length; place++) {
                    ofPart.accept(row, place);
                    row.with(Quantity.K, wanted.degrees()[place]).add();
                }
            }
            case NEIGHBOUR_COUNT -> addCounts(row, seen, wanted.degrees());
            case NODE -> {
                ObjIntConsumer<Table.Row> ofPart = cells(scope, seen, point);
                Graph graph = point.firstGraph();
                for (int node = 0; node < graph.nodes(); node++) {
                    ofPart.accept(row, node);
                    row.with(Quantity.NODE, graph.id(node))
                            .with(Quantity.K, graph.degree(node))
                            .add();
                }
            }
        }
    }

    /** What writes the cells of one part of a scope. For a general model, the plain column repeats the infected state. */
    private ObjIntConsumer<Table.Row> cells(Observable.Scope scope, Observables seen, Point point) {
        List<ObjIntConsumer<Table.Row>> writers = new ArrayList<>();
        for (Observable what : given) {
            if (what.scope() != scope) {
                continue;
            }
            Quantity quantity = quantity(what);
            double[] values = seen.values(what);
            if (values.length > 0) {
                writers.add((row, part) -> row.with(quantity, values[part]));
            } else if (what.isByState()) {
                if (seen.ofState(what, 0).length == 0) {
                    throw new IllegalStateException("the theory is declared to give " + what + ", but did not put it");
                }
                StateGroups groups = ModelChoice.groups(point.request());
                writers.add((row, part) -> {
                    for (int group = 0; group < groups.size(); group++) {
                        double fraction = groups.fraction(group, state -> seen.ofState(what, state)[part]);
                        row.withState(quantity, groups.names().get(group), fraction);
                        if (group == groups.infected()) {
                            row.with(quantity, fraction);
                        }
                    }
                });
            }
        }
        return (row, part) -> writers.forEach(writer -> writer.accept(row, part));
    }

    private static void addCounts(Table.Row row, Observables seen, int[] degrees) {
        for (int place = 0; place < degrees.length; place++) {
            double[] susceptible = seen.counts(Observable.S_KL, place);
            double[] infected = seen.counts(Observable.I_KL, place);
            for (int l = 0; l < susceptible.length; l++) {
                row.with(Quantity.K, degrees[place])
                        .with(Quantity.L, l)
                        .with(Quantity.S_KL, susceptible[l])
                        .with(Quantity.I_KL, infected[l])
                        .add();
            }
        }
    }

    private static Observable.Scope scope(Request request) {
        if (request.has(Option.BY_NODE) && request.has(Option.BY_DEGREE)) {
            throw new InputException("give either --by-node or --by-degree, not both");
        }
        return switch (Breakdown.of(request)) {
            case WHOLE -> request.has(Option.BY_NODE) ? Observable.Scope.NODE : Observable.Scope.NETWORK;
            case DEGREE -> Observable.Scope.DEGREE;
            case STATE -> Observable.Scope.NEIGHBOUR_COUNT;
        };
    }

    private static Quantity quantity(Observable what) {
        return Quantity.valueOf(what.name());
    }
}
