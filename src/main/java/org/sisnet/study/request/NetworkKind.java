package org.sisnet.study.request;

import static org.sisnet.study.request.Option.COLUMNS;
import static org.sisnet.study.request.Option.CUTOFF;
import static org.sisnet.study.request.Option.DEGREES;
import static org.sisnet.study.request.Option.GAMMA;
import static org.sisnet.study.request.Option.GRAPH;
import static org.sisnet.study.request.Option.INPUT_FORMAT;
import static org.sisnet.study.request.Option.K;
import static org.sisnet.study.request.Option.KMAX;
import static org.sisnet.study.request.Option.KMIN;
import static org.sisnet.study.request.Option.MEAN;
import static org.sisnet.study.request.Option.MEMBER;
import static org.sisnet.study.request.Option.NODES;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.study.request.Option.SIMPLE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sisnet.InputException;
import org.sisnet.model.internal.Suggestion;
import org.sisnet.network.DegreeDistribution;

/** The ways to name a network, the options that each reads, and the degree distribution that it stands for. */
public enum NetworkKind {
    REGULAR(DEGREES, "regular", K),
    POWER_LAW(DEGREES, "powerlaw", GAMMA, KMIN),
    POISSON(DEGREES, "poisson", MEAN),
    EXPONENTIAL(DEGREES, "exponential", MEAN),
    DEGREE_FILE(DEGREES, "FILE"),
    GRAPH_FILE(GRAPH, "FILE"),
    STAR(GRAPH, "star", K),
    CHAIN(GRAPH, "chain"),
    LATTICE(GRAPH, "lattice", Option.SIDE, Option.DIMENSION),
    ERDOS_RENYI(GRAPH, "erdos-renyi", MEAN, NODES),
    /** No network: the question has parameters of its own. */
    NONE(DEGREES, "FILE");

    /** Every option that describes a network. */
    public static final Set<Option> OPTIONS = EnumSet.of(
            DEGREES,
            GRAPH,
            COLUMNS,
            Option.SEPARATOR,
            INPUT_FORMAT,
            MEMBER,
            Option.IGNORE_IDS,
            Option.WEIGHTS,
            Option.LARGEST_COMPONENT,
            Option.IMMUNISE,
            Option.IMMUNISE_TOP,
            Option.RANK_BY,
            Option.SIDE,
            Option.DIMENSION,
            K,
            GAMMA,
            MEAN,
            CUTOFF,
            KMIN,
            NODES,
            KMAX,
            SIMPLE,
            Option.DEGREE_SAMPLING,
            SEED);

