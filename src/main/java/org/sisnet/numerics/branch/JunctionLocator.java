package org.sisnet.numerics.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.steady.Bracket;
import org.sisnet.numerics.steady.Eigenvalue;

/**
 * Finds the bifurcations between two neighbouring stations of a branch. Their kind follows from what differs between the two:
 *
 * <pre>
 * one more real mode grows, and the branch turns      fold
 * one more real mode grows, and it does not turn      another branch crosses
 * no more modes grow, and the branch turns            this is the side branch of a pitchfork
 * one more oscillating mode grows                     Hopf point
 * one more absent population grows                    transcritical point
 * </pre>
 */
record JunctionLocator(Corrector corrector, Station from, Station to) {
    // The share of the step to which a bracket is narrowed, for an eigenvalue and for the turn at a pitchfork.
    private static final double WIDTH = 1e-5;
    private static final double ROUGH_WIDTH = 2e-3;

    /** The two trials of a round lie this share of the bracket to either side of the expected place. */
    private static final double STRADDLE = 1.0 / 40;

    private static final int MAX_ROUNDS = 30;

    /** The ends of the last bracket are on one branch if they are no further apart than this multiple of its width. */
    private static final double CONTINUOUS = 30;

    /** A station at a share of the step, with the value whose sign changes. That is NaN if it is negative but unknown. */
    private record Trial(double share, Station station, double value) {}

    /**
     * The bifurcations, in the order of the branch.
     *
     * @throws ConvergenceException if the step is too long to tell them apart, or has changed branches
     */
    List<Junction> junctions() {
        List<Junction> found = new ArrayList<>();
        int change = Math.abs(from.growing() - to.growing());
        boolean turns = from.rises() != to.rises();
        if (change > 0) {
            found.add(ofEigenvalue(change, turns));
        } else if (turns) {
            found.add(ofTurn());
        }
        for (int i = 0; i < Math.min(from.invasions().length, to.invasions().length); i++) {
            if (from.invasions()[i] > 0 != to.invasions()[i] > 0) {
                found.add(ofInvader(i));
            }
        }
        found.sort(
                Comparator.comparingDouble(one -> from.spot().towards(one.spot).length()));
        return found;
    }

    /** A pitchfork that is slightly broken has a fold here, and the step has then jumped from one of its branches to the other. */
    private Junction ofTurn() {
        List<Trial> ends = narrowed(station -> station.tangent().q(), ROUGH_WIDTH);
        for (Trial end : ends) {
            Station station = end.station;
            if (station.growing() != from.growing()
                    && station.eigenvalues().stream().allMatch(value -> value.modulus() > station.resolution())) {
                throw new ConvergenceException("two branches are too close to be told apart");
            }
        }
        Junction side = junction(BifurcationKind.PITCHFORK, ends);
        side.exact = false;
        return side;
    }

    private Junction ofEigenvalue(int change, boolean turns) {
        int place = Math.min(from.growing(), to.growing());
        List<Trial> ends = narrowed(
                station -> place < station.eigenvalues().size()
                        ? station.eigenvalues().get(place).real() - station.resolution()
                        : Double.NaN,
                WIDTH);
        Station growing = ends.get(ends.getFirst().value > 0 ? 0 : 1).station;
        Eigenvalue mode = growing.eigenvalues().get(place);
        boolean oscillates = mode.imaginary() != 0;
        if (change != (oscillates ? 2 : 1) || (oscillates && turns)) {
            throw new ConvergenceException("several modes begin to grow at once");
        }
        BifurcationKind kind =
                oscillates ? BifurcationKind.HOPF : turns ? BifurcationKind.FOLD : BifurcationKind.TRANSCRITICAL;
        Junction junction = junction(kind, ends);
        if (!junction.isCrossing()) {
            Station exact = trial(root(ends.getFirst(), ends.getLast()), _ -> 0).station;
            junction.spot = exact.spot();
            junction.frequency = exact.eigenvalues().stream()
                    .min(Comparator.comparingDouble(mode::distance))
                    .map(value -> Math.abs(value.imaginary()))
                    .orElse(0.0);
        }
        return junction;
    }

    /** Newton's method is singular where two branches cross, so the place is interpolated between two trials near it. */
    private Junction junction(BifurcationKind kind, List<Trial> ends) {
        Trial low = ends.getFirst();
        Trial high = ends.getLast();
        double share = (root(low, high) - low.share) / (high.share - low.share);
        return new Junction(
                kind,
                corrector.between(low.station.spot(), high.station.spot(), share),
                from.spot().towards(to.spot()).unit());
    }

    private Junction ofInvader(int index) {
        double share = new Bracket(0, from.invasions()[index], 1, to.invasions()[index])
                .root(at -> invader(onBranch(at), index).rate(), 1e-13);
        Spot spot = onBranch(share);
        Junction junction = new Junction(BifurcationKind.TRANSCRITICAL, spot, from.tangent());
        junction.seeded = Optional.of(invader(spot, index).seeded().get());
        return junction;
    }

    private BranchSystem.Invader invader(Spot spot, int index) {
        return corrector.system(spot.q()).invaders(spot.state()).get(index);
    }

    /** The two ends of a narrow bracket around the change of sign. No trial is aimed at the place itself. */
    private List<Trial> narrowed(ToDoubleFunction<Station> test, double width) {
        Trial low = new Trial(0, from, test.applyAsDouble(from));
        Trial high = new Trial(1, to, test.applyAsDouble(to));
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS && high.share - low.share > width; round++) {
            double length = high.share - low.share;
            double margin = Math.max(STRADDLE * length, width / 3);
            double expected = length > before / 2 ? low.share + length / 2 : root(low, high);
            before = length;
            for (double share : new double[] {expected - margin, expected + margin}) {
                if (share > low.share && share < high.share) {
                    Trial trial = trial(share, test);
                    if (trial.value > 0 == low.value > 0) {
                        low = trial;
                    } else {
                        high = trial;
                    }
                }
            }
        }
        double gap = low.station.spot().towards(high.station.spot()).length();
        if (gap > CONTINUOUS * width * from.spot().towards(to.spot()).length() + WIDTH) {
            throw new ConvergenceException("two branches are too close to be told apart");
        }
        return List.of(low, high);
    }

    private static double root(Trial low, Trial high) {
        double share = low.value / (low.value - high.value);
        return low.share + (Double.isNaN(share) ? 0.5 : share) * (high.share - low.share);
    }

    private Trial trial(double share, ToDoubleFunction<Station> test) {
        Spot spot = onBranch(share);
        Direction tangent = corrector.tangent(spot, from.tangent());
        BranchSystem system = corrector.system(spot.q());
        Station station = new Station(
                spot, tangent, new Spectrum(system, spot.state()).found(), new double[0], system.resolution());
        return new Trial(share, station, test.applyAsDouble(station));
    }

    private Spot onBranch(double share) {
        return corrector
                .onBranch(from.spot(), to.spot(), share)
                .orElseThrow(() -> new ConvergenceException("Newton's method failed beside a bifurcation"))
                .spot();
    }
}
