package org.sisnet.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.table.Markup;
import org.sisnet.table.Symbol;
import org.sisnet.table.chart.Axis;

/**
 * An axis with its final range and its ticks. A value's position is the value itself on a linear axis, and its decimal
 * logarithm on a logarithmic one.
 *
 * @param from the position of the lower end
 * @param to the position of the upper end
 */
record Scale(Axis axis, double from, double to) {
    /** A tick mark. A minor one has no label. */
    record Tick(double position, @Nullable Symbol label) {}

    private static final double MARGIN = 0.04;
    private static final double LABEL_GAP = 2;

    /** Places stop here, so that the difference of two cannot overflow. */
    private static final double FURTHEST = 1e307;

    /** A scale that covers the values, with a margin at each end that the axis does not fix. */
    static Scale of(Axis axis, DoubleStream values) {
        if (!axis.categories().isEmpty()) {
            return new Scale(axis, -0.6, axis.categories().size() - 0.4);
        }
        DoubleSummaryStatistics range = values.map(value -> position(axis, value))
                .filter(Double::isFinite)
                .summaryStatistics();
        double from = !Double.isNaN(axis.min())
                ? position(axis, axis.min())
                : range.getCount() == 0 ? emptyStart(axis) : range.getMin();
        double to = !Double.isNaN(axis.max())
                ? position(axis, axis.max())
                : range.getCount() == 0 ? from + 1 : range.getMax();
        boolean flat = to - from <= 1e-9 * Math.max(Math.abs(from), axis.log() ? 1 : 1e-290);
        double margin = !flat ? MARGIN * (to - from) : axis.log() || from == 0 ? 0.5 : 0.1 * Math.abs(from);
        return new Scale(
                axis,
                Double.isNaN(axis.min()) ? from - margin : from,
                Double.isNaN(axis.max()) || flat ? to + margin : to);
    }

    /** Where an axis starts if it has no values to cover: at 0, or below its upper end if that is not positive. */
    private static double emptyStart(Axis axis) {
        double end = position(axis, axis.max());
        return end <= 0 ? 2 * end - 1 : 0;
    }

    /** A value's position, or NaN if the value is infinite, or is not above 0 on a logarithmic axis. */
    static double position(Axis axis, double value) {
        double position = axis.log() ? Math.log10(value) : value;
        return Math.abs(position) < 1e305 ? position : Double.NaN;
    }

    /** How far along the axis a position lies, from 0 at the lower end to 1 at the upper. */
    double fraction(double position) {
        return (position - from) / (to - from);
    }

    /** The same fraction for a value of the data, or NaN if the axis has no place for it. It is never infinite. */
    double place(double value) {
        return Math.max(-FURTHEST, Math.min(FURTHEST, fraction(position(axis, value))));
    }

    /** Whether the axis lists names, such as those of methods, in place of numbers. */
    boolean listsNames() {
        return !axis.categories().isEmpty();
    }

    double labelWidth(Typeface type, double size) {
        return ticks().stream()
                .mapToDouble(tick -> tick.label() == null ? 0 : type.width(tick.label(), size))
                .max()
                .orElse(0);
    }

    /**
     * The ticks of an axis that is {@code length} points long. {@code extent} gives the room that a label takes along
     * the axis. If the labels would touch, only every n-th is kept.
     */
    List<Tick> ticks(double length, ToDoubleFunction<Symbol> extent) {
        List<Tick> all = ticks();
        for (int stride = 1; axis.categories().isEmpty(); stride++) {
            List<Tick> kept = new ArrayList<>();
            boolean clear = true;
            double end = Double.NEGATIVE_INFINITY;
            int count = 0;
            for (Tick tick : all) {
                Symbol label = tick.label() != null && count++ % stride == 0 ? tick.label() : null;
                kept.add(new Tick(tick.position(), label));
                if (label != null) {
                    double at = length * fraction(tick.position());
                    clear &= at - extent.applyAsDouble(label) / 2 >= end + LABEL_GAP;
                    end = at + extent.applyAsDouble(label) / 2;
                }
            }
            if (clear || stride >= count) {
                return kept;
            }
        }
        return all;
    }

    List<Tick> ticks() {
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < axis.categories().size(); i++) {
            ticks.add(new Tick(i, axis.categories().get(i)));
        }
        if (ticks.isEmpty() && axis.log() && to - from >= 0.71) {
            addDecades(ticks);
        } else if (ticks.isEmpty()) {
            addEvenSteps(ticks);
        }
        ticks.removeIf(tick -> !(Math.abs(fraction(tick.position()) - 0.5) <= 0.5 + 1e-9));
        return ticks;
    }

    private void addDecades(List<Tick> ticks) {
        int stride = (int) Math.ceil((to - from) / 7);
        boolean few = Math.floor(to) - Math.ceil(from) < 1 || to - from < 1.7;
        for (int power = (int) Math.floor(from); power <= to; power++) {
            Symbol label =
                    Markup.parse(few ? Markup.number(Math.pow(10, power)) : ("$10^{" + power + "}$").replace('-', '−'));
            if (power % stride == 0 || stride <= 5) {
                ticks.add(new Tick(power, power % stride == 0 ? label : null));
            }
            for (int digit = 2; digit <= 9 && stride == 1; digit++) {
                boolean named = few && (digit == 2 || digit == 5 || (to - from < 1.2 && digit == 3));
                ticks.add(new Tick(
                        power + Math.log10(digit),
                        named ? Markup.parse(Markup.number(digit * Math.pow(10, power))) : null));
            }
        }
    }

    private void addEvenSteps(List<Tick> ticks) {
        double low = axis.log() ? Math.pow(10, from) : from;
        double high = axis.log() ? Math.pow(10, to) : to;
        double largest = Math.max(Math.abs(low), Math.abs(high));
        boolean powers = largest < 1e-3 || largest >= 1e5;
        double rough = (high - low) / (powers || high - low < 1e-3 * largest ? 5.1 : 6.5);
        int power = (int) Math.floor(Math.log10(rough));
        double lead = rough / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power)
                .stripTrailingZeros();
        int minors = lead > 1 && lead <= 2 ? 4 : 5;
        double minor = step.doubleValue() / minors;
        int exponent = (int) Math.floor(Math.log10(largest));
        for (long i = (long) Math.floor(low / minor); i <= high / minor + 1; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i / minors));
            String text = i == 0
                    ? "0"
                    : powers
                            ? value.movePointLeft(exponent).toPlainString() + "$×10^{" + exponent + "}$"
                            : value.toPlainString();
            ticks.add(
                    new Tick(position(axis, i * minor), i % minors == 0 ? Markup.parse(text.replace('-', '−')) : null));
        }
    }
}
