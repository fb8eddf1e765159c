package org.sisnet.simulation.internal.survival;

import org.jspecify.annotations.Nullable;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.engine.EngineKind;
import org.sisnet.simulation.internal.engine.EpidemicRun;
import org.sisnet.simulation.internal.engine.SavedEpidemic;
import org.sisnet.simulation.internal.engine.SisProcess;

/**
 * One run of the epidemic, presented as a population of one copy. If it dies out, it restarts from its
 * {@link RestartHistory}, or ends if it has none.
 */
public final class SingleRun implements SurvivingCopies {
    /**
     * A component is cured if the bound on the logarithm of its lifetime is below this fraction of the number infected
     * in the leading component. The logarithm of the leading one's lifetime grows with that number, and
     * {@code ExtinctionRisk} checks later that it really is the larger.
     */
    private static final double CURED_BELOW_SHARE = 1.0 / 16;

    /** The recent averages are moving averages over about this fraction of the run. */
    private static final double RECENT_SHARE = 1.0 / 8;

    /** The run starts with all nodes infected, which is costly. Most of that cost has been paid by this time. */
    private static final double DECAY_TIME = 16;

    private final EpidemicRun epidemic;
    private final CompetingComponents components;
    private final @Nullable RestartHistory history;
    private double time;
    private double earlyWork;
    private double recentInfected;
    private double recentStubs;
    private double curedLogLifetime;

    public SingleRun(
            SisProcess process,
            @Nullable EngineKind kind,
            CompetingComponents components,
            @Nullable RestartHistory history,
            long seed) {
        this.epidemic = new EpidemicRun(
                process, kind, Seeds.derive(seed, 0), SavedEpidemic.allInfected(process, Seeds.derive(seed, 1)));
        this.components = components;
        this.history = history;
        if (history != null) {
            epidemic.onExtinction(history::restart);
        }
    }

    @Override
    public int groups() {
        return 1;
    }

    @Override
    public int copies() {
        return epidemic.infected() > 0 ? 1 : 0;
    }

    @Override
    public void stepTo(double later) {
        double share = later > 0 ? Math.min(1, (later - time) / (RECENT_SHARE * later)) : 1;
        time = later;
        epidemic.advanceTo(time);
        recentInfected += share * (epidemic.infected() - recentInfected);
        recentStubs += share * ((double) epidemic.infectedStubs() - recentStubs);
        earlyWork = time <= DECAY_TIME ? work() : earlyWork;
        if (history != null) {
            history.offer(epidemic, time);
        }
    }

    @Override
    public double longestStep() {
        return 1;
    }

    @Override
    public double weight(int group) {
        return 1;
    }

    @Override
    public int infected(int group, int copy) {
        return epidemic.infected();
    }

    @Override
    public long infectedStubs(int group, int copy) {
        return epidemic.infectedStubs();
    }

    @Override
    public int[] infectedNodes(int group, int copy) {
        return epidemic.save().infected();
    }

    @Override
    public SavedEpidemic observe(int group, int copy) {
        return epidemic.observe(epidemic.save());
    }

    @Override
    public double extinctions() {
        return (double) epidemic.extinctions();
    }

    @Override
    public double work() {
        return epidemic.work() + (history == null ? 0 : history.work());
    }

    @Override
    public boolean spansComponents() {
        return components.areSeveral() && components.spanSeveral(epidemic.save().infected());
    }

    /** Cures the components that are sure to die out long before the one with the most infected nodes. */
    @Override
    public void cureShortLivedComponents() {
        if (spansComponents()) {
            CompetingComponents.AfterCure afterCure =
                    components.cureShortLivedComponents(epidemic.save().infected(), CURED_BELOW_SHARE);
            curedLogLifetime = Math.max(curedLogLifetime, afterCure.logLifetime());
            epidemic.load(new SavedEpidemic(afterCure.infected(), null));
        }
    }

    /** An upper bound on the logarithm of the lifetime of any component that was cured. */
    public double curedLogLifetime() {
        return curedLogLifetime;
    }

    /**
     * The work spent up to {@link #DECAY_TIME}, which is the cost of starting one more copy with all nodes infected.
     */
    double earlyWork() {
        return earlyWork;
    }

    public double time() {
        return time;
    }

    /** The number infected, on average over the last part of the run. */
    public int recentInfected() {
        return (int) Math.ceil(recentInfected);
    }

    /** The sum of the infected nodes' degrees, on average over the last part of the run. */
    public long recentStubs() {
        return (long) recentStubs;
    }
}
