package org.sisnet.study.method;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Request;

/**
 * What a solver can take, as data. A request that needs more is refused in one place, which names the methods that
 * would work.
 *
 * @param models the contagion models that it solves
 * @param networks the kinds of network that it takes, beside a static one without weights
 * @param options the options that it reads, beside the question's own and the network's
 * @param needsGraph whether it works on a graph, which is drawn if the network is given by its degrees
 */
public record Abilities(Models models, Set<NetworkFeature> networks, Set<Option> options, boolean needsGraph) {
    /**
     * The abilities that every solver has: the built-in SIS model, on the degrees of a static network without weights.
     */
    public static final Abilities SIS = new Abilities(Models.SIS, Set.of(), Set.of(), false);

    /** A family of contagion models. Each family includes the ones before it. */
    public enum Models {
        /** The built-in SIS model alone. */
        SIS,
        /** The models whose rates are linear in the numbers of neighbours. */
        LINEAR,
        /** Every model. */
        ANY;

        /**
         * Returns the smallest family that may hold a request's model. Whether a general model is in fact linear
         * depends on its parameters, so that is checked at each point.
         */
        public static Models leastFor(Request request) {
            return ModelChoice.isGeneral(request) ? LINEAR : SIS;
        }

        /** Whether every model of the other family is in this one. */
        public boolean includes(Models other) {
            return compareTo(other) >= 0;
        }
    }

    /** What a network may have beyond static edges that are all alike. */
    public enum NetworkFeature {
        /** An edge transmits in proportion to its weight. */
        WEIGHTED,
        /** Edges are rewired at the rate ω. */
        REWIRED
    }

    /** Returns these abilities for another family of models. */
    public Abilities solving(Models family) {
        return new Abilities(family, networks, options, needsGraph);
    }

    /** Returns these abilities, extended to networks with the given features. */
    public Abilities taking(NetworkFeature... features) {
        Set<NetworkFeature> more = EnumSet.noneOf(NetworkFeature.class);
        more.addAll(networks);
        more.addAll(List.of(features));
        return new Abilities(models, Collections.unmodifiableSet(more), options, needsGraph);
    }

    /** Returns these abilities, extended to the given options. */
    public Abilities reading(Option... added) {
        Set<Option> more = EnumSet.noneOf(Option.class);
        more.addAll(options);
        more.addAll(List.of(added));
        return new Abilities(models, networks, Collections.unmodifiableSet(more), needsGraph);
    }

    /** Returns these abilities without one option. */
    public Abilities ignoring(Option option) {
        return new Abilities(
                models,
                networks,
                options.stream().filter(other -> other != option).collect(Collectors.toUnmodifiableSet()),
                needsGraph);
    }

    /** Returns these abilities for a solver that needs a graph. */
    public Abilities onGraph() {
        return new Abilities(models, networks, options, true);
    }
}
