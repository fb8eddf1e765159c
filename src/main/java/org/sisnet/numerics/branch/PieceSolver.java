package org.sisnet.numerics.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.steady.Bracket;
import org.sisnet.numerics.steady.Eigenvalue;

/** Finds the equilibria of a diagram's pieces at one value of the parameter, and examines their stability. */
final class PieceSolver {
    /** A value this close to a bifurcation, in the coordinate, is taken to be on it. */
    private static final double ON_JUNCTION = 1e-11;

    /** The share of a step to which the value is bracketed, before Newton's method finishes at the value itself. */
    private static final double WIDTH = 1e-9;

    /** The rounding of the coordinate, which a steep piece magnifies. */
    private static final double ROUNDING = 4e-16;

    /** Beyond the span, two pieces may end in one state. They are taken to if they come this close. */
    private static final double SAME = 1e-6;

    /** A growth rate within this many resolutions of 0 is reported as 0. */
    private static final double NEUTRAL = 3;

    /** The place of a bifurcation is not exact, so its neutral mode may seem to grow by this many resolutions. */
    private static final double CLEAR_AT_JUNCTION = 1e5;

    private final Corrector corrector;

    /** Has the equations at the value itself, for every coordinate. */
    private final Corrector exact;

    private final double q;
    private final boolean beyond;
    private final List<Spot> listed = new ArrayList<>();

    PieceSolver(DoubleFunction<BranchSystem> family, Span span, double parameter) {
        corrector = Corrector.over(span, family);
        beyond = parameter < span.from() || parameter > span.to();
        q = span.coordinate(Math.clamp(parameter, span.from(), span.to()));
        BranchSystem system = family.apply(parameter);
        exact = new Corrector(_ -> system, q, q);
    }

    /** The equilibrium on a piece; empty if the piece has none here, or shares it with an earlier piece. */
    Optional<DiagramState> onPiece(Piece piece, int number) {
        for (Junction junction : piece.junctions()) {
            if (!beyond && Math.abs(junction.spot.q() - q) <= ON_JUNCTION) {
                boolean known = listed.contains(junction.spot);
                listed.add(junction.spot);
                return known ? Optional.empty() : Optional.of(atJunction(junction, number));
            }
        }
        double nearest = Math.max(piece.q(0), Math.min(q, piece.q(piece.points().size() - 1)));
        int step = Math.abs(nearest - q) <= ON_JUNCTION ? piece.stepAt(nearest) : -1;
        if (step < 0) {
            return Optional.empty();
        }
        Spot a = piece.points().get(step).spot();
        Spot b = piece.points().get(step + 1).spot();
        if (!beyond) {
            return Optional.of(inStep(a, b, number));
        }
        return ifNew(
                new EquilibriumSearch(exact, q)
                        .settled(q - a.q() < b.q() - q ? a.state() : b.state(), false)
                        .orElseThrow(PieceSolver::notFound),
                number);
    }

    /**
     * The equilibria beyond the span that no piece leads to. A population that a rate feeds, for example, can be absent only
     * where that rate is 0.
     *
     * @param first the number that the first of them gets
     */
    List<DiagramState> offPieces(int first) {
        List<DiagramState> found = new ArrayList<>();
        for (double[] start : beyond ? exact.system(q).starts() : List.<double[]>of()) {
            ifNew(new EquilibriumSearch(exact, q).from(start).orElseThrow(PieceSolver::notFound), first + found.size())
                    .ifPresent(found::add);
        }
        return found;
    }

    private Optional<DiagramState> ifNew(Spot spot, int number) {
        boolean known = listed.stream().anyMatch(other -> other.towards(spot).length() <= SAME);
        listed.add(spot);
        return known ? Optional.empty() : Optional.of(examined(spot, number, 0));
    }

    private DiagramState inStep(Spot a, Spot b, int number) {
        double share = q <= a.q()
                ? 0
                : q >= b.q()
                        ? 1
                        : new Bracket(0, a.q() - q, 1, b.q() - q)
                                .root(at -> onBranch(a, b, at).q() - q, WIDTH);
        Spot near = onBranch(a, b, share);
        Corrector.Solution solution = exact.atSameParameter(new Spot(near.state(), q, near.magnitudes()), 1)
                .orElseThrow(PieceSolver::notFound);
        double moved = ROUNDING * (1 + Math.abs(q)) * corrector.sensitivity(near);
        return examined(solution.spot(), number, Math.max(solution.error(), moved));
    }

    private Spot onBranch(Spot a, Spot b, double share) {
        return corrector
                .onBranch(a, b, share)
                .orElseThrow(PieceSolver::notFound)
                .spot();
    }

    /** The neutral mode of a bifurcation is its leading one, unless another grows. */
    private DiagramState atJunction(Junction junction, int number) {
        DiagramState state = examined(junction.spot, number, 0);
        double clear = CLEAR_AT_JUNCTION * exact.system(q).resolution();
        return state.leading().filter(value -> value.real() > clear).isPresent()
                ? state
                : new DiagramState(
                        number, state.state(), Optional.empty(), Optional.of(new Eigenvalue(0, junction.frequency)), 0);
    }

    private DiagramState examined(Spot spot, int number, double error) {
        BranchSystem system = exact.system(q);
        double seed = system.fastestSeed(spot.state());
        Spectrum spectrum = new Spectrum(system, spot.state());
        Eigenvalue leading;
        try {
            leading = spectrum.rightmost().filter(value -> value.real() > seed).orElse(new Eigenvalue(seed, 0));
        } catch (ConvergenceException _) {
            boolean stable =
                    seed <= 0 && spectrum.found().stream().noneMatch(value -> value.real() > system.resolution());
            return new DiagramState(number, spot.state(), Optional.of(stable), Optional.empty(), error);
        }
        boolean neutral = Math.abs(leading.real()) <= NEUTRAL * system.resolution();
        return new DiagramState(
                number,
                spot.state(),
                neutral ? Optional.empty() : Optional.of(leading.real() < 0),
                Optional.of(new Eigenvalue(neutral ? 0 : leading.real(), Math.abs(leading.imaginary()))),
                error);
    }

    private static ConvergenceException notFound() {
        return new ConvergenceException("Newton's method did not find the equilibrium on one of the branches");
    }
}
