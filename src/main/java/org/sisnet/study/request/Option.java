package org.sisnet.study.request;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.table.Quantity;

/**
 * Every option that a request can hold. A numeric option takes a {@link Grid} of values, and becomes a column of the
 * table. Those columns follow the order here, and of two grids the later one varies faster from row to row.
 */
public enum Option {
    METHOD("M,...", "Who answers"),
    DEGREES("LAW|FILE", "regular, powerlaw, poisson, exponential, or a file with a histogram or a degree sequence."),
    GRAPH(
            "FILE|KIND",
            "A network file (- is standard input), or star, chain, lattice or erdos-renyi. Repeat it for several files."),
    COLUMNS("A,B", "The file's two node columns, or its degree columns, by number from 1 or by name; h1+m1 joins two."),
    SEPARATOR("NAME", "What separates the file's fields, in place of the guess: comma, semicolon, tab or space."),
    INPUT_FORMAT(
            "NAME",
            "In place of the guess: edgelist, adjlist, matrix, mtx, pajek, gml, graphml, gexf, dot, json, sif, metis, dimacs; for degrees, histogram or sequence."),
    MEMBER("NAME", "The file to read in a zip or tar archive that holds several."),
    WEIGHTS(
            "COLUMN",
            "An edge transmits at lambda times this column or attribute of the file; count weighs it by its number of lines."),
    IGNORE_IDS("ID,...", "Drops these ids of a network file and their edges, as for markers such as -1 or NA."),
    LARGEST_COMPONENT("", "Keeps only the largest connected component of the graph, whether it is read or drawn."),
    SIDE(Range.whole(1, 100_000_000), "Nodes along each axis of a periodic lattice."),
    DIMENSION(Range.whole(1, 100), "Number of a lattice's axes; 1 is the ring."),
    K(Range.whole(0, DegreeDistribution.MAX_DEGREE), "Degree of a regular network, or the number of a star's leaves."),
    GAMMA(Range.FINITE, "Exponent of a power law, P(k) ~ k^-gamma."),
    MEAN(Range.POSITIVE, "Mean degree of an Erdos-Renyi graph, or of a law before it is cut."),
    Z(
            Range.between(1e-9, 1e9),
            "The closure z = <k(k-1)>/<k>^2 of the adaptive pair model (default: that of the network)."),
    CUTOFF(Range.POSITIVE.orInfinite(), "Multiplies a power law by exp(-k/cutoff)."),
    KMIN(Range.whole(1, DegreeDistribution.MAX_DEGREE), "Smallest degree of a power law."),
    NODES(Range.whole(1, 1_000_000_000_000_000L), "Number of nodes. Without --kmax it sets the largest degree."),
    KMAX(Range.whole(0, DegreeDistribution.MAX_DEGREE), "Largest degree of the law."),
    DISTANCE(Range.whole(1, 1_000_000), "Steps from the source to the target along a chain, in place of --nodes."),
    SIMPLE("", "Draws the graph with no loops or repeated edges, and the same degrees."),
    DEGREE_SAMPLING(
            "KIND",
            "How a drawn graph's degrees are picked: systematic (default), which matches P(k) closely, or independent."),
    IMMUNISE("ID,...", "Nodes that never get infected. They lose their edges, and still count in N."),
    RANK_BY("KIND,...", "The order of --immunise-top: degree (default), eigenvector or random."),
    IMMUNISE_TOP(
            Range.whole(0, 1_000_000_000),
            "Immunises this many nodes, or a percentage of them, ranked once on the whole graph."),
    SEED(Range.whole(0, (1L << 53) - 1), "1", "Seed of all that is random"),
    RUNS(
            Range.whole(1, 1_000_000_000),
            "Independent runs to average, each on a network drawn afresh. These differ little unless --degree-sampling is independent."),
    BURN_IN(Range.between(0, 1e12), "Time simulated before sampling (default: until it settles)."),
    DURATION(Range.between(1e-6, 1e12), "Time sampled, or after which a run is given up (default: to suit the case)."),
    ALGORITHM(
            "NAME",
            "auto (default), phantom, active-edges, uniform, or coupled for many values of lambda at once. All are exact."),
    INFECT("ID,...", "The nodes infected at t = 0, by their ids in the file, in place of --rho0."),
    SURVIVORS("", "Averages at each time over the simulated runs that are still alive."),
    BAND(Range.between(0, 1), "Adds rho_low and rho_high, between which this central fraction of single runs lies."),
    SOURCE_DEGREE(
            Range.whole(1, DegreeDistribution.MAX_DEGREE),
            "Starts from the node whose degree is nearest to this (default: the largest hub)."),
    ENDEMIC_COVERAGE(
            Range.between(1e-9, 1).orNone(),
            "0.5",
            "A run is endemic once this fraction of the nodes has been infected; none runs to extinction"),
    LARGE(
            Range.whole(2, 1_000_000_000),
            "The least number of nodes in a large outbreak (default: N^(2/3)). With --by-size, a theory lists the sizes below it."),
    LIFETIME("KIND", "The stars' lifetimes in the reinfection theory: cycle (default) or exact."),
    DISTANCE_SCALE(Range.NOT_NEGATIVE, "For a network that is no small world: alpha in the distance 1 + alpha N^beta."),
    DISTANCE_EXPONENT(Range.between(0, 1), "The beta of that distance."),
    STAGES(Range.whole(1, 32), "8", "Susceptible stages of the theories with memory; more are not more exact"),
    MODEL("NAME|FILE", "sis (default), another built-in model such as sir, sirs or seir, or a file of transitions."),
    SET("NAME=GRID", "A parameter of the model. Repeat it for several."),
    START("X=F,...", "The fraction of nodes in each state X at t = 0. The model's first state takes the rest."),
    START_FILE(
            "FILE",
            "Lines of node,state that place nodes at t = 0, in place of --rho0. Other nodes are in the first state."),
    INVADER("X", "The state whose threshold is found, among nodes at rest after --start (default: the infected one)."),
    VARY("NAME", "The parameter that branches are followed in: lambda (default), mu, omega, or one of the model's."),
    BETWEEN("A,B", "The range in which branches are sought (default: 1e-4,100 for a rate, and otherwise 0.01,10)."),
    MU(Range.POSITIVE, "1", "Recovery rate. Other rates, and times, are in the same unit of time"),
    TOLERANCE(Range.between(1e-12, 1e-2), "1e-6", "Relative tolerance of a trajectory"),
    RHO0(Range.between(0, 1), "0.01", "Fraction of nodes infected at random at t = 0"),
    OMEGA(Range.NOT_NEGATIVE.orInfinite(), "0", "Rewiring rate; inf is the annealed network"),
    LAMBDA(Range.NOT_NEGATIVE, "Infection rate."),
    ABOVE(Range.between(-1, 1e100), "In place of --lambda: lambda_c (1 + ABOVE), at each method's own lambda_c."),
    T(Range.NOT_NEGATIVE, "Times."),
    PEAK("", "In place of the times, the highest rho up to the last --t, and when it is reached."),
    BY_DEGREE("[K,...]", "A row for each degree, or for those listed."),
    BY_STATE("", "A row for each degree k and number l of infected neighbours."),
    BY_NODE("", "A row for each node, under its own id."),
    BY_SIZE("", "A row for each size of an outbreak, with its probability."),
    BY_RUN("", "A row for each simulated outbreak, with its source and its size."),
    AGAINST(
            "METHOD|FILE",
            "The reference: a method, or a file of lambda (or t) and rho (default: ame if it is chosen, else the last method)."),
    STATE("X", "The state of a --model whose fraction is compared (default: that of rho)."),
    SUMMARY("", "In place of the curves, a row for each method with its errors, best first."),
    DATA("FILE", "Measured or simulated equilibria: a table with the columns lambda and rho."),
    ERRORS("KIND", "relative (default) or absolute.");

