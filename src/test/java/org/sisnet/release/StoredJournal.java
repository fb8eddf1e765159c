package org.sisnet.release;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A folder that holds the journal of an interrupted run, the command of that run, and the table that the command gave
 * when it was not interrupted.
 */
record StoredJournal(Path folder) {
    static final String TABLE = "table.csv";
    static final String JOURNAL = TABLE + ".journal";
    static final String COMMAND = "command.txt";
    static final String UNBROKEN = "unbroken.csv";

    /** Each entry of a journal begins with its length and its checksum. */
    private static final int FRAME_BYTES = 2 * Integer.BYTES;

    String command() throws IOException {
        return Files.readString(folder.resolve(COMMAND)).strip();
    }

    ReleasedTable unbroken() throws IOException {
        return ReleasedTable.read(folder.resolve(UNBROKEN));
    }

    /** Copies the journal into a folder, and returns the command that would have left it there. */
    String leaveIn(Path scratch) throws IOException {
        Files.copy(folder.resolve(JOURNAL), scratch.resolve(JOURNAL));
        return command() + " --output " + scratch.resolve(TABLE);
    }

    /** Counts the finished pieces, without the reader that is under test. The first entry is a heading. */
    int pieces() throws IOException {
        return endsOfEntries(Files.readAllBytes(folder.resolve(JOURNAL))).size() - 1;
    }

    /** Returns the position at which each whole entry ends. The entries follow a first line that names the format. */
    static List<Integer> endsOfEntries(byte[] journal) {
        int end = 1;
        while (journal[end - 1] != '\n') {
            end++;
        }
        List<Integer> ends = new ArrayList<>();
        while (end + FRAME_BYTES <= journal.length) {
            end += FRAME_BYTES + ByteBuffer.wrap(journal).getInt(end);
            if (end <= journal.length) {
                ends.add(end);
            }
        }
        return ends;
    }

    @Override
    public String toString() {
        return Releases.FOLDER.relativize(folder).toString();
    }
}
