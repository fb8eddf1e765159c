package org.sisnet.theory.general;

/**
 * A stationary state, stable or not.
 *
 * @param branch the number of the branch that it lies on. A branch ends where it turns back
 * @param state the fraction of nodes in each state, to a relative 10⁻⁸
 * @param growthRate the largest real part of an eigenvalue. It is negative if the state is stable, and 0 at a bifurcation
 * @param frequency the imaginary part of that eigenvalue, which is an angular frequency
 */
public record ModelEquilibrium(int branch, ModelState state, double growthRate, double frequency) {}
