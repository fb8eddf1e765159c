package org.sisnet.numerics.ode;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The Jacobian of a system y′ = f(y, g) whose blocks of unknowns are coupled only through a few fields g(y), such as a
 * mean infection rate. It is J = B + UVᵀ, where B is block diagonal, U = ∂f/∂g and Vᵀ = ∂g/∂y. By the Woodbury
 * identity, with a shift σ, z = (σI − B)⁻¹b and W = (σI − B)⁻¹U,
 *
 * <pre>(σI − J)⁻¹b = z + W (I − VᵀW)⁻¹ Vᵀz</pre>
 */
public final class LowRankJacobian implements ShiftedJacobian {
    /** The parts B, U and V. */
    public interface Blocks {
        /** Factors σI − B, the fields being held at their values in this state. */
        void factorBlocks(double[] state, double shift);

        /** Writes a column of U, at the state last factored. */
        void fieldColumn(double[] state, int field, double[] column);

        /** Replaces b by z = (σI − B)⁻¹b, and writes Vᵀz, at the state last factored. */
        void solveBlocks(double[] state, double[] vector, double[] fieldChanges);
    }

    private final Blocks blocks;
    private final double[][] responses;
    private final DMatrixRMaj capacitance;
    private final DMatrixRMaj changes;
    private final DMatrixRMaj weights;
    private final LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(new LUDecompositionAlt_DDRM());
    private final @Nullable DiagonalPivoting scaleFree;
    private double[] state = new double[0];
    private int size;

    public LowRankJacobian(Blocks blocks, int unknowns, int fields) {
        this(blocks, unknowns, fields, null);
    }

    /** The same for fields that may differ by many powers of ten, and must each keep their relative accuracy. */
    public static LowRankJacobian ofUnequalFields(Blocks blocks, int unknowns, int fields) {
        return new LowRankJacobian(blocks, unknowns, fields, new DiagonalPivoting(fields));
    }

    private LowRankJacobian(Blocks blocks, int unknowns, int fields, @Nullable DiagonalPivoting scaleFree) {
        this.scaleFree = scaleFree;
        this.blocks = blocks;
        this.responses = new double[fields][unknowns];
        this.capacitance = new DMatrixRMaj(fields, fields);
        this.changes = new DMatrixRMaj(fields, 1);
        this.weights = new DMatrixRMaj(fields, 1);
    }

    @Override
    public void factor(double[] state, int size, double shift) {
        this.state = state;
        this.size = size;
        blocks.factorBlocks(state, shift);
        for (int field = 0; field < responses.length; field++) {
            blocks.fieldColumn(state, field, responses[field]);
            blocks.solveBlocks(state, responses[field], changes.data);
            for (int row = 0; row < responses.length; row++) {
                capacitance.set(row, field, (row == field ? 1 : 0) - changes.data[row]);
            }
        }
        if (scaleFree == null) {
            solver.setA(capacitance);
        } else {
            scaleFree.factor(capacitance.data);
        }
    }

    @Override
    public void solve(double[] vector) {
        blocks.solveBlocks(state, vector, changes.data);
        if (scaleFree == null) {
            solver.solve(changes, weights);
        } else {
            scaleFree.solve(changes.data, weights.data);
        }
        Vectors.addCombination(vector, weights.data, responses, size);
    }
}
