package org.sisnet.theory.joint.internal;

import java.util.Arrays;
import java.util.List;
import org.sisnet.theory.internal.PairChain;

/**
 * A {@link PairChain} for each pair of degrees (Eames and Keeling 2002), with K stages of memory (Cantwell and Moore
 * 2025). An end of degree k in stage a is infected by its k − 1 other neighbours at the rate h, and moves on to the
 * next stage at the rate γ. {@link LinkSums} defines θ, and q = ⟨k²⟩/⟨k⟩ − 1 is the mean excess degree:
 *
 * <pre>h_k(a) = λ (k − 1) θ_k(a),      γ = λ q √(K − 1)</pre>
 */
final class PairChainEdge implements EdgeModel {

    private final int stages;
    private final double lambda;
    private final double gamma;
    private final PairChain chain;
    private final double[] tailRates;
    private final double[] headRates;

    PairChainEdge(int stages, double lambda, double excessDegree) {
        this.stages = stages;
        this.lambda = lambda;
        this.gamma = PairChain.stageRate(stages, lambda, excessDegree);
        this.chain = new PairChain(stages, gamma);
        this.tailRates = new double[stages];
        this.headRates = new double[stages];
    }

    @Override
    public int stages() {
        return stages;
    }

    @Override
    public void rest(int tailDegree, double[] tailTheta, int headDegree, double[] headTheta, double[] edge) {
        outside(tailDegree, tailTheta, tailRates);
        outside(headDegree, headTheta, headRates);
        chain.stationary(lambda, tailRates, headRates, edge);
    }

    private void outside(int degree, double[] theta, double[] rates) {
        for (int stage = 0; stage < stages; stage++) {
            rates[stage] = lambda * (degree - 1) * theta[stage];
        }
    }

    @Override
    public BlockDynamics dynamics(Block block, double rho0) {
        return new Dynamics(block, rho0);
    }

    /** The unknowns are the links' distributions, one after the other. */
    private final class Dynamics implements BlockDynamics {
        private final Block block;
        private final double rho0;
        private final int states = stages + 1;
        private final int stride = states * states;

        Dynamics(Block block, double rho0) {
            this.block = block;
            this.rho0 = rho0;
        }

        @Override
        public int size() {
            return block.links().size() * stride;
        }

        @Override
        public void start(double[] state) {
            double[] node = new double[states];
            node[0] = rho0;
            node[stages] = 1 - rho0;
            Arrays.setAll(state, i -> node[i % stride / states] * node[i % states]);
        }

        @Override
        public void rates(double[] state, double[] rates) {
            double[][] outside = sums(state).theta(0);
            for (int place = 0; place < outside.length; place++) {
                outside(block.degree(place), outside[place], outside[place]);
            }
            int offset = 0;
            for (Block.Link link : block.links()) {
                chain.change(lambda, outside[link.tail()], outside[link.head()], state, offset, rates);
                offset += stride;
            }
        }

        @Override
        public double fastestRate() {
            return 2 * (1 + gamma + lambda * block.kmax());
        }

        @Override
        public void magnitudes(double[] state, double[] magnitudes) {
            for (int offset = 0; offset < state.length; offset += stride) {
                double least = chain.rare(state, offset);
                for (int i = offset; i < offset + stride; i++) {
                    magnitudes[i] = Math.max(Math.abs(state[i]), least);
                }
            }
        }

        @Override
        public List<DegreeChances> read(double[] state) {
            return sums(state).classes();
        }

        private LinkSums sums(double[] state) {
            var sums = new LinkSums(block, stages);
            int offset = 0;
            for (Block.Link link : block.links()) {
                sums.add(link, state, offset);
                offset += stride;
            }
            return sums;
        }
    }
}
