package org.sisnet.study.method.simulated;

import static org.sisnet.study.request.Option.BURN_IN;
import static org.sisnet.study.request.Option.DURATION;
import static org.sisnet.study.request.Option.LAMBDA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sisnet.InputException;
import org.sisnet.simulation.Algorithm;
import org.sisnet.simulation.Model;
import org.sisnet.simulation.Realisation;
import org.sisnet.simulation.Seeding;
import org.sisnet.simulation.internal.contagion.WatchedRun;
import org.sisnet.study.method.Job;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Point;

/**
 * The limit on the events of all the runs at one point. It counts events and not seconds, so every machine refuses the
 * same runs. A quasi-stationary run never ends early, so it is checked before it starts. Any other run is checked as it
 * goes, by a {@link WorkGuard}.
 *
 * @param runs how many runs there are
 * @param horizon the time at which a run ends at the latest; infinite if a budget of events ends it
 * @param timeFlag the option that sets most of that time; empty if none was given
 * @param swapRate the number of edge swaps in a unit of time, where that does not depend on the epidemic
 */
public record WorkLimit(int runs, double horizon, String timeFlag, double swapRate) {
    /** This many events take about a month on one core. */
    static final double MAX_EVENTS = 1e14;

    /** In a stationary state, each infected node accounts for one recovery and one infection in a unit of time. */
    private static final double EVENTS_PER_INFECTED = 2;

    /** A run that chooses its own duration lasts at least this long. */
    static final double LEAST_TIME = 100;

    /** A search for the peak of χ takes at least so many runs. */
    private static final int RUNS_PER_SEARCH = 25;

    /**
     * A run with more swaps than this in a unit of time is checked before it starts, because watching it would take too
     * long.
     */
    private static final double MAX_WATCHED_SWAP_RATE = 1e7;

    private static final double LONGEST_PILOT = 1024;

    /** The limit for trajectories up to the last of a point's times. */
    public static WorkLimit ofTimes(Point point, int runs) {
        double last = Arrays.stream(point.times()).max().orElse(0);
        WorkLimit limit = new WorkLimit(runs, last, "--t", swapRate(point));
        if (limit.swapRate > MAX_WATCHED_SWAP_RATE) {
            limit.check(limit.swapRate * last, limit.swapRate);
        }
        return limit;
    }

    /**
     * Builds the limit for runs that have a burn-in and a duration. The usual lengths stand in for those that are not
     * given.
     */
    public static WorkLimit ofSchedule(Point point, int runs, double usualBurnIn, double usualDuration) {
        double burnIn = point.has(BURN_IN) ? point.time(BURN_IN) : usualBurnIn;
        double duration = point.has(DURATION) ? point.time(DURATION) : usualDuration;
        String flag =
                burnIn > duration ? point.has(BURN_IN) ? "--burn-in" : "" : point.has(DURATION) ? "--duration" : "";
        return new WorkLimit(runs, burnIn + duration, flag, swapRate(point));
    }

    /**
     * Builds the limit for runs of a general model. Their times are in any unit, so {@link WatchedRun} rescales them to
     * a fixed horizon.
     */
    static WorkLimit ofModel(int runs, double horizon, String timeFlag, double swapRate) {
        if (Double.isInfinite(horizon)) {
            return new WorkLimit(runs, horizon, timeFlag, 0);
        }
        WorkLimit limit =
                new WorkLimit(runs, WatchedRun.HORIZON, swapRate > 0 ? timeFlag + " or --omega" : timeFlag, 0);
        if (swapRate > MAX_WATCHED_SWAP_RATE) {
            limit.check(swapRate * horizon, swapRate);
        }
        return limit;
    }

    private static double swapRate(Point point) {
        boolean swaps = !point.request().question().isAdaptive()
                && Double.isFinite(point.rates().omega());
        return swaps ? point.rates().omega() * GraphSource.of(point).edges() / 2 : 0;
    }

    /** Refuses quasi-stationary runs that would pass the limit: at the point's λ, or else in a search over λ. */
    static void checkQuasiStationary(Point point) {
        WorkLimit limit = ofSchedule(point, Runs.count(point, 1), 0, LEAST_TIME);
        GraphSource source = GraphSource.of(point);
        if (point.has(LAMBDA)) {
            limit.checkSteady(1, 1);
            limit.checkSteady(limit.pilot(point, source), 1);
        } else {
            // At a threshold, of the order of √N nodes are infected.
            limit.checkSteady(Math.sqrt(source.nodes()), RUNS_PER_SEARCH);
        }
    }

    private double rate(double infected) {
        return EVENTS_PER_INFECTED * infected + swapRate;
    }

    private void checkSteady(double infected, int repeats) {
        check(repeats * rate(infected) * horizon, rate(infected));
    }

    /**
     * Estimates the stationary number of infected nodes by a short trial run that starts with all infected. It stops
     * once their number stops falling, or is too small to pass the limit.
     */
    private double pilot(Point point, GraphSource source) {
        double infected = source.nodes();
        if (!isPassedBy(rate(infected) * horizon)) {
            return infected;
        }
        // Fast rewiring is costly to simulate, so the trial uses the annealed network, whose prevalence is close.
        double omega = point.rates().omega() > 1
                ? Double.POSITIVE_INFINITY
                : point.rates().omega();
        Model model = new Model(source.graph(0), point.rates().lambda(), omega, Algorithm.AUTO);
        Realisation run = new Realisation(model, Seeding.random(1), Runs.seed(point, 0));
        for (double time = 1; time <= LONGEST_PILOT && isPassedBy(rate(infected) * horizon); time *= 2) {
            double before = infected;
            infected = run.at(time).rho().value() * source.nodes();
            if (infected >= WorkGuard.LEAST_STEADY_RATIO * before) {
                break;
            }
        }
        return infected;
    }

    boolean isPassedBy(double eventsOfRun) {
        return runs * eventsOfRun > MAX_EVENTS;
    }

    /**
     * Refuses the runs if their events together pass the limit. The rate of events serves only to choose the advice.
     */
    void check(double eventsOfRun, double rate) {
        if (!isPassedBy(eventsOfRun)) {
            return;
        }
        List<String> cures = new ArrayList<>();
        if (swapRate > rate / 2) {
            cures.add("--omega (most events are swaps; --omega inf is the limit of fast rewiring)");
        }
        if (!timeFlag.isEmpty()) {
            cures.add(timeFlag);
        }
        if (runs > 1 && eventsOfRun <= MAX_EVENTS) {
            cures.add("--runs");
        }
        throw new InputException(String.format(
                Locale.ROOT,
                "the simulation would take about %.0e events%s, and the limit is %.0e; lower %s",
                Math.min(runs * eventsOfRun, Double.MAX_VALUE),
                runs > 1 ? " in " + runs + " runs" : "",
                MAX_EVENTS,
                String.join(" or ", cures)));
    }

    /** Returns the same job with a {@link WorkGuard} watching its runs. */
    public Job guard(Job job, WorkGuard.Ending ending) {
        return new Job(
                job.rows(),
                job.bytes(),
                job.parts(),
                part -> new WorkGuard(this, ending).watch(() -> job.work().apply(part)),
                job.join());
    }
}
