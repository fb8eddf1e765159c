package org.sisnet.study.method.theory;

import java.util.function.Function;
import java.util.stream.Stream;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Question;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Theory;

/**
 * Declares a {@link Theory} as a method. The observables that it gives for a goal decide its columns, and whether it
 * takes {@code --by-degree}, {@code --by-state}, {@code --by-node} and {@code --above}.
 *
 * @param method the declaration so far
 * @param abilities the models and networks that the theory takes, and the options that are its own
 * @param maker makes the theory, from the values of those options at a point
 */
public record TheoryMethod(Method method, Abilities abilities, Function<Point, Theory> maker) {
    /** Begins the declaration of a theory that has no options of its own. */
    public static TheoryMethod of(Method method, Abilities abilities, Theory theory) {
        return new TheoryMethod(method, abilities, point -> theory);
    }

    /** The same declaration, which also answers one goal with these observables. */
    public TheoryMethod giving(Goal goal, Observable... observables) {
        Question question = switch (goal) {
            case THRESHOLD -> Question.THRESHOLD;
            case STATIONARY -> Question.STATIONARY;
            case TRAJECTORY -> Question.EVOLVE;
        };
        ObservableRows rows = new ObservableRows(Stream.of(observables).sorted().toList());
        Solver solver = new TheorySolver(TheorySolver.completed(abilities, goal, rows), maker, goal, rows);
        return new TheoryMethod(method.answering(question, solver), abilities, maker);
    }

    /** The same declaration, which also answers {@code equilibria} and {@code bifurcations} with the prevalence. */
    public TheoryMethod followingBranches() {
        Solver solver = new BranchSolver(BranchSolver.completed(abilities), maker);
        return new TheoryMethod(
                method.answering(Question.EQUILIBRIA, solver).answering(Question.BIFURCATIONS, solver),
                abilities,
                maker);
    }
}
