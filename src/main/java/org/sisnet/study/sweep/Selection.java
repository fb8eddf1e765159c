package org.sisnet.study.sweep;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Solver;
import org.sisnet.study.registry.Registry;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;
import org.sisnet.study.request.Request;

/**
 * The methods that a request chooses.
 *
 * @param solvers the chosen methods' solvers by name, in the order of the table
 * @param optional the methods that came with {@code --method all}. If one of them cannot answer, it is left out with a
 *     note and not refused.
 * @param newer the methods that {@code --method all} has gained since a stored sweep began, which that sweep leaves out
 * @param known all the methods that could have been chosen, so that a refusal can suggest one that would work
 */
public record Selection(
        Map<String, Solver> solvers, Set<String> optional, List<String> newer, Map<String, Solver> known) {
    /** The default methods of a comparison by node. The usual ones cannot describe single nodes. */
    private static final String COMPARED_BY_NODE = "qmf,pqmf,sim";

    private static final String COMPARED_FOR_MODELS = "hmf,rna,ame";

    /**
     * Selects the methods that {@code --method} lists, or the default ones.
     *
     * @param stored null for a new sweep. For a stored sweep, it lists the methods that {@code --method all} stood for
     *     when the sweep began. An empty list means those of release 1.0.0, which did not store them.
     */
    public static Selection of(Request request, Question question, Registry registry, @Nullable List<String> stored) {
        Map<String, Solver> known = registry.solvers(question, Abilities.Models.leastFor(request));
        String standard = request.question() == Question.COMPARE && request.has(Option.BY_NODE)
                ? COMPARED_BY_NODE
                : request.question() == Question.COMPARE && ModelChoice.isGeneral(request)
                        ? COMPARED_FOR_MODELS
                        : request.question().standardMethods();
        String text = normalised(request.text(Option.METHOD).orElse(standard));
        if (text.equals("all")) {
            if (stored == null) {
                return all(List.copyOf(known.keySet()), known);
            }
            return all(stored.isEmpty() ? FormatOneMethods.of(request.question()) : stored, known);
        }
        Selection selection = new Selection(Map.of(), Set.of(), List.of(), known);
        for (String name : text.split(",", -1)) {
            selection = selection.requiring(Option.METHOD, name, question);
        }
        return selection;
    }

    private static Selection all(List<String> names, Map<String, Solver> known) {
        Map<String, Solver> solvers = new LinkedHashMap<>();
        for (String name : names) {
            Solver solver = known.get(name);
            if (solver == null) {
                throw new InputException("the stored sweep began with the method '" + name
                        + "', which this release lacks; use the release that began it");
            }
            solvers.put(name, solver);
        }
        List<String> newer =
                known.keySet().stream().filter(name -> !names.contains(name)).toList();
        return new Selection(solvers, Set.copyOf(names), newer, known);
    }

    /** A method's name as the registry has it, whatever its case and spaces. */
    public static String normalised(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    /** Adds a method that an option names. Such a method must answer, and is refused if it cannot. */
    public Selection requiring(Option option, String name, Question question) {
        Solver solver = known.get(name);
        if (solver == null) {
            throw new InputException(option.flag() + ": " + question.command() + " has no method '" + name
                    + "'; choose from " + String.join(", ", known.keySet()));
        }
        Map<String, Solver> more = new LinkedHashMap<>(solvers);
        more.put(name, solver);
        Set<String> rest = new HashSet<>(optional);
        rest.remove(name);
        return new Selection(
                more, rest, newer.stream().filter(other -> !other.equals(name)).toList(), known);
    }
}
