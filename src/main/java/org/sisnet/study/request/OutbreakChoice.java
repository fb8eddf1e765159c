package org.sisnet.study.request;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.theory.internal.core.Setting;

/** Reads the options that describe outbreaks from one node. */
public final class OutbreakChoice {
    /** The model of {@code outbreak} when {@code --model} is not given. */
    static final String STANDARD_MODEL = "sir";

    /** Each of these changes what a row describes, so at most one can be given. */
    private static final List<Option> BREAKDOWNS = List.of(Option.BY_NODE, Option.BY_SIZE, Option.BY_RUN);

    private OutbreakChoice() {}

    /** The help of an option in {@code outbreak}, where some have a narrower meaning than in other commands. */
    public static String help(Option option) {
        return switch (option) {
            case MODEL -> "sir (default), another built-in model such as seir, or a file of transitions.";
            case START ->
                "The chance that a node other than the source starts in each state X, as in R=0.3 for immunity.";
            case INFECT -> "The source, by its id in the file (default: a random node).";
            case RUNS -> "Simulated outbreaks; with --by-node, from each node (default: 100 to 10000, by their cost).";
            case ALGORITHM -> "auto (default), or coupled, in which one run serves every lambda. Both are exact.";
            case BY_NODE -> "A row for each node as the source, with its rank by the mean size of its outbreaks.";
            default -> option.help();
        };
    }

    /** The model at a point, with its infected states and the states in which the other nodes start. */
    public static OutbreakModel model(Point point) {
        return model(point, point.has(Option.LAMBDA) ? point.given(Option.LAMBDA) : 1);
    }

    /** The same at another infection rate, in the user's unit. */
    public static OutbreakModel model(Point point, double lambda) {
        Request request = point.request();
        StateGroups groups = ModelChoice.groups(request);
        int infected = request.text(Option.INVADER)
                .map(name -> groups.named(name, Option.INVADER.flag()))
                .orElse(groups.infected());
        Setting setting = point.setting();
        return new OutbreakModel(
                setting.models().at(lambda / point.rateUnit()),
                groups.members().get(infected),
                setting.start().fractions());
    }

    /** The node that {@code --infect} names, if it is given. It also refuses options that cannot be combined. */
    public static OptionalInt source(Point point) {
        Request request = point.request();
        List<String> given =
                BREAKDOWNS.stream().filter(request::has).map(Option::flag).toList();
        if (given.size() > 1) {
            throw new InputException("give only one of " + String.join(" and ", given));
        }
        if (!request.has(Option.INFECT)) {
            return OptionalInt.empty();
        }
        if (request.has(Option.BY_NODE)) {
            throw new InputException("--by-node starts from every node in turn; leave out --infect");
        }
        int[] nodes = GraphSource.of(point).nodesNamed(Option.INFECT, request);
        if (nodes.length != 1) {
            throw new InputException(
                    "--infect: an outbreak starts from one node, so give one id; stationary takes several");
        }
        return OptionalInt.of(nodes[0]);
    }

    /** The note on states that no node can get to, which are usually a type of node that the user meant to include. */
    public static List<String> onMissingTypes(Point point) {
        OutbreakModel model = model(point, 1);
        List<String> missing = IntStream.range(0, model.states())
                .filter(state -> !OutbreakModel.has(model.possible(), state)
                        && model.model().transitions().stream().noneMatch(one -> one.to() == state))
                .mapToObj(model.model().states()::get)
                .toList();
        return missing.isEmpty()
                ? List.of()
                : List.of("no node is ever in " + String.join(", ", missing)
                        + ". Give each type of node its share, as in --start " + missing.get(0) + "=0.5");
    }
}
