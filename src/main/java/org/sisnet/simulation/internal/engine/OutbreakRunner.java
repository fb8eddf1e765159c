package org.sisnet.simulation.internal.engine;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.RunWatcher;

/**
 * Runs outbreaks that start from one node of a static graph, one after another, and records which nodes each reached
 * and when. Events are drawn as in {@link PhantomEngine}, or by {@link WeightedEvents} on a weighted graph. A run
 * resets only the nodes that the previous one reached, so a small outbreak is cheap even on a large graph.
 */
public final class OutbreakRunner {
    /**
     * Why a run stopped: it died out, it reached the number of nodes asked for, or it was given up at the end of its
     * budget.
     */
    public enum End {
        EXTINCT,
        COVERED,
        CENSORED
    }

    private static final byte UNREACHED = 0;
    private static final byte RECOVERED = 1;
    private static final byte INFECTED = 2;

    private static final int EVENTS_PER_REPORT = 1024 * RunWatcher.EVENTS_PER_LOOK;

    private final RunWatcher watcher = RunWatcher.current();
    private final Graph graph;
    private final int source;
    private final boolean permanent;
    private final byte[] states;
    private final int[] reachedNodes;
    private final double[] reachedTimes;

    // As in PhantomEngine, infected nodes are grouped by the bit length of their degree, and each node tries as many
    // stubs as the largest degree of its group.
    private final int[] groupOfLength = new int[Integer.SIZE];
    private final int[] start = new int[Integer.SIZE + 1];
    private final int[] stubs = new int[Integer.SIZE];
    private final int[] count;
    private final int[] members;

    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential waits;

    // On a weighted graph, these events replace the groups above. They are built for one λ, and rebuilt if λ changes.
    private @Nullable WeightedEvents weighted;
    private double weightedLambda;

    private int reached;
    private int infected;
    private long attemptStubs;
    private long events;
    private double time;

    /** If {@code permanent}, the source never recovers. */
    public OutbreakRunner(Graph graph, int source, boolean permanent, long seed) {
        this.graph = graph;
        this.source = source;
        this.permanent = permanent;
        random = Seeds.generator(seed);
        waits = ZigguratSampler.Exponential.of(random);
        states = new byte[graph.nodes()];
        reachedNodes = new int[graph.nodes()];
        reachedTimes = new double[graph.nodes()];
        members = new int[graph.nodes()];
        int[] sizes = new int[Integer.SIZE];
        int[] largest = new int[Integer.SIZE];
        for (int node = 0; node < graph.nodes(); node++) {
            sizes[bitLength(node)]++;
            largest[bitLength(node)] = Math.max(largest[bitLength(node)], graph.degree(node));
        }
        int groups = 0;
        for (int length = 0; length < Integer.SIZE; length++) {
            if (sizes[length] > 0) {
                groupOfLength[length] = groups;
                stubs[groups] = largest[length];
                start[groups + 1] = start[groups] + sizes[length];
                groups++;
            }
        }
        count = new int[groups];
    }

    private int bitLength(int node) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(graph.degree(node));
    }

    /** Starts a new outbreak, and runs it until it dies out, has reached {@code goal} nodes, or exceeds the budget. */
    public End run(double lambda, int goal, EventBudget budget) {
        return run(lambda, goal, budget, fraction -> {});
    }

    /**
     * Runs a new outbreak, and reports now and then to {@code progress} how near it is to its goal or to the end of its
     * budget, from 0 to 1.
     */
    public End run(double lambda, int goal, EventBudget budget, DoubleConsumer progress) {
        watcher.begin();
        clear();
        if (graph.isWeighted() && (weighted == null || lambda != weightedLambda)) {
            weighted = new WeightedEvents(graph, lambda, EngineKind.PHANTOM);
            weightedLambda = lambda;
        }
        infect(source);
        End end = advance(lambda, goal, budget, progress);
        budget.spend(events, reached);
        return end;
    }

    private void clear() {
        for (int i = 0; i < reached; i++) {
            if (weighted != null && states[reachedNodes[i]] == INFECTED) {
                weighted.flip(reachedNodes[i]);
            }
            states[reachedNodes[i]] = UNREACHED;
        }
        Arrays.fill(count, 0);
        reached = 0;
        infected = 0;
        attemptStubs = 0;
        events = 0;
        time = 0;
    }

    private End advance(double lambda, int goal, EventBudget budget, DoubleConsumer progress) {
        while (reached < goal) {
            if (infected == 0) {
                return End.EXTINCT;
            }
            double rate = weighted == null ? infected + lambda * attemptStubs : weighted.rate();
            time += waits.sample() / rate;
            if (time > budget.duration() || events >= budget.events(reached)) {
                time = Math.min(time, budget.duration());
                return End.CENSORED;
            }
            events++;
            if (events % RunWatcher.EVENTS_PER_LOOK == 0) {
                watcher.see(time, infected, (double) events);
                if (events % EVENTS_PER_REPORT == 0) {
                    double spent =
                            Math.max(time / budget.duration(), (double) events / (double) budget.events(reached));
                    progress.accept(Math.max(spent, (double) reached / goal));
                }
            }
            if (weighted == null) {
                fire(lambda, random.nextDouble() * rate);
            } else {
                fire(weighted, random.nextDouble() * rate);
            }
        }
        return End.COVERED;
    }

    private void fire(WeightedEvents possible, double draw) {
        int node = possible.draw(draw, random);
        if (node < 0) {
            return;
        }
        if (states[node] != INFECTED) {
            infect(node);
        } else if (!permanent || node != source) {
            states[node] = RECOVERED;
            possible.flip(node);
            infected--;
        }
    }

    private void fire(double lambda, double draw) {
        double rest = draw;
        for (int group = 0; group < count.length; group++) {
            double each = 1 + lambda * stubs[group];
            if (rest < each * count[group]) {
                int index = Math.min((int) (rest / each), count[group] - 1);
                int node = members[start[group] + index];
                rest -= index * each;
                if (rest >= 1) {
                    attempt(node, (int) ((rest - 1) / lambda));
                } else if (!permanent || node != source) {
                    states[node] = RECOVERED;
                    members[start[group] + index] = members[start[group] + --count[group]];
                    attemptStubs -= stubs[group];
                    infected--;
                }
                return;
            }
            rest -= each * count[group];
        }
    }

    private void attempt(int node, int offset) {
        if (offset < graph.degree(node)) {
            int target = graph.head(graph.firstArc(node) + offset);
            if (states[target] != INFECTED) {
                infect(target);
            }
        }
    }

    private void infect(int node) {
        if (states[node] == UNREACHED) {
            reachedNodes[reached] = node;
            reachedTimes[reached++] = time;
        }
        states[node] = INFECTED;
        infected++;
        if (weighted != null) {
            weighted.flip(node);
            return;
        }
        int group = groupOfLength[bitLength(node)];
        members[start[group] + count[group]++] = node;
        attemptStubs += stubs[group];
    }

    /** The simulated time at which the last run stopped. */
    public double time() {
        return time;
    }

    public long events() {
        return events;
    }

    /** How many nodes the last run infected at least once, including the source. */
    public int reached() {
        return reached;
    }

    /** The node at this position, counted from 0, in the order in which the last run first infected them. */
    public int reachedNode(int place) {
        return reachedNodes[place];
    }

    public double reachedTime(int place) {
        return reachedTimes[place];
    }
}
