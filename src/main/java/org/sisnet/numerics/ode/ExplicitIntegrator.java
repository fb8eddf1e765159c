package org.sisnet.numerics.ode;

import java.util.function.BooleanSupplier;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.ode.LocalizedODEFormats;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/** Hipparchus's Dormand–Prince 8(5,3) method, with errors measured against a system's own magnitudes. */
final class ExplicitIntegrator extends DormandPrince853Integrator {
    /**
     * Hipparchus is always told to integrate to this time, and is stopped early. It therefore never shortens a step to
     * land on a requested time.
     */
    private static final double HORIZON = 2 * Integration.MAX_TIME;

    private static final int MAX_STEPS = 1_000_000;

    /**
     * Hipparchus gets a tolerance this much tighter than the pass's, because it controls only the mean error over the
     * unknowns, and not the error of values interpolated within a step.
     */
    private static final double TIGHTENING = 1000;

    /** No tolerance below rounding can be met. */
    private static final double TIGHTEST_TOLERANCE = 1e-16;

    private final OdeSystem system;
    private final IntegrationPass pass;
    private final double[] magnitudes;
    private final BooleanSupplier suited;
    private int stepsLeft = MAX_STEPS;

    private ExplicitIntegrator(OdeSystem system, IntegrationPass pass, BooleanSupplier suited) {
        super(IntegrationPass.LEAST_STEP, HORIZON, tolerance(pass) * OdeSystem.LEAST_MAGNITUDE, tolerance(pass));
        this.system = system;
        this.pass = pass;
        this.magnitudes = new double[system.size()];
        this.suited = suited;
    }

    private static double tolerance(IntegrationPass pass) {
        return Math.max(pass.tolerance / TIGHTENING, TIGHTEST_TOLERANCE);
    }

    /** Takes a pass from its start to its last time, or until explicit steps no longer suit the system. */
    static IntegrationPass.End integrate(OdeSystem system, IntegrationPass pass, BooleanSupplier suited) {
        var integrator = new ExplicitIntegrator(system, pass, suited);
        integrator.setInitialStepSize(Math.min(pass.step, HORIZON));
        integrator.addStepHandler(integrator::accept);
        try {
            integrator.integrate(new Equation(system), new ODEState(0, pass.state), HORIZON);
        } catch (Stop stop) {
            return stop.end;
        } catch (MathIllegalArgumentException e) {
            if (e.getSpecifier() != LocalizedODEFormats.MINIMAL_STEPSIZE_REACHED_DURING_INTEGRATION) {
                throw e;
            }
        }
        return IntegrationPass.End.STEP_VANISHED;
    }

    @Override
    protected double estimateError(double[][] stages, double[] start, double[] end, double h) {
        if (stepsLeft-- == 0) {
            throw new Stop(IntegrationPass.End.OUT_OF_STEPS);
        }
        if (h < IntegrationPass.LEAST_RELATIVE_STEP * pass.time) {
            throw new Stop(IntegrationPass.End.STEP_VANISHED);
        }
        // Hipparchus reads the two states only to scale its tolerance, so it is given the magnitudes in their place.
        system.magnitudes(end, magnitudes);
        double error = super.estimateError(stages, magnitudes, magnitudes, h);
        return Double.isNaN(error) ? Double.MAX_VALUE : error;
    }

    private void accept(ODEStateInterpolator step) {
        double time = step.getCurrentState().getTime();
        while (pass.nextTime() <= time) {
            pass.deliver(step.getInterpolatedState(pass.nextTime()).getPrimaryState());
        }
        pass.step = time - pass.time;
        pass.advance(time, step.getCurrentState().getPrimaryState());
        if (pass.finished()) {
            throw new Stop(IntegrationPass.End.FINISHED);
        }
        if (!suited.getAsBoolean()) {
            throw new Stop(IntegrationPass.End.PAUSED);
        }
    }

    private record Equation(OdeSystem system) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return system.size();
        }

        @Override
        public double[] computeDerivatives(double time, double[] state) {
            double[] rates = new double[state.length];
            system.rates(state, rates);
            return rates;
        }
    }

    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final IntegrationPass.End end;

        Stop(IntegrationPass.End end) {
            super(null, null, false, false);
            this.end = end;
        }
    }
}
