package org.sisnet.numerics.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.numerics.ode.Observation;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.numerics.ode.StepWatcher;
import org.sisnet.numerics.ode.StiffSystem;

/**
 * Follows a system from its start until it has closed in on a rest point at which it will stay.
 *
 * <p>At ever later times, Newton's method is tried from the path. The path has closed in if the method converges quickly
 * to a point close by. If that point is unstable, the path will leave it and is followed further, unless it is held there
 * exactly. An instance remembers what its earlier paths found.
 */
final class Approach implements StepWatcher {
    /** The shift of Newton's method, times the time elapsed. Every mode that has decayed by then is much faster. */
    static final double NEWTON_SHIFT = 1e-3;

    /** The least shift in the search for the leading eigenvalue, times the time elapsed. */
    private static final double LEAST_SHIFT = 0.1;

    // The first and last looks, in units of the fastest time scale, and the ratio of the times of two looks.
    private static final double FIRST_LOOK = 30;
    private static final double LAST_LOOK = 1e20;
    private static final double LOOK_RATIO = 1.5;

    /** Newton's method is not tried if the path has moved by more than this share since the last look. */
    private static final double STILL_MOVING = 0.3;

    /** A swing that is smaller than this many tolerances may be the error of the steps. */
    private static final double LEAST_SWING = 10;

    private static final int MAX_STEPS_BETWEEN_LOOKS = 50_000;

    /** A growing mode that starts at the level of rounding becomes visible within this many of its e-folding times. */
    private static final double E_FOLDINGS = 40;

    /** A start that is displaced by less than this along a growing mode is held on the unstable state. */
    private static final double HELD = 1e-13;

    private static final int MAX_FILTER_STEPS = 20_000;

    /**
     * How a path ended.
     *
     * @param confirmed whether the path before it ended in the same state
     * @param failure why it did not come to rest; empty if it did
     */
    record End(Optional<RestingState> rest, boolean confirmed, String failure) {
        static End failed(String format, double time) {
            return new End(Optional.empty(), false, String.format(Locale.ROOT, format, time));
        }
    }

    private static final String OSCILLATES =
            "the model keeps oscillating at t = %.3g, so it has no stationary state; follow it in time";
    private static final String MOVES =
            "the state had not come to rest by t = %.3g, as happens when it slows like a power of the time, for"
                    + " example at or very near a transition; follow it in time";

    /** A stiff integrator damps a growing mode that it steps over, so steps are kept short near an unstable state. */
    private record ShortSteps(double from, double to, double longest) {}

    private final RestProblem problem;
    private final StiffSystem equations;
    private final ShiftedJacobian solver;
    private final double accuracy;
    private final List<ShortSteps> shortSteps = new ArrayList<>();
    private Optional<RestingState> earlier = Optional.empty();

    // The present path.
    private double tolerance;
    private WorkMeter meter = WorkMeter.current();
    private Swings swings = new Swings();
    private double[] lastSummary = new double[0];
    private double lastLook;
    private int steps;
    private @Nullable End end;
    private boolean repeat;

    Approach(RestProblem problem, double accuracy) {
        this.problem = problem;
        this.equations = problem.equations();
        this.solver = equations.jacobian();
        this.accuracy = accuracy;
    }

    /** Follows one path, at a local tolerance. */
    End follow(double localTolerance, WorkMeter progress) {
        tolerance = localTolerance;
        meter = progress;
        do {
            swings = new Swings();
            lastSummary = new double[0];
            lastLook = FIRST_LOOK / LOOK_RATIO / equations.fastestRate();
            steps = 0;
            end = null;
            repeat = false;
            Integration.follow(problem.path(), tolerance, this);
        } while (repeat);
        End result = end != null ? end : End.failed(MOVES, lastLook);
        earlier = result.rest();
        return result;
    }

    boolean passedUnstableState() {
        return !shortSteps.isEmpty();
    }

    @Override
    public double longestStep(double time) {
        double longest = Double.POSITIVE_INFINITY;
        for (ShortSteps stretch : shortSteps) {
            if (time <= stretch.to) {
                longest = Math.min(longest, Math.max(stretch.longest, stretch.from - time));
            }
        }
        return longest;
    }

