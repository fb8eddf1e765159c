package org.sisnet.theory.general.internal.equations;

import java.util.List;
import java.util.stream.IntStream;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.model.Transition;

/** What can be told of a transition's rate without listing stars. */
public final class RateShape {
    private RateShape() {}

    /** Whether the rate is the same for every node. */
    public static boolean isConstant(Rate rate, int states) {
        return rate.isLinear() && rate.equals(Rate.constant(rate.of(0, new double[states])));
    }

    /** Whether the rate is a constant, or a constant times the number of neighbours in one state. */
    public static boolean isPlain(Rate rate, int states) {
        return isConstant(rate, states)
                || (rate.isLinear()
                        && IntStream.range(0, states).anyMatch(c -> {
                            double[] star = new double[states];
                            star[c] = 1;
                            return rate.reads(c) && rate.equals(Rate.perNeighbour(c, rate.of(1, star)));
                        }));
    }

    public static boolean readsNeighbours(Rate rate, int states) {
        return IntStream.range(0, states).anyMatch(rate::reads);
    }

    /** Whether every rate of a model is known to be linear in the neighbours' counts. */
    public static boolean isLinear(ContagionModel model) {
        return model.transitions().stream().allMatch(one -> one.rate().isLinear());
    }

    /** The transitions that no parameter has switched off. */
    public static List<Transition> activeTransitions(ContagionModel model) {
        int states = model.states().size();
        return model.transitions().stream()
                .filter(one -> !one.rate().equals(Rate.constant(0)))
                .filter(one ->
                        IntStream.range(0, states).noneMatch(c -> one.rate().equals(Rate.perNeighbour(c, 0))))
                .toList();
    }

    /** For each state, the rate of a node whose k neighbours are all in it. These corners determine a linear rate. */
    public static double[] corners(Transition transition, int k, int states) {
        double[] star = new double[states];
        double[] corners = new double[states];
        for (int c = 0; c < states; c++) {
            star[c] = k;
            corners[c] = transition.rateAt(k, star);
            star[c] = 0;
        }
        return corners;
    }
}
