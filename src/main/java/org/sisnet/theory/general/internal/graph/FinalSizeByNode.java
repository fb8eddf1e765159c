package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sisnet.model.internal.Branching;
import org.sisnet.theory.general.internal.graph.ChannelRates.Channel;

/**
 * The end of an epidemic in which timing does not matter. Let u_j be the probability that node j is infected after
 * t = 0, and s_j that it starts susceptible. Along an edge, j then hits its neighbour i with h_ij = g_ij + T_ij u_j,
 * where T is what one infection transmits, and g what j's own start does.
 *
 * <pre>
 * QMF    u_i = s_i [1 − exp(−Σ_j h_ij)]         T is the mean number of transmissions
 * PQMF   u_i = s_i [1 − Π_j (1 − h_ij)]         T is the probability of at least one
 * </pre>
 *
 * In PQMF the u_j in h_ij leaves out the edge to i, which makes it the message passing of Karrer and Newman (2010).
 */
final class FinalSizeByNode {
    /** Every state gets a way out at this rate, so that one without any has a finite lifetime. */
    private static final double LEAK = 1e-150;

    private final ChannelRates rates;
    private final GraphPart part;
    private final boolean pairs;
    private final double[] start;
    private final int states;
    private final int susceptible;

    /** For each node, the chance that an infection takes it into each state. */
    private final double[][] entries;

    private final StateElimination elimination;
    private final double[] chain;
    private final double[] packed;

    // By the end that is hit.
    private final double[] fromStart;
    private final double[] transmitted;

    /** For each node, how many of its ends can be hit at all. */
    private final int[] exposedEnds;

    /**
     * Whether timing does not matter. All rates that count neighbours must lead from one state, the susceptible one, to
     * others in fixed shares. Nothing else may leave that state, nothing may enter it, and it may not be counted itself.
     */
    static boolean applies(ChannelRates rates) {
        List<Channel> induced = induced(rates);
        return !induced.isEmpty()
                && rates.channels.stream().allMatch(one -> {
                    Channel first = induced.get(0);
                    return one.isSpontaneous()
                            ? one.from() != first.from() && one.to() != first.from()
                            : one.from() == first.from() && one.cause() != first.from();
                })
                && entries(rates).isPresent();
    }

    /** For each node, the shares in which its infections enter the states; empty if they depend on the neighbours. */
    private static Optional<double[][]> entries(ChannelRates rates) {
        Map<Integer, Optional<double[]>> byRow = new HashMap<>();
        double[][] entries = new double[rates.part.size()][];
        for (int node = 0; node < entries.length; node++) {
            int at = node;
            Optional<double[]> shares =
                    byRow.computeIfAbsent(rates.row[node], _ -> Branching.fixedShares(infections(rates, at)));
            if (shares.isEmpty()) {
                return Optional.empty();
            }
            entries[node] = shares.get();
        }
        return Optional.of(entries);
    }

    /** A node's rates of infection, by the state that it enters and then by the state of the neighbour. */
    private static double[][] infections(ChannelRates rates, int node) {
        double[][] infections = new double[rates.states][rates.states];
        for (int c = 0; c < rates.channels.size(); c++) {
            Channel one = rates.channels.get(c);
            if (!one.isSpontaneous()) {
                infections[one.to()][one.cause()] += rates.coefficient(node, c);
            }
        }
        return infections;
    }

    private static List<Channel> induced(ChannelRates rates) {
        return rates.channels.stream().filter(one -> !one.isSpontaneous()).toList();
    }

    FinalSizeByNode(ChannelRates rates, boolean pairs, double[] start) {
        this.rates = rates;
        this.pairs = pairs;
        this.start = start;
        part = rates.part;
        states = rates.states;
        susceptible = induced(rates).get(0).from();
        entries = entries(rates).orElseThrow();
        elimination = new StateElimination(ChainShape.ofNode(rates));
        packed = new double[elimination.packedSize()];
        chain = new double[states * states];
        fromStart = new double[part.ends.length];
        transmitted = new double[part.ends.length];
        exposedEnds = new int[part.size()];
        double[] hazards = new double[states];
        double[] times = new double[2 * states];
        for (int end = 0; end < part.ends.length; end++) {
            findTransmission(end, hazards, times);
        }
    }

    /** Follows the neighbour's chain. In PQMF, a transmission along the edge ends it. */
    private void findTransmission(int end, double[] hazards, double[] times) {
        Arrays.fill(hazards, 0);
        for (int c = 0; c < rates.channels.size(); c++) {
            if (!rates.channels.get(c).isSpontaneous()) {
                hazards[rates.channels.get(c).cause()] += part.weight[end] * rates.coefficient(part.owner[end], c);
            }
        }
        fillChain(part.neighbour(end));
        for (int state = 0; state < states; state++) {
            chain[state * states + state] = LEAK + (pairs ? hazards[state] : 0);
            times[state] = start[part.neighbour(end) * states + state];
            times[states + state] = entries[part.neighbour(end)][state];
        }
        elimination.factor(chain);
        elimination.pack(chain, packed, 0);
        elimination.solve(packed, 0, times, 0);
        elimination.solve(packed, 0, times, states);
        for (int state = 0; state < states; state++) {
            fromStart[end] += hazards[state] * times[state];
            transmitted[end] += hazards[state] * times[states + state];
        }
    }

