package org.sisnet.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sisnet.table.Symbol.Level;
import org.sisnet.table.Symbol.Span;

/** Text, numbers and symbols as LaTeX that is pure ASCII and needs no package. */
public final class Tex {
    private static final Map<Integer, String> MATH = pairs("""
            α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon ζ \\zeta η \\eta θ \\theta ι \\iota κ \\kappa
            λ \\lambda μ \\mu µ \\mu ν \\nu ξ \\xi π \\pi ρ \\rho σ \\sigma τ \\tau υ \\upsilon φ \\phi χ \\chi
            ψ \\psi ω \\omega Γ \\Gamma Δ \\Delta Θ \\Theta Λ \\Lambda Ξ \\Xi Π \\Pi Σ \\Sigma Φ \\Phi Ψ \\Psi
            Ω \\Omega ⟨ \\langle ⟩ \\rangle − - × \\times ± \\pm ≤ \\leq ≥ \\geq ≈ \\approx ∝ \\propto ∞ \\infty
            $ \\$ → \\to · \\cdot < < > > | | ⁰ ^0 ¹ ^1 ² ^2 ³ ^3 ⁴ ^4 ⁵ ^5 ⁶ ^6 ⁷ ^7 ⁸ ^8 ⁹ ^9 ⁻ ^-
            """);

    /**
     * Characters that need a command in text. Brackets and the star are put in braces, because at the start of a
     * table's row LaTeX would read them as arguments of the command that ended the row before.
     */
    private static final Map<Integer, String> TEXT = pairs("""
            # \\# % \\% & \\& _ \\_ { \\{ } \\} \\ \\textbackslash{} ~ \\textasciitilde{} ^ \\textasciicircum{}
            [ {[} ] {]} * {*} " \\texttt{\\char34} ` {}` ß \\ss{} æ \\ae{} Æ \\AE{} œ \\oe{} Œ \\OE{} ø \\o{} Ø \\O{}
            ł \\l{} Ł \\L{} ı \\i{} – \\textendash{} — \\textemdash{} ‘ {}` ’ ' “ {}`` ” '' … \\dots{}
            """);

    /** Unicode's combining accents. The letter of each one's LaTeX command is at the same index of {@link #ACCENTS}. */
    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

    private static final String ACCENTS = "`'^~=u.\"rHvc";

    private Tex() {}

    /**
     * Escapes plain text, so that LaTeX prints it as typed. A character that LaTeX's default fonts lack is shown by its
     * code, as in [U+4E2D].
     */
    public static String text(String text) {
        StringBuilder tex = new StringBuilder();
        String composed = Normalizer.normalize(text.replaceAll("\\s+", " "), Normalizer.Form.NFC);
        composed.codePoints().forEach(c -> tex.append(character(c)));
        return tex.toString().replaceAll("-(?=-)", "-{}");
    }

    private static String character(int c) {
        if (Character.isISOControl(c)) {
            return String.format(Locale.ROOT, "\\textbackslash{}u%04x", c);
        }
        if (MATH.containsKey(c)) {
            return "$" + MATH.get(c) + "$";
        }
        if (c < 0x80 || TEXT.containsKey(c)) {
            return TEXT.getOrDefault(c, Character.toString(c));
        }
        if (Character.isSpaceChar(c)) {
            return "~";
        }
        String accented = accented(c);
        return accented != null ? accented : String.format(Locale.ROOT, "{[U+%04X]}", c);
    }

    private static @Nullable String accented(int c) {
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        char letter = parts.charAt(0);
        int accent = parts.length() == 2 && letter < 0x80 && Character.isLetter(letter)
                ? MARKS.indexOf(parts.charAt(1))
                : -1;
        return accent < 0 ? null : "\\" + ACCENTS.charAt(accent) + "{" + letter + "}";
    }

    /**
     * Converts a number such as {@code 2.5e-7} or {@code 1.0 ± 0.2} for math mode. The caller adds the dollar signs.
     */
    public static String number(String cell) {
        String text = cell.replace(" ± ", "\\pm").replace("inf", "\\infty");
        int e = text.indexOf('e');
        if (e < 0) {
            return text;
        }
        String power = "10^{" + text.substring(e + 1) + "}";
        return text.startsWith("1e") ? power : text.substring(0, e) + "\\times" + power;
    }

    public static String symbol(Symbol symbol) {
        StringBuilder tex = new StringBuilder();
        List<Span> spans = symbol.spans();
        boolean inMath = false;
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            boolean words = span.level() == Level.BASE && !span.italic();
            if (words == inMath) {
                tex.append('$');
                inMath = !inMath;
            }
            if (span.level() == Level.BASE) {
                tex.append(words ? text(span.text()) : math(span));
                continue;
            }
            tex.append(span.level() == Level.SUBSCRIPT ? "_{" : "^{").append(math(span));
            // A second script on the same level belongs to the first, as in η with the subscript k_min.
            if (i + 1 < spans.size() && spans.get(i + 1).level() == span.level()) {
                tex.append("_{").append(math(spans.get(++i))).append('}');
            }
            tex.append('}');
        }
        return inMath ? tex + "$" : tex.toString();
    }

    private static String math(Span span) {
        if (!span.italic()) {
            return "\\mathrm{" + span.text().replace(" ", "\\ ").replace("_", "\\_") + "}";
        }
        StringBuilder tex = new StringBuilder();
        span.text().replaceAll("(.)\u0303", "\\\\tilde{$1}").codePoints().forEach(c -> {
            tex.append(MATH.containsKey(c) ? MATH.get(c) + " " : Character.toString(c));
        });
        return tex.toString().replaceAll(" (?![a-zA-Z])", "");
    }

    private static Map<Integer, String> pairs(String list) {
        String[] words = list.strip().split("\\s+", -1);
        Map<Integer, String> map = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            map.put(words[i].codePointAt(0), words[i + 1]);
        }
        return map;
    }
}
