package org.sisnet.theory.joint.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Mean field with degree correlations (Boguñá and Pastor-Satorras 2002), in which the ends of an edge are independent.
 * A node of degree k is infected with the probability ρ_k, and its neighbour has the degree l with the chance P(l|k):
 *
 * <pre>dρ_k/dt = −ρ_k + λ k (1 − ρ_k) θ_k,      θ_k = Σ_l P(l|k) ρ_l</pre>
 */
record MeanFieldEdge(double lambda) implements EdgeModel {
    @Override
    public int stages() {
        return 1;
    }

    @Override
    public void rest(int tailDegree, double[] tailTheta, int headDegree, double[] headTheta, double[] edge) {
        double tailOdds = lambda * tailDegree * tailTheta[0];
        double headOdds = lambda * headDegree * headTheta[0];
        double neither = 1 / ((1 + tailOdds) * (1 + headOdds));
        edge[0] = tailOdds * headOdds * neither;
        edge[1] = tailOdds * neither;
        edge[2] = headOdds * neither;
        edge[3] = neither;
    }

    @Override
    public BlockDynamics dynamics(Block block, double rho0) {
        return new Dynamics(block, lambda, rho0);
    }

    /** The unknowns are the ρ_k. */
    private record Dynamics(Block block, double lambda, double rho0) implements BlockDynamics {
        @Override
        public int size() {
            return block.size();
        }

        @Override
        public void start(double[] rho) {
            Arrays.fill(rho, rho0);
        }

        @Override
        public void rates(double[] rho, double[] rates) {
            double[] theta = theta(rho);
            for (int i = 0; i < theta.length; i++) {
                rates[i] = -rho[i] + lambda * block.degree(i) * (1 - rho[i]) * theta[i];
            }
        }

        @Override
        public double fastestRate() {
            return 1 + 2 * lambda * block.kmax();
        }

        @Override
        public List<DegreeChances> read(double[] rho) {
            double[] theta = theta(rho);
            return IntStream.range(0, size())
                    .mapToObj(i -> DegreeChances.of(block.degree(i), rho[i], theta[i], theta[i]))
                    .toList();
        }

        private double[] theta(double[] rho) {
            double[] theta = new double[size()];
            for (Block.Link link : block.links()) {
                theta[link.tail()] += link.forward() * rho[link.head()];
                theta[link.head()] += link.backward() * rho[link.tail()];
            }
            return theta;
        }
    }
}
