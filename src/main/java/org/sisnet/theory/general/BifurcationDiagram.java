package org.sisnet.theory.general;

import java.util.List;
import java.util.stream.Stream;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.numerics.steady.Eigenvalue;
import org.sisnet.theory.internal.core.BranchAnalysis;
import org.sisnet.theory.internal.core.SearchRange;

/**
 * The equilibria of a model over a range of one parameter, from {@link ModelTheory#diagram}. The branches are followed once,
 * at the first question. Threads may share an instance. If a branch is lost, or a tolerance is missed, a question throws
 * {@link ConvergenceException} and names the place, so that the range can be narrowed.
 */
public final class BifurcationDiagram {
    private final BranchAnalysis branches;
    private final SearchRange range;
    private final ContagionModel typical;

    BifurcationDiagram(BranchAnalysis branches, SearchRange range, ContagionModel typical) {
        this.branches = branches;
        this.range = range;
        this.typical = typical;
    }

    /**
     * Every equilibrium at one value of the parameter, by its branch.
     *
     * @throws InputException if the value lies outside the diagram's range
     */
    public List<ModelEquilibrium> equilibria(double parameter) {
        if (!(parameter >= range.from() && parameter <= range.to())) {
            throw new InputException("the parameter " + parameter + " lies outside the range of the diagram");
        }
        return results(branches.equilibria(parameter))
                .map(seen -> {
                    Eigenvalue leading = seen.result().leading().orElseThrow();
                    return new ModelEquilibrium(
                            seen.result().piece(), state(seen), leading.real(), leading.imaginary());
                })
                .toList();
    }

    /** Every bifurcation in the range, by ascending parameter. */
    public List<ModelBifurcation> bifurcations() {
        return results(branches.bifurcations(range.from(), range.to()))
                .map(seen -> new ModelBifurcation(
                        ModelBifurcation.Kind.valueOf(seen.result().kind().name()),
                        seen.result().parameter(),
                        state(seen),
                        seen.result().frequency()))
                .toList();
    }

    private static <T> Stream<BranchAnalysis.Seen<T>> results(BranchAnalysis.Report<T> report) {
        Stream.concat(report.failures().stream(), report.notes().stream())
                .findFirst()
                .ifPresent(doubt -> {
                    throw new ConvergenceException(doubt);
                });
        return report.results().stream();
    }

    private ModelState state(BranchAnalysis.Seen<?> seen) {
        return ModelTheory.state(typical, seen.observables(), new int[0]);
    }
}
