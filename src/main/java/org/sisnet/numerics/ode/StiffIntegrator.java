package org.sisnet.numerics.ode;

/** Step-size control for {@link Rodas5P} (Hairer and Wanner 1996, Sec. IV.7). It allocates nothing in a step. */
final class StiffIntegrator {
    private static final int MAX_STEPS = 300_000;
    private static final double SAFETY = 0.9;
    private static final double LEAST_FACTOR = 0.2;
    private static final double GREATEST_FACTOR = 6;

    /** A step that is accurate, but that {@link StiffSystem#fits} refuses, is shortened by this factor. */
    private static final double MISFIT_FACTOR = 0.5;

    private final StiffSystem system;
    private final Rodas5P method;
    private final double[] scratch;
    private double[] end;

    StiffIntegrator(StiffSystem system) {
        this.system = system;
        this.method = new Rodas5P(system);
        this.scratch = new double[system.size()];
        this.end = new double[system.size()];
    }

    /** Continues a pass from where it stands. */
    IntegrationPass.End integrate(IntegrationPass pass) {
        boolean rejected = false;
        int size = 0;
        for (int steps = 0; !pass.finished(); steps++) {
            // The step is rounded to what the time can represent, so that rounding errors in the time do not add up.
            double h = (pass.time + Math.min(pass.step, pass.watcher.longestStep(pass.time))) - pass.time;
            if (steps == MAX_STEPS) {
                return IntegrationPass.End.OUT_OF_STEPS;
            }
            if (!(h > IntegrationPass.LEAST_RELATIVE_STEP * pass.time + IntegrationPass.LEAST_STEP)) {
                return IntegrationPass.End.STEP_VANISHED;
            }
            double[] start = pass.state;
            if (!rejected) {
                size = system.repack(start, pass.time, pass.tolerance);
            }
            method.step(start, size, h, end);
            system.magnitudes(end, scratch);
            double error = method.error(scratch, size) / pass.tolerance;
            double factor = Double.isNaN(error) ? 0 : SAFETY * StrictMath.pow(error, -IntegrationPass.STEP_EXPONENT);
            if (error <= 1 && system.fits(end, scratch)) {
                while (pass.nextTime() <= pass.time + h) {
                    method.interpolate(start, size, (pass.nextTime() - pass.time) / h, scratch);
                    pass.deliver(scratch);
                }
                pass.advance(pass.time + h, end);
                end = start;
                pass.step = h * Math.min(factor, rejected ? 1 : GREATEST_FACTOR);
                rejected = false;
            } else {
                pass.step = h * (error <= 1 ? MISFIT_FACTOR : Math.max(factor, LEAST_FACTOR));
                rejected = true;
            }
        }
        return IntegrationPass.End.FINISHED;
    }
}