    @Override
    public boolean goesOn(double time, double[] onPath) {
        double[] state = problem.plain(onPath);
        swings.add(problem.summary(state));
        // The end is not known beforehand. An earlier path's is the best guess, and else the progress only creeps on.
        double expected = earlier.map(RestingState::time).orElse(FIRST_LOOK * FIRST_LOOK / equations.fastestRate());
        meter.report(time / (time + expected));
        if (time < LOOK_RATIO * lastLook) {
            return ++steps < MAX_STEPS_BETWEEN_LOOKS;
        }
        lastLook = time;
        steps = 0;
        look(state, time);
        if (end == null && swings.endsInLastingSwing(LEAST_SWING * tolerance)) {
            end = End.failed(OSCILLATES, time);
        }
        return end == null && !repeat && time * equations.fastestRate() < LAST_LOOK;
    }

    private void look(double[] state, double time) {

        double[] before = lastSummary;
        lastSummary = problem.summary(state);
        for (double[] guess : problem.guesses(state)) {
            double[] now = problem.summary(guess);
            boolean moving = IntStream.range(0, before.length)
                    .anyMatch(i -> now[i] != 0 && Math.abs(now[i] - before[i]) > STILL_MOVING * Math.abs(now[i]));
            if (end == null && !repeat && before.length > 0 && !moving) {
                // Newton's steps are straight and the path is not. On a continuum they miss by the square of the
                // radius.
                RestPoint.near(equations, solver, guess, NEWTON_SHIFT / time, Math.sqrt(tolerance))
                        .ifPresent(point -> judge(point, state, time));
            }
        }
    }

    /** Ends the path if it will stay at a rest point that it has closed in on. */
    private void judge(RestPoint point, double[] onPath, double time) {
        double[] rest = point.state();
        if (earlier.isPresent() && agree(earlier.get(), point)) {
            stay(point, earlier.get().stable(), true, time);
            return;
        }
        if (problem.revives(rest)) {
            return;
        }
        Linearised linear = Linearised.at(equations, solver, rest);
        LeadingEigenvalue leading = LeadingEigenvalue.of(
                linear,
                i -> problem.isDisturbed(rest[i], linear.magnitudes()[i]),
                equations.fastestRate(),
                LEAST_SHIFT / time);
        if (leading.grows()) {
            if (isHeld(linear, leading, point.error())) {
                stay(point, false, false, time);
            } else if (shortSteps.stream().noneMatch(stretch -> stretch.from <= time && time <= stretch.to)) {
                double from = time / E_FOLDINGS;
                double longest = Math.max(1 / leading.modulus(), time / MAX_STEPS_BETWEEN_LOOKS);
                shortSteps.add(new ShortSteps(from, 2 * time + E_FOLDINGS / leading.real(), longest));
                repeat = true;
            }
        } else if (!leading.circles() || linear.length(difference(onPath, rest)) <= accuracy) {
            stay(point, true, false, time);
        }
    }

    private void stay(RestPoint point, boolean stable, boolean confirmed, double time) {
        end = new End(Optional.of(new RestingState(point.state(), stable, point.error(), false, time)), confirmed, "");
    }

    private boolean agree(RestingState first, RestPoint second) {
        double distance = Observation.relative(problem.summary(first.state()))
                .distance(Observation.relative(problem.summary(second.state())));
        return distance <= Math.max(accuracy, 2 * (first.error() + second.error()));
    }

    /**
     * Whether the start has no part along the growing mode, as when a symmetry of the equations and the start forbids
     * one. The map (σI + J)(σI − J)⁻¹ stretches growing modes and shrinks all others, so repeating it filters that part out.
     */
    private boolean isHeld(Linearised linear, LeadingEigenvalue leading, double error) {
        double[] start = new double[equations.size()];
        equations.start(start);
        double[] part = difference(start, linear.state());
        double shift = 2 * leading.modulus();
        double stretch = StrictMath.hypot(shift + leading.real(), leading.imaginary())
                / StrictMath.hypot(shift - leading.real(), leading.imaginary());
        linear.factor(shift);
        for (int step = 0; step < Math.min(E_FOLDINGS / StrictMath.log(stretch), MAX_FILTER_STEPS); step++) {
            double[] solved = part.clone();
            solver.solve(solved);
            Arrays.setAll(part, i -> (2 * shift * solved[i] - part[i]) / stretch);
        }
        return linear.length(part) <= HELD + 2 * error;
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, i -> a[i] - b[i]);
        return difference;
    }
}
