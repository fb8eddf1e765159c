package org.sisnet.plot;

import java.util.Locale;
import org.sisnet.table.Look;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;

/** How each kind of bifurcation is shown: as a marker on a branch, and as a curve in a phase diagram. */
enum BifurcationMark {
    TRANSCRITICAL("transcritical", 2, Look.SOLID, Look.BLUE),
    FOLD("fold", 1, Look.DASH_DOTTED, Look.VERMILION),
    HOPF("Hopf", 3, Look.DOTTED, Look.GREEN),
    PITCHFORK("pitchfork", 4, Look.LONG_DASHED, Look.PINK);

    private final String label;
    private final int marker;
    private final int dash;
    private final int colour;

    BifurcationMark(String label, int marker, int dash, int colour) {
        this.label = label;
        this.marker = marker;
        this.dash = dash;
        this.colour = colour;
    }

    Symbol label() {
        return Symbol.words(label);
    }

    Look marker(int rgb) {
        return Look.points(rgb, marker);
    }

    Look line(int rgb) {
        return Look.line(rgb, dash);
    }

    /** Its curve where the colour is free to show the kind. */
    Look ownLine() {
        return Look.line(colour, Look.SOLID);
    }

    /** Those of some rows that are of this kind. */
    Rows among(Rows rows) {
        return rows.where(Quantity.KIND.column(), name().toLowerCase(Locale.ROOT));
    }
}
