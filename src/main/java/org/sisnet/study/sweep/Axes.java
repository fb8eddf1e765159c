package org.sisnet.study.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sisnet.InputException;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Grid;
import org.sisnet.study.request.ImmunisedCounts;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Numbers;

/** Finds the axes of a sweep, which are the options whose grids are combined into its points. */
final class Axes {
    private static final Map<Option, Option> IN_PLACE_OF = new EnumMap<>(
            Map.of(Option.ABOVE, Option.LAMBDA, Option.INFECT, Option.RHO0, Option.START_FILE, Option.RHO0));

    /** The grid of an option, or of one parameter that {@code --set} names. */
    private record Axis(Option option, String name, Grid grid) {}

    private Axes() {}

    /**
     * Returns the axes. It refuses an option that nothing would read, and a request that lacks an option that is
     * needed.
     */
    static List<Option> of(Request request, NetworkKind network, Map<String, Solver> solvers) {
        Set<Option> read = EnumSet.of(Option.METHOD);
        read.addAll(request.question().own());
        read.addAll(network.options(request));
        for (Solver solver : solvers.values()) {
            read.addAll(solver.abilities(request).options());
            if (solver.abilities(request).needsGraph()) {
                read.addAll(GraphSource.options(network));
            }
        }
        ModelChoice.adjust(request, read);
        for (Option option : request.given()) {
            if (!read.contains(option)) {
                throw new InputException(option.flag() + " would be ignored by " + network.label()
                        + (solvers.containsKey("") ? " here" : " and --method " + String.join(",", solvers.keySet()))
                        + "; leave it out");
            }
        }
        for (Map.Entry<Option, Option> pair : IN_PLACE_OF.entrySet()) {
            if (request.has(pair.getKey())) {
                if (request.has(pair.getValue())) {
                    throw new InputException("give either " + pair.getValue().flag() + " or "
                            + pair.getKey().flag() + ", not both");
                }
                read.remove(pair.getValue());
            }
        }
        for (Option option : request.question().own()) {
            if (!request.hasGrid(option) && read.contains(option)) {
                throw new InputException(option.flag() + " is needed: a number, a list, or lin:FROM:TO:COUNT");
            }
        }
        // Time is no axis, because one trajectory serves every time.
        read.removeIf(option -> !(request.hasGrid(option) || option == Option.SET) || option == Option.T);
        return List.copyOf(read);
    }

    static List<Point> points(Request request, NetworkKind network, List<Option> axes, int methods) {
        List<Axis> grids = new ArrayList<>();
        for (Option option : axes) {
            if (option == Option.SET) {
                ModelChoice.settings(request).forEach((name, grid) -> grids.add(new Axis(option, name, grid)));
            } else {
                grids.add(new Axis(option, option.column(), request.grid(option)));
            }
        }
        double count = 1;
        for (Axis axis : grids) {
            count *= axis.grid().values().length;
        }
        if (count * methods > Grid.MAX_SIZE) {
            throw new InputException("the grids make " + Numbers.exact(count * methods) + " points, and the limit is "
                    + Grid.MAX_SIZE + "; use smaller grids");
        }
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Map<Option, Double> values = new EnumMap<>(Option.class);
            Map<String, Double> settings = new LinkedHashMap<>();
            int stride = (int) count;
            for (Axis axis : grids) {
                double[] grid = axis.grid().values();
                stride /= grid.length;
                double value = grid[index / stride % grid.length];
                if (axis.option() == Option.SET) {
                    settings.put(axis.name(), value);
                } else {
                    values.put(axis.option(), value);
                }
            }
            points.add(new Point(request, network, values, settings));
        }
        return ImmunisedCounts.resolved(points);
    }
}
