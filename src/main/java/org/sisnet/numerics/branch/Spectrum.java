package org.sisnet.numerics.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.sisnet.numerics.steady.Arnoldi;
import org.sisnet.numerics.steady.Eigenvalue;
import org.sisnet.numerics.steady.Linearised;

/**
 * The eigenvalues of an equilibrium that matter for its stability: all that grow, and the rightmost one. The complex plane
 * is cut into rings around 0, from ten times the system's fastest rate down to its slowest eigenvalue. Each
 * {@link SpectralRing} finds the eigenvalues in it that lie right of a line, and shows that there are no others.
 */
final class Spectrum {
    /** Two eigenvalues count as one if they are this close, relatively. Arnoldi's method cannot see a multiplicity. */
    private static final double SAME = 1e-6;

    /** Or if they are within this share of the resolution. */
    private static final double SAME_IF_TINY = 0.05;

    private final Linearised linear;
    private final double resolution;
    private final List<SpectralRing> rings = new ArrayList<>();

    /** @throws org.sisnet.ConvergenceException if it cannot be shown that every growing mode has been found */
    Spectrum(BranchSystem system, double[] equilibrium) {
        linear = Linearised.at(system, system.jacobian(), equilibrium);
        resolution = system.resolution();
        Consumer<double[]> restriction = system.restriction(equilibrium);
        SplittableRandom random = new SplittableRandom(1);
        double shift = 2 * system.fastestRate();
        do {
            linear.factor(shift);
            double[] start = random.doubles(equilibrium.length, -1, 1).toArray();
            rings.add(new SpectralRing(
                    new Arnoldi(linear, shift, start, restriction), shift, start.length, shift <= resolution));
            rings.getLast().resolve(resolution, false);
            shift /= SpectralRing.REACH * SpectralRing.REACH;
        } while (rings.getLast().hasSlower());
    }

    /**
     * The eigenvalues that were found, rightmost first, with both members of each complex pair. All that grow faster than
     * the resolution are among them. Of the others, only those near the imaginary axis are sure to be, and they are rough.
     */
    List<Eigenvalue> found() {
        List<Eigenvalue> found = new ArrayList<>();
        for (SpectralRing ring : rings.reversed()) {
            for (Eigenvalue raw : ring.found()) {
                Eigenvalue value = plain(raw);
                if (found.stream().noneMatch(other -> other.distance(value) <= tolerance(value))) {
                    found.add(value);
                }
            }
        }
        found.sort(Comparator.comparingDouble(Eigenvalue::real).reversed());
        return found;
    }

    /** Rounding can split a double real eigenvalue into a complex pair, which is joined again. */
    private Eigenvalue plain(Eigenvalue value) {
        return Math.abs(value.imaginary()) <= tolerance(value) ? new Eigenvalue(value.real(), 0) : value;
    }

    private double tolerance(Eigenvalue value) {
        return SAME * value.modulus() + SAME_IF_TINY * resolution;
    }

    /**
     * The eigenvalue with the largest real part; empty if nothing can change.
     *
     * @throws org.sisnet.ConvergenceException if it cannot be shown to be the rightmost
     */
    Optional<Eigenvalue> rightmost() {
        Optional<Eigenvalue> best = Optional.empty();
        for (SpectralRing ring : rings.reversed()) {
            linear.factor(ring.shift());
            double line = best.map(Eigenvalue::real).orElse(Double.NEGATIVE_INFINITY);
            ring.resolve(line, true);
            Optional<Eigenvalue> own = ring.rightmost();
            if (own.isPresent() && own.get().real() > line) {
                best = own;
            }
        }
        return best.map(this::plain);
    }
}
