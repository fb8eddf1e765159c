package org.sisnet.table;

/** How a quantity scales with the recovery rate μ. Solvers work at μ = 1; users work in a unit of their own. */
public enum Unit {
    NONE,
    RATE,
    TIME,
    /**
     * The quantity is neither a rate nor a time but still depends on μ, so its solver converts it to the user's unit
     * itself. Stored shards hold the converted value.
     */
    CONVERTED;

    public double toSolver(double value, double mu) {
        return this == RATE ? value / mu : this == TIME ? value * mu : value;
    }

    public double toUser(double value, double mu) {
        return this == RATE ? value * mu : this == TIME ? value / mu : value;
    }
}