    private final String key = name().toLowerCase(Locale.ROOT);
    private final String label;
    private final String help;
    private final @Nullable Range range;

    private final @Nullable String standard;

    /** Declares an option that takes text or, if the label is empty, no value. */
    Option(String label, String help) {
        this.label = label;
        this.help = help;
        this.range = null;

        this.standard = null;
    }

    Option(Range range, String help) {
        this(range, null, help);
    }

    Option(Range range, @Nullable String standard, String help) {
        this.label = "GRID";
        this.help = standard == null ? help : help + " (default: " + standard + ").";
        this.range = range;

        this.standard = standard;
    }

    /** The option that has this name on the command line. Flags such as {@code --output} belong to no request. */
    public static Optional<Option> withFlag(String flag) {
        return Stream.of(values()).filter(option -> option.flag().equals(flag)).findFirst();
    }

    /** Its name on the command line. */
    public String flag() {
        return "--" + key.replace('_', '-');
    }

    /** What follows the flag in the help: empty if nothing does, and in brackets if it may be left out. */
    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** Its name as a column. */
    public String column() {
        return key;
    }

    /** Whether a value must follow its flag. */
    boolean needsValue() {
        return !label.isEmpty() && !label.startsWith("[");
    }

    /** Whether it may be given several times. */
    public boolean isRepeatable() {
        return this == GRAPH || this == SET;
    }

    boolean isNumeric() {
        return range != null;
    }

    public Range range() {
        if (range == null) {
            throw new IllegalStateException(flag() + " is not numeric");
        }
        return range;
    }

    /**
     * Converts a value of this option's grid to a table cell. The grid of {@code --rank-by} holds indices, which become
     * words.
     */
    public Object cell(double value) {
        if (this == RANK_BY) {
            return Ranking.words().get((int) value);
        }
        return range().whole() ? (Object) (long) value : (Object) value;
    }

    /** Returns the quantity that has this numeric option's name. */
    public Quantity quantity() {
        return Objects.requireNonNull(Quantity.named(key), key);
    }

    /** Its default, as a user would write it. */
    @Nullable
    String standard() {
        return standard;
    }

    /** Whether this option changes what a row describes. No chosen method may then ignore it. */
    public boolean shapesRows() {
        return this == BY_DEGREE
                || this == BY_STATE
                || this == BY_NODE
                || this == BY_SIZE
                || this == BY_RUN
                || this == ABOVE
                || this == INFECT
                || this == START_FILE;
    }
}
