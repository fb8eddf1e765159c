package org.sisnet.study.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.OutbreakChoice;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Question;
import org.sisnet.study.request.Request;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.internal.core.Start;

/** Notes on a general model whose answer is right, but is probably not the one that the user meant to ask for. */
public final class ModelAdvice {
    /** A parameter of 0 can switch a transition off, so the model is examined at up to this many points of a sweep. */
    private static final int EXAMINED_POINTS = 8;

    /** The theories find a final state to this accuracy. */
    private static final double NEGLIGIBLE = 1e-6;

    private ModelAdvice() {}

    /** The notes on a sweep with these points and this table. Each is given once, whichever methods answered. */
    public static List<String> notes(List<Point> points, Table table) {
        Request request = points.get(0).request();
        List<ModelStructure> models = examined(points);
        List<String> notes = new ArrayList<>();
        models.stream()
                .flatMap(model -> model.populationFlows().stream()
                        .map(flow -> "the rate of " + flow.label() + " has the factor " + model.name(flow.from())
                                + ", which counts a node's neighbours in that state. A rate is that of one node, not of a"
                                + " whole population, so the factor should probably go"))
                .distinct()
                .forEach(notes::add);
        if (request.question() == Question.OUTBREAK) {
            notes.addAll(OutbreakChoice.onMissingTypes(points.get(0)));
            return notes;
        }
        if (request.question() != Question.THRESHOLD
                && !request.question().followsBranches()
                && !request.has(Option.RHO0)
                && (request.has(Option.START) || request.has(Option.START_FILE))) {
            startWithoutInfection(models, points.get(0), table).ifPresent(notes::add);
        }
        if (!request.has(Option.STATE) && request.question() != Question.THRESHOLD) {
            models.stream()
                    .flatMap(model -> otherInfectiousStates(model).stream())
                    .reduce((first, last) -> last)
                    .ifPresent(notes::add);
        }
        return notes;
    }

    /** The models at evenly spread points, which include the first and the last. */
    private static List<ModelStructure> examined(List<Point> points) {
        return IntStream.range(0, EXAMINED_POINTS)
                .map(i -> i * (points.size() - 1) / (EXAMINED_POINTS - 1))
                .distinct()
                .mapToObj(i -> new ModelStructure(
                        ModelChoice.model(points.get(i)),
                        ModelChoice.groups(points.get(i).request())))
                .toList();
    }

    private static Optional<String> startWithoutInfection(List<ModelStructure> models, Point point, Table table) {
        Start start = point.setting().start();
        BitSet occupied = models.get(0).where(state -> start.fractions()[state] > 0);
        Arrays.stream(start.placed()).filter(state -> state != Start.DRAWN).forEach(occupied::set);
        for (ModelStructure model : models) {
            BitSet reached = model.reachedFrom(occupied);
            if (reached.get(model.infected()) || reached.intersects(model.infectious())) {
                return Optional.empty();
            }
        }
        if (IntStream.range(0, table.size()).anyMatch(row -> table.number(row, Quantity.RHO.column()) > 0)) {
            return Optional.empty();
        }
        String infected = models.get(0).name(models.get(0).infected());
        if (!start.isRandom()) {
            return Optional.of("--start-file infects nobody, so rho stays 0. Put a node in " + infected
                    + " there, or name one with --infect");
        }
        return Optional.of("--start infects nobody, so rho stays 0: it replaces the default of --rho0. Give " + infected
                + " a fraction above 0, with --rho0 or in --start");
    }

    private static Optional<String> otherInfectiousStates(ModelStructure model) {
        BitSet infectious = model.infectious();
        BitSet others = model.where(state -> !model.groups().infectedStates().contains(state) && infectious.get(state));
        String own = model.groups().names().get(model.groups().infected());
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("rho is the fraction in " + own + " alone, but the infectious "
                        + (infectious.cardinality() > 1 ? "states are " : "state is ")
                        + String.join(", ", model.names(infectious))
                        + ". Each state X has a column rho_X, which compare takes with --state X. The line "
                        + (model.groups().names().contains("I") ? "Infectious" : "I") + " = "
                        + String.join(" + ", model.names(infectious)) + " in the model would add them up");
    }

    /**
     * The note on a comparison of stationary states, if the compared state is one that nodes leave for good.
     *
     * @param table the comparison, with a column for each of the methods
     */
    public static Optional<String> onEmptiedState(List<Point> points, Table table, List<String> methods) {
        Request request = points.get(0).request();
        if (!ModelChoice.isGeneral(request)
                || request.question() != Question.STATIONARY
                || methods.stream().noneMatch(method -> isAllZero(table, method))) {
            return Optional.empty();
        }
        for (ModelStructure model : examined(points)) {
            int group = request.text(Option.STATE)
                    .map(model.groups().names()::indexOf)
                    .orElse(model.groups().infected());
            List<Integer> members = model.groups().members().get(group);
            BitSet endStates = model.where(end ->
                    members.stream().anyMatch(state -> model.endsAfter(state).get(end)));
            List<String> ends = model.names(endStates);
            if (members.stream().noneMatch(state -> model.endsAfter(state).isEmpty())) {
                return Optional.of("the compared state, "
                        + model.groups().names().get(group)
                        + ", is empty in the end, so its stationary"
                        + " values are all 0. Compare the final size with --state " + String.join(" or --state ", ends)
                        + (request.has(Option.BY_NODE) ? " (without --by-node)" : "")
                        + ", or the course of the epidemic with --t");
            }
        }
        return Optional.empty();
    }

    private static boolean isAllZero(Table table, String column) {
        return IntStream.range(0, table.size())
                        .mapToDouble(row -> table.number(row, column))
                        .filter(value -> !Double.isNaN(value))
                        .max()
                        .orElse(1)
                < NEGLIGIBLE;
    }
}
