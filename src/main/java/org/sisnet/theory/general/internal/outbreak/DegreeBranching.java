package org.sisnet.theory.general.internal.outbreak;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.numerics.steady.Roots;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.LinkedClasses;
import org.sisnet.theory.internal.core.Network;

/**
 * An outbreak in an infinite random network as a branching process, for a model in which timing does not matter (Kenah
 * and Robins 2007). H0(u) is the mean of u^offspring for the source, and H(u) that for any other node, as
 * {@link OffspringCounts} finds them. The chance u that an infection leads to a small outbreak is the least root of
 * u = H(u). Then
 *
 * <pre>p_large = 1 − H0(u),      small_size = 1 + H0′(u) u / [H0(u) (1 − H′(u))]</pre>
 */
public final class DegreeBranching {
    /** The most sizes whose chances can be asked for. The work grows with the cube of their number. */
    public static final int MAX_SIZES = 1000;

    /** The most unknowns that all the systems of one answer may have together, which take about a minute. */
    private static final double MAX_WORK = 4e9;

    /** About how many systems the search for a root solves. */
    private static final int SYSTEMS_PER_ROOT = 30;

    /** A mean number of transmissions above this owes its finite value to {@link OffspringCounts#LEAK}. */
    private static final double ENDLESS = 1e100;

    /** The chance of a size is given as 0 below this, which keeps products clear of underflow. */
    private static final double NEGLIGIBLE = 1e-140;

    private static final double WIDTH = 1e-15;

    private final InfectionCourse course;
    private final Network network;
    private final DegreeQuadrature degrees;
    private final double omega;

    /** The mean number of further edges of the node at the end of a random edge. */
    private final double excess;

    /** @param omega the rewiring rate, which may be infinite */
    public DegreeBranching(InfectionCourse course, Network network, double omega) {
        this.course = course;
        this.network = network;
        this.omega = omega;
        degrees = network.shared(
                "quadrature of outbreaks",
                DegreeQuadrature.class,
                () -> new DegreeQuadrature(LinkedClasses.of(network.degrees())));
        excess = overStubs(degrees.smooth(), k -> k - 1);
    }

    /**
     * Refuses a problem that would take too long, and returns the memory that it needs.
     *
     * @param sizes the number of sizes whose chances are wanted; 0 if only the means are
     */
    public long bytes(int sizes) {
        LinkedClasses classes = sizes > 0 ? degrees.classes() : degrees.smooth();
        double unknowns = Double.isInfinite(omega)
                ? classes.size()
                : omega == 0
                        ? network.kmax()
                        : Arrays.stream(classes.degrees()).asDoubleStream().sum();
        int states = course.order().length;
        if (unknowns * states * (sizes > 0 ? sizes : SYSTEMS_PER_ROOT) > MAX_WORK) {
            throw new InputException("these degrees are too large for a theory of outbreaks with these options; lower"
                    + " --kmax" + (sizes > 0 ? " or --large" : "")
                    + (omega > 0 && omega < Double.POSITIVE_INFINITY ? ", or take --omega 0 or inf" : ""));
        }
        return Double.BYTES * (2L * states + 4) * (network.kmax() + 1);
    }

    public EarlyGrowth growth() {
        double floor = -course.slowestDecay();
        double scale = Arrays.stream(course.order())
                .mapToDouble(state -> course.leaving(state) + course.hazard(state))
                .max()
                .orElse(1);
        double r0 = reproduction(0);
        return new EarlyGrowth(
                Math.abs(r0 - 1) <= WIDTH ? 0 : EarlyGrowth.rateOf(this::reproduction, floor, scale) + 0.0,
                r0 > ENDLESS ? Double.POSITIVE_INFINITY : r0);
    }

    /** A node that was infected along an edge has that stub used, and its others fresh. */
    private double reproduction(double discount) {
        if (degrees.classes().size() == 0) {
            return 0;
        }
        double[] ofStub = transmissions(discount);
        return course.susceptibleShare() * (excess * ofStub[0] + ofStub[1]);
    }

    /** The mean number of transmissions of a fresh and of a used stub of a new case, each weighted by exp(−gt). */
    private double[] transmissions(double discount) {
        double[] fresh = new double[course.states()];
        double[] used = new double[course.states()];
        double[] means = new double[2];
        for (int state : course.order()) {
            double out = course.leaving(state) + discount + OffspringCounts.LEAK;
            double hazard = course.hazard(state);
            double ofFresh = hazard;
            double ofUsed = 0;
            for (int next = 0; next < fresh.length; next++) {
                ofFresh += course.rate(state, next) * fresh[next];
                ofUsed += course.rate(state, next) * used[next];
            }
            if (omega == 0) {
                fresh[state] = ofFresh / (out + hazard);
            } else if (Double.isInfinite(omega)) {
                fresh[state] = ofFresh / out;
                used[state] = fresh[state];
            } else {
                double all = out + hazard + omega;
                fresh[state] = (ofFresh * (out + omega) + hazard * ofUsed) / all / out;
                used[state] = (ofFresh * omega + (out + hazard) * ofUsed) / all / out;
            }
            // The largest value keeps a later product with a rate of 0 from becoming NaN.
            fresh[state] = Math.min(fresh[state], 1 / OffspringCounts.LEAK);
            used[state] = Math.min(used[state], 1 / OffspringCounts.LEAK);
            means[0] += course.entry(state) * fresh[state];
            means[1] += course.entry(state) * used[state];
        }
        return means;
    }

