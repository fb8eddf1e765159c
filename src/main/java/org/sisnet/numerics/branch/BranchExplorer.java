package org.sisnet.numerics.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.WorkMeter;

/**
 * Finds the branches of a family of equations. It seeks equilibria from each of the system's starts, at the ends of the span
 * and in each decade of it. It follows the branch through each new one, and then every branch that meets those.
 */
final class BranchExplorer {
    /** The first point of a crossing branch is sought at these distances from the crossing, until one serves. */
    private static final double[] SWITCH_DISTANCES = {0.02, -0.02, 0.002, -0.002};

    private static final int MAX_BRANCHES = 100;

    private final Corrector corrector;
    final List<List<Waypoint>> branches = new ArrayList<>();
    final List<Junction> junctions = new ArrayList<>();

    /** Their places are coordinates. */
    final List<Diagram.Loss> losses = new ArrayList<>();

    /** The coordinates at which a search for an equilibrium failed. */
    final List<Double> unsearched = new ArrayList<>();

    /** The junctions whose other branch could not be begun. */
    private final List<Junction> unswitched = new ArrayList<>();

    /** The number of the junctions whose other branch has been dealt with. */
    private int explored;

    /** @param searched the coordinates at which equilibria are sought */
    BranchExplorer(Corrector corrector, double[] searched) {
        this.corrector = corrector;
        // The inner places come first, since the equations are often extreme at the ends.
        int[] order = IntStream.range(0, searched.length)
                .map(i -> (i + searched.length / 2) % searched.length)
                .toArray();
        for (int done = 0; done < order.length; done++) {
            double q = searched[order[done]];
            for (double[] start : corrector.system(q).starts()) {
                search(corrector, q, start).ifPresentOrElse(this::explore, () -> unsearched.add(q));
            }
            WorkMeter.current().attempt(0, 1).report((done + 1.0) / order.length);
        }
        for (Junction junction : junctions) {
            if (junction.isDoubtful()) {
                losses.add(new Diagram.Loss(junction.spot.q(), "a turn could not be told from a crossing", false, 0));
            }
        }
        for (Junction junction : unswitched) {
            if (!hasSecondBranch(junction)) {
                losses.add(new Diagram.Loss(
                        junction.spot.q(), "it could not be followed away from its bifurcation", false, 0));
            }
        }
    }

    static Optional<Spot> search(Corrector corrector, double q, double[] start) {
        try {
            return new EquilibriumSearch(corrector, q).from(start);
        } catch (ConvergenceException _) {
            return Optional.empty();
        }
    }

    private void explore(Spot equilibrium) {
        followIfNew(equilibrium);
        for (; explored < junctions.size(); explored++) {
            Junction junction = junctions.get(explored);
            if (junction.isCrossing() && junction.branches == 1) {
                switchAt(junction);
            }
        }
    }

    private void switchAt(Junction junction) {
        Spot at = junction.spot;
        if (junction.seeded.isPresent() && !junction.reachedByDying) {
            Spot guess = corrector.spot(junction.seeded.get(), at.q());
            double[] growth = new double[at.state().length];
            for (int i = 0; i < growth.length; i++) {
                growth[i] = at.state()[i] == 0 ? guess.state()[i] / guess.magnitudes()[i] : 0;
            }
            Direction away = new Direction(growth, 0);
            Optional<Corrector.Solution> first = corrector.inPlane(guess, guess, away, Double.MAX_VALUE);
            if (first.isPresent()) {
                junction.branches++;
                follow(first.get().spot(), away, Optional.of(junction));
                return;
            }
        } else {
            Direction across = junction.reachedByDying
                    ? Direction.ofParameter(at.state().length)
                    : corrector.across(at, junction.through);
            for (double distance : SWITCH_DISTANCES) {
                Spot guess = corrector.ahead(at, across.times(distance));
                Optional<Corrector.Solution> first = corrector.inPlane(guess, guess, across, 1);
                if (first.isPresent()) {
                    followIfNew(first.get().spot());
                    return;
                }
            }
        }
        unswitched.add(junction);
    }

    /**
     * Whether a second branch has been seen to pass a junction. Where a symmetry makes several modes neutral at once, no one
     * direction leads to the crossing branches, and they are found from their other ends.
     */
    private boolean hasSecondBranch(Junction junction) {
        return junction.branches > 1
                || (junction.seeded.isEmpty()
                        && branches.stream()
                                .filter(branch -> branch.stream().noneMatch(point -> junction.equals(point.junction())))
                                .anyMatch(branch -> IntStream.range(1, branch.size())
                                        .anyMatch(i -> junction.spot
                                                .shareBetween(
                                                        branch.get(i - 1).spot(),
                                                        branch.get(i).spot())
                                                .isPresent())));
    }

    private void followIfNew(Spot equilibrium) {
        boolean known = branches.stream()
                .anyMatch(branch -> IntStream.range(0, branch.size())
                        .anyMatch(i -> corrector.passes(
                                branch.get(Math.max(0, i - 1)).spot(),
                                branch.get(i).spot(),
                                equilibrium)));
        if (!known) {
            follow(equilibrium, Direction.ofParameter(equilibrium.state().length), Optional.empty());
        }
    }

    /** Follows the branch through an equilibrium: both ways, or only away from the junction at which it begins. */
    private void follow(Spot first, Direction way, Optional<Junction> origin) {
        if (branches.size() == MAX_BRANCHES) {
            throw new ConvergenceException("there are more than " + MAX_BRANCHES + " branches; narrow the range");
        }
        Station start;
        try {
            Direction tangent = corrector.tangent(first, way);
            start = Station.at(corrector.system(first.q()), first, tangent);
        } catch (ConvergenceException e) {
            losses.add(new Diagram.Loss(first.q(), String.valueOf(e.getMessage()), false, 0));
            return;
        }
        if (origin.isEmpty() && start.hasModeBelow(BranchFollower.SLOW)) {
            if (losses.stream().noneMatch(Diagram.Loss::harmless)) {
                unsearched.add(first.q());
            }
            return;
        }
        BranchFollower forward = new BranchFollower(corrector, this::register).follow(start);
        forward.loss().ifPresent(losses::add);
        List<Waypoint> branch = new ArrayList<>();
        if (origin.isPresent()) {
            branch.add(Waypoint.of(origin.get()));
        } else if (!forward.isClosed()) {
            BranchFollower backward = new BranchFollower(corrector, this::register).follow(start.reversed());
            backward.loss().ifPresent(losses::add);
            branch.addAll(backward.path().reversed());
        }
        branch.add(Waypoint.of(start));
        branch.addAll(forward.path());
        branches.add(branch);
    }

    private Junction register(Junction seen) {
        for (Junction known : junctions) {
            if (known.isSameAs(seen)) {
                known.merge(seen);
                return known;
            }
        }
        junctions.add(seen);
        return seen;
    }
}
