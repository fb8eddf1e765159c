package org.sisnet.theory.general.internal.degree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.theory.general.internal.equations.StateGraph;

/**
 * The part that each state of a model plays when one of them invades: resident, carrier or spent.
 *
 * @param states their names
 * @param start the fraction of nodes in each state, without the invader
 */
record InvaderRoles(StateGraph graph, List<String> states, double[] start, int invader) {
    /** Two rates that differ by less than this share count as equal. */
    private static final double ROUNDING = 1e-9;

    /**
     * Whether a node that has stopped carrying the invader can carry it again without first becoming a resident, as when
     * recovered nodes are reinfected. A seed can then grow in more than one shape, each at its own rate.
     */
    boolean hasReinfection() {
        return graph.leads(spent(), carriers(), graph.reachedFrom(present() | 1 << invader));
    }

    /** Whether, in a model, one neighbour reinfects such a node faster than it infects any resident. */
    boolean reinfectsFaster(ContagionModel model) {
        return hasReinfection()
                && fastestInfection(model, spent()) > (1 + ROUNDING) * fastestInfection(model, present());
    }

    private double fastestInfection(ContagionModel model, int targets) {
        double fastest = 0;
        for (int source = 0; source < start.length; source++) {
            double[] neighbour = new double[start.length];
            neighbour[source] = 1;
            for (Transition one : model.transitions()) {
                if (StateGraph.has(carriers(), source)
                        && StateGraph.has(targets, one.from())
                        && StateGraph.has(carriers(), one.to())) {
                    fastest = Math.max(fastest, one.rate().of(1, neighbour));
                }
            }
        }
        return fastest;
    }

    /** The states of the residents. */
    int present() {
        return graph.reachedFrom(StateGraph.occupied(start));
    }

    private int carriers() {
        return graph.carriers(invader, present());
    }

    /** The states that a seed adds to the residents', and that do not lead back to the invader by themselves. */
    private int spent() {
        return graph.reachedFrom(present() | 1 << invader) & ~present() & ~carriers();
    }

    /** What a user may have overlooked: nodes of a type that the start lacks, or a strain other than the invader. */
    List<String> notes(boolean invaderIsNamed) {
        int[] types = graph.types();
        int present = present();
        int lacking =
                graph.where(a -> IntStream.range(0, types.length).noneMatch(b -> types[b] == types[a] && start[b] > 0));
        int ofInvader = graph.reachedFrom(present | 1 << invader);
        int strains = graph.where(a -> !StateGraph.has(ofInvader | lacking, a) && graph.spreads(a, present));
        List<String> notes = new ArrayList<>();
        if (lacking != 0) {
            String first = names(Integer.lowestOneBit(lacking));
            notes.add("this is the threshold among nodes in " + names(present) + " alone: no node is ever in "
                    + names(lacking) + ". Give each type of node its share, as in --start " + first + "=0.5");
        }
        if (strains != 0 && !invaderIsNamed) {
            notes.add("this is the threshold of the strain " + names(1 << invader) + ", but " + names(strains)
                    + " can spread too. Choose the strain with --invader, as in --invader "
                    + names(Integer.lowestOneBit(strains)));
        }
        return notes;
    }

    String names(int set) {
        return IntStream.range(0, start.length)
                .filter(a -> StateGraph.has(set, a))
                .mapToObj(states::get)
                .collect(Collectors.joining(", "));
    }
}
