package org.sisnet.table;

import static org.sisnet.table.Symbol.math;
import static org.sisnet.table.Symbol.words;
import static org.sisnet.table.Unit.CONVERTED;
import static org.sisnet.table.Unit.NONE;
import static org.sisnet.table.Unit.RATE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every column that a table can have as a parameter or as a result, with its symbol, unit and meaning. A column's name
 * is that of its constant in lower case, and must never change once it has been released.
 */
public enum Quantity {
    // Columns that say which case a row describes.
    GRAPH(words("graph"), NONE, "The network's file, where there are several"),
    METHOD(words("method"), NONE, "The method that answered"),
    NODE(words("node"), NONE, "A node's id"),
    BRANCH(words("branch"), NONE, "The branch that an equilibrium lies on"),
    STATE(words("state"), NONE, "The state of a model whose fraction is compared"),
    INVADER(words("invader"), NONE, "The state of a model whose threshold is given"),
    RUN(words("run"), NONE, "The number of a simulated outbreak"),
    SOURCE(words("source"), NONE, "The id of the node at which an outbreak started"),
    KIND(words("kind"), NONE, "The kind of a bifurcation"),

    // Parameters.
    LAMBDA(math("λ"), RATE, "The infection rate"),
    OMEGA(math("ω"), RATE, "The rewiring rate"),
    MU(math("μ"), NONE, "The recovery rate, which sets the unit of time"),
    RHO0(math("ρ").sub("0"), NONE, "The fraction of nodes infected at the start"),
    T(math("t"), Unit.TIME, "The time since the start"),
    ABOVE(math("λ/λ").sub("c").then(math("−1")), NONE, "The relative distance from the threshold"),
    DISTANCE(math("d"), NONE, "The steps from the source to the target"),
    DISTANCE_SCALE(math("α"), NONE, "The factor in the distance between hubs"),
    DISTANCE_EXPONENT(math("β"), NONE, "The exponent in the distance between hubs"),
    SEED(words("seed"), NONE, "The seed of all that is random"),
    STAGES(words("stages"), NONE, "The number of susceptible stages in a theory with memory"),
    RUNS(words("runs"), NONE, "The number of independent runs"),
    BURN_IN(words("burn_in"), Unit.TIME, "The time simulated before sampling"),
    DURATION(words("duration"), Unit.TIME, "The time sampled"),
    BAND(words("band"), NONE, "The central fraction of single runs that a band holds"),
    TOLERANCE(words("tolerance"), NONE, "The relative tolerance of a trajectory"),

    // The network.
    K(math("k"), NONE, "A degree"),
    L(math("l"), NONE, "A number of infected neighbours"),
    GAMMA(math("γ"), NONE, "The exponent of a power law"),
    KMIN(math("k").sub("min"), NONE, "The smallest degree"),
    KMAX(math("k").sub("max"), NONE, "The largest degree"),
    CUTOFF(math("k").sub("cut"), NONE, "The scale of a power law's exponential cut"),
    MEAN(words("mean"), NONE, "A law's mean degree before it is cut"),
    SIDE(math("L"), NONE, "The number of nodes along each axis of a lattice"),
    DIMENSION(math("D"), NONE, "The number of a lattice's axes"),
    RANK_BY(words("ranked by"), NONE, "The order in which nodes are immunised"),
    IMMUNISE_TOP(words("nodes immunised"), NONE, "The number of immunised nodes"),
    NODES(math("N"), NONE, "The number of nodes"),
    EDGES(math("E"), NONE, "The number of edges"),
    P_K(math("P(k)"), NONE, "The fraction of nodes with degree k"),
    COUNT(words("count"), NONE, "The number of nodes with degree k"),
    MEAN_DEGREE(math("⟨k⟩"), NONE, "The mean degree"),
    SECOND_MOMENT(math("⟨k").sup("2").then(math("⟩")), NONE, "The mean squared degree"),
    LOOPS(words("loops"), NONE, "The number of edges from a node to itself"),
    REPEATED_EDGES(words("repeated_edges"), NONE, "The number of edges that repeat another"),
    COMPONENTS(words("components"), NONE, "The number of connected components"),
    LARGEST_COMPONENT(words("largest_component"), NONE, "The number of nodes in the largest component"),
    CLUSTERING(math("C"), NONE, "The fraction of paths of two edges that a third edge closes"),
    TOTAL_WEIGHT(math("W"), NONE, "The sum of the edges' weights"),
    LARGEST_STRENGTH(math("s_{\\max}"), NONE, "The largest sum of the weights at one node"),
    ASSORTATIVITY(math("r"), NONE, "The correlation between the degrees at the two ends of an edge"),