    private void fillChain(int node) {
        Arrays.fill(chain, 0);
        for (int c = 0; c < rates.channels.size(); c++) {
            Channel one = rates.channels.get(c);
            chain[one.from() * states + one.to()] += one.isSpontaneous() ? rates.coefficient(node, c) : 0;
        }
    }

    PartAtRest solve() {
        double[] u = reachedBySeeds();
        double error = PositiveFixedPoint.solve(
                pairs ? this::passMessages : this::exposeNodes, PositiveFixedPoint.Kind.CONVERGING, u);
        double[] last = start.clone();
        for (int node = 0; node < part.size(); node++) {
            double logEscape = 0;
            for (int at = part.first[node]; at < part.first[node + 1]; at++) {
                double hit = hit(part.ends[at], u);
                logEscape += pairs ? StrictMath.log1p(-hit) : -hit;
            }
            double infected = -share(node) * StrictMath.expm1(logEscape);
            for (int state = 0; state < states; state++) {
                last[node * states + state] += infected * entries[node][state];
            }
            last[node * states + susceptible] *= StrictMath.exp(logEscape);
            fillChain(node);
            elimination.factor(chain);
            elimination.limit(chain, last, node * states);
        }
        return new PartAtRest(last, !sparedNodesCanBeInvaded(last), error);
    }

    /**
     * 1 for each u that the seeds can make positive, and 0 for the others. Among those the solution is unique, and the
     * iteration falls to it from above.
     */
    private double[] reachedBySeeds() {
        double[] u = new double[pairs ? part.ends.length : part.size()];
        boolean[] queued = new boolean[part.ends.length];
        int[] queue = new int[part.ends.length];
        int count = 0;
        for (int end = 0; end < queue.length; end++) {
            if (fromStart[end] > 0) {
                queued[end] = true;
                queue[count++] = end;
            }
        }
        for (int next = 0; next < count; next++) {
            int node = part.owner[queue[next]];
            // Once two of its ends are hit, a node can pass the infection on along every edge.
            if (share(node) == 0 || ++exposedEnds[node] > 2) {
                continue;
            }
            for (int at = part.first[node]; at < part.first[node + 1]; at++) {
                int onward = part.ends[at] ^ 1;
                if (!pairs || part.ends[at] != queue[next]) {
                    u[pairs ? onward : node] = 1;
                    if (!queued[onward] && transmitted[onward] > 0) {
                        queued[onward] = true;
                        queue[count++] = onward;
                    }
                }
            }
        }
        return u;
    }

    private double share(int node) {
        return start[node * states + susceptible];
    }

    private double hit(int end, double[] u) {
        double hit = fromStart[end] + transmitted[end] * u[pairs ? end : part.neighbour(end)];
        return pairs && hit > 1 ? 1 : hit;
    }

    private void exposeNodes(double[] u, double[] image) {
        for (int node = 0; node < part.size(); node++) {
            double sum = 0;
            for (int at = part.first[node]; at < part.first[node + 1]; at++) {
                sum += hit(part.ends[at], u);
            }
            image[node] = sum == 0 ? 0 : -share(node) * StrictMath.expm1(-sum);
        }
    }

    /** The chance of at least one hit is built up as p + (1 − p)h, which keeps the digits of a small one. */
    private void passMessages(double[] u, double[] image) {
        for (int node = 0; node < part.size(); node++) {
            double before = 0;
            for (int at = part.first[node]; at < part.first[node + 1]; at++) {
                image[part.ends[at] ^ 1] = before;
                before += (1 - before) * hit(part.ends[at], u);
            }
            double after = 0;
            for (int at = part.first[node + 1] - 1; at >= part.first[node]; at--) {
                int onward = part.ends[at] ^ 1;
                image[onward] = share(node) * (image[onward] + (1 - image[onward]) * after);
                after += (1 - after) * hit(part.ends[at], u);
            }
        }
    }

    /** Where an epidemic has passed, too few are left for another. That need not hold where no seed could get. */
    private boolean sparedNodesCanBeInvaded(double[] last) {
        if (IntStream.range(0, part.size()).allMatch(node -> share(node) == 0 || exposedEnds[node] > 0)) {
            return false;
        }
        double[] spared = new double[last.length];
        Arrays.setAll(spared, at -> exposedEnds[at / states] == 0 && share(at / states) > 0 ? last[at] : 0);
        var chains = new CoupledChains(rates, pairs);
        return SeedGrowth.byAnyState(chains, chains.independent(spared));
    }
}
