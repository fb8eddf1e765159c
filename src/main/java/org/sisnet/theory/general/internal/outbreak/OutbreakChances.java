package org.sisnet.theory.general.internal.outbreak;

/**
 * How the outbreaks from a source end. A value that the theory cannot give is NaN.
 *
 * @param large the chance of a large outbreak
 * @param finalSize the fraction of the nodes that a large outbreak infects; 0 below the threshold
 * @param smallSize the mean number of nodes that the other outbreaks infect
 * @param meanSize the mean number of nodes that any outbreak infects
 */
public record OutbreakChances(double large, double finalSize, double smallSize, double meanSize) {
    public static final OutbreakChances UNKNOWN = new OutbreakChances(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** What follows from the size of a large outbreak alone. */
    public static OutbreakChances ofFinalSize(double finalSize) {
        return new OutbreakChances(finalSize == 0 ? 0 : Double.NaN, finalSize, Double.NaN, Double.NaN);
    }
}
