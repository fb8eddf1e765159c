package org.sisnet.numerics.branch;

import org.jspecify.annotations.Nullable;

/**
 * A point that is kept of a branch: a bifurcation, or an ordinary equilibrium.
 *
 * @param stable whether an ordinary equilibrium is stable; false for a bifurcation
 */
record Waypoint(Spot seen, boolean stable, @Nullable Junction junction) {
    static Waypoint of(Station station) {
        return new Waypoint(station.spot(), station.isStable(), null);
    }

    static Waypoint of(Junction junction) {
        return new Waypoint(junction.spot, false, junction);
    }

    /** Its place. That of a bifurcation may have been made more exact since this branch passed it. */
    Spot spot() {
        return junction == null ? seen : junction.spot;
    }
}
