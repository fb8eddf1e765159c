package org.sisnet.simulation.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.sisnet.numerics.Seeds;

/**
 * Counts the events of a Poisson process up to a given time, without drawing the time of each event.
 *
 * <p>Events come in blocks of B. A block lasts a gamma-distributed time and ends with its last event, and the other B −
 * 1 events fall uniformly within it. The count at any time then depends only on the seed. Drawing a Poisson number for
 * each interval would be simpler, but the count would depend on which earlier times were asked about.
 */
final class PoissonClock {
    private static final int LARGEST_BLOCK = 1024;

    private final int blockSize;
    private final UniformRandomProvider random;
    private final ContinuousSampler durations;
    private long passed;
    private double blockStart;
    private double blockEnd;
    private long blockSeed;

    PoissonClock(double rate, double start, long seed) {
        // One count per unit of time takes about rate/B gamma draws and B uniform draws, so a B of the order of √rate
        // is cheapest.
        blockSize = (int) Math.max(2, Math.min(LARGEST_BLOCK, Math.sqrt(4 * rate)));
        random = Seeds.generator(seed);
        durations = AhrensDieterMarsagliaTsangGammaSampler.of(random, blockSize, 1 / rate);
        blockEnd = start;
        nextBlock();
    }

    private void nextBlock() {
        blockStart = blockEnd;
        blockEnd += durations.sample();
        blockSeed = random.nextLong();
    }

    /**
     * The number of events from the start up to a time, which must not be earlier than the time of the previous call.
     */
    long eventsBy(double time) {
        while (blockEnd <= time) {
            passed += blockSize;
            nextBlock();
        }
        long limit = (long) ((time - blockStart) / (blockEnd - blockStart) * 0x1p62);
        SplitMix64 times = new SplitMix64(blockSeed);
        long events = passed;
        for (int i = 1; i < blockSize; i++) {
            events += ((times.next() >>> 2) - limit) >>> 63;
        }
        return events;
    }
}
