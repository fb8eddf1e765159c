package org.sisnet.theory.general.internal.equations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.numerics.ode.StiffSystem;

/**
 * The equations of a degree-based theory of any model (Gleeson 2013; Fennell and Gleeson 2019), with rewiring as in
 * St-Onge et al. (2018). The unknown x^a_m is the fraction of a degree class that is in the state a, and whose followed
 * neighbours have the counts m by state. F_ab is the rate from a to b, averaged over the neighbours that are not followed:
 *
 * <pre>
 * dx^a_m/dt = Σ_b (F_ba x^b_m − F_ab x^a_m) + Σ_(b≠c) β^a_bc [(m_b + 1) x^a_(m+e_b−e_c) − m_b x^a_m]
 * β^a_bc = Σ m_a F_bc x^b_m / Σ m_a x^b_m + ω Θ_c,      Θ_c = Σ k x^c_m / ⟨k⟩
 * </pre>
 *
 * <p>β^a_bc is the rate at which a neighbour of a node in the state a goes from b to c. The sums in the second line run
 * over all classes, which are coupled through them alone. One thread uses an instance.
 */
public final class ModelEquations implements StiffSystem {
    /** The theory, its rewiring rate, and the degrees that it sums over. */
    public record Frame(Neighbourhood neighbourhood, double omega, DegreeSum sum, Stars.Catalogue catalogue) {}

    final int n;
    final ClassBlock[] blocks;
    final List<Transition> transitions;
    final double omega;
    final boolean isMeanField;

    /** The transitions whose β depends on the state of the network. HMF has none. */
    final int[] varying;

    /** By transition, then by a: the denominator and the numerator of β^a, and β^a without rewiring. */
    final double[][] edges;

    final double[][] flows;
    final double[][] beta;
    final double[] theta;

    /** The largest value of each transition's rate. */
    final double[] bounds;

    /** For each unknown, the set of the states of its node and its followed neighbours. */
    private final int[] touched;

    private final Frame frame;
    private final StateGraph graph;
    private final double[] start;
    private final double allEnds;
    private final double typicalRate;
    private final double fastestRate;
    private @Nullable ModelJacobian jacobian;
    private boolean direct;

    /** @param start the fraction of the nodes that starts in each state */
    public ModelEquations(Frame frame, ContagionModel model, double[] start) {
        this.frame = frame;
        this.start = start.clone();
        n = start.length;
        isMeanField = frame.neighbourhood == Neighbourhood.NONE;
        omega = isMeanField ? 0 : frame.omega;
        transitions = RateShape.activeTransitions(model);
        graph = new StateGraph(n);
        EquationTerms terms = new EquationTerms(frame.neighbourhood, transitions, frame.sum, frame.catalogue, graph);
        blocks = new ClassBlock[frame.sum.degrees().length];
        for (int d = 0; d < blocks.length; d++) {
            blocks[d] = new ClassBlock(terms, d, d == 0 ? 0 : blocks[d - 1].offset + blocks[d - 1].size);
        }
        touched = new int[size()];
        for (ClassBlock block : blocks) {
            for (int i = 0; i < block.size; i++) {
                touched[block.offset + i] = block.stars.occupied[i / n] | 1 << i % n;
            }
        }
        int count = transitions.size();
        varying = IntStream.range(0, count)
                .filter(t ->
                        !isMeanField && !RateShape.isConstant(transitions.get(t).rate(), n))
                .toArray();
        bounds = IntStream.range(0, count)
                .mapToDouble(t -> Arrays.stream(blocks)
                        .mapToDouble(block -> block.bounds[t])
                        .max()
                        .orElseThrow())
                .toArray();
        edges = new double[count][n];
        flows = new double[count][n];
        beta = new double[count][n];
        IntStream.range(0, count).forEach(t -> Arrays.fill(beta[t], bounds[t]));
        theta = new double[n];
        allEnds = Arrays.stream(blocks)
                .mapToDouble(block -> block.weight * block.k)
                .sum();
        double ofNeighbour = Arrays.stream(blocks)
                .mapToDouble(
                        block -> endShare(block) * Arrays.stream(block.bounds).sum() / Math.max(1, block.k))
                .sum();
        double fastestOwn = Arrays.stream(bounds).sum();
        typicalRate = Math.max(ofNeighbour, slowestRate());
        fastestRate = Math.max(typicalRate, fastestOwn + (ofNeighbour + omega) * blocks[blocks.length - 1].stars.k);
    }

