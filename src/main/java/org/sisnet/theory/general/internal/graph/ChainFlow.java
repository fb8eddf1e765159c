package org.sisnet.theory.general.internal.graph;

import org.sisnet.numerics.ode.DampedSystem;
import org.sisnet.numerics.ode.LargeSystem;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.numerics.ode.StiffSystem;

/**
 * The coupled chains as equations in time. Their class chooses the integrator. This one takes stabilised steps, which
 * suit hubs, and {@link Explicit} takes plain ones. Both need only the rates, so their steps are cheap but limited in
 * length. {@link Implicit} has a Jacobian, and serves very fast rates and very late times.
 */
class ChainFlow implements DampedSystem {
    /** A probability is followed to a relative accuracy down to this share of the largest of its kind. */
    static final double FLOOR = 1e-10;

    /** Above this ratio of the fastest rate to the typical one, the stabilised method is cheaper than the explicit. */
    private static final double STIFF_RATIO = 50;

    /** Below this tolerance the stabilised method needs more passes, and the ratio must be ten times as high. */
    private static final double TIGHT_TOLERANCE = 1e-7;

    /** Above this ratio, the implicit form is the cheapest from the start. */
    private static final double VERY_STIFF_RATIO = 3e4;

    /** Below this tolerance accuracy sets the steps, even at hubs. */
    private static final double LEAST_STIFF_TOLERANCE = 1e-9;

    // So many of the fastest time scales take each method about 10⁵ evaluations of the rates.
    private static final double EXPLICIT_SCALES = 5e4;
    private static final double STABILISED_SCALES = 3e6;

    /**
     * The integrators without a Jacobian bound the error of every unknown far more tightly than they are asked to. What
     * is printed is verified in any case, so this factor takes that margin back.
     */
    private static final double SLACK = 100;

    final CoupledChains chains;
    final PathEnd end;

    private final ChannelRates.Scales scales;
    private final double[] initial;
    private final double[] messages;
    private final double[] denominators;
    private final double[] fields;
    private int passes;

    ChainFlow(PathEnd end) {
        this.end = end;
        chains = end.chains;
        initial = end.initial;
        scales = chains.rates.scales();
        messages = chains.newMessages();
        denominators = chains.newMessages();
        fields = chains.newFields();
    }

    /** The quicker of the two forms that need no Jacobian. */
    static ChainFlow withCheapSteps(PathEnd end, double tolerance) {
        ChannelRates.Scales scales = end.chains.rates.scales();
        double ratio = tolerance < TIGHT_TOLERANCE ? 10 * STIFF_RATIO : STIFF_RATIO;
        return scales.fastest() > ratio * scales.typical() && tolerance >= LEAST_STIFF_TOLERANCE
                ? new ChainFlow(end)
                : new Explicit(end);
    }

    /** The time up to which this form is cheaper than the implicit one. */
    final double horizon() {
        return scales.fastest() > VERY_STIFF_RATIO * scales.typical()
                ? 0
                : (isStiff() ? STABILISED_SCALES : EXPLICIT_SCALES) / scales.fastest();
    }

    @Override
    public final int size() {
        return initial.length;
    }

    @Override
    public final void start(double[] state) {
        System.arraycopy(initial, 0, state, 0, initial.length);
        end.restart(passes++);
    }

    @Override
    public final void rates(double[] state, double[] rates) {
        chains.messages(state, messages, denominators);
        chains.fields(messages, fields);
        chains.change(state, fields, 1, rates);
    }

    @Override
    public final double fastestRate() {
        return scales.fastest();
    }

    @Override
    public final double fastestDecay() {
        return scales.fastest();
    }

    @Override
    public boolean isStiff() {
        return true;
    }

    @Override
    public final void magnitudes(double[] state, double[] magnitudes) {
        end.kinds.magnitudes(state, this instanceof Implicit ? 1 : SLACK, magnitudes);
    }

    @Override
    public boolean atRest(double[] state) {
        return end.isReached(state);
    }

    private static final class Explicit extends ChainFlow implements LargeSystem {
        Explicit(PathEnd end) {
            super(end);
        }

        @Override
        public boolean isStiff() {
            return false;
        }
    }

    /** The same equations with their Jacobian. */
    static final class Implicit extends ChainFlow implements StiffSystem {
        /** The linear equations are solved to this share of a step's tolerance. */
        private static final double LINEAR_SHARE = 0.1;

        private static final double LEAST_LINEAR_TOLERANCE = 1e-13;

        private final ChainJacobian jacobian;

        Implicit(PathEnd end) {
            super(end);
            jacobian = new ChainJacobian(chains, LEAST_LINEAR_TOLERANCE);
            jacobian.keepsTotals = true;
        }

        @Override
        public boolean isStiff() {
            return false;
        }

        @Override
        public ShiftedJacobian jacobian() {
            return jacobian;
        }

        @Override
        public int repack(double[] state, double time, double tolerance) {
            jacobian.tolerance = Math.max(LINEAR_SHARE * tolerance, LEAST_LINEAR_TOLERANCE);
            end.countImplicitStep(time);
            return size();
        }
    }
}
