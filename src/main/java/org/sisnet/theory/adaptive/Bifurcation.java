package org.sisnet.theory.adaptive;

/**
 * A point at which the pair model's equilibria change in number or stability.
 *
 * @param kind what happens there
 * @param lambda the infection rate
 * @param rho the prevalence of the equilibrium concerned
 * @param frequency the angular frequency of the oscillation at a Hopf point; NaN at the others
 */
public record Bifurcation(Kind kind, double lambda, double rho, double frequency) {
    /** What happens there. */
    public enum Kind {
        /** The disease-free state loses its stability. */
        TRANSCRITICAL,
        /** Two endemic equilibria meet and vanish. */
        FOLD,
        /** An endemic equilibrium changes its stability through an oscillation. */
        HOPF
    }
}
