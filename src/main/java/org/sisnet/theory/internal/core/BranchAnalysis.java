package org.sisnet.theory.internal.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.Cache;
import org.sisnet.numerics.branch.BranchSystem;
import org.sisnet.numerics.branch.Diagram;
import org.sisnet.numerics.branch.DiagramState;
import org.sisnet.numerics.branch.Span;

/**
 * The equilibria and bifurcations of any {@link Theory} as one parameter changes. Where the theory sums over few degrees, the
 * branches are followed with ever finer sums until two answers agree. Threads may share an instance, and the branches are
 * followed only once for all its answers.
 */
public final class BranchAnalysis {
    /** The relative accuracy of an equilibrium. */
    public static final double ACCURACY = 1e-8;

    /** The relative accuracy of the parameter at a bifurcation. */
    private static final double BIFURCATION_ACCURACY = 1e-6;

    private static final int LEVELS = 5;

    /** A result of {@link Diagram}, with what the theory observes in its state. */
    public record Seen<T>(T result, Observables observables) {}

    /**
     * Results, and what their reader must be told.
     *
     * @param failures say why results may be missing
     */
    public record Report<T>(List<Seen<T>> results, List<String> notes, List<String> failures) {}

    private final Theory theory;
    private final Varied varied;
    private final ToDoubleFunction<Observables> height;
    private final Cache<Integer, Diagram> diagrams = new Cache<>(LEVELS);

    /**
     * The parameter that branches are followed in.
     *
     * @param settings the setting at each of its values
     */
    public record Varied(String name, DoubleFunction<Setting> settings, Span span) {}

    /** @param height the value, such as the prevalence, by which branches are numbered */
    public BranchAnalysis(Theory theory, Varied varied, ToDoubleFunction<Observables> height) {
        this.theory = theory;
        this.varied = varied;
        this.height = height;
    }

    /** The equilibria at one value. A branch that was lost on its way towards that value is a failure. */
    public Report<DiagramState> equilibria(double parameter) {
        Refined<DiagramState> answer = refined(
                (diagram, flows) -> diagram.searchedAt(systems(flows), parameter),
                (diagram, flows) -> diagram.equilibria(systems(flows), parameter).stream()
                        .map(state -> new Seen<>(state, flows.apply(parameter).observe(state.state())))
                        .toList(),
                (fine, coarse) -> fine.result.stable().equals(coarse.result.stable())
                        && fine.observables.distance(coarse.observables)
                                <= Math.max(ACCURACY, 4 * fine.result.error()));
        Report<DiagramState> report = answer.report(varied.name);
        for (Diagram.Loss loss : answer.diagram.losses()) {
            if (loss.heading() * (parameter - loss.parameter()) >= 0) {
                report.failures.add(describe(loss));
            } else if (!loss.harmless()) {
                report.notes.add(describe(loss));
            }
        }
        for (Seen<DiagramState> seen : answer.results) {
            if (seen.result.leading().isEmpty()) {
                report.failures.add("the leading eigenvalue of branch " + seen.result.piece()
                        + " lies in a dense cluster, and could not be singled out");
            }
            if (!(seen.result.error() <= ACCURACY)) {
                report.notes.add(String.format(
                        Locale.ROOT,
                        "this near a bifurcation, rounding limits the relative accuracy of branch %d to %.0e",
                        seen.result.piece(),
                        seen.result.error()));
            }
        }
        return report;
    }

    /** The bifurcations between two values. */
    public Report<Diagram.BifurcationPoint> bifurcations(double from, double to) {
        double margin = BIFURCATION_ACCURACY / 1000;
        Refined<Diagram.BifurcationPoint> answer = refined(
                (diagram, _) -> diagram,
                (diagram, flows) -> diagram.bifurcations().stream()
                        .filter(one -> one.parameter() >= from - margin * Math.abs(from)
                                && one.parameter() <= to + margin * Math.abs(to))
                        .map(one -> new Seen<>(one, flows.apply(one.parameter()).observe(one.state())))
                        .toList(),
                (fine, coarse) -> fine.result.kind() == coarse.result.kind()
                        && Math.abs(varied.span.coordinate(fine.result.parameter())
                                        - varied.span.coordinate(coarse.result.parameter()))
                                <= BIFURCATION_ACCURACY / 10);
        Report<Diagram.BifurcationPoint> report = answer.report(varied.name);
        for (Diagram.Loss loss : answer.diagram.losses()) {
            (loss.harmless() ? report.notes : report.failures).add(describe(loss));
        }
        return report;
    }

    /** Points along the branches between two values, for a plot. The coarsest sum over degrees serves for that. */
    public List<Seen<Diagram.CurvePoint>> curves(double from, double to) {
        DoubleFunction<Flow> flows = flows(0);
        Flow observer = flows.apply(varied.span.typical());
        return diagram(0, flows).curves(systems(flows), from, to).stream()
                .map(point -> new Seen<>(point, observer.observe(point.state())))
                .toList();
    }

    private String describe(Diagram.Loss loss) {
        return String.format(
                Locale.ROOT,
                "a branch was lost at %s = %.4g, because %s. What lies on it beyond is missing",
                varied.name,
                loss.parameter(),
                loss.reason());
    }

    private record Refined<T>(Diagram diagram, List<Seen<T>> results) {
        Report<T> report(String name) {
            List<String> notes = new ArrayList<>();
            diagram.unsearched().stream()
                    .findFirst()
                    .ifPresent(value -> notes.add(String.format(
                            Locale.ROOT,
                            "a search for equilibria failed at %s = %.3g, so a branch that meets no other may be missing",
                            name,
                            value)));
            return new Report<>(results, notes, new ArrayList<>());
        }
    }

    /** @param completion may replace a shared diagram by one that suits the question better */
    private <T> Refined<T> refined(
            BiFunction<Diagram, DoubleFunction<Flow>, Diagram> completion,
            BiFunction<Diagram, DoubleFunction<Flow>, List<Seen<T>>> question,
            BiPredicate<Seen<T>, Seen<T>> agree) {
        List<Seen<T>> before = List.of();
        for (int level = 0; level < LEVELS; level++) {
            DoubleFunction<Flow> flows = flows(level);
            Diagram diagram = completion.apply(diagram(level, flows), flows);
            List<Seen<T>> fine = question.apply(diagram, flows);
            List<Seen<T>> coarse = before;
            if (flows.apply(varied.span.typical()).finer().isEmpty()
                    || (level > 0
                            && fine.size() == coarse.size()
                            && IntStream.range(0, fine.size()).allMatch(i -> agree.test(fine.get(i), coarse.get(i))))) {
                return new Refined<>(diagram, fine);
            }
            before = fine;
        }
        throw new ConvergenceException("the sums over the degrees did not settle; lower the largest degree");
    }

    private DoubleFunction<Flow> flows(int level) {
        return theory.flowsAlong(varied.settings, varied.span.typical(), level);
    }

    private Diagram diagram(int level, DoubleFunction<Flow> flows) {
        return diagrams.get(level, () -> {
            Flow observer = flows.apply(varied.span.typical());
            return new Diagram(systems(flows), varied.span, state -> height.applyAsDouble(observer.observe(state)));
        });
    }

    private static DoubleFunction<BranchSystem> systems(DoubleFunction<Flow> flows) {
        return parameter -> BranchSystem.of(flows.apply(parameter));
    }
}