    /**
     * How outbreaks end.
     *
     * @param rewiredSize gives the final size at a finite rate of rewiring, for which there is no closed equation
     */
    public OutbreakChances chances(DoubleSupplier rewiredSize) {
        OffspringCounts offspring = offspring(degrees.smooth());
        double y = survival(chance -> offspring.anySucceeds(chance).ofOthers());
        OffspringCounts.Means[] series = offspring.series(y, 2);
        double small;
        if (y == 0 && reproduction(0) >= 1 - OutbreakTheory.CRITICAL) {
            small = Double.POSITIVE_INFINITY;
        } else if (series[0].ofSource() < 1 / ENDLESS) {
            small = Double.NaN;
        } else {
            double u = series[0].ofOthers();
            small = 1
                    + (u < 1 / ENDLESS
                            ? 0
                            : series[1].ofSource() * u / series[0].ofSource() / (1 - series[1].ofOthers()));
        }
        if (y == 0) {
            return new OutbreakChances(0, 0, small, small);
        }
        double size = omega > 0 && Double.isFinite(omega) ? rewiredSize.getAsDouble() : finalSize();
        return new OutbreakChances(Math.min(1, offspring.anySucceeds(y).ofSource()), size, small, Double.NaN);
    }

    /** The largest root of y = F(y), for a concave F whose slope at 0 is R0. It is sought by its logarithm. */
    private double survival(DoubleUnaryOperator image) {
        if (image.applyAsDouble(1) >= 1 - WIDTH) {
            return 1;
        }
        if (reproduction(0) <= 1 + OutbreakTheory.CRITICAL) {
            return 0;
        }
        return StrictMath.exp(Roots.ofIncreasing(
                log -> 1 - image.applyAsDouble(StrictMath.exp(log)) / StrictMath.exp(log), 0, 1, WIDTH));
    }

    /** Whether a node is infected depends on separate neighbours, so only the mean of their exposure counts. */
    private double finalSize() {
        LinkedClasses classes = degrees.smooth();
        double mean = transmissions(0)[0];
        double share = course.susceptibleShare();
        int used = omega == 0 ? 1 : 0;
        DoubleUnaryOperator logEscape = z -> omega == 0 ? StrictMath.log1p(-Math.min(1, mean * z)) : -mean * z;
        double z = survival(chance -> {
            double log = logEscape.applyAsDouble(chance);
            return share * overStubs(classes, k -> k == used ? 0 : -StrictMath.expm1((k - used) * log));
        });
        double log = logEscape.applyAsDouble(z);
        double sum = overStubs(classes, k -> -StrictMath.expm1(k * log) / k) * classes.stubs();
        return Math.min(1, share * StrictMath.exp(classes.logScale()) * sum);
    }

    /**
     * The chance of each size from 1 on. By Lagrange's inversion, that of a size n above 1 is the coefficient of u^(n−2) in
     * H0′(u) H(u)^(n−1), divided by n − 1.
     */
    public double[] sizes(int count) {
        OffspringCounts.Means[] series = offspring(degrees.classes()).series(1, count);
        double[] ofOthers = Arrays.stream(series)
                .mapToDouble(means -> cut(means.ofOthers()))
                .toArray();
        double[] product = IntStream.range(1, count)
                .mapToDouble(power -> cut(power * series[power].ofSource()))
                .toArray();
        double[] chances = new double[count];
        chances[0] = series[0].ofSource();
        for (int size = 2; size <= count; size++) {
            for (int power = product.length - 1; power >= 0; power--) {
                double sum = 0;
                for (int part = 0; part <= power; part++) {
                    sum += product[part] * ofOthers[power - part];
                }
                product[power] = cut(sum);
            }
            chances[size - 1] = product[size - 2] / (size - 1);
        }
        return chances;
    }

    private static double cut(double value) {
        return value < NEGLIGIBLE ? 0 : value;
    }

    private OffspringCounts offspring(LinkedClasses classes) {
        return new OffspringCounts(course, classes, network.degrees().probabilityOfDegree(0), omega);
    }

    /** The mean of a function of the degree at the end of a random edge. */
    private static double overStubs(LinkedClasses classes, IntToDoubleFunction ofDegree) {
        return IntStream.range(0, classes.size())
                .mapToDouble(c -> classes.weights()[c]
                        * classes.degrees()[c]
                        / classes.stubs()
                        * ofDegree.applyAsDouble(classes.degrees()[c]))
                .sum();
    }
}
