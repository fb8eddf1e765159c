package org.sisnet.simulation.internal.contagion;

import java.util.List;

/** Follows the number of nodes in some states, and keeps its highest value and the time at which that was first reached. */
public final class HighestCount implements ContagionEngine.Listener {
    /** A bit mask of the states that are counted. */
    private final int counted;

    private int count;
    private int highest;
    private double time;

    /** Counts the nodes of a run, and listens to its changes from now on. */
    public HighestCount(ContagionEngine engine, List<Integer> states) {
        int mask = 0;
        for (int state : states) {
            mask |= 1 << state;
            count += engine.count(state);
        }
        counted = mask;
        highest = count;
        time = engine.time();
        engine.listen(this);
    }

    @Override
    public void changed(int node, int from, int to, double now) {
        count += (counted >> to & 1) - (counted >> from & 1);
        if (count > highest) {
            highest = count;
            time = now;
        }
    }

    public int count() {
        return highest;
    }

    public double time() {
        return time;
    }
}
