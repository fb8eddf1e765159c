package org.sisnet.numerics.branch;

import java.util.Optional;

/** A bifurcation while the branches are being followed. What is known of it grows as more branches reach it. */
final class Junction {
    /** Two junctions are one if they are this close. A pitchfork is only roughly placed from its side branch. */
    private static final double SAME = 1e-3;

    BifurcationKind kind;
    Spot spot;
    double frequency;

    /** The direction of the first branch that was seen to pass here. */
    final Direction through;

    /** Where a population that is absent here can invade, the state with a seed of it. */
    Optional<double[]> seeded = Optional.empty();

    /** Whether the first branch is the one on which that population dies out. */
    boolean reachedByDying;

    /** Whether the place was found from an eigenvalue that changes sign, which is the accurate way. */
    boolean exact = true;

    int branches = 1;

    Junction(BifurcationKind kind, Spot spot, Direction through) {
        this.kind = kind;
        this.spot = spot;
        this.through = through;
    }

    /** Whether two branches meet here. */
    boolean isCrossing() {
        return kind == BifurcationKind.TRANSCRITICAL || kind == BifurcationKind.PITCHFORK;
    }

    /** Whether it looks like a pitchfork from its side branch, although no branch through it has confirmed that. */
    boolean isDoubtful() {
        return kind == BifurcationKind.PITCHFORK && !exact;
    }

    /** Whether another sighting is of this junction. Two invaders may have their thresholds at one place. */
    boolean isSameAs(Junction other) {
        boolean onBorder = seeded.isPresent();
        return isCrossing()
                && other.isCrossing()
                && onBorder == other.seeded.isPresent()
                && spot.towards(other.spot).length() <= SAME
                && (!onBorder || (Math.abs(spot.q() - other.spot.q()) <= SAME * SAME && hasSameInvader(other)));
    }

    private boolean hasSameInvader(Junction other) {
        double[] own = seeded.orElseThrow();
        double[] others = other.seeded.orElseThrow();
        double size = 0;
        double shared = 0;
        for (int i = 0; i < own.length; i++) {
            double part = spot.state()[i] == 0 ? own[i] : 0;
            size += part;
            shared += others[i] > 0 ? part : 0;
        }
        return shared > (1 - SAME) * size;
    }

    /** Takes in what a second branch has shown. */
    void merge(Junction other) {
        branches++;
        kind = other.kind == BifurcationKind.PITCHFORK ? other.kind : kind;
        if (other.exact && !exact) {
            spot = other.spot;
            exact = true;
        }
    }
}
