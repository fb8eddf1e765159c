package org.sisnet.theory.joint.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import org.sisnet.network.DegreeDistribution;

/**
 * A network's joint degrees under one theory, with the thresholds of the blocks that have been needed so far. Threads
 * may share an instance.
 */
final class JointNetwork {
    private final DegreeLinks links;
    private final DoubleFunction<EdgeModel> models;
    private final int leastSustainingDegree;
    private final IdentityHashMap<Block, Double> thresholds = new IdentityHashMap<>();

    /**
     * @param models gives the theory's model of an edge at any λ
     * @param leastSustainingDegree a block whose degrees are all below this has an infinite threshold
     */
    JointNetwork(DegreeLinks links, DoubleFunction<EdgeModel> models, int leastSustainingDegree) {
        this.links = links;
        this.models = models;
        this.leastSustainingDegree = leastSustainingDegree;
    }

    DegreeDistribution degrees() {
        return links.degrees();
    }

    List<Block> blocks() {
        return links.blocks();
    }

    BlockDynamics dynamics(Block block, double lambda, double rho0) {
        return models.apply(lambda).dynamics(block, rho0);
    }

    double lowestThreshold() {
        return blocks().stream().mapToDouble(this::threshold).min().orElse(Double.POSITIVE_INFINITY);
    }

    private synchronized double threshold(Block block) {
        return block.kmax() < leastSustainingDegree
                ? Double.POSITIVE_INFINITY
                : thresholds.computeIfAbsent(block, own -> new BlockThreshold(own, models).find());
    }

    /** The stationary state of some blocks, one after the other. A block at or below its own threshold is exactly 0. */
    BlockStationary.Solution stationary(List<Block> blocks, double lambda) {
        List<DegreeChances> classes = new ArrayList<>();
        double error = 0;
        for (Block block : blocks) {
            double distance = lambda / threshold(block) - 1;
            if (distance > BlockStationary.ROUNDING) {
                BlockStationary.Solution solution = new BlockStationary(block, models.apply(lambda), distance).solve();
                classes.addAll(solution.classes());
                error = Math.max(error, solution.error());
            } else {
                block.degrees().forEach(k -> classes.add(DegreeChances.of(k, 0, 0, 0)));
            }
        }
        return new BlockStationary.Solution(classes, error);
    }
}
