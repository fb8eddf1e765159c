package org.sisnet.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sisnet.cli.Cli;

/** A command line with its exit code and what it printed on standard output. */
record Transcript(String command, int exit, String out) {
    private static final String PROMPT = "$ sisnet ";
    private static final String EXIT = "exit ";

    static Transcript run(String command) {
        Cli outcome = Cli.run(command);
        return new Transcript(command, outcome.exit(), outcome.out());
    }

    static List<Transcript> readAll(Path file) throws IOException {
        List<Transcript> transcripts = new ArrayList<>();
        for (String block : Files.readString(file).split("(?m)^(?=\\$ )", -1)) {
            String[] lines = block.split("\n", 3);
            transcripts.add(new Transcript(
                    lines[0].substring(PROMPT.length()),
                    Integer.parseInt(lines[1].substring(EXIT.length())),
                    lines[2]));
        }
        return transcripts;
    }

    /** Returns the text that is stored, which {@link #readAll} reads back. */
    String text() {
        return PROMPT + command + "\n" + EXIT + exit + "\n" + out;
    }

    @Override
    public String toString() {
        return command;
    }
}
