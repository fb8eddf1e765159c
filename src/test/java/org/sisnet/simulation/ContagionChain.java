package org.sisnet.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;

/** The chain of the nodes' states and the edges' ends, solved by uniformisation. */
public final class ContagionChain {
    private record Move(int from, int to, double rate) {}

    private final List<int[]> configurations = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private final int states;
    private final int nodes;
    private final int[] ends;

    public ContagionChain(ContagionModel model, double omega, int[] ends, double[] weights, int[] start) {
        this.ends = ends;
        nodes = start.length;
        states = model.states().size();
        number(IntStream.concat(Arrays.stream(start), Arrays.stream(ends)).toArray(), omega);
        for (int from = 0; from < configurations.size(); from++) {
            int[] now = configurations.get(from);
            for (int node = 0; node < nodes; node++) {
                double k = 0;
                double[] neighbours = new double[states];
                for (int end = 0; end < ends.length; end++) {
                    int other = now[nodes + (end ^ 1)];
                    if (now[nodes + end] == node) {
                        k += weights[end / 2];
                        neighbours[now[other]] += other == node ? 0 : weights[end / 2];
                    }
                }
                for (Transition transition : model.transitions()) {
                    if (transition.from() == now[node]) {
                        int[] next = now.clone();
                        next[node] = transition.to();
                        moves.add(new Move(from, number(next, omega), transition.rateAt(k, neighbours)));
                    }
                }
            }
            for (int a = 0; omega > 0 && a < ends.length; a++) {
                for (int b = 0; b < ends.length; b++) {
                    if (a / 2 != b / 2) {
                        int[] next = now.clone();
                        next[nodes + a] = now[nodes + b];
                        next[nodes + b] = now[nodes + a];
                        // The total ωM/2 is shared by 2M(2M − 2) ordered pairs of ends.
                        moves.add(new Move(from, number(next, omega), omega / (4 * (ends.length - 2))));
                    }
                }
            }
        }
    }

    private int number(int[] configuration, double omega) {
        Stream<String> edges = IntStream.range(0, ends.length / 2).mapToObj(edge -> {
            int a = configuration[nodes + 2 * edge];
            int b = configuration[nodes + 2 * edge + 1];
            return Math.min(a, b) + "-" + Math.max(a, b);
        });
        String name = Arrays.toString(Arrays.copyOf(configuration, nodes))
                + (omega > 0 ? edges.sorted().toList() : "");
        return numbers.computeIfAbsent(name, _ -> {
            configurations.add(configuration);
            return configurations.size() - 1;
        });
    }

    /** The chance that each node is in each state. */
    public double[][] at(double time) {
        double[] exits = new double[configurations.size()];
        moves.forEach(move -> exits[move.from()] += move.rate());
        double bound = Math.max(40, Arrays.stream(exits).max().orElseThrow());
        double[] chances = new double[configurations.size()];
        chances[0] = 1;
        double[][] result = new double[nodes][states];
        double poisson = StrictMath.exp(-bound * time);
        for (int step = 1; step < 4 * bound * time; step++) {
            for (int i = 0; i < chances.length; i++) {
                for (int node = 0; node < nodes; node++) {
                    result[node][configurations.get(i)[node]] += poisson * chances[i];
                }
            }
            double[] next = chances.clone();
            for (Move move : moves) {
                next[move.from()] -= chances[move.from()] * move.rate() / bound;
                next[move.to()] += chances[move.from()] * move.rate() / bound;
            }
            chances = next;
            poisson *= bound * time / step;
        }
        return result;
    }
}
