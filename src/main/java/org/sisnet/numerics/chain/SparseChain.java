package org.sisnet.numerics.chain;

import java.util.Arrays;
import org.sisnet.numerics.Gmres;

/**
 * An iterative solver for a chain that is too wide for elimination. With S − Q = A − L − U split into its diagonal and
 * its two triangles, (D − L) D⁻¹ (D − U) is an incomplete factorisation that has the same diagonal. {@link Gmres} then
 * solves with the matrix (D − L)⁻¹ (A − L − U) (D − U)⁻¹ D, which is near 1 and costs only two sweeps to apply
 * (Eisenstat 1981; Saad 2003, sections 9.2.2 and 10.3).
 */
public final class SparseChain implements ChainSolver {
    private static final double LEAST_TOLERANCE = 1e-12;

    /** A pivot is kept above this share of its diagonal entry, below which it would be rounding. */
    private static final double LEAST_PIVOT = 1e-13;

    private final int offset;
    private final int size;
    private final Gmres gmres;
    private final Triangle lower;
    private final Triangle upper;
    private final double[] diagonal;
    private final double[] pivots;
    private final double[] work;
    private double[] scales = new double[0];
    private double tolerance;

    /** @param gmres work space, which the chains of one thread may share */
    public SparseChain(int offset, int size, Gmres gmres) {
        this.offset = offset;
        this.size = size;
        this.gmres = gmres;
        lower = new Triangle(size);
        upper = new Triangle(size);
        diagonal = new double[size];
        pivots = new double[size];
        work = new double[size];
    }

    @Override
    public void clear() {
        lower.count = 0;
        upper.count = 0;
        Arrays.fill(diagonal, 0);
    }

    @Override
    public void add(int from, int to, double rate) {
        if (rate != 0) {
            diagonal[from] += rate;
            (to > from ? lower : upper).add(to, from, rate);
        }
    }

    @Override
    public void factor(double[] shifts, double[] magnitudes, double tolerance) {
        this.tolerance = Math.max(tolerance, LEAST_TOLERANCE);
        scales = Arrays.copyOfRange(magnitudes, offset, offset + size);
        lower.sortByRow();
        upper.sortByRow();
        for (int row = 0; row < size; row++) {
            diagonal[row] += shifts[offset + row];
            double pivot = diagonal[row];
            for (int at = lower.starts[row]; at < lower.starts[row + 1]; at++) {
                int earlier = lower.columns[at];
                pivot -= lower.values[at] * upper.entry(earlier, row) / pivots[earlier];
            }
            pivots[row] = Math.abs(pivot) > LEAST_PIVOT * Math.abs(diagonal[row]) ? pivot : LEAST_PIVOT * diagonal[row];
        }
        // From here on the unknowns are in units of their magnitudes, and each row is divided by its pivot.
        lower.rescale(scales, pivots);
        upper.rescale(scales, pivots);
        Arrays.setAll(diagonal, row -> diagonal[row] / pivots[row] - 2);
    }

    @Override
    public void solve(double[] vector) {
        double[] x = new double[size];
        for (int row = 0; row < size; row++) {
            x[row] = vector[offset + row] / scales[row] / pivots[row] + lower.product(row, x);
        }
        gmres.solve(this::apply, x, size, tolerance);
        for (int row = size - 1; row >= 0; row--) {
            x[row] += upper.product(row, x);
            vector[offset + row] = x[row] * scales[row];
        }
    }

    private void apply(double[] vector, double[] product) {
        for (int row = size - 1; row >= 0; row--) {
            product[row] = vector[row] + upper.product(row, product);
        }
        for (int row = 0; row < size; row++) {
            work[row] = vector[row] + diagonal[row] * product[row] + lower.product(row, work);
            product[row] += work[row];
        }
    }

    /** The entries on one side of the diagonal. They are added in any order, and then sorted by row. */
    private static final class Triangle {
        private final int[] starts;
        private int[] rows = new int[16];
        private int[] columns = new int[16];
        private double[] values = new double[16];
        private int count;

        Triangle(int size) {
            starts = new int[size + 1];
        }

        void add(int row, int column, double value) {
            if (count == rows.length) {
                rows = Arrays.copyOf(rows, count + count / 2);
                columns = Arrays.copyOf(columns, rows.length);
                values = Arrays.copyOf(values, rows.length);
            }
            rows[count] = row;
            columns[count] = column;
            values[count++] = value;
        }

        void sortByRow() {
            Arrays.fill(starts, 0);
            for (int at = 0; at < count; at++) {
                starts[rows[at]]++;
            }
            for (int row = 1; row < starts.length; row++) {
                starts[row] += starts[row - 1];
            }
            int[] unsortedColumns = columns.clone();
            double[] unsortedValues = values.clone();
            for (int at = 0; at < count; at++) {
                int place = --starts[rows[at]];
                columns[place] = unsortedColumns[at];
                values[place] = unsortedValues[at];
            }
        }

        double entry(int row, int column) {
            double sum = 0;
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                sum += columns[at] == column ? values[at] : 0;
            }
            return sum;
        }

        void rescale(double[] scales, double[] pivots) {
            for (int row = 0; row < scales.length; row++) {
                for (int at = starts[row]; at < starts[row + 1]; at++) {
                    values[at] *= scales[columns[at]] / scales[row] / pivots[row];
                }
            }
        }

        double product(int row, double[] vector) {
            double sum = 0;
            for (int at = starts[row], end = starts[row + 1]; at < end; at++) {
                sum += values[at] * vector[columns[at]];
            }
            return sum;
        }
    }
}