    // Thresholds.
    LAMBDA_C(math("λ").sub("c"), RATE, "The epidemic threshold"),
    KAPPA_TILDE(math("κ\u0303"), NONE, "The least self-activating degree at the threshold"),
    UPPER_BOUND(math("λ").sub("c").sup("max"), RATE, "The rate at which the largest hub activates itself"),
    ACTIVATION(words("activation"), NONE, "Whether a hub or the whole network starts the epidemic"),
    ACTIVATION_RATIO(math("κ\u0303/k").sub("max"), NONE, "The least self-activating degree over the largest degree"),
    SECOND_PEAK(math("λ").sub("2"), RATE, "The rate at a second peak of the susceptibility"),
    OMEGA_OPT(math("ω").sub("opt"), RATE, "The rewiring rate with the highest threshold"),
    LAMBDA_C_STATIC(math("λ").sub("c").then(math("(0)")), RATE, "The threshold without rewiring"),
    LAMBDA_C_ANNEALED(math("λ").sub("c").then(math("(∞)")), RATE, "The threshold under infinitely fast rewiring"),
    LAMBDA_ACTIVATION(math("λ").sub("act"), RATE, "The rate at which degree k activates itself"),
    IPR(words("IPR"), NONE, "The inverse participation ratio of the leading eigenvector"),
    EIGENVECTOR(math("v").sub("i"), NONE, "A node's entry in the unit eigenvector at the threshold"),

    // States.
    RHO(math("ρ"), NONE, "The prevalence"),
    RHO_NODE(math("ρ").index("i"), NONE, "The probability that a node is infected"),
    EDGE_PREVALENCE(math("Θ"), NONE, "The probability that an edge's end is infected"),
    CHI(math("χ"), NONE, "The susceptibility"),
    SETTLED(words("settled"), NONE, "Whether the simulation passed its checks of convergence"),
    ENDEMIC(words("endemic"), NONE, "Whether a simulated state is clear of extinction"),
    SURVIVING(words("surviving"), NONE, "The fraction of runs that are still alive"),
    RHO_LOW(math("ρ").sub("low"), NONE, "The lower end of the band of single runs"),
    RHO_HIGH(math("ρ").sub("high"), NONE, "The upper end of the band of single runs"),
    PEAK(math("ρ").sub("peak"), NONE, "The highest prevalence"),
    PEAK_TIME(math("t").sub("peak"), Unit.TIME, "The time at which the prevalence is highest"),
    RHO_K(math("ρ").index("k"), NONE, "The prevalence among nodes of degree k"),
    THETA_K(
            math("θ").index("k"),
            NONE,
            "The probability that a neighbour of a susceptible node of degree k is infected"),
    PHI_K(math("φ").index("k"), NONE, "The probability that a neighbour of an infected node of degree k is infected"),
    ZETA_K(math("ζ").index("k"), Unit.TIME, "The derivative of rho_k by the infection rate"),
    S_KL(math("s").index("kl"), NONE, "The fraction of degree k that is susceptible with l infected neighbours"),
    I_KL(math("i").index("kl"), NONE, "The fraction of degree k that is infected with l infected neighbours"),

    // Comparisons.
    RANK(words("rank"), NONE, "A method's place by its median error, or a node's by the mean size of its outbreaks"),
    MEDIAN_ERROR(words("median rel. err."), NONE, "The median of the unsigned relative errors of the prevalence"),
    LARGEST_ERROR(words("largest rel. err."), NONE, "The largest unsigned relative error of the prevalence"),
    RMS_DIFFERENCE(words("rms ").then(math("Δρ")), NONE, "The root mean square difference of the prevalence"),
    FALSE_EPIDEMICS(words("false epidemics"), NONE, "The number of points with an epidemic that the simulation lacks"),

