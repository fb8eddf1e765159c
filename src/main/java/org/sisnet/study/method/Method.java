package org.sisnet.study.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sisnet.study.request.Question;
import org.sisnet.table.Look;
import org.sisnet.table.MethodStyle;

/**
 * The declaration of a method, which is a theory or the simulator. Two declarations may share a style, and so a name, if
 * they answer different questions.
 *
 * @param sees what it knows of the network, in words
 * @param limits the sizes and settings that it takes, in words
 * @param citation the paper to cite
 * @param solvers for each question that it answers, one solver or several for different families of models
 */
public record Method(
        MethodStyle style, String sees, String limits, String citation, Map<Question, List<Solver>> solvers) {
    /** Begins a declaration, which the methods below complete. */
    public static Method named(String name, String label, Look look) {
        return styled(new MethodStyle(name, label, look));
    }

    /** Begins a declaration that shares another's name. */
    public static Method styled(MethodStyle style) {
        return new Method(style, "", "", "", Map.of());
    }

    /** The method of a question that offers no choice. It has no name, and its table no {@code method} column. */
    public static Method sole(Question question, Solver solver) {
        return named("", "", Look.PLAIN).answering(question, solver);
    }

    public Method seeing(String what) {
        return new Method(style, what, limits, citation, solvers);
    }

    public Method limitedTo(String what) {
        return new Method(style, sees, what, citation, solvers);
    }

    public Method citing(String paper) {
        return new Method(style, sees, limits, paper, solvers);
    }

    /** The same declaration, with one more solver. */
    public Method answering(Question question, Solver solver) {
        List<Solver> ofQuestion = new ArrayList<>(solvers.getOrDefault(question, List.of()));
        ofQuestion.add(solver);
        ofQuestion.sort(Comparator.comparing(one -> one.abilities().models()));
        Map<Question, List<Solver>> more = new EnumMap<>(Question.class);
        more.putAll(solvers);
        more.put(question, List.copyOf(ofQuestion));
        return new Method(style, sees, limits, citation, Collections.unmodifiableMap(more));
    }

    /**
     * The solver of a question for a family of models. It is the most specialised one that takes the family, because that
     * is the fastest. If none takes it, it is the most general one, whose abilities then explain the refusal.
     */
    public Optional<Solver> solver(Question question, Abilities.Models family) {
        List<Solver> all = solvers.getOrDefault(question, List.of());
        return all.stream()
                .filter(solver -> solver.abilities().models().includes(family))
                .findFirst()
                .or(() -> all.stream().reduce((narrower, wider) -> wider));
    }

    public String name() {
        return style.name();
    }

    public Look look() {
        return style.look();
    }
}
