package org.sisnet.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A short typeset text, such as a column's symbol or a label. It is made of spans of Unicode text, each of which is
 * italic or upright, and lies on the baseline or is a subscript or superscript.
 */
public record Symbol(List<Span> spans) {
    /** Where a span sits, relative to the baseline. */
    public enum Level {
        BASE,
        SUBSCRIPT,
        SUPERSCRIPT
    }

    /**
     * A piece of text in one style. An italic one is mathematics, and may hold Greek letters, ⟨ ⟩ and a combining
     * tilde.
     */
    public record Span(String text, Level level, boolean italic) {}

    /** No text at all. A series with this label has no entry in the legend. */
    public static final Symbol EMPTY = new Symbol(List.of());

    public Symbol {
        spans = List.copyOf(spans);
    }

    static Symbol math(String text) {
        return new Symbol(List.of(new Span(text, Level.BASE, true)));
    }

    /** Text that is shown as it is. */
    public static Symbol words(String text) {
        return new Symbol(List.of(new Span(text, Level.BASE, false)));
    }

    /** With a subscript that is a variable, as in ρ_k. */
    Symbol index(String text) {
        return with(new Span(text, Level.SUBSCRIPT, true));
    }

    /** With a subscript that is a word, as in k_max. */
    Symbol sub(String text) {
        return with(new Span(text, Level.SUBSCRIPT, false));
    }

    Symbol sup(String text) {
        return with(new Span(text, Level.SUPERSCRIPT, false));
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    public Symbol then(Symbol next) {
        List<Span> joined = new ArrayList<>(spans);
        joined.addAll(next.spans);
        return new Symbol(joined);
    }

    private Symbol with(Span span) {
        return then(new Symbol(List.of(span)));
    }
}
