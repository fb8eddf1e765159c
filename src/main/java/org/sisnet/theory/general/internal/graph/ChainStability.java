package org.sisnet.theory.general.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.sisnet.ConvergenceException;

/**
 * Tests whether a small disturbance of the occupied states of a stationary state grows, as a growing oscillation does.
 * {@link SeedGrowth} tests the empty states. Arnoldi's process finds the eigenvalues ν of (σ − J)⁻¹, where J is the
 * Jacobian. Each gives an eigenvalue σ − 1/ν of J, and those near σ are found first. So σ is taken between the slowest
 * and the typical rate, where an epidemic's oscillations have their frequency.
 *
 * <p>{@link org.sisnet.numerics.steady.LeadingEigenvalue} looks for eigenvalues that stand apart. A long, thin graph has
 * a dense band of them instead, of which none converges. So this class follows the right edge of the whole spectrum.
 */
final class ChainStability {
    private static final double LINEAR_TOLERANCE = 1e-9;

    /** An eigenvalue within this multiple of σ of the imaginary axis is neutral, as that of a conserved quantity is. */
    private static final double NEUTRAL = 1e-6;

    /** The greatest real part is known once {@link #STRIDE} more vectors change it by less than this share. */
    private static final double SETTLED = 0.1;

    private static final int STRIDE = 6;
    private static final int LEAST_DEPTH = 24;
    private static final int MOST_DEPTH = 240;
    private static final long MOST_ENTRIES = 300_000_000;

    /** A new vector that is this much shorter than σ⁻¹ is noise, and the basis is complete. */
    private static final double COMPLETE = 1e-8;

    /** Eigenvalues beyond this multiple of the typical rate are the fast decays of single chains. */
    private static final double FAST = 10;

    private ChainStability() {}

    /** The memory that the test usually takes for so many unknowns. */
    static long bytes(long size) {
        return Double.BYTES * size * (LEAST_DEPTH + 4);
    }

    static boolean isStable(CoupledChains chains, double[] state) {
        double[] disturbance = disturbance(chains, state);
        if (Arrays.stream(disturbance).allMatch(value -> value == 0)) {
            return true;
        }
        ChannelRates.Scales scales = chains.rates.scales();
        double sigma = Math.sqrt(scales.slowest() * scales.typical());
        var jacobian = new ChainJacobian(chains, LINEAR_TOLERANCE);
        jacobian.factor(state, state.length, sigma);
        // In units of √p, a chain in detailed balance has a symmetric matrix, and rare states are not overlooked.
        double[] units = Arrays.stream(state).map(Math::sqrt).toArray();
        var basis = new KrylovBasis(
                (vector, product) -> {
                    Arrays.setAll(product, at -> sigma * vector[at] * units[at]);
                    jacobian.solve(product);
                    Arrays.setAll(product, at -> CoupledChains.quotient(product[at], units[at]));
                },
                disturbance);
        List<double[]> columns = new ArrayList<>();
        double before = Double.NaN;
        while (columns.size() < Math.min(MOST_DEPTH, Math.max(2 * LEAST_DEPTH, MOST_ENTRIES / state.length))) {
            double[] column = basis.extend(2);
            columns.add(column);
            double remainder = column[column.length - 1];
            if (!Double.isFinite(remainder)) {
                break;
            }
            if (remainder < COMPLETE || columns.size() % STRIDE == 0) {
                double growth = growth(columns, FAST * scales.typical() / sigma);
                boolean settled = growth == before || Math.abs(growth - before) <= SETTLED * Math.abs(growth);
                if (remainder < COMPLETE || (columns.size() >= LEAST_DEPTH && settled)) {
                    return growth < 0;
                }
                before = growth;
            }
        }
        throw new ConvergenceException("the stability of the stationary state could not be decided");
    }

    /** What a rough, positive change of all messages does to the chains, in units of √p. It conserves what they do. */
    private static double[] disturbance(CoupledChains chains, double[] state) {
        double[] messages = chains.newMessages();
        chains.messages(state, messages, chains.newMessages());
        var random = new SplittableRandom(1);
        double[] bySight = random.doubles(chains.sights).toArray();
        Arrays.setAll(messages, at -> messages[at] * (bySight[at % bySight.length] + random.nextDouble()));
        double[] fields = chains.newFields();
        chains.fields(messages, fields);
        double[] change = new double[state.length];
        chains.change(state, fields, 0, change);
        Arrays.setAll(change, at -> CoupledChains.quotient(change[at], Math.sqrt(state[at])));
        return change;
    }

    /** The greatest real part of an eigenvalue that is neither neutral nor fast, in units of σ. */
    private static double growth(List<double[]> columns, double fast) {
        int size = columns.size();
        var hessenberg = new DMatrixRMaj(size, size);
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < Math.min(size, j + 2); i++) {
                hessenberg.set(i, j, columns.get(j)[i]);
            }
        }
        var eigen = DecompositionFactory_DDRM.eig(size, false, false);
        if (!eigen.decompose(hessenberg)) {
            return Double.NaN;
        }
        double greatest = -fast;
        for (int i = 0; i < size; i++) {
            Complex_F64 nu = eigen.getEigenvalue(i);
            double real = 1 - nu.real / nu.getMagnitude2();
            if (nu.getMagnitude() * fast > 1 && Math.abs(real) > NEUTRAL) {
                greatest = Math.max(greatest, real);
            }
        }
        return greatest;
    }
}
