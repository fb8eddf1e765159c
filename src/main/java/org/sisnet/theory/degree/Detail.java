package org.sisnet.theory.degree;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sisnet.theory.internal.core.Wanted;

/** Says for which degrees a result has its own values, beside the averages over the network. It is immutable. */
public final class Detail {
    /** Averages only. */
    public static final Detail NONE = new Detail(new int[0], false);

    private final int[] degrees;
    private final boolean states;

    private Detail(int[] degrees, boolean states) {
        this.degrees = degrees;
        this.states = states;
    }

    /** The given degrees, in this order. Each must occur in the distribution. */
    public static Detail byDegree(int... degrees) {
        return new Detail(degrees.clone(), false);
    }

    /**
     * The given degrees, each also split by the number l of infected neighbours into s_kl and i_kl. Only the master
     * equations have these.
     */
    public static Detail byState(int... degrees) {
        return new Detail(degrees.clone(), true);
    }

    /** The same request, as the core takes it. */
    Wanted wanted(double tolerance) {
        return new Wanted(degrees, states, false, tolerance);
    }

    /** Compares by value, arrays included. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Detail that && Arrays.equals(degrees, that.degrees) && states == that.states;
    }

    /** A hash of the values, arrays included. */
    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(degrees), states);
    }

    /** The values, arrays included. */
    @Override
    public String toString() {
        return "Detail[degrees=" + Arrays.toString(degrees) + ", states=" + states + "]";
    }
}
