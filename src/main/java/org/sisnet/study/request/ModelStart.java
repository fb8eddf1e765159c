package org.sisnet.study.request;

import static org.sisnet.study.request.Option.INVADER;
import static org.sisnet.study.request.Option.RHO0;
import static org.sisnet.study.request.Option.START;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.theory.internal.core.ModelFamily;
import org.sisnet.theory.internal.core.Start;

/**
 * Reads the options that say how an epidemic starts. {@code --infect} and {@code --start-file} place nodes by name. The
 * others are drawn with the fractions of {@code --start} and {@code --rho0}, and the model's first state takes the rest.
 */
final class ModelStart {
    /** Fractions may miss a sum of 1 by this much, because values such as 1/3 cannot be typed exactly. */
    private static final double ROUNDING = 1e-13;

    private ModelStart() {}

    static Start of(Point point, ModelFamily models) {
        Request request = point.request();
        StateGroups groups = ModelChoice.groups(request);
        Start start = new Start(fractions(point), PlacedNodes.of(point, models), OptionalInt.empty());
        boolean nobodyToRemove = !request.has(START)
                && start.isRandom()
                && !request.has(INVADER)
                && groups.infectedStates().equals(List.of(1));
        if (request.question() != Question.THRESHOLD || nobodyToRemove) {
            return start;
        }
        ContagionModel model = models.at(1);
        int group = request.text(INVADER)
                .map(name -> groups.named(name, INVADER.flag()))
                .orElse(groups.infected());
        List<Integer> invading = groups.members().get(group);
        if (request.has(INVADER) && invading.contains(0)) {
            throw new InputException("--invader cannot be " + model.states().get(0)
                    + ", the model's first state, which takes the rest of the nodes; name a state that spreads");
        }
        Start residents = without(invading, start, model);
        BitSet reached = new BitSet();
        IntStream.concat(
                        IntStream.range(0, groups.states())
                                .filter(state -> residents.fractions()[state] > 0),
                        Arrays.stream(residents.placed()))
                .filter(state -> state != Start.DRAWN)
                .distinct()
                .forEach(state -> reached.or(reachable(model, state)));
        // A sum is seeded in its first state that these nodes can get to: among adults alone, in an infected adult.
        int seed = invading.stream().filter(reached::get).findFirst().orElse(invading.get(0));
        return request.has(INVADER) || seed != model.infected() ? residents.invadedBy(seed) : residents;
    }

    private static double[] fractions(Point point) {
        Request request = point.request();
        StateGroups groups = ModelChoice.groups(request);
        Map<Integer, Double> shares = given(request, groups);
        String first = groups.names().get(0);
        boolean seedsByDefault = !request.has(START)
                && !PlacedNodes.isAsked(request)
                && request.question() != Question.THRESHOLD
                && request.question() != Question.OUTBREAK;
        if (request.has(RHO0) || seedsByDefault) {
            checkSeed(RHO0, groups);
            if (shares.put(groups.seed(), point.given(RHO0)) != null) {
                throw new InputException(
                        "--rho0 and --start both give " + groups.names().get(groups.seed()) + "; leave one out");
            }
        }
        double[] start = new double[groups.states()];
        shares.forEach((state, share) -> start[state] = share);
        // Decimal arithmetic makes 0.3 and 0.7 leave exactly nothing.
        double rest = shares.values().stream()
                .map(BigDecimal::valueOf)
                .reduce(BigDecimal.ONE, BigDecimal::subtract)
                .doubleValue();
        if (rest < -ROUNDING) {
            throw new InputException("--start: the fractions add up to more than 1");
        }
        if (!shares.containsKey(0)) {
            start[0] = Math.max(0, rest);
        } else if (rest > ROUNDING) {
            throw new InputException(
                    "--start: the fractions add up to less than 1; leave out " + first + ", which then takes the rest");
        }
        return start;
    }

    /** Refuses an option that seeds an infection, if the infected state is the one that takes the rest of the nodes. */
    static void checkSeed(Option option, StateGroups groups) {
        if (groups.seed() == 0) {
            throw new InputException(option.flag() + " cannot start "
                    + groups.names().get(0) + ", the model's first state, which takes the"
                    + " rest; give --start, or begin the model with the transition of a susceptible node");
        }
    }

    /**
     * Removes some states from a start, because a threshold is found before the invader is present. Each removed node
     * goes to the first remaining state that can lead to its own, so that an infected adult becomes a susceptible
     * adult.
     */
    private static Start without(List<Integer> removed, Start start, ContagionModel model) {
        int[] replacement = IntStream.range(0, model.states().size())
                .map(state -> !removed.contains(state)
                        ? state
                        : IntStream.range(0, model.states().size())
                                .filter(other -> !removed.contains(other)
                                        && reachable(model, other).get(state))
                                .findFirst()
                                .orElse(0))
                .toArray();
        double[] fractions = new double[replacement.length];
        for (int state = 0; state < fractions.length; state++) {
            fractions[replacement[state]] += start.fractions()[state];
        }
        int[] placed = Arrays.stream(start.placed())
                .map(state -> state == Start.DRAWN ? state : replacement[state])
                .toArray();
        return new Start(fractions, placed, start.invader());
    }

    /** Returns a state and all the states that a node can reach from it. */
    static BitSet reachable(ContagionModel model, int from) {
        BitSet reached = new BitSet();
        reached.set(from);
        for (int pass = 1; pass < model.states().size(); pass++) {
            model.transitions().stream().filter(one -> reached.get(one.from())).forEach(one -> reached.set(one.to()));
        }
        return reached;
    }

    /** Returns the fractions that {@code --start} gives, by the index of the state. */
    static Map<Integer, Double> given(Request request, StateGroups groups) {
        Map<Integer, Double> shares = new TreeMap<>();
        request.text(START).ifPresent(text -> read(text, groups, shares));
        return shares;
    }

    private static void read(String text, StateGroups groups, Map<Integer, Double> shares) {
        for (String item : text.split(",", -1)) {
            String[] sides = item.split("=", -1);
            if (sides.length != 2) {
                throw new InputException(
                        "--start takes one fraction for a state, as in I=0.05,R=0.2, not '" + text + "'");
            }
            String name = sides[0].strip();
            int state = groups.stateNamed(name, START.flag());
            if (shares.put(state, RHO0.range().parse(sides[1], "--start " + name)) != null) {
                throw new InputException("--start gives " + groups.names().get(state) + " twice");
            }
        }
    }
}
