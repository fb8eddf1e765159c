package org.sisnet.simulation.internal.outbreak;

import static org.sisnet.model.internal.course.OutbreakModel.has;

import java.util.BitSet;
import org.sisnet.ConvergenceException;
import org.sisnet.model.internal.course.OutbreakModel;

/** Counts the nodes that a run with a clock has infected, and those that still carry the infection. */
final class InfectionCount {
    /** A run is given up after this many changes of state for each infected node, beyond {@link #FREE_CHANGES}. */
    private static final long CHANGES_PER_INFECTION = 10_000;

    private static final long FREE_CHANGES = 50_000_000;

    private final int carriers;
    private final BitSet infected = new BitSet();
    private final int[] members;
    private int size;
    private int carrying;
    private long changes;

    InfectionCount(OutbreakModel model, int nodes) {
        carriers = model.carriers();
        members = new int[nodes];
    }

    /** Begins a run in which only the source is infected. */
    void begin(int source) {
        while (size > 0) {
            infected.clear(members[--size]);
        }
        // BitSet looks for its highest bit at every clear, so one above the nodes stays set.
        infected.set(members.length);
        infected.set(source);
        members[size++] = source;
        carrying = 1;
        changes = 0;
    }

    void see(int node, int from, int to) {
        carrying += (has(carriers, to) ? 1 : 0) - (has(carriers, from) ? 1 : 0);
        if (has(carriers, to) && !infected.get(node)) {
            infected.set(node);
            members[size++] = node;
        }
        if (++changes > FREE_CHANGES + CHANGES_PER_INFECTION * size) {
            throw new ConvergenceException(
                    "an outbreak had not ended after " + changes + " changes of state; follow the model with evolve");
        }
    }

    /** Whether no node carries the infection any more. */
    boolean isOver() {
        return carrying == 0;
    }

    int size() {
        return size;
    }
}
