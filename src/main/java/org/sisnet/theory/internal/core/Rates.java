package org.sisnet.theory.internal.core;

/**
 * The rates of a setting. For the built-in SIS model they are multiples of the recovery rate, and for any other model
 * they have the unit of its own rates.
 *
 * @param lambda the infection rate; NaN if none is given
 * @param omega the rewiring rate
 */
public record Rates(double lambda, double omega) {}
