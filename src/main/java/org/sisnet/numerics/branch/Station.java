package org.sisnet.numerics.branch;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sisnet.numerics.steady.Eigenvalue;

/**
 * A point of a branch whose stability has been examined.
 *
 * @param eigenvalues as {@link Spectrum#found} lists them
 * @param invasions the growth rate of each {@link BranchSystem.Invader}
 * @param resolution a mode counts as growing if its rate is above this
 */
record Station(Spot spot, Direction tangent, List<Eigenvalue> eigenvalues, double[] invasions, double resolution) {
    /** A step need not be shorter than this on account of a mode that nears neutrality. */
    private static final double LEAST_CAREFUL_STEP = 0.01;

    /** A rate within this many resolutions of 0 is too uncertain to be extrapolated. */
    private static final double CLEAR = 100;

    /** A branch is near a turn if the parameter has less than this part in its unit tangent. */
    private static final double STEEP = 0.05;

    static Station at(BranchSystem system, Spot spot, Direction tangent) {
        return new Station(
                spot,
                tangent,
                new Spectrum(system, spot.state()).found(),
                system.invaders(spot.state()).stream()
                        .mapToDouble(BranchSystem.Invader::rate)
                        .toArray(),
                system.resolution());
    }

    Station reversed() {
        return new Station(spot, tangent.times(-1), eigenvalues, invasions, resolution);
    }

    /** The number of growing modes among the populations that are present. */
    int growing() {
        return (int) eigenvalues.stream().filter(one -> one.real() > resolution).count();
    }

    boolean isStable() {
        return growing() == 0 && DoubleStream.of(invasions).noneMatch(rate -> rate > 0);
    }

    /**
     * Whether a mode is slower than some multiple of the resolution, although the branch is not near a turn. The equilibrium
     * is then hardly determined along that mode.
     */
    boolean hasModeBelow(double resolutions) {
        return Math.abs(tangent.q()) > STEEP
                && eigenvalues.stream().anyMatch(value -> value.modulus() < resolutions * resolution);
    }

    /** Whether the parameter grows along the tangent. */
    boolean rises() {
        return tangent.q() > 0;
    }

    /**
     * The longest next step that cannot pass over a mode that grows only on a short stretch. If the mode's rate is a
     * parabola with two roots, then twice the step of Newton's method lands between them.
     *
     * @param length of the step that led here from the station before
     */
    double carefulStep(Station before, double length) {
        double[] now = margins();
        double[] then = before.margins();
        double longest = Double.POSITIVE_INFINITY;
        for (int kind = 0; kind < now.length; kind++) {
            if (now[kind] < then[kind] && Double.isFinite(then[kind]) && now[kind] > CLEAR * resolution) {
                longest = Math.min(longest, 1.5 * length * now[kind] / (then[kind] - now[kind]));
            }
        }
        return Math.max(LEAST_CAREFUL_STEP, longest);
    }

    /** How far from neutral the nearest steady mode, oscillating mode and invader are. */
    private double[] margins() {
        double[] margins = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (Eigenvalue value : eigenvalues) {
            int kind = value.imaginary() == 0 ? 0 : 1;
            margins[kind] = Math.min(margins[kind], Math.abs(value.real()));
        }
        for (double rate : invasions) {
            margins[2] = Math.min(margins[2], Math.abs(rate));
        }
        return margins;
    }
}
