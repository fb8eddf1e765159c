package org.sisnet.theory.general;

/**
 * A value of a parameter at which equilibria appear, meet or change their stability.
 *
 * @param kind what happens there
 * @param parameter the value, to a relative 10⁻⁶
 * @param state the equilibrium at which it happens
 * @param frequency the angular frequency of the oscillation that begins at a Hopf point, and otherwise 0
 */
public record ModelBifurcation(Kind kind, double parameter, ModelState state, double frequency) {
    /** The kinds of bifurcation. */
    public enum Kind {
        /** Two branches cross, as at an epidemic threshold. */
        TRANSCRITICAL,
        /** Two branches leave a third to the same side. */
        PITCHFORK,
        /** A branch turns back. */
        FOLD,
        /** An oscillation begins to grow. */
        HOPF
    }
}