    public Frame frame() {
        return frame;
    }

    public StateGraph graph() {
        return graph;
    }

    /** The fraction of the nodes that starts in each state. */
    public double[] startingFractions() {
        return start.clone();
    }

    /** The smallest fraction with which a state starts, other than 0. */
    public double leastAtStart() {
        return Magnitudes.smallest(start, -1);
    }

    /** The set of the states of an unknown's node and followed neighbours. */
    public int touched(int unknown) {
        return touched[unknown];
    }

    /**
     * Whether other states can feel how the nodes of a vanishingly rare set of states are spread over their stars. In HMF
     * they cannot, and in RNA only through a rate of that set which reads the neighbours.
     */
    public boolean feelsStarsOf(int set) {
        return frame.neighbourhood == Neighbourhood.ALL
                || (!isMeanField
                        && transitions.stream()
                                .anyMatch(one ->
                                        StateGraph.has(set, one.from()) && RateShape.readsNeighbours(one.rate(), n)));
    }

    /** The size of the rates per edge, which sets the scale of their rounding. */
    public double typicalRate() {
        return typicalRate;
    }

    /** The largest rate of the slowest transition; 1 if nothing ever happens. */
    public double slowestRate() {
        return Arrays.stream(bounds).filter(bound -> bound > 0).min().orElse(1);
    }

    @Override
    public double fastestRate() {
        return fastestRate;
    }

    @Override
    public int size() {
        return blocks[blocks.length - 1].offset + blocks[blocks.length - 1].size;
    }

    @Override
    public void start(double[] state) {
        mix(start, state);
    }

    /** Writes the state in which each node is drawn on its own, with these chances of each state. */
    public void mix(double[] fractions, double[] state) {
        for (ClassBlock block : blocks) {
            mix(block, fractions, fractions, state);
        }
    }

    /** The state that rewiring alone leads to: each class keeps its fractions, and all neighbours are drawn at random. */
    public double[] rewired(double[] state) {
        double[][] ofClass = classFractions(state);
        double[] ends = new double[n];
        for (int d = 0; d < blocks.length; d++) {
            for (int a = 0; a < n; a++) {
                ends[a] += frame.sum().weights()[d] * frame.sum().degrees()[d] * ofClass[d][a];
            }
        }
        double all = Arrays.stream(ends).sum();
        Arrays.setAll(ends, a -> all > 0 ? ends[a] / all : start[a]);
        double[] mixed = new double[state.length];
        for (int d = 0; d < blocks.length; d++) {
            mix(blocks[d], ofClass[d], ends, mixed);
        }
        return mixed;
    }

    private void mix(ClassBlock block, double[] ofNode, double[] ofNeighbour, double[] state) {
        double[] chances = new double[block.stars.count];
        block.stars.multinomial(ofNeighbour, chances);
        for (int i = 0; i < block.size; i++) {
            state[block.offset + i] = ofNode[i % n] * chances[i / n];
        }
    }

    /**
     * Changes RNA's Jacobian alone, as if a node that a seed infects had more or fewer edges to other residents. The
     * factor that stops a seed's growth is 1/R0.
     */
    public void scaleNewEdges(int residents, double factor) {
        for (ClassBlock block : blocks) {
            block.residents = residents;
            block.newEdgeFactor = factor;
        }
    }

    /** Whether edges are rewired at a finite rate. */
    public boolean isRewired() {
        return omega > 0;
    }

    @Override
    public void rates(double[] state, double[] rates) {
        couple(state);
        Arrays.fill(rates, 0);
        for (ClassBlock block : blocks) {
            block.addTransitions(state, rates);
        }
        forEachMove((a, b, c, rate) -> {
            for (ClassBlock block : blocks) {
                block.addMoves(a, b, c, rate, state, rates);
            }
        });
    }