    /** A name with neither a folder nor an extension, which may have been meant for a built-in network. */
    private static final Pattern BARE_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{Pd}\\w ]*");

    private final Option selector;
    private final String word;

    private final List<Option> required;

    NetworkKind(Option selector, String word, Option... required) {
        this.selector = selector;
        this.word = word;
        this.required = List.of(required);
    }

    public static NetworkKind of(Request request) {
        if (request.question() == Question.EXPONENTS) {
            long given =
                    Stream.of(KMIN, KMAX, Option.LAMBDA).filter(request::has).count();
            if (given % 3 != 0) {
                throw new InputException("the local slopes need all of --kmin, --kmax and --lambda");
            }
            return given == 0 ? NONE : POWER_LAW;
        }
        if (request.question().isAdaptive() && !request.has(DEGREES) && !request.has(GRAPH)) {
            return NONE;
        }
        if (request.has(DEGREES) == request.has(GRAPH)) {
            throw new InputException("give the network by either --degrees or --graph, for example"
                    + " --degrees regular --k 6, or --graph edges.txt");
        }
        Option selector = request.has(DEGREES) ? DEGREES : GRAPH;
        String text = request.text(selector).orElseThrow();
        // A file may be called FILE or lattice. Release 1.0.0 read both names as files, so that must keep working.
        boolean file = text.equals("FILE")
                || (text.equals(LATTICE.word) && !request.has(Option.SIDE) && Files.isRegularFile(Path.of(text)));
        for (NetworkKind kind : values()) {
            if (kind.word.equals(text) && !file) {
                if (kind.selector != selector) {
                    throw new InputException(selector.flag() + " " + text + ": write " + kind.label());
                }
                return kind.checked(request);
            }
        }
        if (BARE_NAME.matcher(text).matches() && !Files.exists(Path.of(text))) {
            throw new InputException(selector.flag() + ": '" + text + "' is no file and no built-in "
                    + (selector == DEGREES ? "law" : "graph") + "; those are "
                    + String.join(", ", builtIn(selector))
                    + Suggestion.nearest(text, builtIn(selector))
                            .map(near -> ". Did you mean " + near + "?")
                            .orElse(""));
        }
        for (Option option : List.of(K, GAMMA, MEAN, Option.SIDE, Option.DIMENSION)) {
            if (request.has(option)) {
                throw new InputException(option.flag() + " would be ignored: " + selector.flag() + " takes '" + text
                        + "' for a file, since it is none of " + String.join(", ", builtIn(selector)));
            }
        }
        return selector == DEGREES ? DEGREE_FILE : GRAPH_FILE;
    }

    /** The names that may follow {@code --degrees} or {@code --graph} in place of a file. */
    private static List<String> builtIn(Option selector) {
        return Stream.of(values())
                .filter(kind -> kind.selector == selector && !kind.word.equals("FILE"))
                .map(kind -> kind.word)
                .toList();
    }

    private NetworkKind checked(Request request) {
        for (Option option : required) {
            if (!request.has(option)) {
                throw new InputException(label() + " needs " + option.flag());
            }
        }
        if (this == CHAIN && request.has(NODES) == request.has(Option.DISTANCE)) {
            throw new InputException(label() + " needs "
                    + (request.question() == Question.HITTING_TIME ? "either --distance or " : "") + "--nodes");
        }
        if (isUnbounded() && !request.has(KMAX) && !request.has(NODES)) {
            throw new InputException(label() + " needs --kmax, or --nodes to set it: results depend on the largest"
                    + " degree however rare it is, so none is assumed");
        }
        return this;
    }

    /** Returns the words that ask for this kind of network, for use in messages. */
    public String label() {
        return this == NONE ? "a model without a network" : selector.flag() + " " + word;
    }

    /** Whether it is given by its degrees, and not as a graph. */
    public boolean isByDegrees() {
        return selector == DEGREES;
    }

    private boolean isUnbounded() {
        return this == POWER_LAW || this == POISSON || this == EXPONENTIAL;
    }

    /** The options that its degree distribution depends on. */
    public Set<Option> options(Request request) {
        if (this == NONE) {
            return request.question().isAdaptive() ? EnumSet.of(MEAN) : EnumSet.noneOf(Option.class);
        }
        Set<Option> options = EnumSet.of(selector);
        options.addAll(required);
        if (isUnbounded()) {
            options.add(request.has(KMAX) ? KMAX : NODES);
        }
        switch (this) {
            case CHAIN -> options.add(request.has(NODES) ? NODES : Option.DISTANCE);
            case POWER_LAW -> options.add(CUTOFF);
            case ERDOS_RENYI -> options.add(SEED);
            case DEGREE_FILE, GRAPH_FILE -> options.addAll(List.of(COLUMNS, Option.SEPARATOR, INPUT_FORMAT, MEMBER));
            default -> {}
        }
        if (this == GRAPH_FILE) {
            options.add(Option.IGNORE_IDS);
            options.add(Option.WEIGHTS);
        }
        if (request.has(Option.LARGEST_COMPONENT)) {
            options.add(Option.LARGEST_COMPONENT);
        }
        options.addAll(Immunisation.options(request));
        if (GraphSource.dropsNodes(request)) {
            options.addAll(GraphSource.options(this));
        }
        return options;
    }

    /** Returns the degree distribution that the theories see, after any nodes have been removed. */
    DegreeDistribution degrees(Point point) {
        return GraphSource.dropsNodes(point.request()) ? point.firstGraph().degreeDistribution() : law(point);
    }

    /** Returns the degree distribution as it was given, from which a graph is drawn. */
    DegreeDistribution law(Point point) {
        Request request = point.request();
        return switch (this) {
            case REGULAR -> DegreeDistribution.regular(kmax(point));
            case POWER_LAW ->
                DegreeDistribution.powerLaw(
                        point.given(GAMMA),
                        point.whole(KMIN),
                        kmax(point),
                        point.has(CUTOFF) ? point.given(CUTOFF) : Double.POSITIVE_INFINITY);
            case POISSON -> DegreeDistribution.poisson(point.given(MEAN), kmax(point));
            case EXPONENTIAL -> DegreeDistribution.exponential(point.given(MEAN), kmax(point));
            case NONE -> throw new InputException("this needs a network: give --degrees or --graph");
            case DEGREE_FILE -> request.inputs().degrees(file(request), request).distribution();
            case GRAPH_FILE, STAR, CHAIN, LATTICE, ERDOS_RENYI ->
                GraphSource.of(point).graph(0).degreeDistribution();
        };
    }

    String file(Request request) {
        return request.text(selector).orElseThrow();
    }

    /** Returns the largest degree, without building the distribution where that can be avoided. */
    public int kmax(Point point) {
        if (this == REGULAR) {
            return point.whole(K);
        }
        if (!isUnbounded()) {
            return point.degrees().kmax();
        }
        int kmax = point.has(KMAX) ? point.whole(KMAX) : naturalCutoff(point);
        if (this == POWER_LAW && kmax < point.whole(KMIN)) {
            throw new InputException("--kmin " + point.whole(KMIN) + " is above "
                    + (point.has(KMAX) ? "--kmax " : "the largest degree that --nodes allows, ") + kmax);
        }
        return kmax;
    }

    private int naturalCutoff(Point point) {
        double nodes = point.given(NODES);
        double kmax = this == POWER_LAW
                ? Math.floor(Math.sqrt(nodes))
                : this == POISSON
                        ? Cutoffs.poisson(point.given(MEAN), nodes)
                        : Cutoffs.exponential(point.given(MEAN), nodes);
        if (kmax > DegreeDistribution.MAX_DEGREE) {
            throw new InputException("--nodes gives a largest degree above the limit of "
                    + DegreeDistribution.MAX_DEGREE + "; set --kmax");
        }
        return (int) kmax;
    }
}