    // Critical exponents.
    DELTA_MIN(math("δ").sup("min"), NONE, "The lower bound on the exponent of the prevalence"),
    DELTA_MAX(math("δ").sup("max"), NONE, "The upper bound on the exponent of the prevalence"),
    DELTA_HMF(math("δ").sub("HMF"), NONE, "The exponent of the prevalence in HMF"),
    ETA_KMIN_MIN(
            math("η").index("k").sub("min").sup("min"),
            NONE,
            "The lower bound on the exponent of theta at the smallest degree"),
    ETA_KMIN_MAX(
            math("η").index("k").sub("min").sup("max"),
            NONE,
            "The upper bound on the exponent of theta at the smallest degree"),
    ETA_KMAX(math("η").index("k").sub("max"), NONE, "The exponent of theta at the largest degree"),
    ETA_HMF(math("η").sub("HMF"), NONE, "The exponent of theta in HMF"),
    BOUNDS(words("bounds"), NONE, "Which bounds on the exponents exist"),
    DELTA_LOCAL(math("δ").sup("local"), NONE, "The logarithmic slope of the prevalence"),
    ETA_KMIN_LOCAL(
            math("η").index("k").sub("min").sup("local"),
            NONE,
            "The logarithmic slope of theta at the smallest degree"),
    ETA_KMAX_LOCAL(
            math("η").index("k").sub("max").sup("local"), NONE, "The logarithmic slope of theta at the largest degree"),

    // Scaling fits.
    LIMIT(words("limit"), CONVERTED, "The constant term of a fitted power law"),
    AMPLITUDE(words("amplitude"), CONVERTED, "The factor of a fitted power"),
    EXPONENT(words("exponent"), NONE, "The exponent of a fitted power"),
    CHI_SQUARED(math("χ").sup("2"), NONE, "The sum of a fit's squared residuals, each in units of its error"),

    // Outbreaks.
    LARGE(words("large"), NONE, "The least number of nodes in a large outbreak"),
    P_LARGE(math("P").sub("large"), NONE, "The chance of a large outbreak"),
    FINAL_SIZE(words("final size"), NONE, "The fraction of nodes ever infected in a large outbreak"),
    SMALL_SIZE(words("small size"), NONE, "The mean number of nodes infected in an outbreak that is not large"),
    MEAN_SIZE(words("mean size"), NONE, "The mean number of nodes infected in an outbreak"),
    SIZE(words("size"), NONE, "The number of nodes infected in an outbreak"),
    PROBABILITY(words("probability"), NONE, "The chance that an outbreak has this size"),
    VARIABILITY(math("Δ"), NONE, "The standard deviation of the sizes of outbreaks over their mean"),
    LIFETIME(words("lifetime"), Unit.TIME, "The mean time to extinction"),
    LOG10_LIFETIME(words("log").sub("10").then(words(" lifetime")), CONVERTED, "The decimal logarithm of the lifetime"),
    LIFETIME_AT_LEAST(words("lifetime at least"), Unit.TIME, "A lower bound on the lifetime, where runs were given up"),
    CENSORED_FRACTION(words("censored"), NONE, "The fraction of runs that were given up"),
    ENDEMIC_COVERAGE(math("C"), NONE, "The fraction of nodes ever infected at which a run counts as endemic"),
    SOURCE_DEGREE(math("k").sub("source"), NONE, "The degree of the first infected node"),
    COVERAGE(words("coverage"), NONE, "The mean fraction of nodes ever infected"),
    ENDEMIC_FRACTION(math("P").sub("end"), NONE, "The fraction of runs that became endemic"),
    TIME(words("time"), Unit.TIME, "The mean time to infect the target"),

    // Adaptive rewiring.
    R0(math("R").sub("0"), NONE, "The basic reproduction number at the start"),
    R0_STAR(
            math("R").sub("0").sup("*"),
            NONE,
            "The reproduction number once the infected nodes' neighbourhoods have formed"),
    OMEGA_C(math("ω").sub("c"), RATE, "The rewiring rate that stops an outbreak"),
    SCENARIO(words("scenario"), NONE, "How an outbreak goes"),
    K_INFECTED(math("⟨k⟩").sub("I"), NONE, "The mean degree of infected nodes"),
    Z(math("z"), NONE, "The closure of the adaptive pair model"),
    STABLE(words("stable"), NONE, "Whether an equilibrium is stable"),
    STABLE_BELOW(words("stable below"), NONE, "The number of stable equilibria just below a bifurcation"),
    STABLE_ABOVE(words("stable above"), NONE, "The number of stable equilibria just above a bifurcation"),
    SUSCEPTIBLE_NEIGHBOURS(words("[SI]/[I]"), NONE, "The mean number of susceptible neighbours of an infected node"),
    INFECTED_NEIGHBOURS(words("2[II]/[I]"), NONE, "The mean number of infected neighbours of an infected node"),
    GROWTH_RATE(
            words("growth rate"),
            RATE,
            "The largest real part of an eigenvalue at an equilibrium, or the rate at which an outbreak first grows"),
    FREQUENCY(words("frequency"), RATE, "The imaginary part of that eigenvalue"),
    DEGREE_CAP(math("k").sub("cap"), NONE, "The largest degree that the master equations follow"),
    MASS_AT_CAP(words("mass at cap"), NONE, "The fraction of nodes at that degree"),
    EXTINCT_FRACTION(words("extinct"), NONE, "The fraction of runs that died out"),
    MSE(words("MSE"), CONVERTED, "The mean squared error of the fitted infection rates"),
    POINTS(words("points"), NONE, "The number of points used");

