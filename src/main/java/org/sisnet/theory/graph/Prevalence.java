package org.sisnet.theory.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sisnet.theory.EpidemicState;
import org.sisnet.theory.degree.DegreeClass;

/**
 * An epidemic on a graph at one moment. ρ_i is the probability that the node i is infected.
 *
 * @param rho the mean of ρ_i over the nodes
 * @param edgePrevalence the mean of ρ_i with each node weighted by its degree; NaN if there are no edges
 * @param nodes every ρ_i, if the nodes were asked for; otherwise empty
 * @param classes the averages for each degree that was asked for. They are NaN for a degree that no node has, and their
 *     susceptibility ζ_k is always NaN
 */
public record Prevalence(double rho, double edgePrevalence, double[] nodes, List<DegreeClass> classes)
        implements EpidemicState {

    /** Copies the array and the list, so that later changes to them have no effect. */
    public Prevalence {
        nodes = nodes.clone();
        classes = List.copyOf(classes);
    }

    /** A new copy of every ρ_i. Call it once, outside any loop over the nodes. */
    @Override
    public double[] nodes() {
        return nodes.clone();
    }

    /** Compares by value, arrays included. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Prevalence that
                && Double.compare(rho, that.rho) == 0
                && Double.compare(edgePrevalence, that.edgePrevalence) == 0
                && Arrays.equals(nodes, that.nodes)
                && classes.equals(that.classes);
    }

    /** A hash of the values, arrays included. */
    @Override
    public int hashCode() {
        return Objects.hash(rho, edgePrevalence, Arrays.hashCode(nodes), classes);
    }

    /** The values, arrays included. */
    @Override
    public String toString() {
        return "Prevalence[rho=" + rho + ", edgePrevalence=" + edgePrevalence + ", nodes=" + Arrays.toString(nodes)
                + ", classes=" + classes + "]";
    }
}
