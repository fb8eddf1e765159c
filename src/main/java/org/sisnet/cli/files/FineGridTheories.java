package org.sisnet.cli.files;

import java.util.List;
import org.sisnet.cli.support.Execution;
import org.sisnet.cli.support.Terminal;
import org.sisnet.plot.FineCurves;
import org.sisnet.study.method.Answer;
import org.sisnet.study.sweep.ShardableStudy;
import org.sisnet.table.Rows;

/**
 * Solves a study's theories again on a finer grid, so that a plot shows smooth curves. The user did not ask for these
 * values, so a failure here gives only a note.
 */
public record FineGridTheories(ShardableStudy study, Execution execution, Terminal terminal) implements FineCurves {
    @Override
    public Rows along(String key, boolean log) {
        Rows rows = new Rows(List.of());
        boolean failed = false;
        try {
            for (ShardableStudy theory : study.finerTheories(key, log)) {
                Answer answer = execution.run(theory);
                if (answer.failures().isEmpty()) {
                    rows = rows.then(Rows.of(answer.table()));
                } else {
                    failed = true;
                }
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            failed = true;
        }
        if (failed) {
            terminal.say("not every theory could be solved on a finer grid; the plot joins such a theory's rows");
        }
        return rows;
    }
}