    /** Ends the name of a standard error's column. */
    public static final String ERROR_SUFFIX = "_se";

    private static final Map<String, Quantity> BY_COLUMN = new HashMap<>();

    static {
        for (Quantity quantity : values()) {
            BY_COLUMN.put(quantity.column, quantity);
        }
    }

    private final String column = name().toLowerCase(Locale.ROOT);
    private final Symbol symbol;
    private final Unit unit;
    private final String meaning;

    Quantity(Symbol symbol, Unit unit, String meaning) {
        this.symbol = symbol;
        this.unit = unit;
        this.meaning = meaning;
    }

    /** The quantity with this column name, if there is one. */
    public static @Nullable Quantity named(String column) {
        return BY_COLUMN.get(column);
    }

    /** The unit of a quantity's column, or of its standard error's. */
    public static Unit unitOf(String column) {
        Quantity quantity = named(
                column.endsWith(ERROR_SUFFIX) ? column.substring(0, column.length() - ERROR_SUFFIX.length()) : column);
        if (quantity == null) {
            throw new IllegalArgumentException("the column " + column + " is no declared quantity");
        }
        return quantity.unit;
    }

    /** Whether a column is a fraction of all N nodes, or the standard error of one. */
    public static boolean isFractionOfAllNodes(String column) {
        return isAmong(column, RHO, RHO_LOW, RHO_HIGH, COVERAGE, FINAL_SIZE);
    }

    /**
     * Whether a column describes a single node, or is the standard error of such a column. It is 0 for an immunised
     * node.
     */
    public static boolean isOfOneNode(String column) {
        return isAmong(column, RHO_NODE, EIGENVECTOR, P_LARGE, MEAN_SIZE);
    }

    /** Whether a column describes the outbreaks from one node in a way that has no meaning if that node is immunised. */
    public static boolean needsSource(String column) {
        return isAmong(column, RANK, FINAL_SIZE, SMALL_SIZE);
    }

    private static boolean isAmong(String column, Quantity... quantities) {
        for (Quantity quantity : quantities) {
            if (column.equals(quantity.column) || column.equals(quantity.errorColumn())) {
                return true;
            }
        }
        return false;
    }

    /** The columns of some results, in a list that may be added to. */
    public static List<Column> results(Quantity... quantities) {
        List<Column> columns = new ArrayList<>();
        for (Quantity quantity : quantities) {
            columns.add(quantity.result());
        }
        return columns;
    }

    /** Returns the columns of some results, each followed by the column of its standard error. */
    public static List<Column> withErrors(Quantity... quantities) {
        List<Column> columns = new ArrayList<>();
        for (Quantity quantity : quantities) {
            columns.add(quantity.result());
            columns.add(Column.result(quantity.errorColumn()));
        }
        return columns;
    }

    public String column() {
        return column;
    }

    /** Its column for one state of a general model, such as {@code rho_R}. */
    public String column(String state) {
        return column + "_" + state;
    }

    /**
     * Removes the state, and any error suffix, from a column such as {@code rho_k_R}, which gives {@code rho_k}. Any
     * other name is returned as it is.
     */
    public static String withoutState(String column, List<String> states) {
        for (Quantity quantity : List.of(RHO, RHO_K, RHO_NODE, RHO_LOW, RHO_HIGH)) {
            for (String state : states) {
                if (column.equals(quantity.column(state)) || column.equals(quantity.column(state) + ERROR_SUFFIX)) {
                    return quantity.column;
                }
            }
        }
        return column;
    }

    public String errorColumn() {
        return column + ERROR_SUFFIX;
    }

    public Symbol symbol() {
        return symbol;
    }

    public Unit unit() {
        return unit;
    }

    public String meaning() {
        return meaning;
    }

    /** Returns this quantity's column as a key, which says what case a row describes. */
    public Column key() {
        return key(false);
    }

    /** Returns this quantity's column as a key whose values may be spaced logarithmically. */
    public Column key(boolean logarithmic) {
        return new Column(column, logarithmic ? Column.Role.LOG_KEY : Column.Role.KEY);
    }

    /** Returns this quantity's column as a result. */
    public Column result() {
        return Column.result(column);
    }
}
