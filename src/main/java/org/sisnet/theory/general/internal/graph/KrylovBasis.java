package org.sisnet.theory.general.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sisnet.numerics.LinearOperator;

/**
 * An orthonormal basis of v, Mv, M²v, …, by Arnoldi's process, and the GMRES method that stands on it (Saad 2003,
 * Secs. 6.3 and 6.5). Unlike {@link org.sisnet.numerics.Gmres}, it fits its depth to the memory that millions of
 * unknowns leave, and it keeps a solution that has stalled, with which Newton's method can still make progress.
 */
final class KrylovBasis {
    /** GMRES restarts once its basis holds about this many numbers, within the two bounds on its depth. */
    private static final long MOST_ENTRIES = 40_000_000;

    private static final int LEAST_DEPTH = 20;
    private static final int MOST_DEPTH = 200;

    private final LinearOperator matrix;
    private final List<double[]> vectors = new ArrayList<>();

    /** @param start is normalised in place, and kept */
    KrylovBasis(LinearOperator matrix, double[] start) {
        this.matrix = matrix;
        append(start);
    }

    /** The memory that GMRES takes at most for so many unknowns. */
    static long bytes(long size) {
        return Double.BYTES * size * (depth(size) + 3);
    }

    private static int depth(long size) {
        return (int) Math.max(LEAST_DEPTH, Math.min(MOST_DEPTH, MOST_ENTRIES / Math.max(1, size)));
    }

    /**
     * Adds a vector, and returns the new column of the Hessenberg matrix.
     *
     * @param rounds how often the vector is made orthogonal to the others. Eigenvalues need two rounds
     */
    double[] extend(int rounds) {
        double[] next = new double[vectors.get(0).length];
        matrix.apply(vectors.get(vectors.size() - 1), next);
        double[] column = new double[vectors.size() + 1];
        for (int round = 0; round < rounds; round++) {
            for (int j = 0; j < vectors.size(); j++) {
                double overlap = dot(vectors.get(j), next);
                column[j] += overlap;
                add(-overlap, vectors.get(j), next);
            }
        }
        column[column.length - 1] = append(next);
        return column;
    }

    private double append(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        for (int i = 0; i < vector.length && length > 0; i++) {
            vector[i] /= length;
        }
        vectors.add(vector);
        return length;
    }

    /**
     * Replaces b by the x with Mx = b, or by the best x that was found.
     *
     * @param relative the wanted length of the residual, over that of b
     * @param absolute a root mean square of the residual that is small enough in any case
     * @return whether the residual got that small within {@code mostSteps}
     */
    static boolean solve(LinearOperator matrix, double[] b, double relative, double absolute, int mostSteps) {
        double wanted = Math.max(relative * Math.sqrt(dot(b, b)), absolute * Math.sqrt(b.length));
        double[] x = new double[b.length];
        double[] residual = b.clone();
        int depth = Math.min(depth(b.length), Math.max(1, b.length));
        boolean reached = false;
        for (int steps = 0; steps < mostSteps && !reached; steps += depth) {
            if (steps > 0) {
                matrix.apply(x, residual);
                for (int i = 0; i < b.length; i++) {
                    residual[i] = b[i] - residual[i];
                }
            }
            double left = improve(matrix, x, residual, wanted, depth);
            if (!Double.isFinite(left)) {
                break;
            }
            reached = left <= wanted;
        }
        System.arraycopy(x, 0, b, 0, b.length);
        return reached;
    }

    /** One cycle of GMRES. It adds its correction to x, and returns the length of the residual that is left. */
    private static double improve(LinearOperator matrix, double[] x, double[] residual, double wanted, int depth) {
        double[] right = new double[depth + 1];
        right[0] = Math.sqrt(dot(residual, residual));
        var basis = new KrylovBasis(matrix, residual);
        double[][] columns = new double[depth][];
        double[] cosines = new double[depth];
        double[] sines = new double[depth];
        int m = 0;
        for (; m < depth && Math.abs(right[m]) > wanted; m++) {
            double[] column = basis.extend(1);
            for (int j = 0; j < m; j++) {
                rotate(column, j, cosines[j], sines[j]);
            }
            double length = Math.sqrt(column[m] * column[m] + column[m + 1] * column[m + 1]);
            if (!(length > 0)) {
                return Double.NaN;
            }
            cosines[m] = column[m] / length;
            sines[m] = column[m + 1] / length;
            rotate(column, m, cosines[m], sines[m]);
            rotate(right, m, cosines[m], sines[m]);
            columns[m] = column;
        }
        for (int j = m - 1; j >= 0; j--) {
            double share = right[j] / columns[j][j];
            add(-share, Arrays.copyOf(columns[j], j), right);
            add(share, basis.vectors.get(j), x);
        }
        return Math.abs(right[m]);
    }

    private static void rotate(double[] v, int at, double cosine, double sine) {
        double first = cosine * v[at] + sine * v[at + 1];
        v[at + 1] = cosine * v[at + 1] - sine * v[at];
        v[at] = first;
    }

    /** Four partial sums let the processor overlap the additions. */
    private static double dot(double[] a, double[] b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    private static void add(double factor, double[] term, double[] sum) {
        for (int i = 0; i < term.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
