package org.sisnet.study.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.study.method.simulated.SimulatedState;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Immunisation;
import org.sisnet.study.request.MeasuredCurve;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.table.Column;
import org.sisnet.table.Numbers;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * The points at which a method has an epidemic and the simulation has none. They are a theory's worst failure, but the
 * relative errors leave them out, since a simulation that is not endemic gives no prevalence to divide by.
 */
final class FalseEpidemics {
    private static final int MAX_NAMED = 20;

    private final Table tidy;
    private final List<String> methods;
    private final @Nullable MeasuredCurve curve;

    /** The number of rows that each method has in the tidy table. */
    private final int block;

    /** The options that may set the number of nodes, and a point for each combination of their values. */
    private final List<Option> ofNetwork;

    private final Map<List<Double>, Point> networks = new HashMap<>();

    /** The tidy table holds one block of rows for each of the methods, at the given points. */
    FalseEpidemics(Table tidy, List<String> methods, List<Point> points, @Nullable MeasuredCurve curve) {
        this.tidy = tidy;
        this.methods = methods;
        this.curve = curve;
        block = tidy.size() / methods.size();
        Point first = points.get(0);
        ofNetwork = NetworkKind.OPTIONS.stream()
                .filter(option -> option != Option.RANK_BY
                        && first.has(option)
                        && first.request().has(option))
                .toList();
        points.forEach(point ->
                networks.putIfAbsent(ofNetwork.stream().map(point::given).toList(), point));
    }

    /** A method's false epidemics, each named by its parameters; null if no simulation can judge the method. */
    @Nullable
    List<String> of(String method) {
        int own = methods.indexOf(method);
        List<String> keys = namingKeys();
        Set<String> found = new LinkedHashSet<>();
        boolean judged = false;
        for (int row = 0; row < block; row++) {
            Boolean endemic = endemic(row, own);
            double rho = tidy.number(own * block + row, Quantity.RHO.column());
            if (endemic == null || Double.isNaN(rho)) {
                continue;
            }
            judged = true;
            if (!endemic && rho > 0) {
                double nodes = nodes(row);
                if (Double.isNaN(nodes)) {
                    return null;
                }
                if (nodes * rho >= SimulatedState.LEAST_INFECTED) {
                    found.add(name(row, keys));
                }
            }
        }
        return judged ? List.copyOf(found) : null;
    }

    /**
     * Whether a row is endemic, according to the measured file or else to a simulation other than the judged method.
     * Null if neither says.
     */
    private @Nullable Boolean endemic(int row, int judged) {
        Boolean said = curve == null ? null : curve.at(tidy, row).flags().get(Quantity.ENDEMIC);
        for (int method = 0; method < methods.size() && said == null; method++) {
            if (method != judged
                    && tidy.cell(method * block + row, Quantity.ENDEMIC.column()) instanceof Boolean flag) {
                said = flag;
            }
        }
        return said;
    }

    /** Returns the number of nodes at a row, or NaN if neither the options nor the measured file give it. */
    private double nodes(int row) {
        Point point = networks.get(ofNetwork.stream()
                .map(option ->
                        tidy.number(row, option.column() + (tidy.has(option.column() + "_given") ? "_given" : "")))
                .toList());
        if (point == null || !GraphSource.isPossible(point.request())) {
            return curve == null ? Double.NaN : curve.at(tidy, row).nodes();
        }
        return point.has(Option.NODES) && !point.request().has(Option.LARGEST_COMPONENT)
                ? point.given(Option.NODES)
                : Immunisation.nodes(point);
    }

    /**
     * Returns the columns that name a point in a note: the infection rate, and any other parameter that varies. The
     * node is left out, so that a point is named once.
     */
    private List<String> namingKeys() {
        List<String> keys = new ArrayList<>(tidy.columns().stream()
                .filter(Column::isKey)
                .map(Column::name)
                .filter(key -> key.equals(Quantity.LAMBDA.column())
                        || IntStream.range(0, block)
                                .anyMatch(row -> !Objects.equals(tidy.cell(row, key), tidy.cell(0, key))))
                .toList());
        if (tidy.has(Quantity.NODE.column())) {
            keys.removeAll(List.of(Quantity.NODE.column(), Quantity.K.column()));
        }
        return keys;
    }

    private String name(int row, List<String> keys) {
        return keys.stream()
                .map(key -> key + "=" + Numbers.cell(tidy.cell(row, key)))
                .collect(Collectors.joining(", "));
    }

    /** The note that names a method's false epidemics, if it has any. */
    static Optional<String> note(String method, List<String> points) {
        if (points.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                method + " has " + (points.size() == 1 ? "a false epidemic" : points.size() + " false epidemics")
                        + ", where the simulation is not endemic: "
                        + points.stream().limit(MAX_NAMED).collect(Collectors.joining("; "))
                        + (points.size() > MAX_NAMED ? "; and " + (points.size() - MAX_NAMED) + " more" : ""));
    }
}
