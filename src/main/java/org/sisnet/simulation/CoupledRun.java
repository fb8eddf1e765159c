package org.sisnet.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.RunWatcher;
import org.sisnet.simulation.internal.engine.CoupledEngine;
import org.sisnet.simulation.internal.engine.SavedEpidemic;
import org.sisnet.simulation.internal.engine.SisProcess;

/**
 * Simulates the SIS process at many infection rates for about the cost of one. The epidemics at all the rates share
 * their random events, so their errors are correlated. Each result still has the exact distribution, and depends only
 * on its own rate and the seed. Immutable.
 */
public final class CoupledRun {
    /**
     * The largest number of infection rates in one run. For more rates, make further runs with the same seed and
     * {@link #ceiling}, which then have the same events.
     */
    public static final int MOST_RATES = CoupledEngine.MOST_LEVELS;

    /** Progress is reported once per unit of time, or more often if a unit of time holds more events than this. */
    private static final double EVENTS_PER_STEP = 1e8;

    private final SisProcess process;
    private final double[] lambdas;
    private final long seed;

    /**
     * A run on a graph without weights.
     *
     * @param lambdas from 1 to {@link #MOST_RATES} ascending rates that have the same {@link #ceiling}
     * @param omega the rewiring rate of an edge; infinite for the annealed network
     */
    public CoupledRun(Graph graph, double[] lambdas, double omega, long seed) {
        if (graph.isWeighted()) {
            throw new InputException("a coupled run needs a graph without weights");
        }
        if (lambdas.length == 0 || lambdas.length > MOST_RATES) {
            throw new InputException("a coupled run takes from 1 to " + MOST_RATES + " lambdas");
        }
        for (int i = 0; i < lambdas.length; i++) {
            Model.checkRates(lambdas[i], omega);
            if (i > 0 && (lambdas[i] < lambdas[i - 1] || ceiling(lambdas[i]) != ceiling(lambdas[0]))) {
                throw new InputException("the lambdas of a coupled run must ascend, and have the same ceiling");
            }
        }
        this.process = new SisProcess(graph, ceiling(lambdas[0]), omega);
        this.lambdas = lambdas.clone();
        this.seed = seed;
    }

    /**
     * The ceiling of an infection rate λ: the smallest power of two that is at least λ, or 0 if λ is 0. Contacts are
     * drawn at this rate, and a fraction λ/ceiling of them take effect at λ.
     */
    public static double ceiling(double lambda) {
        double power = Math.scalb(1.0, Math.getExponent(lambda));
        return lambda == 0 ? 0 : power >= lambda ? power : 2 * power;
    }

    /**
     * The stationary state at each rate, from a start with all nodes infected. An entry is empty if its rate needs
     * {@link QuasiStationary} instead. That happens if the epidemic comes near extinction, if it is still in several
     * components after the burn-in, or if rewiring is slow.
     */
    public List<Optional<PoolableSampling>> sample(Schedule schedule) {
        return List.copyOf(new CoupledSampler(process, lambdas, schedule, seed).sample());
    }

    /**
     * Runs one epidemic at each rate, and measures it at the given times, which may be in any order. The result has a
     * list for each rate, with a measurement for each time.
     */
    public List<List<Measurement>> follow(Seeding seeding, double... times) {
        if (!Arrays.stream(times).allMatch(time -> time >= 0 && Double.isFinite(time))) {
            throw new InputException("times must be finite, and 0 or more");
        }
        Graph graph = process.graph();
        int[] infected = seeding.draw(graph.nodes(), Seeds.generator(Seeds.derive(seed, 0)));
        CoupledEngine engine =
                new CoupledEngine(process, lambdas, new SavedEpidemic(infected, null), Seeds.derive(seed, 1));
        RunWatcher watcher = RunWatcher.current();
        watcher.begin();
        double rate = CoupledEngine.rate(process);
        int top = lambdas.length - 1;
        double[] ascending = times.clone();
        Arrays.sort(ascending);
        Measurement[][] seen = new Measurement[lambdas.length][times.length];
        double time = 0;
        for (int i = 0; i < ascending.length; i++) {
            while (time < ascending[i] && engine.infected(top) > 0) {
                time = Math.min(ascending[i], Math.max(Math.nextUp(time), time + Math.min(1, EVENTS_PER_STEP / rate)));
                engine.advance(time);
                watcher.see(time, engine.infected(top), rate * time);
            }
            for (int level = 0; level <= top; level++) {
                seen[level][i] = new Measurement(
                        Estimate.ratio(engine.infected(level), graph.nodes()),
                        Estimate.ratio((double) engine.infectedStubs(level), 2.0 * graph.edges()),
                        List.of());
            }
        }
        List<List<Measurement>> curves = new ArrayList<>();
        for (Measurement[] curve : seen) {
            curves.add(Arrays.stream(times)
                    .mapToObj(asked -> curve[Arrays.binarySearch(ascending, asked)])
                    .toList());
        }
        return List.copyOf(curves);
    }
}
