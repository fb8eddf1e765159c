package org.sisnet.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.sisnet.table.Symbol;

/**
 * A scale as an axis of pgfplots. Its coordinates are the data's own where TeX's arithmetic can handle them, and
 * otherwise run from 0 to 1. The ticks and their labels are written out in full, so they are right in either case.
 *
 * @param length its length on the page, in points
 */
record PgfAxis(Scale scale, double length) {
    /** TeX computes with about five digits, so a range must be at least this wide, relative to its ends. */
    private static final double NARROWEST_RANGE = 1e-2;

    /** The data's own coordinates are used only between 10 to the minus this power and 10 to this power. */
    private static final double LARGEST_POWER = 30;

    /** Half of the largest length that TeX can hold, in points. */
    private static final double LONGEST = 8_000;

    private static final MathContext DIGITS = new MathContext(8);

    /** The width of a character of a tick label, in points. */
    private static final double CHARACTER_WIDTH = 4.6;

    private static final double LABEL_HEIGHT = 8;

    boolean usesDataCoordinates() {
        double size = Math.max(Math.abs(scale.from()), Math.abs(scale.to()));
        double range = scale.to() - scale.from();
        if (!scale.axis().log()) {
            return range > NARROWEST_RANGE * size && Math.abs(StrictMath.log10(size)) < LARGEST_POWER;
        }
        // On a logarithmic axis pgfplots measures each place from the value 1, however far outside the frame that lies.
        // Both that distance and the length of a decade must be lengths that TeX can hold.
        double decades = Math.max(1, size);
        return range > NARROWEST_RANGE * decades && size < LARGEST_POWER && length * decades / range < LONGEST;
    }

    /** The coordinate of a place, which is a fraction of the axis's length. */
    double coordinate(double place) {
        if (!usesDataCoordinates()) {
            return place;
        }
        double position = scale.from() + place * (scale.to() - scale.from());
        if (scale.axis().log()) {
            return StrictMath.pow(10, position);
        }
        return Math.abs(position) < 1e-12 * (scale.to() - scale.from()) ? 0 : position;
    }

    /** The same coordinate as text. */
    String at(double place) {
        return number(coordinate(place));
    }

    static String number(double value) {
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 12
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** The options of the axis called {@code x} or {@code y}: its range, ticks and label. */
    String options(String name) {
        List<Scale.Tick> ticks = scale.ticks(length, label -> name.equals("x") ? width(label) : LABEL_HEIGHT);
        String labels = ticks.stream()
                .map(tick -> tick.label() == null ? "" : "{" + PgfLimits.label(tick.label()) + "},")
                .collect(Collectors.joining());
        return (scale.axis().log() && usesDataCoordinates() ? "  " + name + "mode=log," : " ")
                + " " + name + "min=" + at(0) + ", " + name + "max=" + at(1)
                + ", " + name + "label={" + PgfLimits.label(scale.axis().label()) + "},\n"
                + "  " + name + "tick=" + places(ticks, true) + ", " + name + "ticklabels={" + labels + "},\n"
                + "  minor " + name + "tick=" + places(ticks, false) + ",\n";
    }

    private String places(List<Scale.Tick> ticks, boolean labelled) {
        String places = ticks.stream()
                .filter(tick -> (tick.label() != null) == labelled)
                .map(tick -> at(scale.fraction(tick.position())))
                .collect(Collectors.joining(","));
        return places.isEmpty() && labelled ? "\\empty" : "{" + places + "}";
    }

    /** The width of the widest tick label, in points. It is an estimate, because the font is the paper's. */
    static double tickWidth(Scale scale) {
        return scale.ticks().stream()
                .mapToDouble(tick -> tick.label() == null ? 0 : width(tick.label()))
                .max()
                .orElse(0);
    }

    static double width(Symbol text) {
        return CHARACTER_WIDTH
                * text.spans().stream().mapToInt(span -> span.text().length()).sum();
    }
}