    /** Finds Θ, the averaged rates and β at a state. */
    void couple(double[] state) {
        if (isMeanField || omega > 0) {
            shareOfEnds(state, theta);
            double total = Arrays.stream(theta).sum();
            Arrays.setAll(theta, c -> total > 0 ? theta[c] / total : 0);
        }
        for (ClassBlock block : blocks) {
            block.average(state, theta);
        }
        for (int t : varying) {
            countEdges(t, state, edges[t], flows[t]);
            for (int a = 0; a < n; a++) {
                // Only an integrator's trial state, with its tiny negative values, can take β out of its range.
                beta[t][a] = edges[t][a] == 0 ? 0 : Math.max(0, Math.min(bounds[t], flows[t][a] / edges[t][a]));
            }
        }
    }

    void countEdges(int t, double[] vector, double[] edgeSums, double[] flowSums) {
        Arrays.fill(edgeSums, 0);
        Arrays.fill(flowSums, 0);
        for (int d = blocks.length - 1; d >= 0; d--) {
            blocks[d].countEdges(t, vector, edgeSums, flowSums);
        }
    }

    /** Writes Σ k x^c / ⟨k⟩ for each state c. */
    void shareOfEnds(double[] vector, double[] shares) {
        Arrays.fill(shares, 0);
        for (int d = blocks.length - 1; d >= 0; d--) {
            for (int c = 0; c < n; c++) {
                shares[c] += endShare(blocks[d]) * blocks[d].fraction(vector, c);
            }
        }
    }

    private double endShare(ClassBlock block) {
        return allEnds > 0 ? block.weight * block.k / allEnds : 0;
    }

    /** Takes the rate at which a neighbour of a node in the state a goes from b to c. */
    interface MoveConsumer {
        void accept(int a, int b, int c, double rate);
    }

    /** Passes on the parts of every β^a_bc that are not 0, at the state last coupled. */
    void forEachMove(MoveConsumer consumer) {
        for (int a = 0; a < n && !isMeanField; a++) {
            for (int t = 0; t < beta.length; t++) {
                if (beta[t][a] != 0) {
                    consumer.accept(
                            a, transitions.get(t).from(), transitions.get(t).to(), beta[t][a]);
                }
            }
            for (int pair = 0; pair < n * n && omega > 0; pair++) {
                if (pair / n != pair % n && theta[pair % n] != 0) {
                    consumer.accept(a, pair / n, pair % n, omega * theta[pair % n]);
                }
            }
        }
    }

    /** By class, then by state: the fraction of the class that is in the state. */
    public double[][] classFractions(double[] state) {
        double[][] fractions = new double[blocks.length][n];
        for (int d = 0; d < blocks.length; d++) {
            for (int a = 0; a < n; a++) {
                fractions[d][a] = blocks[d].fraction(state, a);
            }
        }
        return fractions;
    }

    /** The fraction of all nodes that is in each state. */
    public double[] fractions(double[] state) {
        double[] fractions = new double[n];
        for (int d = blocks.length - 1; d >= 0; d--) {
            for (int a = 0; a < n; a++) {
                fractions[a] += blocks[d].weight * blocks[d].fraction(state, a);
            }
        }
        return fractions;
    }

    /** For each state, the largest fraction that any class has in it, however rare that class is. */
    public double[] largestFractions(double[] state) {
        double[] largest = new double[n];
        for (ClassBlock block : blocks) {
            for (int a = 0; a < n; a++) {
                largest[a] = Math.max(largest[a], Math.abs(block.fraction(state, a)));
            }
        }
        return largest;
    }

    /** The index of the first unknown of a class; past the last class, the number of unknowns. */
    public int offset(int degreeClass) {
        return degreeClass == blocks.length ? size() : blocks[degreeClass].offset;
    }

    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        Magnitudes.write(this, state, leastAtStart(), Magnitudes.FOR_CLASSES, magnitudes);
    }

    /** The same, but a state is measured against its own size however small that is. It suits states at rest. */
    public void magnitudesWithoutFloor(double[] state, double[] magnitudes) {
        Magnitudes.write(this, state, 0, Magnitudes.FOR_CLASSES, magnitudes);
    }

    /** Makes the solver use elimination throughout. With a tiny shift, that is much faster than iteration. */
    public ModelEquations solvedDirectly() {
        direct = true;
        return this;
    }

    /** The one solver of these equations. It is shared because it is large, and each use begins by factoring it. */
    @Override
    public ModelJacobian jacobian() {
        if (jacobian == null) {
            jacobian = new ModelJacobian(this, direct);
        }
        return jacobian;
    }
}
