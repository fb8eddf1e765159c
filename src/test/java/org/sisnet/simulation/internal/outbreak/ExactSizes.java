package org.sisnet.simulation.internal.outbreak;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;

/** The exact distribution of an outbreak's size on a tiny graph, from the Markov chain of all its states and wirings. */
public final class ExactSizes {
    /** The state of each node, the set of the nodes that have been infected, and the two ends of each edge. */
    private record Whole(List<Integer> states, int infected, List<Integer> ends) {}

    private final ContagionModel model;
    private final int carriers;
    private final double[] weights;
    private final double omega;
    private final Map<Whole, Map<Whole, Double>> known = new HashMap<>();

    /** @param carriers the names of the states that count as infected, separated by spaces */
    public ExactSizes(ContagionModel model, String carriers, double[] weights, double omega) {
        this.model = model;
        this.carriers = Stream.of(carriers.split(" "))
                .mapToInt(name -> 1 << model.state(name))
                .sum();
        this.weights = weights;
        this.omega = omega;
    }

    /** The chance of each size, where the source and each other node draw their states with the given chances. */
    public double[] from(int nodes, int[] ends, int source, double[] ofSource, double[] ofOthers) {
        Map<Whole, Double> now = new HashMap<>();
        int n = ofOthers.length;
        for (int code = 0; code < Math.round(StrictMath.pow(n, nodes)); code++) {
            List<Integer> states = new ArrayList<>();
            double chance = 1;
            for (int node = 0, rest = code; node < nodes; node++, rest /= n) {
                states.add(rest % n);
                chance *= (node == source ? ofSource : ofOthers)[rest % n];
            }
            if (chance > 0) {
                now.put(
                        new Whole(
                                states, 1 << source, IntStream.of(ends).boxed().toList()),
                        chance);
            }
        }
        double[] sizes = new double[nodes + 1];
        while (now.values().stream().mapToDouble(chance -> chance).sum() > 1e-10) {
            Map<Whole, Double> next = new HashMap<>();
            now.forEach((whole, chance) -> {
                Map<Whole, Double> moves = known.computeIfAbsent(whole, this::moves);
                double total = moves.values().stream().mapToDouble(rate -> rate).sum();
                moves.forEach((target, rate) -> next.merge(target, chance * rate / total, Double::sum));
                sizes[Integer.bitCount(whole.infected())] += moves.isEmpty() ? chance : 0;
            });
            now = next;
        }
        return sizes;
    }

    private Map<Whole, Double> moves(Whole whole) {
        Map<Whole, Double> moves = new HashMap<>();
        if (whole.states().stream().noneMatch(state -> (carriers >> state & 1) != 0)) {
            return moves;
        }
        for (int node = 0; node < whole.states().size(); node++) {
            addChanges(whole, node, moves);
        }
        int stubs = whole.ends().size();
        for (int pair = 0; pair < stubs * stubs && omega > 0 && Double.isFinite(omega); pair++) {
            if (pair / stubs / 2 != pair % stubs / 2) {
                List<Integer> ends = new ArrayList<>(whole.ends());
                Collections.swap(ends, pair / stubs, pair % stubs);
                moves.merge(
                        new Whole(whole.states(), whole.infected(), sorted(ends)),
                        omega / 4 / (stubs - 2),
                        Double::sum);
            }
        }
        return moves;
    }

    private void addChanges(Whole whole, int node, Map<Whole, Double> moves) {
        List<Integer> ends = whole.ends();
        double k = 0;
        double[] neighbours = new double[model.states().size()];
        for (int end = 0; end < ends.size(); end++) {
            k += ends.get(end) == node ? weights[end / 2] : 0;
            for (int other = 0; other < ends.size(); other++) {
                double share =
                        Double.isInfinite(omega) ? 1.0 / (ends.size() - 1) : other == (end ^ 1) ? weights[end / 2] : 0;
                neighbours[whole.states().get(ends.get(other))] +=
                        ends.get(end) == node && ends.get(other) != node ? share : 0;
            }
        }
        for (Transition one : model.transitions()) {
            double rate = one.from() == whole.states().get(node) ? one.rateAt(k, neighbours) : 0;
            if (rate > 0) {
                List<Integer> states = new ArrayList<>(whole.states());
                states.set(node, one.to());
                moves.merge(
                        new Whole(states, whole.infected() | (carriers >> one.to() & 1) << node, ends),
                        rate,
                        Double::sum);
            }
        }
    }

    private static List<Integer> sorted(List<Integer> ends) {
        return IntStream.range(0, ends.size() / 2)
                .map(edge -> 16 * Math.min(ends.get(2 * edge), ends.get(2 * edge + 1))
                        + Math.max(ends.get(2 * edge), ends.get(2 * edge + 1)))
                .sorted()
                .flatMap(code -> IntStream.of(code / 16, code % 16))
                .boxed()
                .toList();
    }
}
