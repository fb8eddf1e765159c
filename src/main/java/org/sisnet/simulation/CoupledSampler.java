package org.sisnet.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.engine.SisProcess;
import org.sisnet.simulation.internal.sampling.CoupledRecording;
import org.sisnet.simulation.internal.sampling.RecordAnalysis;
import org.sisnet.simulation.internal.sampling.RunLength;

/**
 * Decides how long a coupled run is sampled at each of its infection rates, which are called levels. It follows the
 * rules that {@link RunLength} has for a single run. A level's result is taken as soon as that level's record is good
 * enough, even if the run continues for others, so that no result depends on which other levels share the run.
 */
final class CoupledSampler {
    private final SisProcess ceiling;
    private final double[] lambdas;
    private final Schedule schedule;
    private final long seed;
    private final double maxWork;
    private final WorkMeter meter = WorkMeter.current();
    private final List<Optional<PoolableSampling>> results;

    private interface Ending {
        void accept(int level, RecordAnalysis analysis, double time);
    }

    CoupledSampler(SisProcess ceiling, double[] lambdas, Schedule schedule, long seed) {
        this.ceiling = ceiling;
        this.lambdas = lambdas;
        this.schedule = schedule;
        this.seed = seed;
        maxWork = QuasiStationary.maxWork(ceiling.graph());
        results = new ArrayList<>(Collections.nCopies(lambdas.length, Optional.empty()));
    }

    List<Optional<PoolableSampling>> sample() {
        if (QuasiStationary.isRewiredSlowly(ceiling, schedule)) {
            return results;
        }
        if (schedule.duration().isEmpty()) {
            doubleUntil(QuasiStationary::isPrecise, maxWork, (level, analysis, time) -> keep(level, analysis));
        } else if (schedule.burnIn().isPresent()) {
            sampleFrom(schedule.burnIn().getAsDouble(), allLevels());
        } else {
            Map<Double, List<Integer>> byStart = new TreeMap<>();
            doubleUntil(
                    analysis -> true,
                    maxWork / 2,
                    (level, analysis, time) -> byStart.computeIfAbsent(time, _ -> new ArrayList<>())
                            .add(level));
            byStart.forEach(this::sampleFrom);
        }
        return results;
    }

    private List<Integer> allLevels() {
        return IntStream.range(0, lambdas.length).boxed().toList();
    }

    /**
     * Doubles the length of a record again and again. A level is passed to {@code ending} once it has ample samples and
     * meets the goal, or once another doubling would exceed the limit on the work. A level that needs the
     * quasi-stationary sampler is dropped.
     */
    private void doubleUntil(Predicate<RecordAnalysis> goal, double limit, Ending ending) {
        double workRate = CoupledRecording.workRate(ceiling);
        boolean trial = schedule.duration().isPresent();
        CoupledRecording recording = new CoupledRecording(
                ceiling,
                lambdas,
                seed,
                schedule.burnIn().orElse(RunLength.FIRST_BURN_IN),
                RunLength.FIRST_DURATION,
                time -> meter.report(trial ? 0 : time * workRate / limit));
        List<Integer> open = allLevels();
        while (true) {
            boolean spent = recording.work() + recording.workToExtend() > limit;
            boolean cheap = recording.work() < maxWork / RunLength.CHEAP_RUN_DIVISOR;
            List<Integer> unfinished = new ArrayList<>();
            for (int level : open) {
                if (recording.isUsable(level)) {
                    RecordAnalysis analysis = analyse(recording, level);
                    if (spent || (!cheap && analysis.hasAmpleSamples() && goal.test(analysis))) {
                        ending.accept(level, analysis, recording.end());
                    } else {
                        unfinished.add(level);
                    }
                }
            }
            if (unfinished.isEmpty()) {
                return;
            }
            open = unfinished;
            recording.extend(schedule.burnIn().isEmpty());
        }
    }

    /**
     * Records from a start time for the duration that the user gave. The record begins short and is doubled up to that
     * duration, so that the run can stop early if every level turns out to need the quasi-stationary sampler.
     */
    private void sampleFrom(double start, List<Integer> levels) {
        double duration = schedule.duration().orElseThrow();
        double first = duration;
        while (first >= 2 * CoupledRecording.BATCHES) {
            first /= 2;
        }
        CoupledRecording recording = new CoupledRecording(
                ceiling, lambdas, seed, start, first, time -> meter.report(time / (start + duration)));
        List<Integer> open = levels.stream().filter(recording::isUsable).toList();
        for (double length = first; length < duration && !open.isEmpty(); length *= 2) {
            recording.extend(false);
            open = open.stream().filter(recording::isUsable).toList();
        }
        open.forEach(level -> keep(level, analyse(recording, level)));
    }

    private RecordAnalysis analyse(CoupledRecording recording, int level) {
        SisProcess process = new SisProcess(ceiling.graph(), lambdas[level], ceiling.omega());
        return new RecordAnalysis(recording.level(level), process, null, false);
    }

    private void keep(int level, RecordAnalysis analysis) {
        results.set(level, Optional.of(NodeSampling.of(analysis, schedule).run()));
    }
}
