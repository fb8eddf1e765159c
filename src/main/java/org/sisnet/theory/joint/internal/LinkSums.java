package org.sisnet.theory.joint.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sums over a block's links that close the theories. P(l|k) is the chance that a neighbour of a node of degree k
 * has the degree l, and P_kl(a, b) the probability that such an edge has its ends in the states a and b. A node of
 * degree k in the state a then finds a neighbour infected with the chance
 *
 * <pre>θ_k(a) = Σ_l P(l|k) P_kl(a, I) / Σ_l P(l|k) P_kl(a, any)</pre>
 */
final class LinkSums {
    /** The numerators of θ, by the place of the degree and the state. */
    final double[][] exposed;

    /** The denominators. Each is the chance that a node of that degree is in that state. */
    final double[][] present;

    private final Block block;
    private final int states;

    LinkSums(Block block, int stages) {
        this.block = block;
        this.states = stages + 1;
        this.exposed = new double[block.size()][states];
        this.present = new double[block.size()][states];
    }

    /** The sums once every link has come to rest under a given θ, which is indexed by place and stage. */
    static LinkSums atRest(Block block, EdgeModel model, double[][] theta) {
        var sums = new LinkSums(block, model.stages());
        double[] edge = new double[sums.states * sums.states];
        for (Block.Link link : block.links()) {
            model.rest(
                    block.degree(link.tail()), theta[link.tail()], block.degree(link.head()), theta[link.head()], edge);
            sums.add(link, edge, 0);
        }
        return sums;
    }

    /** Adds one link, whose distribution begins at {@code edges[offset]}. */
    void add(Block.Link link, double[] edges, int offset) {
        for (int a = 0; a < states; a++) {
            double tail = 0;
            double head = 0;
            for (int b = 0; b < states; b++) {
                tail += edges[offset + a * states + b];
                head += edges[offset + b * states + a];
            }
            exposed[link.tail()][a] += link.forward() * edges[offset + a * states];
            present[link.tail()][a] += link.forward() * tail;
            exposed[link.head()][a] += link.backward() * edges[offset + a];
            present[link.head()][a] += link.backward() * head;
        }
    }

    /** θ by place and stage, held between {@code least} and 1. It is {@code least} in a stage that is empty. */
    double[][] theta(double least) {
        double[][] theta = new double[block.size()][states - 1];
        for (int place = 0; place < theta.length; place++) {
            for (int a = 1; a < states; a++) {
                double ratio = present[place][a] > 0 ? exposed[place][a] / present[place][a] : 0;
                theta[place][a - 1] = Math.max(least, Math.min(ratio, 1));
            }
        }
        return theta;
    }

    /** What is reported of each degree, with all the susceptible stages taken together. */
    List<DegreeChances> classes() {
        List<DegreeChances> classes = new ArrayList<>();
        for (int place = 0; place < block.size(); place++) {
            double infected = present[place][0];
            double susceptible = Arrays.stream(present[place], 1, states).sum();
            classes.add(DegreeChances.of(
                    block.degree(place),
                    infected / (infected + susceptible),
                    Arrays.stream(exposed[place], 1, states).sum() / susceptible,
                    exposed[place][0] / infected));
        }
        return classes;
    }
}
