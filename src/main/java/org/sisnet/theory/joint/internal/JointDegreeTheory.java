package org.sisnet.theory.joint.internal;

import static org.sisnet.theory.internal.core.Observable.EDGE_PREVALENCE;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;
import static org.sisnet.theory.internal.core.Observable.PHI_K;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.THETA_K;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.Probabilities;
import org.sisnet.numerics.Sum;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.theory.internal.PairChain;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Trajectories;
import org.sisnet.theory.internal.core.Wanted;

/**
 * A theory of a static network that sees which degrees are linked to which. The three such theories differ only in
 * their {@link EdgeModel}. Each {@link Block} of degrees has an epidemic of its own, and is solved by itself. The
 * recovery rate is 1.
 */
public final class JointDegreeTheory implements Theory {
    /** The theory of {@link MeanFieldEdge}. */
    public static final JointDegreeTheory MEAN_FIELD = new JointDegreeTheory(Kind.MEAN_FIELD, 1);

    /** The theory of {@link PairChainEdge} with one susceptible stage. */
    public static final JointDegreeTheory PAIR = new JointDegreeTheory(Kind.PAIR, 1);

    /** Newton's method has an unknown for each degree and stage. Its matrix is dense, which limits their number. */
    private static final int MAX_UNKNOWNS = 2560;

    private static final double MAX_LAMBDA = 1e30;
    private static final double LEAST_RHO0 = 1e-100;
    private static final double PROMISED_ACCURACY = 1e-7;

    /** A link takes a record, and has places in the table of P(l|k) and in the two matrices of a threshold. */
    private static final int BYTES_PER_LINK = 96;

    /** The nodes of degree 0, which belong to no block of {@link DegreeLinks}. They only recover. */
    private static final Block ISOLATED = new Block(List.of(0), List.of());

    private enum Kind {
        MEAN_FIELD("hmf-joint"),
        PAIR("pair-joint"),
        MEMORY("memory-joint");

        private final String method;

        Kind(String method) {
            this.method = method;
        }
    }

    private final Kind kind;
    private final int stages;

    private JointDegreeTheory(Kind kind, int stages) {
        PairChain.checkStages(stages);
        this.kind = kind;
        this.stages = stages;
    }

    /** The theory of {@link PairChainEdge} with any number of susceptible stages. */
    public static JointDegreeTheory memory(int stages) {
        return new JointDegreeTheory(Kind.MEMORY, stages);
    }

    /** The largest number of distinct degrees that a theory with so many stages takes. */
    public static int maxClasses(int stages) {
        PairChain.checkStages(stages);
        return Math.min(DegreeLinks.MAX_CLASSES, MAX_UNKNOWNS / stages);
    }

    @Override
    public Cost cost(Goal goal, Setting setting, Wanted wanted) {
        Network network = setting.network();
        long classes = network.degrees().classes();
        if (classes > maxClasses(stages)) {
            throw new InputException("--method " + kind.method + " takes up to " + maxClasses(stages)
                    + " distinct degrees" + (kind == Kind.MEMORY ? " at --stages " + stages : "")
                    + ", and this network has " + classes + "; rna has no such limit");
        }
        long links = classes * (classes + 1) / 2;
        if (!network.isByDegrees()) {
            links = Math.min(links, network.size().edges());
        }
        // Newton's method holds a matrix and its factors. A long trajectory calls on it too.
        long bytes = BYTES_PER_LINK * links + 2L * Double.BYTES * classes * stages * classes * stages;
        long unknowns = kind == Kind.MEAN_FIELD ? classes : links * (stages + 1) * (stages + 1);
        return Cost.of(goal == Goal.TRAJECTORY ? bytes + Integration.bytes(unknowns, false) : bytes);
    }

    /** The equations of all the blocks together. */
    @Override
    public Flow flow(Setting setting, Wanted wanted) {
        JointNetwork network = network(setting);
        double lambda = checkedRate(setting);
        double rho0 = checkedStart(setting);
        List<Block> blocks = withIsolated(network);
        List<BlockDynamics> parts = blocks.stream()
                .map(block -> block.kmax() == 0
                        ? new MeanFieldEdge(lambda).dynamics(block, rho0)
                        : network.dynamics(block, lambda, rho0))
                .toList();
        return new JointFlow(
                new JoinedDynamics(parts),
                () -> network.stationary(blocks, lambda),
                classes -> observe(network.degrees(), classes, wanted),
                wanted.tolerance());
    }

