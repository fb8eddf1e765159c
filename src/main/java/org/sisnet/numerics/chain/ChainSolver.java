package org.sisnet.numerics.chain;

/**
 * Solves (S − Q)x = b, where S is a diagonal matrix of shifts and each column of Q adds up to 0. Such a Q moves
 * probability between the states of a chain, and is given by its rates alone. The chain's states are consecutive entries
 * of longer arrays, from an offset on. One thread uses an instance.
 */
public interface ChainSolver {
    /** Begins a new Q, in which all rates are 0. */
    void clear();

    /** Adds to the rate from one state to a different one. Both are counted from the offset. */
    void add(int from, int to, double rate);

    /**
     * Prepares to solve with the rates that were added.
     *
     * @param magnitudes the sizes against which the errors of x are measured, if the solver is iterative
     * @param tolerance the relative error that an iterative solver may leave; 0 asks for the least possible
     */
    void factor(double[] shifts, double[] magnitudes, double tolerance);

    /** Replaces b by x. A failure gives values that are not finite. */
    void solve(double[] vector);
}
