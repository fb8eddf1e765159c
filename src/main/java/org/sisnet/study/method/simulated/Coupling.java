package org.sisnet.study.method.simulated;

import static org.sisnet.study.request.Option.LAMBDA;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sisnet.InputException;
import org.sisnet.numerics.Cache;
import org.sisnet.numerics.Seeds;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.CoupledRun;
import org.sisnet.simulation.Measurement;
import org.sisnet.simulation.PoolableSampling;
import org.sisnet.simulation.Seeding;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Question;
import org.sisnet.study.request.Request;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * Gives a point its results from the runs of {@code --algorithm coupled}, which simulate many infection rates at once.
 *
 * <p>Points share a run if they differ only in λ and have the same {@link CoupledRun#ceiling}, the rate at which the
 * run draws contacts. The first point to need a run makes it, and the others read it from a cache. A point's result
 * does not depend on which other points share its run, so each shard can compute its own.
 */
public final class Coupling {
    static final String NAME = "coupled";

    private static final List<Option> UNSUPPORTED =
            List.of(Option.WEIGHTS, Option.BY_DEGREE, Option.BY_STATE, Option.BY_NODE);

    // Coupling is suggested if at least this many points could share a run, at this prevalence or more, on a graph of
    // at least this size.
    private static final int MANY_POINTS = 8;
    private static final double HIGH_PREVALENCE = 0.1;
    private static final int MANY_NODES = 10_000;

    /** The approximate memory for one rate's results, in a stationary run and at each time of a trajectory. */
    private static final long BYTES_PER_RECORD = 64_000;

    private static final long BYTES_PER_TIME = 600;

    /** The results of finished runs, which are kept for as long as memory allows. */
    private static final class Results {
        final Cache<Object, List<?>> cache = new Cache<>(Integer.MAX_VALUE);
    }

    private final Point point;
    private final GraphSource source;
    private final double[] grid;

    // The rates from grid[from] up to but excluding grid[to] share the point's runs. Its own rate is grid[place].
    private final int from;
    private final int to;
    private final int place;

    private final Results results;

    private Coupling(Point point) {
        this.point = point;
        source = GraphSource.of(point);
        double mu = point.given(Option.MU);
        grid = point.shared(
                List.of("coupled rates", mu),
                double[].class,
                () -> Arrays.stream(point.request().grid(LAMBDA).values())
                        .map(lambda -> LAMBDA.quantity().unit().toSolver(lambda, mu))
                        .sorted()
                        .distinct()
                        .toArray());
        place = Arrays.binarySearch(grid, point.rates().lambda());
        double ceiling = CoupledRun.ceiling(grid[place]);
        int first = ceiling == 0 ? 0 : countUpTo(ceiling / 2);
        from = place - (place - first) % CoupledRun.MOST_RATES;
        to = Math.min(from + CoupledRun.MOST_RATES, countUpTo(ceiling));
        results = point.shared("coupled runs", Results.class, Results::new);
    }

    private int countUpTo(double lambda) {
        int found = Arrays.binarySearch(grid, lambda);
        return found >= 0 ? found + 1 : ~found;
    }

    static boolean isAsked(Request request) {
        return request.text(Option.ALGORITHM).filter(NAME::equals).isPresent();
    }

    /** Returns the point's coupling if that algorithm is asked for, and refuses options that it cannot handle. */
    static Optional<Coupling> of(Point point) {
        if (!isAsked(point.request())) {
            return Optional.empty();
        }
        for (Option option : UNSUPPORTED) {
            if (point.request().has(option)) {
                throw new InputException(
                        "--algorithm coupled does not take " + option.flag() + "; leave out --algorithm");
            }
        }
        return Optional.of(new Coupling(point));
    }

    /**
     * Returns a note that suggests coupling, if a point's rows show that it and the points at higher λ would be much
     * faster so.
     */
    public static Optional<String> advice(Point point, Table rows) {
        Request request = point.request();
        String rho = Quantity.RHO.column();
        boolean gains = (request.question() == Question.STATIONARY || request.question() == Question.EVOLVE)
                && point.has(LAMBDA)
                && !request.has(Option.ALGORITHM)
                && request.grid(LAMBDA).values().length >= MANY_POINTS
                && !request.has(Option.PEAK)
                && UNSUPPORTED.stream().noneMatch(request::has)
                && (request.question() == Question.EVOLVE
                        || point.rates().omega() == 0
                        || point.rates().omega() >= 1)
                && rows.size() > 0
                && rows.has(rho)
                && rows.number(rows.size() - 1, rho) >= HIGH_PREVALENCE
                && new Coupling(point).isWorthCoupling();
        return gains
                ? Optional.of("--algorithm coupled would simulate these values of lambda together, and several times"
                        + " faster; their errors are then correlated")
                : Optional.empty();
    }

    private boolean isWorthCoupling() {
        return to - place >= MANY_POINTS && source.nodes() >= MANY_NODES;
    }

    /**
     * Refuses runs that would pass the limit on events. Every contact counts, because it is drawn whether or not it
     * infects.
     */
    void check(int runs, double time) {
        double events = runs * time * CoupledRun.ceiling(grid[place]) * (double) source.edges();
        if (events > WorkLimit.MAX_EVENTS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "--algorithm coupled would draw about %.0e contacts, and the limit is %.0e; leave out --algorithm",
                    events,
                    WorkLimit.MAX_EVENTS));
        }
    }

    /** The memory that the other points add to a stationary run. */
    long stationaryBytes() {
        return BYTES_PER_RECORD * (to - from);
    }

    /** The memory that the other points add to a block of trajectories. */
    long trajectoryBytes() {
        return BYTES_PER_TIME * (to - from) * point.times().length;
    }

    /** The point's stationary state in one run; empty if it needs the quasi-stationary sampler. */
    Optional<PoolableSampling> sample(int run) {
        Optional<?> own = (Optional<?>) share(run, () -> run(run).sample(SimulatedState.schedule(point)));
        return own.map(PoolableSampling.class::cast);
    }

    /**
     * Returns the point's mean over the runs from {@code first} up to {@code end}. The function converts one trajectory
     * to estimates.
     */
    Estimates follow(int first, int end, Seeding seeding, Function<List<Measurement>, Estimates> estimates) {
        return (Estimates) share(first, () -> {
            List<Estimates.Mean> means =
                    Stream.generate(Estimates.Mean::new).limit(to - from).toList();
            double[] times = point.times();
            for (int run = first; run < end; run++) {
                CoupledRun coupled = run(run);
                double count = end - first;
                List<List<Measurement>> curves = WorkMeter.current()
                        .stage((run - first) / count, (run + 1 - first) / count, () -> coupled.follow(seeding, times));
                for (int level = 0; level < means.size(); level++) {
                    means.get(level).add(estimates.apply(curves.get(level)));
                }
            }
            return means.stream().map(Estimates.Mean::result).toList();
        });
    }

    private Object share(int run, Supplier<List<?>> maker) {
        Map<Option, Double> rest = new HashMap<>(point.values());
        rest.remove(LAMBDA);
        return results.cache.get(List.of(rest, from, run), maker).get(place - from);
    }

    private CoupledRun run(int run) {
        long seed = Seeds.derive((long) point.given(Option.SEED), 2, run);
        seed = Seeds.derive(seed, Double.doubleToLongBits(CoupledRun.ceiling(grid[place])));
        seed = Seeds.derive(seed, Double.doubleToLongBits(point.rates().omega()));
        return new CoupledRun(
                source.graph(run),
                Arrays.copyOfRange(grid, from, to),
                point.rates().omega(),
                seed);
    }
}