    /**
     * Follows each block by itself, which is faster than following them together. A small block then takes no short
     * steps for a large one's hubs, and a large block ends at rest while a small one is still dying out.
     */
    @Override
    public IntFunction<Observables> trajectory(Setting setting, Wanted wanted, double[] times) {
        JointNetwork network = network(setting);
        double lambda = checkedRate(setting);
        double rho0 = checkedStart(setting);
        Integration.check(times, wanted.tolerance());
        double[] asked = times.clone();
        List<IntFunction<List<DegreeChances>>> courses = new ArrayList<>();
        if (network.degrees().kmin() == 0) {
            courses.add(index -> List.of(DegreeChances.of(0, rho0 * StrictMath.exp(-asked[index]), 0, 0)));
        }
        for (Block block : network.blocks()) {
            Flow flow = new JointFlow(
                    network.dynamics(block, lambda, rho0),
                    () -> network.stationary(List.of(block), lambda),
                    JointDegreeTheory::byDegree,
                    wanted.tolerance());
            IntFunction<Observables> course = Trajectories.follow(flow, asked, wanted.tolerance());
            courses.add(index -> classes(block, course.apply(index)));
        }
        return index -> observe(
                network.degrees(),
                courses.stream().flatMap(course -> course.apply(index).stream()).toList(),
                wanted);
    }

    @Override
    public Observables threshold(Setting setting, Wanted wanted) {
        return new Observables().put(LAMBDA_C, network(setting).lowestThreshold());
    }

    @Override
    public Observables stationary(Setting setting, Wanted wanted) {
        JointNetwork network = network(setting);
        BlockStationary.Solution solution = network.stationary(withIsolated(network), checkedRate(setting));
        return observe(network.degrees(), solution.classes(), wanted).withError(solution.error());
    }

    @Override
    public Observables stationaryAbove(Setting setting, Wanted wanted, double excess) {
        if (Double.isInfinite(network(setting).lowestThreshold())) {
            throw new InputException(
                    "the threshold of this network is infinite, so no rate lies above it: give lambda itself");
        }
        if (excess > 0) {
            // A tiny distance would be lost in λ, and the state would come out as 0.
            BlockStationary.checkDistance(excess);
        }
        return Theory.super.stationaryAbove(setting, wanted, excess);
    }

    @Override
    public double stationaryAccuracy() {
        return PROMISED_ACCURACY;
    }

    /** The setting's network as this theory sees it. Settings with the same network share it, and so its thresholds. */
    private JointNetwork network(Setting setting) {
        DegreeLinks links = DegreeLinks.of(setting.network());
        return setting.network().shared(List.of(kind, stages), JointNetwork.class, () -> {
            if (kind == Kind.MEAN_FIELD) {
                return new JointNetwork(links, MeanFieldEdge::new, 1);
            }
            // In a pair theory nothing infects a lone edge from outside, so a block needs a degree of 2 or more.
            double excessDegree = links.degrees().average(k -> k * (k - 1.0))
                    / links.degrees().mean();
            return new JointNetwork(links, lambda -> new PairChainEdge(stages, lambda, excessDegree), 2);
        });
    }

    private static List<Block> withIsolated(JointNetwork network) {
        return network.degrees().kmin() > 0
                ? network.blocks()
                : Stream.concat(Stream.of(ISOLATED), network.blocks().stream()).toList();
    }

    private static double checkedRate(Setting setting) {
        if (!(setting.lambda() >= 0 && setting.lambda() <= MAX_LAMBDA)) {
            throw new InputException("lambda must lie between 0 and 1e30 recovery rates, not " + setting.lambda());
        }
        return setting.lambda();
    }

    private static double checkedStart(Setting setting) {
        Probabilities.check("rho0", setting.rho0(), LEAST_RHO0);
        return setting.rho0();
    }

    /** The averages and the wanted degrees, from the values of every degree in any order. */
    private static Observables observe(DegreeDistribution degrees, List<DegreeChances> classes, Wanted wanted) {
        List<DegreeChances> sorted = classes.stream()
                .sorted(Comparator.comparingInt(DegreeChances::k))
                .toList();
        Sum nodes = new Sum();
        Sum ends = new Sum();
        for (int i = 0; i < sorted.size(); i++) {
            double infected = degrees.probability(i) * sorted.get(i).rho();
            nodes.add(infected);
            ends.add(infected * degrees.degree(i));
        }
        return byDegree(Arrays.stream(wanted.degrees())
                        .mapToObj(k -> sorted.get(degrees.indexOf(k)))
                        .toList())
                .put(RHO, DegreeChances.probability(nodes.value()))
                .put(EDGE_PREVALENCE, DegreeChances.probability(ends.value() / degrees.mean()));
    }

    private static Observables byDegree(List<DegreeChances> classes) {
        return new Observables()
                .put(RHO_K, classes.stream().mapToDouble(DegreeChances::rho).toArray())
                .put(THETA_K, classes.stream().mapToDouble(DegreeChances::theta).toArray())
                .put(PHI_K, classes.stream().mapToDouble(DegreeChances::phi).toArray());
    }

    /** Reads back what {@link #byDegree} wrote of a block. */
    private static List<DegreeChances> classes(Block block, Observables seen) {
        return IntStream.range(0, block.size())
                .mapToObj(i -> new DegreeChances(
                        block.degree(i), seen.values(RHO_K)[i], seen.values(THETA_K)[i], seen.values(PHI_K)[i]))
                .toList();
    }
}
