package org.sisnet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sisnet.cli.Cli;

/** Commands of every kind still print what each release printed. */
class CommandsTest {
    /** Several releases stored the same command, and it is run only once for all of them. */
    private static final Map<String, Cli> OUTCOMES = new ConcurrentHashMap<>();

    static List<Arguments> transcripts() throws IOException {
        List<Arguments> transcripts = new ArrayList<>();
        for (Path release : Releases.folders()) {
            for (Transcript transcript : Transcript.readAll(release.resolve(Releases.PRINTED))) {
                transcripts.add(Arguments.of(Releases.versionOf(release), transcript));
            }
        }
        return transcripts;
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void printsWhatWasReleased(String version, Transcript released) {
        Cli present = OUTCOMES.computeIfAbsent(released.command(), Cli::run);
        String source = "sisnet " + released.command() + ", as of " + version;
        assertThat(present.exit()).as("%s: %s", source, present.err()).isEqualTo(released.exit());
        if (released.out().isEmpty()) {
            present.assertRefused("sisnet: ");
        } else {
            new ReleasedTable(source, released.out())
                    .assertWithinErrorsIn(present.out(), Tolerance.of(released.command()));
        }
    }
}
