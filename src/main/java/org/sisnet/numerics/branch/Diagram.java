package org.sisnet.numerics.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The branches of equilibria of a family of equations over a span of its parameter, and their bifurcations. Each branch is
 * cut where it turns back, and the pieces are numbered from 1. So a piece has at most one equilibrium at any value of the
 * parameter.
 *
 * <p>A diagram does not change, and threads may share it. The family that a method is given must be the diagram's own, but
 * each thread may make its own copy of it.
 */
public final class Diagram {
    /** The equilibria on the two sides of a bifurcation are counted this far from it, in the coordinate. */
    private static final double BESIDE = 1e-7;

    /**
     * A bifurcation.
     *
     * @param frequency the angular frequency of the mode that becomes neutral; 0 except at a Hopf point
     * @param stableBelow the number of stable equilibria just below the parameter's value
     * @param stableAbove the same just above it
     */
    public record BifurcationPoint(
            BifurcationKind kind,
            double parameter,
            double[] state,
            double frequency,
            int stableBelow,
            int stableAbove) {}

    /**
     * The place at which a branch could be followed no further.
     *
     * @param harmless whether it only ran out of the range or the digits of a double, far from any bifurcation
     * @param heading 1 if the branch was going towards larger values, −1 if towards smaller ones, and 0 if that is unknown
     */
    public record Loss(double parameter, String reason, boolean harmless, int heading) {}

    /** Equilibria are sought at each value that is asked for if there are no more unknowns than this. */
    private static final int QUICK_SEARCH = 1000;

    private final Span span;
    private final ToDoubleFunction<double[]> height;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Loss> losses;
    private final List<Double> unsearched;

    /**
     * Finds and follows the branches.
     *
     * @param family the equations at any value of the parameter within the span
     * @param height orders the pieces: they are numbered by its mean along each
     */
    public Diagram(DoubleFunction<BranchSystem> family, Span span, ToDoubleFunction<double[]> height) {
        this(family, span, height, span.searched());
    }

    private Diagram(
            DoubleFunction<BranchSystem> family, Span span, ToDoubleFunction<double[]> height, double[] searched) {
        this.span = span;
        this.height = height;
        BranchExplorer explorer = new BranchExplorer(Corrector.over(span, family), searched);
        explorer.branches.forEach(branch -> pieces.addAll(Piece.cut(branch)));
        pieces.sort(Comparator.comparingDouble(piece -> piece.mean(height)));
        losses = explorer.losses.stream()
                .map(loss -> new Loss(span.parameter(loss.parameter), loss.reason, loss.harmless, loss.heading))
                .toList();
        unsearched =
                explorer.unsearched.stream().distinct().map(span::parameter).toList();
    }

    /**
     * Whether the equilibria that are found from a system's starts include one with a neutral mode. At a typical value of
     * the parameter, that shows a continuum of equilibria.
     */
    public static boolean hasNeutralMode(BranchSystem system) {
        EquilibriumSearch search = new EquilibriumSearch(new Corrector(_ -> system, 0, 0), 0);
        return system.starts().stream()
                .flatMap(start -> search.from(start).stream())
                .anyMatch(spot -> hasNeutralMode(system, spot.state()));
    }

    /** An invader may be neutral at an isolated equilibrium, but an absent population that cannot spread must decay. */
    private static boolean hasNeutralMode(BranchSystem system, double[] state) {
        double resolution = system.resolution();
        return new Spectrum(system, state).found().stream().anyMatch(value -> value.modulus() <= resolution)
                || (Math.abs(system.fastestSeed(state)) <= resolution
                        && system.invaders(state).stream().noneMatch(one -> Math.abs(one.rate()) <= resolution));
    }

    /** This diagram, or a larger one if a search at one more value finds an equilibrium on none of its branches. */
    public Diagram searchedAt(DoubleFunction<BranchSystem> family, double parameter) {
        if (parameter < span.from() || parameter > span.to()) {
            return this;
        }
        Corrector corrector = Corrector.over(span, family);
        double q = span.coordinate(parameter);
        boolean complete = corrector.system(q).size() > QUICK_SEARCH
                || pieces.stream()
                        .anyMatch(piece ->
                                piece.junctions().stream().anyMatch(one -> Math.abs(one.spot.q() - q) < BESIDE))
                || corrector.system(q).starts().stream()
                        .flatMap(start -> BranchExplorer.search(corrector, q, start).stream())
                        .allMatch(spot -> pieces.stream().anyMatch(piece -> piece.holds(spot, corrector)));
        return complete
                ? this
                : new Diagram(
                        family,
                        span,
                        height,
                        DoubleStream.concat(DoubleStream.of(span.searched()), DoubleStream.of(q))
                                .toArray());
    }

    public List<Loss> losses() {
        return losses;
    }

    /** The values of the parameter at which the search for an equilibrium failed from some start. */
    public List<Double> unsearched() {
        return unsearched;
    }

    /** The bifurcations, by ascending parameter. */
    public List<BifurcationPoint> bifurcations() {
        return pieces.stream()
                .flatMap(piece -> piece.junctions().stream())
                .distinct()
                .filter(junction -> !junction.isDoubtful())
                .sorted(Comparator.comparingDouble(junction -> junction.spot.q()))
                .map(junction -> new BifurcationPoint(
                        junction.kind,
                        span.parameter(junction.spot.q()),
                        junction.spot.state(),
                        junction.frequency,
                        stableAt(junction.spot.q() - BESIDE),
                        stableAt(junction.spot.q() + BESIDE)))
                .toList();
    }

    private int stableAt(double q) {
        return (int) pieces.stream().filter(piece -> piece.isStableAt(q)).count();
    }

    /**
     * The equilibria at a value of the parameter, by their pieces. Where pieces meet, their one equilibrium is listed once. A
     * value just beyond an end of the span is reached from that end, which serves for a value at which a rate is 0.
     *
     * @throws org.sisnet.ConvergenceException if one of them is not found
     */
    public List<DiagramState> equilibria(DoubleFunction<BranchSystem> family, double parameter) {
        PieceSolver solver = new PieceSolver(family, span, parameter);
        List<DiagramState> found = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            solver.onPiece(pieces.get(i), i + 1).ifPresent(found::add);
        }
        found.addAll(solver.offPieces(pieces.size() + 1));
        return found;
    }

    /**
     * A point of a drawn curve.
     *
     * @param stable whether the curve is stable from here to its next point
     * @param kind the kind of bifurcation, if it is one
     */
    public record CurvePoint(
            int piece, double parameter, double[] state, boolean stable, Optional<BifurcationKind> kind) {}

    /**
     * Points along every piece between two values, by ascending parameter. They lie so close that straight lines between them
     * look smooth, and include every bifurcation.
     */
    public List<CurvePoint> curves(DoubleFunction<BranchSystem> family, double from, double to) {
        CurveSampler sampler = new CurveSampler(Corrector.over(span, family), span, from, to);
        List<CurvePoint> points = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            points.addAll(sampler.along(pieces.get(i), i + 1));
        }
        return points;
    }
}
