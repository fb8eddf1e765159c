package org.sisnet.io.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Identifies the run whose work a journal holds.
 *
 * @param command the options that decide the numbers, in a fixed order
 * @param version the release that began the journal
 * @param inputs the checksums of the files that were read
 * @param plan a checksum of how the sweep is cut into numbered pieces
 * @param methods the names of the sweep's methods; empty if the journal was begun in format 1
 */
public record JournalHeading(String command, String version, String inputs, String plan, List<String> methods) {
    /** The number of texts before the methods. Format 1 has only these. */
    private static final int FIXED_TEXTS = 4;

    void writeTo(DataOutput out) throws IOException {
        List<String> texts = new ArrayList<>(List.of(command, version, inputs, plan));
        texts.addAll(methods);
        StoredAnswer.writeTexts(out, texts);
    }

    static JournalHeading read(DataInput in) throws IOException {
        List<String> texts = StoredAnswer.readTexts(in);
        if (texts.size() < FIXED_TEXTS) {
            throw new IOException("its heading is incomplete");
        }
        return new JournalHeading(
                texts.get(0), texts.get(1), texts.get(2), texts.get(3), texts.subList(FIXED_TEXTS, texts.size()));
    }
}
