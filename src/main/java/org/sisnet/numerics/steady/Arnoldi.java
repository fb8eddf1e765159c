package org.sisnet.numerics.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.LinearOperator;

/**
 * Arnoldi's method for the eigenvalues of a Jacobian J that are nearest to a shift σ (Saad 2011, chapters 6 and 8). It
 * builds an orthonormal basis of v, Tv, T²v, …, where T = σ(σI − J)⁻¹ and each unknown is in units of its magnitude. In
 * that basis T is a small Hessenberg matrix H. An eigenvalue θ of H gives the estimate σ(1 − 1/θ) of one of J. EJML finds
 * the eigenvalues of H; it has no method for large matrices.
 */
public final class Arnoldi {
    /** The basis spans an invariant space once less than this share of a new vector lies outside it. */
    private static final double EXHAUSTED = 1e-11;

    private final Linearised linear;
    private final double shift;
    private final Consumer<double[]> restriction;
    private final List<double[]> basis = new ArrayList<>();

    /** The columns of H, each with the entry below the diagonal as its last. */
    private final List<double[]> columns = new ArrayList<>();

    private boolean exhausted;

    /**
     * Begins with a vector, in units of the magnitudes. The solver must be factored for the shift whenever the basis grows.
     *
     * @param restriction brings a change of the unknowns back to a subspace that J leaves invariant, in place. Only the
     *     eigenvalues of that subspace are found
     */
    public Arnoldi(Linearised linear, double shift, double[] start, Consumer<double[]> restriction) {
        this.linear = linear;
        this.shift = shift;
        this.restriction = restriction;
        double[] first = transformed(start, restriction);
        append(first, length(first), EXHAUSTED * length(start));
    }

    /** Begins with Tv in place of v, which removes most of the modes that are much faster than the shift. */
    static Arnoldi filtering(Linearised linear, double shift, double[] start) {
        Arnoldi plain = new Arnoldi(linear, shift, start, _ -> {});
        return new Arnoldi(linear, shift, plain.apply(start), _ -> {});
    }

    /** Whether the basis can grow no further. The estimates are then exact. */
    public boolean isExhausted() {
        return exhausted;
    }

    public int steps() {
        return columns.size();
    }

    /** Adds up to this many vectors to the basis. */
    public void extend(int count) {
        for (int added = 0; added < count && !exhausted; added++) {
            double[] next = apply(basis.getLast());
            double whole = length(next);
            double[] column = new double[basis.size() + 1];
            // The second round removes what rounding left of the earlier vectors.
            for (int round = 0; round < 2; round++) {
                for (int row = 0; row < basis.size(); row++) {
                    column[row] += removePart(next, basis.get(row));
                }
            }
            column[basis.size()] = length(next);
            columns.add(column);
            append(next, column[basis.size()], EXHAUSTED * whole);
        }
    }

    private void append(double[] vector, double length, double least) {
        if (!Double.isFinite(length)) {
            throw undecided();
        }
        exhausted = length <= least || basis.size() == vector.length;
        Arrays.setAll(vector, i -> vector[i] / length);
        basis.add(vector);
    }

    /** The eigenvalues of J that the basis now suggests. Both members of a complex pair are listed. */
    public List<Eigenvalue> estimates() {
        int size = steps();
        if (size == 0) {
            return List.of();
        }
        DMatrixRMaj square = new DMatrixRMaj(size, size);
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < Math.min(size, j + 2); i++) {
                square.set(i, j, columns.get(j)[i]);
            }
        }
        // The eigenvalues of T − 1 are λ/(σ − λ). Those of slow modes lie apart there, and would crowd at 1 in T.
        CommonOps_DDRM.subtractEquals(square, CommonOps_DDRM.identity(size));
        var decomposition = DecompositionFactory_DDRM.eig(size, false, false);
        if (!decomposition.decompose(square)) {
            throw undecided();
        }
        List<Eigenvalue> values = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double x = decomposition.getEigenvalue(i).real;
            double y = decomposition.getEigenvalue(i).imaginary;
            double factor = shift / ((1 + x) * (1 + x) + y * y);
            values.add(
                    Double.isFinite(factor)
                            ? new Eigenvalue(factor * (x + x * x + y * y), factor * y)
                            : new Eigenvalue(-Double.MAX_VALUE, 0));
        }
        return values;
    }

    /** The eigenvalue θ of T that belongs to an eigenvalue of J. */
    public Eigenvalue image(Eigenvalue value) {
        double distance = StrictMath.hypot(shift - value.real(), value.imaginary());
        double factor = shift / distance;
        return new Eigenvalue(factor * ((shift - value.real()) / distance), factor * (value.imaginary() / distance));
    }

    /**
     * The length of Ty − θy for the unit vector y that belongs to an estimate, relative to θ. The rows of H give y from its
     * last entry upwards, which is stable because the entries grow that way once the estimate is good.
     */
    public double residual(Eigenvalue estimate) {
        if (exhausted) {
            return 0;
        }
        Eigenvalue theta = image(estimate);
        int size = steps();
        double[] real = new double[size];
        double[] imaginary = new double[size];
        real[size - 1] = 1;
        for (int row = size - 1; row > 0; row--) {
            double x = theta.real() * real[row] - theta.imaginary() * imaginary[row];
            double y = theta.real() * imaginary[row] + theta.imaginary() * real[row];
            for (int j = row; j < size; j++) {
                x -= columns.get(j)[row] * real[j];
                y -= columns.get(j)[row] * imaginary[j];
            }
            real[row - 1] = x / columns.get(row - 1)[row];
            imaginary[row - 1] = y / columns.get(row - 1)[row];
        }
        double length = StrictMath.hypot(length(real), length(imaginary));
        return Double.isFinite(length) ? columns.getLast()[size] / length / theta.modulus() : 0;
    }

    /** The logarithm of the length of Π (T − θ) v, where the product runs over all estimates and v has the length 1. */
    public double logRemainder() {
        return columns.stream()
                .mapToDouble(column -> StrictMath.log(column[column.length - 1]))
                .sum();
    }

    private double[] apply(double[] vector) {
        double[] product =
                transformed(vector, restriction.andThen(linear.solver()::solve).andThen(restriction));
        Arrays.setAll(product, i -> shift * product[i]);
        return product;
    }

    /** Applies a map of plain changes to a vector that is in units of the magnitudes. */
    private double[] transformed(double[] vector, Consumer<double[]> map) {
        double[] magnitudes = linear.magnitudes();
        double[] change = new double[vector.length];
        for (int i = 0; i < change.length; i++) {
            change[i] = vector[i] * magnitudes[i];
        }
        map.accept(change);
        for (int i = 0; i < change.length; i++) {
            change[i] /= magnitudes[i];
        }
        return change;
    }

    /** Removes a vector's part along a unit vector, and returns the size of that part. */
    private static double removePart(double[] vector, double[] unit) {
        double part = 0;
        for (int i = 0; i < vector.length; i++) {
            part += unit[i] * vector[i];
        }
        for (int i = 0; i < vector.length; i++) {
            vector[i] -= part * unit[i];
        }
        return part;
    }

    private static double length(double[] vector) {
        return Math.sqrt(LinearOperator.dot(vector, vector));
    }

    private static ConvergenceException undecided() {
        return new ConvergenceException("the stability of a state at rest could not be decided");
    }
}
