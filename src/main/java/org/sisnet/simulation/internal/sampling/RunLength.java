package org.sisnet.simulation.internal.sampling;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Decides how long a run lasts. It uses the times that the user gave, and finds any other by doubling the record until
 * it is good enough.
 *
 * @param times the times that the user gave
 * @param leastBurnIn the first automatic burn-in to try
 * @param copies how many independent copies share the given times. Each runs for at least its share. It continues
 *     beyond that until the record has ample samples, but never for longer than the given times themselves
 * @param maxWork the limit on the work at which automatic doubling stops, in estimated nanoseconds
 * @param precise says whether a record of automatic duration has reached the precision that is wanted
 */
public record RunLength(
        GivenTimes times, double leastBurnIn, int copies, double maxWork, Predicate<RecordAnalysis> precise) {
    // An automatic run starts with these times, so that its first quarter is burn-in. Doubling keeps that proportion.
    public static final double FIRST_BURN_IN = 32;
    public static final double FIRST_DURATION = 3 * FIRST_BURN_IN;

    /** A record is not good enough until the run has used {@code maxWork} divided by this. */
    public static final double CHEAP_RUN_DIVISOR = 200;

    /**
     * If the user gave a burn-in no longer than this, every copy runs through all of it. A longer one may be shared among
     * the copies.
     */
    private static final double SHORT_BURN_IN = 1024;

    /**
     * Copies that share given times may pass the limit on the work, as long as all their times together stay within
     * this multiple of the given burn-in plus duration.
     */
    private static final double MOST_TIMES_GIVEN_LENGTH = 16;

    /**
     * Runs and records for as long as is needed. It stops early if the epidemic dies out, or if {@code abandon} is true
     * of the record, which is asked before each doubling.
     */
    public void follow(
            QuasiStationaryRecording recording,
            Function<QuasiStationaryRecording, RecordAnalysis> analyser,
            Predicate<QuasiStationaryRecording> abandon) {
        new Lengthener(this, recording, analyser, abandon).follow();
    }

    /** An estimate of the fraction of the run that is done. It can exceed 1. */
    public double progress(double time, double work) {
        return times.duration().isEmpty() ? work / maxWork : time / Math.max(givenTime() / copies, 4 * leastBurnIn);
    }

    private double givenTime() {
        return times.burnIn().orElse(0) + times.duration().orElse(0);
    }

    private record Lengthener(
            RunLength length,
            QuasiStationaryRecording recording,
            Function<QuasiStationaryRecording, RecordAnalysis> analyser,
            Predicate<QuasiStationaryRecording> abandon) {
        void follow() {
            GivenTimes times = length.times;
            if (times.areBothAutomatic()) {
                sampleToGoal(length.leastBurnIn, true);
                return;
            }
            double given = times.burnIn().orElse(Double.POSITIVE_INFINITY);
            boolean tried = Double.isInfinite(given)
                    || (length.copies > 1 && given > Math.max(SHORT_BURN_IN, 8 * length.leastBurnIn));
            double start = tried ? burnInByTrial(given) : given;
            if (tried && isOver()) {
                return;
            }
            if (times.duration().isEmpty()) {
                sampleToGoal(start, false);
            } else {
                sampleFor(start, times.duration().getAsDouble());
            }
        }

        /**
         * Finds the burn-in by doubling a trial record until it has ample samples, or its share of the work is spent.
         * Returns the time at which the real record can begin, which is the given burn-in if the trial comes close to
         * that.
         */
        private double burnInByTrial(double given) {
            recording.record(length.leastBurnIn, 3 * length.leastBurnIn);
            double share = length.times.burnIn().orElse(0) / length.copies;
            while (!isOver() && (end() < share || (canDouble(length.maxWork / 2) && !isGood(analysis -> true)))) {
                if (2 * end() > given) {
                    return given;
                }
                recording.extend(true);
            }
            return end();
        }

        private void sampleToGoal(double start, boolean moveStart) {
            recording.record(start, 3 * length.leastBurnIn);
            while (!isOver()
                    && recording.work() + recording.workToExtend() <= length.maxWork
                    && !isGood(length.precise)) {
                recording.extend(moveStart);
            }
        }

        private void sampleFor(double start, double duration) {
            double first = duration;
            while (first >= 2 * FIRST_DURATION) {
                first /= 2;
            }
            recording.record(start, first);
            while (recording.duration() < duration
                    && !isOver()
                    && (length.copies * recording.duration() < duration
                            || (canDouble(length.maxWork)
                                    && !analyser.apply(recording).hasAmpleSamples()))) {
                recording.extend(false);
            }
        }

        /**
         * Whether the record has ample samples and meets the goal. A run that has cost very little is never good
         * enough, because it may not yet have visited its rare states, and continuing is cheap.
         */
        private boolean isGood(Predicate<RecordAnalysis> goal) {
            if (recording.work() < length.maxWork / CHEAP_RUN_DIVISOR) {
                return false;
            }
            RecordAnalysis analysis = analyser.apply(recording);
            return analysis.hasAmpleSamples() && goal.test(analysis);
        }

        private boolean canDouble(double limit) {
            return recording.work() + recording.workToExtend() <= limit
                    || (length.copies > 1 && length.copies * 2 * end() <= MOST_TIMES_GIVEN_LENGTH * length.givenTime());
        }

        private boolean isOver() {
            return recording.ended() || abandon.test(recording);
        }

        private double end() {
            return recording.start() + recording.duration();
        }
    }
}
