package org.sisnet.internal;

import java.text.Normalizer;

/** Gives a name one spelling, where Unicode has several: é may be one character, or e followed by an accent. */
public final class Unicode {
    /** Text whose characters all lie below this one, the first combining accent, is already composed. */
    private static final char FIRST_ACCENT = 0x300;

    private Unicode() {}

    /** The text in Unicode's composed form, NFC. Two names are the same if their composed forms are equal. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
