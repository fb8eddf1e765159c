package org.sisnet.theory.graph;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to report beyond the averages.
 *
 * @param nodes whether to give each node's prevalence
 * @param degrees the degrees for which to give the averages over the nodes of that degree
 */
public record GraphDetail(boolean nodes, int[] degrees) {
    /** The averages alone. */
    public static final GraphDetail NONE = new GraphDetail(false, new int[0]);

    /** The averages, and each node's prevalence. */
    public static final GraphDetail BY_NODE = new GraphDetail(true, new int[0]);

    /** Copies the array, so that later changes to it have no effect. */
    public GraphDetail {
        degrees = degrees.clone();
    }

    /** A new copy of the degrees. */
    @Override
    public int[] degrees() {
        return degrees.clone();
    }

    /** Compares by value, arrays included. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GraphDetail that && nodes == that.nodes && Arrays.equals(degrees, that.degrees);
    }

    /** A hash of the values, arrays included. */
    @Override
    public int hashCode() {
        return Objects.hash(nodes, Arrays.hashCode(degrees));
    }

    /** The values, arrays included. */
    @Override
    public String toString() {
        return "GraphDetail[nodes=" + nodes + ", degrees=" + Arrays.toString(degrees) + "]";
    }
}
