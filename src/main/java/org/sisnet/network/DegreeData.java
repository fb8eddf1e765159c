package org.sisnet.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The degrees that were read from a file.
 *
 * @param distribution the fraction P(k) of the nodes that have each degree k
 * @param sequence the degree of each node, or null if the file gave only a histogram
 */
public record DegreeData(DegreeDistribution distribution, int @Nullable [] sequence) {
    /** Copies the sequence. */
    public DegreeData {
        sequence = sequence == null ? null : sequence.clone();
    }

    /** A copy of the degree of each node, or null if only a histogram is known. */
    @Override
    public int @Nullable [] sequence() {
        return sequence == null ? null : sequence.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DegreeData that
                && distribution.equals(that.distribution)
                && Arrays.equals(sequence, that.sequence);
    }

    @Override
    public int hashCode() {
        return 31 * distribution.hashCode() + Arrays.hashCode(sequence);
    }

    @Override
    public String toString() {
        return "DegreeData[distribution=" + distribution + ", sequence=" + Arrays.toString(sequence) + "]";
    }
}
