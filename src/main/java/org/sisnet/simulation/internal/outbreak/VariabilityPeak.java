package org.sisnet.simulation.internal.outbreak;

import java.util.function.DoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.ConvergenceException;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.peak.PeakFinder;
import org.sisnet.simulation.internal.peak.WeightScale;
import org.sisnet.simulation.internal.statistics.Average;

/**
 * Estimates the threshold of a model that ends as the λ at which the sizes s of outbreaks from one random node vary most.
 * The measure is the <em>variability</em> Δ = √(⟨s²⟩ − ⟨s⟩²)/⟨s⟩ of Shu et al. (2015). Far below the threshold all
 * outbreaks are tiny, and far above it most are large and alike.
 */
public final class VariabilityPeak {
    /** The scan starts where the source infects another node in fewer than this share of the runs. */
    private static final double RARELY_SPREADS = 0.1;

    /** The scan looks for its start, and then for a peak, within this factor of 1 over the largest strength. */
    private static final double RANGE = 1e9;

    private static final int TRIAL_RUNS = 200;

    /** The scan expects no new peak at higher λ once more than this share of the outbreaks is large. */
    private static final double OFTEN_LARGE = 0.1;

    /** The scan ends where the source infects another node in nearly every run in which it can. */
    private static final double SATURATED = 1e4;

    /** The runs at one λ of the fit are this many times N^(1/3), since one in about N^(1/3) is large at the threshold. */
    private static final int RUNS_PER_RARITY = 600;

    /** The stages before the fit make this share of its runs. */
    private static final double SEARCH_SHARE = 0.25;

    /** The runs at one λ end early once they have infected this many nodes for each run that was planned, times N^(1/3). */
    private static final int WORK_PER_RUN = 4;

    private static final int LEAST_RUNS = 100;

    private final DoubleFunction<OutbreakModel> models;
    private final Graph graph;
    private final double omega;
    private final double rarity;

    /** @param models the model at each λ */
    public VariabilityPeak(DoubleFunction<OutbreakModel> models, Graph graph, double omega) {
        this.models = models;
        this.graph = graph;
        this.omega = omega;
        rarity = Math.max(10, StrictMath.cbrt(graph.nodes()));
    }

    /**
     * Finds the peak. The range of λ to search is chosen from trial runs, without any theory.
     *
     * @throws ConvergenceException if the variability has no significant peak
     */
    public PeakFinder.Maxima find(long seed) {
        double from = firstLambda(Seeds.derive(seed, 0));
        double to = from * SATURATED * WeightScale.largestStrength(graph) / WeightScale.lightWeight(graph);
        return PeakFinder.find("the variability of the sizes", this::evaluate, from, to, Seeds.derive(seed, 1));
    }

    /** The rates of a model may have any unit, so λ is doubled from a tiny value until outbreaks begin to spread. */
    private double firstLambda(long seed) {
        double unit = 1 / WeightScale.largestStrength(graph);
        UniformRandomProvider sources = Seeds.generator(seed);
        for (double lambda = unit / RANGE; lambda < unit * RANGE; lambda *= 4) {
            OutbreakEngine engine = OutbreakEngine.of(models.apply(lambda), graph, omega, sources.nextLong());
            int spread = 0;
            for (int run = 0; run < TRIAL_RUNS && spread <= RARELY_SPREADS * TRIAL_RUNS; run++) {
                // A source at the end of a random edge is more often a hub, where spreading begins first.
                spread += engine.size(graph.head(sources.nextInt(2 * graph.edges()))) > 1 ? 1 : 0;
            }
            if (spread > RARELY_SPREADS * TRIAL_RUNS) {
                if (lambda == unit / RANGE) {
                    break;
                }
                return lambda / 8;
            }
        }
        throw new ConvergenceException(
                "no lambda was found below which outbreaks are rare and above which they spread");
    }

    private PeakFinder.Evaluation evaluate(double lambda, PeakFinder.Stage stage, long seed) {
        UniformRandomProvider sources = Seeds.generator(seed);
        OutbreakEngine engine = OutbreakEngine.of(models.apply(lambda), graph, omega, sources.nextLong());
        double planned = RUNS_PER_RARITY * rarity * (stage == PeakFinder.Stage.FIT ? 1 : SEARCH_SHARE);
        double work = planned * WORK_PER_RUN * rarity;
        int cut = SizeSums.usualCut(graph.nodes());
        double[] powers = new double[5];
        double large = 0;
        while (powers[0] < planned && (powers[1] < work || large < LEAST_RUNS)) {
            double size = engine.size(sources.nextInt(graph.nodes()));
            double power = 1;
            for (int exponent = 0; exponent < powers.length; exponent++) {
                powers[exponent] += power;
                power *= size;
            }
            large += size >= cut ? 1 : 0;
            WorkMeter.current().report(powers[0] / planned);
        }
        return new PeakFinder.Evaluation(variability(powers), true, large > OFTEN_LARGE * powers[0]);
    }

    /** Δ from the sums of the powers 0 to 4 of the sizes. Its error is propagated from those of ⟨s⟩ and ⟨s²⟩. */
    private static Average variability(double[] powers) {
        double runs = powers[0];
        double m1 = powers[1] / runs;
        double m2 = powers[2] / runs;
        double ratio = m2 / (m1 * m1);
        double relativeVariance = powers[4] / runs / (m2 * m2) - 4 * powers[3] / runs / (m1 * m2) + 4 * ratio - 1;
        double value = Math.sqrt(ratio - 1);
        return Average.of(value, ratio * Math.sqrt(Math.max(0, relativeVariance) / runs) / (2 * value));
    }
}
