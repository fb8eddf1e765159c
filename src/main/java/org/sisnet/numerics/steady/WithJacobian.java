package org.sisnet.numerics.steady;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.sisnet.numerics.Gmres;
import org.sisnet.numerics.ode.OdeSystem;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.numerics.ode.StiffSystem;

/**
 * Any system, made fit for Newton's method: with a Jacobian, and with magnitudes that are never 0. A system that has no
 * Jacobian of its own gets one from central differences of its rates. Up to {@value #MAX_DENSE} unknowns that is a dense
 * matrix. Past that size the matrix is never formed, and each solve is iterative, which may fail on a stiff system.
 */
record WithJacobian(OdeSystem system, double least) implements StiffSystem {
    private static final int MAX_DENSE = 400;

    /** No magnitude is below this share of the start's smallest unknown. */
    private static final double LEAST_SHARE = 1e-40;

    /** The relative step of a difference, at which its rounding and its truncation are both near 10⁻¹⁰. */
    private static final double STEP = 1e-5;

    /** The step of an unknown is at least that of one with this share of the largest unknown's size. */
    private static final double LEAST_STEP_SHARE = 1e-3;

    private static final double ITERATIVE_TOLERANCE = 1e-9;

    WithJacobian(OdeSystem system) {
        this(system, LEAST_SHARE * smallestAtStart(system));
    }

    private static double smallestAtStart(OdeSystem system) {
        double[] start = new double[system.size()];
        system.start(start);
        return Arrays.stream(start).map(Math::abs).filter(x -> x > 0).min().orElse(1);
    }

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public void start(double[] state) {
        system.start(state);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        system.rates(state, rates);
    }

    @Override
    public double fastestRate() {
        return system.fastestRate();
    }

    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        system.magnitudes(state, magnitudes);
        Arrays.setAll(magnitudes, i -> Math.max(magnitudes[i], least));
    }

    @Override
    public boolean suitsExplicitSteps(double time, double[] state) {
        if (system instanceof StiffSystem stiff) {
            return stiff.suitsExplicitSteps(time, state);
        }
        return size() > MAX_DENSE || StiffSystem.super.suitsExplicitSteps(time, state);
    }

    @Override
    public ShiftedJacobian jacobian() {
        return system instanceof StiffSystem stiff ? stiff.jacobian() : new Differences();
    }

    /** Solves with σI − J, with each unknown in units of its magnitude so that small ones keep their accuracy. */
    private final class Differences implements ShiftedJacobian {
        private final int size = size();
        private final double[] magnitudes = new double[size];
        private final LinearSolverDense<DMatrixRMaj> dense = LinearSolverFactory_DDRM.lu(0);
        private final Gmres iterative = new Gmres();
        private double[] state = new double[0];
        private double shift;

        @Override
        public void factor(double[] state, int unused, double shift) {
            this.state = state;
            this.shift = shift;
            magnitudes(state, magnitudes);
            if (size <= MAX_DENSE) {
                DMatrixRMaj matrix = new DMatrixRMaj(size, size);
                double[] column = new double[size];
                for (int j = 0; j < size; j++) {
                    double[] unit = new double[size];
                    unit[j] = 1;
                    apply(unit, column);
                    for (int i = 0; i < size; i++) {
                        matrix.set(i, j, column[i]);
                    }
                }
                dense.setA(matrix);
            }
        }

        /** Writes (σI − J)v, in units of the fastest rate. */
        private void apply(double[] vector, double[] product) {
            double largest = Arrays.stream(state).map(Math::abs).max().orElseThrow();
            double leastSize = LEAST_STEP_SHARE * Math.max(largest, least / LEAST_SHARE);
            double relative = 0;
            for (int i = 0; i < size; i++) {
                relative = Math.max(
                        relative, Math.abs(vector[i]) * magnitudes[i] / Math.max(Math.abs(state[i]), leastSize));
            }
            double[] ahead = ratesAlong(vector, STEP / relative);
            double[] behind = ratesAlong(vector, -STEP / relative);
            for (int i = 0; i < size; i++) {
                double slope = (ahead[i] - behind[i]) * relative / (2 * STEP * magnitudes[i]);
                product[i] = (shift * vector[i] - slope) / fastestRate();
            }
        }

        private double[] ratesAlong(double[] vector, double step) {
            double[] moved = new double[size];
            double[] rates = new double[size];
            Arrays.setAll(moved, i -> state[i] + step * vector[i] * magnitudes[i]);
            rates(moved, rates);
            return rates;
        }

        @Override
        public void solve(double[] vector) {
            Arrays.setAll(vector, i -> vector[i] / magnitudes[i] / fastestRate());
            if (size <= MAX_DENSE) {
                dense.solve(new DMatrixRMaj(vector), DMatrixRMaj.wrap(size, 1, vector));
            } else {
                iterative.solve(this::apply, vector, size, ITERATIVE_TOLERANCE);
            }
            Arrays.setAll(vector, i -> vector[i] * magnitudes[i]);
        }
    }
}
