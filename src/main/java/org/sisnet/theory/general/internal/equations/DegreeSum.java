package org.sisnet.theory.general.internal.equations;

/**
 * The degrees over which equations sum. Nobody changes the arrays.
 *
 * @param degrees ascending
 * @param weights the fraction of all nodes that each stands for
 * @param isWhole whether every degree of the network stands for itself alone
 */
public record DegreeSum(int[] degrees, double[] weights, boolean isWhole) {}
