package org.sisnet.theory.reinfection;

import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;

/**
 * Estimates of the hitting time, which is the mean time that a permanently infected node takes to infect a given other
 * node (Boguñá, Castellano and Pastor-Satorras 2013, supplement, Sec. II). They assume a small λ, and are rough. Rates
 * and times are in units of the recovery rate.
 */
public final class HittingEstimates {
    private HittingEstimates() {}

    /**
     * The time along a chain, to the distance d: T(d) = [(1 + 2λ)(1 + 1/λ)^(d − 1) − 2λ]/λ, the first form of Eq. SI-5.
     */
    public static double alongChain(int distance, double lambda) {
        if (distance < 1) {
            throw new InputException("the distance must be at least 1");
        }
        // With the power written as 1 + expm1(…), the two terms 2λ cancel on paper, so no digits are lost.
        return finite(1 / lambda + (2 + 1 / lambda) * StrictMath.expm1((distance - 1) * decay(lambda)));
    }

    /**
     * The time between nodes of two degrees in a small world. It is one over the rate in Eq. SI-8, which is the rate of
     * Eq. SI-6 at their {@link #distance}.
     */
    public static double betweenDegrees(DegreeDistribution degrees, double nodes, int k, int other, double lambda) {
        return finite(StrictMath.exp(decay(lambda) * (distance(degrees, nodes, k, other) - 1)) / lambda);
    }

    /**
     * The mean distance between nodes of two degrees (Eq. SI-7). For two large hubs the formula falls below 1, and is
     * then no longer valid.
     */
    public static double distance(DegreeDistribution degrees, double nodes, int k, int other) {
        if (!branches(degrees)) {
            throw new InputException("a small world needs a branching factor <k^2>/<k> - 1 above 1");
        }
        return 1 + StrictMath.log(nodes * degrees.mean() / ((double) k * other)) / StrictMath.log(branching(degrees));
    }

    /**
     * Whether the branching factor ⟨k²⟩/⟨k⟩ − 1, the mean number of further edges that an edge leads to, is above 1 by
     * more than rounding.
     */
    public static boolean branches(DegreeDistribution degrees) {
        return branching(degrees) > 1 + 1e-12;
    }

    private static double branching(DegreeDistribution degrees) {
        return degrees.secondMoment() / degrees.mean() - 1;
    }

    /** b = ln(1 + 1/λ) of Eq. SI-6. Each further step of distance divides the rate of infection by exp(b). */
    private static double decay(double lambda) {
        if (!(lambda > 0)) {
            throw new InputException("lambda must be above 0");
        }
        return StrictMath.log1p(1 / lambda);
    }

    private static double finite(double time) {
        if (!(time > 0 && Double.isFinite(time))) {
            throw new ConvergenceException("the time passes the range of double precision");
        }
        return time;
    }
}
