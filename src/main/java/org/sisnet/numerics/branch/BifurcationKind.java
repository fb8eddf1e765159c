package org.sisnet.numerics.branch;

/** The ways in which equilibria change as one parameter does. */
public enum BifurcationKind {
    /** Two branches cross, and exchange a growing mode. An epidemic threshold is of this kind. */
    TRANSCRITICAL,
    /** Two branches leave a third to the same side, as mirror images of each other do. */
    PITCHFORK,
    /** A branch turns back. */
    FOLD,
    /** An oscillating mode begins to grow. */
    HOPF
}
