package org.sisnet.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.study.compare.Comparison;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.Solver;
import org.sisnet.study.registry.Registry;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Question;
import org.sisnet.study.request.Request;
import org.sisnet.study.sweep.Selection;
import org.sisnet.study.sweep.SeveralGraphs;
import org.sisnet.study.sweep.ShardableStudy;
import org.sisnet.study.sweep.Sweep;

/** Turns a request into a study, which is the work that answers it, using the methods of a registry. */
public record Workbench(Registry registry) {
    public static final Workbench STANDARD = new Workbench(Registry.STANDARD);

    /** Checks a request, and refuses it before any long work starts if it is wrong or too large. */
    public ShardableStudy study(Request request) {
        return study(request, null);
    }

    /** Checks a request that may continue a stored sweep. See {@link Selection#of} for the list of stored methods. */
    public ShardableStudy study(Request request, @Nullable List<String> stored) {
        if (request.graphs().size() > 1) {
            return new SeveralGraphs(request, one -> study(one, stored));
        }
        return request.question() == Question.COMPARE
                ? new Comparison(request, registry, stored)
                : sweep(request, stored);
    }

    private Sweep sweep(Request request, @Nullable List<String> stored) {
        return new Sweep(request, Selection.of(request, request.question(), registry, stored), registry.glossary());
    }

    /** Returns the graph that {@code --save} writes, and refuses a request that describes none or several. */
    public Graph graph(Request request) {
        if (request.graphs().size() > 1) {
            throw new InputException("--save writes one graph; give --graph once");
        }
        if (!GraphSource.isPossible(request)) {
            throw new InputException("--save needs a graph: give --nodes, the size to draw from these degrees");
        }
        List<Point> points = sweep(request, null).points();
        if (points.size() > 1) {
            throw new InputException("--save writes one graph, and the grids make " + points.size());
        }
        return points.get(0).firstGraph();
    }

    /** The names of the methods that can answer a question. */
    public List<String> methods(Question question) {
        return question == Question.COMPARE ? Comparison.methods(registry) : registry.names(question);
    }

    /** Every option that some method or network reads for a question. */
    public Set<Option> options(Question question) {
        Set<Option> options = question == Question.EXPONENTS
                ? EnumSet.of(Option.KMIN, Option.KMAX)
                : EnumSet.copyOf(NetworkKind.OPTIONS);
        options.addAll(question.own());
        if (!question.standardMethods().isEmpty()) {
            options.add(Option.METHOD);
        }
        if (question == Question.COMPARE) {
            options.addAll(options(Question.STATIONARY));
            options.addAll(options(Question.EVOLVE));
            options.removeAll(Comparison.UNSUPPORTED);
        }
        for (Method method : registry.methods()) {
            for (Solver solver : method.solvers().getOrDefault(question, List.of())) {
                options.addAll(solver.abilities().options());
                if (solver.abilities().models() != Abilities.Models.SIS) {
                    options.addAll(List.of(Option.MODEL, Option.SET));
                }
            }
        }
        return options;
    }

    /** Every path that a request may name as an input. */
    public List<Path> files(Request request) {
        List<String> names = new ArrayList<>(request.graphs());
        for (Option option : List.of(Option.DEGREES, Option.DATA, Option.START_FILE)) {
            request.text(option).ifPresent(names::add);
        }
        request.text(Option.MODEL)
                .filter(name -> ModelChoice.builtIn(name).isEmpty())
                .ifPresent(names::add);
        Comparison.dataFile(request, registry).ifPresent(names::add);
        return names.stream()
                .map(name -> Path.of(name.equals("-") ? "/dev/stdin" : name))
                .toList();
    }
}
