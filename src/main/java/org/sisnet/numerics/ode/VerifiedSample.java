package org.sisnet.numerics.ode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;

/**
 * The observations at one time. They are either verified to the tolerance, or come with the reason why they are not.
 */
public final class VerifiedSample {
    private final double time;
    private final double tolerance;
    private final List<Observation> observations = new ArrayList<>();
    private final BitSet verified = new BitSet();
    private boolean converged;
    private int lastPass = -1;
    private double residual = Double.POSITIVE_INFINITY;
    private String failure = "";

    VerifiedSample(double time, double tolerance) {
        this.time = time;
        this.tolerance = tolerance;
    }

    /** Whether every observation met the tolerance. */
    public boolean converged() {
        return converged;
    }

    /**
     * The values of an observation.
     *
     * @throws ConvergenceException if any observation at this time missed the tolerance
     */
    public double[] values(int observation) {
        if (!converged()) {
            throw new ConvergenceException(String.format(
                    Locale.ROOT,
                    "the solution at t = %s missed the tolerance %s (residual %.2g)%s",
                    time,
                    tolerance,
                    residual,
                    failure));
        }
        return observations.get(observation).values();
    }

    /** Whether a converged sample of another system has the same observations, to the tolerance. */
    public boolean agreesWith(VerifiedSample other) {
        return IntStream.range(0, observations.size())
                .allMatch(i -> observations.get(i).distance(other.observations.get(i)) <= tolerance);
    }

    /** Marks the values as unverified, for a reason that the caller found. */
    public void reject(String reason) {
        verified.clear();
        converged = false;
        recordFailure(reason);
    }

    double time() {
        return time;
    }

    /**
     * Takes the observations of a new pass. Those that agree with the previous pass are verified, and never change
     * again.
     */
    void offer(int pass, List<Observation> finer) {
        if (observations.isEmpty()) {
            observations.addAll(finer);
        } else {
            residual = 0;
            for (int i = verified.nextClearBit(0); i < observations.size(); i = verified.nextClearBit(i + 1)) {
                double distance = finer.get(i).distance(observations.set(i, finer.get(i)));
                residual = Math.max(residual, distance);
                verified.set(i, distance <= tolerance && (i == 0 || verified.get(0)));
            }
        }
        converged = !observations.isEmpty() && verified.cardinality() == observations.size();
        lastPass = pass;
        failure = "";
    }

    boolean reachedBy(int pass) {
        return lastPass == pass;
    }

    void recordFailure(String reason) {
        failure = ": " + reason;
    }
}
