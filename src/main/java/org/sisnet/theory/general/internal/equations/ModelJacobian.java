package org.sisnet.theory.general.internal.equations;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sisnet.model.Transition;
import org.sisnet.numerics.Gmres;
import org.sisnet.numerics.chain.BandedChain;
import org.sisnet.numerics.chain.ChainSolver;
import org.sisnet.numerics.chain.SparseChain;
import org.sisnet.numerics.ode.LowRankJacobian;
import org.sisnet.numerics.ode.ShiftedJacobian;

/**
 * The exact Jacobian of {@link ModelEquations}. With β and Θ held fixed, each class is a chain of its own. Those few
 * couplings are the fields of a {@link LowRankJacobian}: first each β^a of each varying transition, then each Θ_c.
 */
public final class ModelJacobian implements ShiftedJacobian, LowRankJacobian.Blocks {
    /** The master equations of a class are solved by elimination up to this width of their band, and else iteratively. */
    private static final int WIDEST_BAND = 48;

    /** If edges of one kind are rarer than this, beside the rarer of their two states, then their β is only rounding. */
    private static final double NO_EDGES = 1e-13;

    private final ModelEquations equations;
    private final int n;
    private final int betaFields;
    private final boolean hasTheta;
    private final ChainSolver[] chains;
    private final LowRankJacobian whole;
    private final ConservedSums conserved;
    private final double[] shifts;
    private final double[] edgeChanges;
    private final double[] flowChanges;

    // These are kept from the state that was factored, because each evaluation of the rates overwrites the equations'
    // own.
    private final double[] beta;
    private final double[] perEdge;
    private final double[] theta;
    private double[] shares = new double[0];
    private boolean conserving;
    private double tolerance;

    /** @param direct whether even a wide band is solved by elimination */
    ModelJacobian(ModelEquations equations, boolean direct) {
        this.equations = equations;
        n = equations.n;
        betaFields = equations.varying.length * n;
        hasTheta = equations.isMeanField || equations.omega > 0;
        Gmres workSpace = new Gmres();
        chains = Arrays.stream(equations.blocks)
                .map(block -> !direct && isIterative(block)
                        ? new SparseChain(block.offset, block.size, workSpace)
                        : new BandedChain(block.offset, block.size, width(block)))
                .toArray(ChainSolver[]::new);
        whole = LowRankJacobian.ofUnequalFields(this, equations.size(), betaFields + (hasTheta ? n : 0));
        conserved = new ConservedSums(equations);
        shifts = new double[equations.size()];
        edgeChanges = new double[n];
        flowChanges = new double[n];
        beta = new double[betaFields];
        perEdge = new double[betaFields];
        theta = new double[n];
    }

    /** A move changes the first state's count by one at most, and so spans no more stars than share one such count. */
    private static int width(ClassBlock block) {
        return (int) width(block.stars.k, block.stars.m.length);
    }

    /** The width of the band of a class that follows k neighbours, in a model of n states. */
    public static double width(int k, int n) {
        return k <= 1 ? n * Stars.count(k, n) - 1 : n * Stars.count(k, n - 1);
    }

    static boolean isIterative(ClassBlock block) {
        return block.stars.k > 1 && width(block) > WIDEST_BAND;
    }

    @Override
    public void factor(double[] state, int size, double shift) {
        factor(state, unknown -> shift, true, 0);
    }

    /**
     * Factors S − J, where the diagonal matrix S has a shift for each unknown.
     *
     * @param conserving whether only changes that leave the {@link ConservedSums} alone are wanted
     * @param tolerance the relative error that an iterative solve may leave; 0 asks for the least possible
     */
    public void factor(double[] state, IntToDoubleFunction shiftOf, boolean conserving, double tolerance) {
        this.tolerance = tolerance;
        Arrays.setAll(shifts, shiftOf);
        this.conserving = conserving;
        whole.factor(state, shifts.length, 0);
    }

    @Override
    public void solve(double[] vector) {
        whole.solve(vector);
    }

    @Override
    public void factorBlocks(double[] state, double unused) {
        equations.couple(state);
        double[] sizes = equations.fractions(state);
        for (int field = 0; field < betaFields; field++) {
            int t = equations.varying[field / n];
            int a = field % n;
            double edges = equations.edges[t][a];
            double rarer = Math.min(sizes[a], sizes[equations.transitions.get(t).from()]);
            beta[field] = equations.beta[t][a];
            boolean smooth = edges > Math.max(Double.MIN_NORMAL, NO_EDGES * rarer)
                    && Math.abs(equations.flows[t][a] / edges - beta[field]) <= NO_EDGES * equations.bounds[t];
            perEdge[field] = smooth ? 1 / edges : 0;
        }
        System.arraycopy(equations.theta, 0, theta, 0, n);
        shares = conserving ? conserved.shares(state) : shares;
        double[] magnitudes = new double[chains[chains.length - 1] instanceof SparseChain ? shifts.length : 0];
        if (magnitudes.length > 0) {
            Magnitudes.write(equations, state, Magnitudes.smallest(sizes, -1), Magnitudes.FOR_CLASSES, magnitudes);
        }
        for (int d = 0; d < chains.length; d++) {
            ClassBlock block = equations.blocks[d];
            ChainSolver chain = chains[d];
            chain.clear();
            block.enterTransitions(state, chain);
            equations.forEachMove((a, b, c, rate) -> block.enterMoves(a, b, c, rate, chain));
            chain.factor(shifts, magnitudes, tolerance);
        }
    }

    @Override
    public void fieldColumn(double[] state, int field, double[] column) {
        Arrays.fill(column, 0);
        int c = field - betaFields;
        for (ClassBlock block : equations.blocks) {
            if (field < betaFields) {
                Transition transition = equations.transitions.get(equations.varying[field / n]);
                block.addMoves(field % n, transition.from(), transition.to(), 1, state, column);
            } else if (equations.isMeanField) {
                block.addThetaSlope(c, theta, state, column);
            } else {
                for (int pair = 0; pair < n * n; pair++) {
                    if (pair % n != c) {
                        block.addMoves(pair / n, pair % n, c, equations.omega, state, column);
                    }
                }
            }
        }
    }

    @Override
    public void solveBlocks(double[] state, double[] vector, double[] fieldChanges) {
        for (ChainSolver chain : chains) {
            chain.solve(vector);
        }
        if (conserving) {
            conserved.project(vector, shares);
        }
        for (int v = 0; v < equations.varying.length; v++) {
            Arrays.fill(edgeChanges, 0);
            Arrays.fill(flowChanges, 0);
            for (int d = chains.length - 1; d >= 0; d--) {
                equations.blocks[d].countEdgeChanges(equations.varying[v], vector, edgeChanges, flowChanges);
            }
            for (int a = 0, field = v * n; a < n; a++, field++) {
                fieldChanges[field] = (flowChanges[a] - beta[field] * edgeChanges[a]) * perEdge[field];
            }
        }
        if (hasTheta) {
            equations.shareOfEnds(vector, edgeChanges);
            System.arraycopy(edgeChanges, 0, fieldChanges, betaFields, n);
        }
    }
}
