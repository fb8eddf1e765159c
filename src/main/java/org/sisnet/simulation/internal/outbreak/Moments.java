package org.sisnet.simulation.internal.outbreak;

import java.util.List;
import org.sisnet.simulation.internal.statistics.Average;

/**
 * The values of one variable in a block of runs.
 *
 * @param count how many values there are
 * @param sum their sum
 * @param squares the sum of their squares
 */
public record Moments(double count, double sum, double squares) {
    /** A variable that is 1 in the runs in which something happened, and 0 in the others. */
    public static Moments ofEvent(double happened, double runs) {
        return new Moments(runs, happened, happened);
    }

    private static Moments total(List<Moments> blocks) {
        return blocks.stream()
                .reduce(
                        new Moments(0, 0, 0),
                        (a, b) -> new Moments(a.count + b.count, a.sum + b.sum, a.squares + b.squares));
    }

    /**
     * The mean over all blocks, with its standard error.
     *
     * @param widening 0 if all runs are independent. If each block has its own graph, the factor from Student's t
     *     distribution for their number. The error is then at least that which the scatter between the blocks gives
     */
    public static Average mean(List<Moments> blocks, double widening) {
        Moments all = total(blocks);
        if (all.count == 0) {
            return Average.NONE;
        }
        double mean = all.sum / all.count;
        double variance = Math.max(0, all.squares - all.sum * mean) / (all.count - 1);
        double error = all.count > 1 ? Math.sqrt(variance / all.count) : Double.NaN;
        return new Average(mean, Math.max(error, widening * scatter(blocks, all)), all.count);
    }

    /**
     * The same for the chance of an event. Its error is that of Agresti and Coull (1998), who add two runs with the event
     * and two without. It is therefore not 0 for an event that happened in no run, or in all.
     */
    public static Average chance(List<Moments> blocks, double widening) {
        Moments all = total(blocks);
        double adjusted = (all.sum + 2) / (all.count + 4);
        double error = Math.sqrt(adjusted * (1 - adjusted) / (all.count + 4));
        return new Average(all.sum / all.count, Math.max(error, widening * scatter(blocks, all)), all.count);
    }

    /** The error of a ratio of two sums, from the differences between the blocks. */
    private static double scatter(List<Moments> blocks, Moments all) {
        double squares = 0;
        for (Moments block : blocks) {
            double residual = block.sum - all.sum / all.count * block.count;
            squares += residual * residual;
        }
        return blocks.size() > 1 ? Math.sqrt(squares * blocks.size() / (blocks.size() - 1)) / all.count : 0;
    }
}
