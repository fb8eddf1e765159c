package org.sisnet.simulation.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * The phantom-event algorithm (St-Onge et al. 2018, Appendix B). An infected node tries to transmit along each of its
 * stubs at rate λ. An attempt on a neighbour that is already infected does nothing, and is called a <em>phantom</em>.
 *
 * <p>To pick a stub in constant time, infected nodes are kept in groups whose degrees differ by less than a factor of
 * two. Each node is treated as if it had the largest degree of its group, and an attempt along a stub that it lacks is
 * a phantom too. Over half of the picks then find a real stub, however large the hubs are.
 *
 * <p>On a static graph with many infected nodes, the events are drawn in advance by a {@link Lookahead}.
 */
final class PhantomEngine extends EventEngine {
    private final double lambda;
    private final double perLambda;
    private final boolean annealed;
    private @Nullable StubMatching wiring;

    /**
     * Each node's group. It could be calculated from the degree, but every infection needs it, and one byte per node is
     * more likely to be in the cache.
     */
    private final byte[] groupOf;

    private final int[] start;
    private final int[] count;
    private final int[] stubs;
    private final double[] perStubs;
    private final int[] members;
    private final boolean looksAhead;
    private final Lookahead ahead;
    private long attemptStubs;

    PhantomEngine(SisProcess process, long seed, double time) {
        super(process, seed, time);
        annealed = process.annealed();
        // An annealed contact picks one of all 2M stubs, and does nothing if it picks the transmitting stub itself. The
        // rate is raised to make up for that.
        double arcs = 2.0 * graph.edges();
        lambda = annealed ? process.lambda() * arcs / (arcs - 1) : process.lambda();
        perLambda = 1 / lambda;
        int[] sizes = new int[Integer.SIZE];
        int[] largest = new int[Integer.SIZE];
        int groups = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            int length = bitLength(graph.degree(node));
            groups += sizes[length]++ == 0 ? 1 : 0;
            largest[length] = Math.max(largest[length], graph.degree(node));
        }
        start = new int[groups + 1];
        count = new int[groups];
        stubs = new int[groups];
        perStubs = new double[groups];
        members = new int[graph.nodes()];
        byte[] groupOfLength = new byte[Integer.SIZE];
        for (int length = 0, group = 0; group < groups; length++) {
            if (sizes[length] > 0) {
                groupOfLength[length] = (byte) group;
                stubs[group] = largest[length];
                perStubs[group] = 1.0 / largest[length];
                start[group + 1] = start[group] + sizes[length];
                group++;
            }
        }
        groupOf = new byte[graph.nodes()];
        for (int node = 0; node < graph.nodes(); node++) {
            groupOf[node] = groupOfLength[bitLength(graph.degree(node))];
        }
        looksAhead = !annealed && swapRate == 0 && graph.edges() > 0;
        ahead = new Lookahead(graph, lambda, start, stubs, members);
    }

    private static int bitLength(int degree) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(degree);
    }

    @Override
    double rate() {
        return ahead.hasEvents() ? ahead.rate() : infected() + lambda * attemptStubs;
    }

    @Override
    void fire(double draw) {
        if (ahead.hasEvents()) {
            fireDrawnEarly();
        } else {
            fireDrawnNow(draw);
        }
        if (looksAhead && !ahead.hasEvents() && infected() >= Lookahead.FEWEST_INFECTED) {
            ahead.draw(count, infected(), random);
        }
    }

    private void fireDrawnEarly() {
        ahead.next();
        int group = ahead.group();
        int index = ahead.index();
        if (index >= count[group]) {
            return;
        }
        if (ahead.offset() < 0) {
            recover(group, index);
        } else {
            attempt(members[start[group] + index], ahead.offset());
        }
    }

    private void fireDrawnNow(double draw) {
        // The processor mispredicts this branch half the time. It comes before any other arithmetic, so that the wrong
        // guess is found out early.
        if (draw < infected()) {
            int index = (int) draw;
            int group = 0;
            while (index >= count[group]) {
                index -= count[group++];
            }
            recover(group, index);
            return;
        }
        long stub = (long) ((draw - infected()) * perLambda);
        for (int group = 0; group < count.length; group++) {
            long all = (long) stubs[group] * count[group];
            if (stub < all) {
                int index = (int) ((stub + 0.5) * perStubs[group]);
                attempt(members[start[group] + index], (int) (stub - (long) index * stubs[group]));
                return;
            }
            stub -= all;
        }
    }

    private void attempt(int node, int offset) {
        if (offset < graph.degree(node)) {
            int stub = annealed ? random.nextInt(2 * graph.edges()) : graph.firstArc(node) + offset;
            int target = wiring == null ? graph.head(stub) : wiring.head(stub);
            if (!isInfected(target)) {
                infect(target);
            }
        }
    }

    private void infect(int node) {
        int group = count.length == 1 ? 0 : groupOf[node];
        members[start[group] + count[group]++] = node;
        attemptStubs += stubs[group];
        mark(node, 1);
        ahead.dropIfOutgrown(group, count[group]);
    }

    private void recover(int group, int index) {
        mark(members[start[group] + index], -1);
        members[start[group] + index] = members[start[group] + --count[group]];
        attemptStubs -= stubs[group];
    }

    @Override
    void rewire() {
        if (wiring != null) {
            int stub = wiring.randomStub(random);
            wiring.swap(stub, wiring.randomStubBeside(stub, random));
        }
    }

    @Override
    public void load(SavedEpidemic state) {
        ahead.drop();
        for (int group = 0; group < count.length; group++) {
            while (count[group] > 0) {
                recover(group, 0);
            }
        }
        if (wiring != null && state.ends() != null) {
            wiring.load(state.ends());
        } else if (wiring == null && swapRate > 0) {
            wiring = new StubMatching(graph, state.endsIn(graph));
        }
        for (int node : state.infected()) {
            infect(node);
        }
        redraw();
    }

    @Override
    public SavedEpidemic save() {
        int[] infected = new int[infected()];
        for (int group = 0, next = 0; group < count.length; next += count[group++]) {
            System.arraycopy(members, start[group], infected, next, count[group]);
        }
        return new SavedEpidemic(infected, wiring == null ? null : wiring.ends());
    }
}
