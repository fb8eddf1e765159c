package org.sisnet.theory.general.internal.degree;

import java.util.Locale;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.theory.general.internal.equations.DegreeSum;
import org.sisnet.theory.general.internal.equations.ModelJacobian;
import org.sisnet.theory.general.internal.equations.Neighbourhood;
import org.sisnet.theory.general.internal.equations.RateShape;
import org.sisnet.theory.general.internal.equations.Stars;

/** The largest problems that the degree-based theories of any model take, and the memory that a problem needs. */
final class SizeLimits {
    /** The most master equations, or terms of the averages over neighbours. */
    private static final long MAX_TERMS = 2_000_000;

    /**
     * The most doubles that HMF or RNA may hold for all their classes. Only a long list of degrees, or rates that are rough in
     * k, come near it.
     */
    private static final long MAX_DOUBLES = 200_000_000;

    /** A multinomial coefficient is at most n^k, and overflows near this logarithm. */
    private static final double LARGEST_LOG_COEFFICIENT = 700;

    /** About how many classes a fine sum over few degrees has for each doubling of the degree. */
    private static final int CLASSES_PER_OCTAVE = 40;

    /** About how many doubles each unknown needs, beside the integrators' own, for its Jacobian and its fields. */
    private static final int DOUBLES_PER_UNKNOWN = 60;

    /** The most unknowns whose branches are followed. */
    private static final int MAX_BRANCH_UNKNOWNS = 25_000;

    /** The most multiplications that one elimination may then take. */
    private static final double MAX_BRANCH_WORK = 1e8;

    /** About how many vectors the branches and the search for their eigenvalues hold. */
    private static final int VECTORS_OF_BRANCHES = 2000;

    private SizeLimits() {}

    /** Refuses a model that has too many stars on this network, and otherwise estimates the memory that it takes. */
    static long bytes(Neighbourhood neighbourhood, ContagionModel model, DegreeDistribution degrees) {
        int n = model.states().size();
        double classes = Math.min(
                degrees.classes(), CLASSES_PER_OCTAVE * (32 - Integer.numberOfLeadingZeros(degrees.kmax()) + 1));
        double stars = 0;
        if (neighbourhood == Neighbourhood.ALL || !RateShape.isLinear(model)) {
            classes = degrees.classes();
            stars = IntStream.range(0, degrees.classes())
                    .mapToDouble(c -> Stars.count(degrees.degree(c), n))
                    .sum();
            if (n * stars > MAX_TERMS || degrees.kmax() > largestWithoutOverflow(n)) {
                throw tooManyStars(neighbourhood, model, degrees, n * stars);
            }
        }
        long unknowns = (long) (n * (neighbourhood == Neighbourhood.ALL ? stars : classes * n));
        double tables = stars * (3 + n + model.transitions().size() + n * n / 2.0);
        return (long) (Double.BYTES * (tables + DOUBLES_PER_UNKNOWN * unknowns)) + Integration.bytes(unknowns, false);
    }

    /** Refuses a sum that has more classes than HMF or RNA can hold. */
    static void checkSum(Neighbourhood neighbourhood, int states, DegreeSum sum) {
        // A class's block of the Jacobian is dense, so its unknowns count by their square.
        double block = neighbourhood == Neighbourhood.NONE ? states : states * states;
        long most = (long) (MAX_DOUBLES / (block * (block + DOUBLES_PER_UNKNOWN)));
        if (neighbourhood != Neighbourhood.ALL && sum.degrees().length > most) {
            throw new InputException("this model and network need " + sum.degrees().length
                    + " degree classes, since a rate is not smooth in k or many degrees are listed, and the limit is "
                    + most + "; lower the largest degree, or list fewer");
        }
    }

    /** Refuses equations that are too large for their branches to be followed, and otherwise estimates the memory. */
    static long checkBranches(Neighbourhood neighbourhood, int states, DegreeSum sum) {
        double unknowns = 0;
        double work = 0;
        int fitting = -1;
        for (int k : sum.degrees()) {
            double own = states * Stars.count(neighbourhood.followed(k), states);
            double width = ModelJacobian.width(neighbourhood.followed(k), states);
            unknowns += own;
            work += own * width * width;
            fitting = unknowns <= MAX_BRANCH_UNKNOWNS && work <= MAX_BRANCH_WORK ? k : fitting;
        }
        if (unknowns > MAX_BRANCH_UNKNOWNS || work > MAX_BRANCH_WORK) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "with %d states, these %.0f unknowns are too many for their branches to be followed; lower the largest degree%s%s",
                    states,
                    unknowns,
                    fitting < 0 ? "" : " to " + fitting,
                    neighbourhood == Neighbourhood.ALL ? ", or use --method rna" : ""));
        }
        return (long) (Double.BYTES * VECTORS_OF_BRANCHES * unknowns);
    }

    private static InputException tooManyStars(
            Neighbourhood neighbourhood, ContagionModel model, DegreeDistribution degrees, double terms) {
        int n = model.states().size();
        String what = neighbourhood == Neighbourhood.ALL
                ? "master equations"
                : "terms, since the rates are not linear in the neighbours";
        String reason = terms > MAX_TERMS
                ? String.format(Locale.ROOT, "make %.3g %s, and the limit is %d", terms, what, MAX_TERMS)
                : "overflow the coefficients of the " + what;
        return new InputException(n + " states up to degree " + degrees.kmax() + " " + reason
                + "; lower the largest degree to " + largestThatFits(degrees, n) + ", or "
                + (RateShape.isLinear(model) ? "change the method: rna would fit" : "use sim"));
    }

    private static int largestWithoutOverflow(int states) {
        return (int) (LARGEST_LOG_COEFFICIENT / StrictMath.log(states));
    }

    /** The largest degree that is within both limits, together with all of the network's degrees below it. */
    private static int largestThatFits(DegreeDistribution degrees, int states) {
        double below = 0;
        int k = 0;
        while (k <= largestWithoutOverflow(states) && states * (below + Stars.count(k, states)) <= MAX_TERMS) {
            below += degrees.indexOf(k) < 0 ? 0 : Stars.count(k, states);
            k++;
        }
        return k - 1;
    }
}
