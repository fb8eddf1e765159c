package org.sisnet.table.chart;

import java.util.List;

/**
 * A scale of colours to the right of a panel, for its heat map or for its many curves.
 *
 * @param axis its label, and its two ends, which are finite and differ
 */
public record ColourBar(Axis axis) {
    /**
     * Evenly spaced colours of the scale viridis (Smith and van der Walt, 2015). They grow steadily lighter, so the
     * scale can still be read when it is printed in grey.
     */
    public static final List<Integer> STOPS =
            List.of(0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725);

    /** How far along the bar a value lies, from 0 at the lower end to 1 at the upper. */
    public double fraction(double value) {
        return axis.log()
                ? StrictMath.log(value / axis.min()) / StrictMath.log(axis.max() / axis.min())
                : (value - axis.min()) / (axis.max() - axis.min());
    }

    public int rgb(double value) {
        return rgbAt(fraction(value));
    }

    /** The colour at a fraction of the bar's length. */
    public static int rgbAt(double fraction) {
        double place = Math.max(0, Math.min(1, fraction)) * (STOPS.size() - 1);
        int below = Math.min((int) place, STOPS.size() - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (STOPS.get(below) >> shift) & 0xFF;
            int to = (STOPS.get(below + 1) >> shift) & 0xFF;
            rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return rgb;
    }
}
