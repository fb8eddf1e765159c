package org.sisnet.cli.shard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.sisnet.cli.support.Version;
import org.sisnet.io.store.StoredAnswer;
import org.sisnet.study.method.Answer;
import org.sisnet.study.sweep.ShardableStudy;

/**
 * Collects the finished pieces of a study, and the release that computed each. A piece is the smallest unit of work
 * that can be computed on its own. Several threads may add different pieces at once.
 */
public final class FinishedPieces {
    private final String running = Version.get();
    private final ShardableStudy study;
    private final Answer[] answers;
    private final String[] versions;

    public FinishedPieces(ShardableStudy study) {
        this.study = study;
        answers = new Answer[study.size()];
        versions = new String[study.size()];
    }

    /** Adds a piece that was computed just now. */
    public void add(Answer answer, int number) {
        answers[number] = answer;
        versions[number] = running;
    }

    void restore(StoredAnswer piece) {
        answers[piece.number()] = new Answer(piece.table(), piece.notes(), piece.failures());
        versions[piece.number()] = piece.version();
    }

    /** Whether the study has a piece of this number that is not done. */
    boolean lacks(int number) {
        return number >= 0 && number < answers.length && answers[number] == null;
    }

    StoredAnswer stored(int number) {
        Answer answer = answers[number];
        return new StoredAnswer(number, versions[number], answer.table(), answer.notes(), answer.failures());
    }

    List<StoredAnswer> stored() {
        return IntStream.range(0, answers.length)
                .filter(number -> !lacks(number))
                .mapToObj(this::stored)
                .toList();
    }

    /** Returns the releases that computed the finished pieces. */
    public List<String> releases() {
        return Arrays.stream(versions)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    /** Joins the pieces into the answer. Every piece must be finished. */
    public Answer assemble() {
        return withReleaseNotes(study.assemble(Arrays.asList(answers)));
    }

    /** Joins those rows whose pieces are all finished, and leaves out the others. */
    Answer assembleWhole() {
        return withReleaseNotes(study.assembleWhole(Arrays.asList(answers)));
    }

    /**
     * Adds a note for each point that another release simulated, because this release may draw other random numbers
     * from the same seed.
     */
    private Answer withReleaseNotes(Answer answer) {
        List<String> notes = new ArrayList<>(answer.notes());
        for (String release : releases()) {
            if (!release.equals(running)) {
                BitSet its = new BitSet();
                BitSet rest = new BitSet();
                for (int number = 0; number < versions.length; number++) {
                    (release.equals(versions[number]) ? its : rest).set(number);
                }
                Set<String> shared = Set.copyOf(study.simulatedPoints(rest));
                for (String point : study.simulatedPoints(its)) {
                    notes.add(point + ": simulated " + (shared.contains(point) ? "in part " : "") + "by sisnet "
                            + release + "; the same seed may give other draws in " + running);
                }
            }
        }
        return new Answer(answer.table(), notes, answer.failures());
    }
}
