package org.sisnet.plot;

import java.util.Locale;
import org.sisnet.table.Look;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;

/** How each kind of bifurcation is shown: as a marker on a branch, and as a curve in a phase diagram. */
enum BifurcationMark {
    TRANSCRITICAL("transcritical", 2, Look.SOLID),
    FOLD("fold", 1, Look.DASH_DOTTED),
    HOPF("Hopf", 3, Look.DOTTED),
    PITCHFORK("pitchfork", 4, Look.LONG_DASHED);

    private final String label;
    private final int marker;
    private final int dash;

    BifurcationMark(String label, int marker, int dash) {
        this.label = label;
        this.marker = marker;
        this.dash = dash;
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

    /** Those of some rows that are of this kind. */
    Rows among(Rows rows) {
        return rows.where(Quantity.KIND.column(), name().toLowerCase(Locale.ROOT));
    }
}
