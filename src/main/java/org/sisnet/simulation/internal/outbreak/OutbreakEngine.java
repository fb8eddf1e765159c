package org.sisnet.simulation.internal.outbreak;

import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.InputException;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.contagion.ContagionEngine;

/** Makes exact, independent outbreaks of one model on one graph. One thread uses an instance. */
@FunctionalInterface
public interface OutbreakEngine {
    /** Runs an outbreak from a node to its end, and returns the number of nodes ever infected, the source included. */
    int size(int source);

    /** The fastest engine that is exact for a model, a graph and a rewiring rate. */
    static OutbreakEngine of(OutbreakModel model, Graph graph, double omega, long seed) {
        check(model, omega);
        UniformRandomProvider random = Seeds.generator(seed);
        if (needsNoClock(model, omega)) {
            return new ContactSearch(InfectionCourse.of(model).orElseThrow(), graph, omega > 0, random);
        }
        Background background = new Background(model, graph, random);
        return omega == 0 && background.canWait()
                ? new LocalOutbreak(model, graph, background, random)
                : new WholeGraphOutbreak(model, graph, omega, background, random);
    }

    /** Whether the size of an outbreak can be found without following it in time. */
    static boolean needsNoClock(OutbreakModel model, double omega) {
        return (omega == 0 || Double.isInfinite(omega))
                && InfectionCourse.of(model).isPresent();
    }

    /** Refuses what no engine can simulate. */
    static void check(OutbreakModel model, double omega) {
        if (!model.ends()) {
            throw new InputException(
                    "a simulated outbreak needs a model that ends, such as sir, and in this one the"
                            + " infection can go on for ever; a theory gives its growth_rate and r0, and lifespan simulates sis");
        }
        if (!needsNoClock(model, omega)) {
            ContagionEngine.checkRewiring(omega, false);
        }
    }

    /** An estimate of the most memory, in bytes, that an engine needs beyond its graph. */
    static long bytes(OutbreakModel model, double omega, long nodes, long edges) {
        return needsNoClock(model, omega)
                ? 24 * nodes + 16 * edges
                : ContagionEngine.bytes(nodes, edges, model.states());
    }
}
