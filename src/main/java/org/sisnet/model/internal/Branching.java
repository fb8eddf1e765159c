package org.sisnet.model.internal;

import java.util.Arrays;
import java.util.Optional;

/** How infections divide among the states that they lead to, as when some cases have symptoms and others have none. */
public final class Branching {
    /** Rates that differ by less than this share are the same, but for rounding. */
    private static final double SAME = 1e-14;

    private Branching() {}

    /**
     * The share of infections that enters each state. It is empty if the shares depend on the state of the neighbour that
     * infects, as they do for two strains. All shares are 0 if nothing infects.
     *
     * @param rates the rate of infection for one neighbour, by the state that is entered and then by the neighbour's state
     */
    public static Optional<double[]> fixedShares(double[][] rates) {
        double[] byNeighbour = byNeighbour(rates);
        double all = Arrays.stream(byNeighbour).sum();
        double[] shares = new double[rates.length];
        for (int to = 0; to < rates.length && all > 0; to++) {
            shares[to] = Arrays.stream(rates[to]).sum() / all;
            for (int c = 0; c < rates.length; c++) {
                if (Math.abs(rates[to][c] - shares[to] * byNeighbour[c]) > SAME * rates[to][c]) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(shares);
    }

    /** The same rates, summed over the states that are entered. */
    public static double[] byNeighbour(double[][] rates) {
        double[] sums = new double[rates.length];
        Arrays.setAll(sums, c -> Arrays.stream(rates).mapToDouble(row -> row[c]).sum());
        return sums;
    }
}
