package org.sisnet.cli.files;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.cli.support.Execution;
import org.sisnet.cli.support.Terminal;
import org.sisnet.plot.FineCurves;
import org.sisnet.study.method.Answer;
import org.sisnet.study.sweep.PartsStudy;
import org.sisnet.study.sweep.ShardableStudy;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;

/**
 * Solves a study's theories again on a finer grid, so that a plot shows smooth curves. The user did not ask for these
 * values, so a failure here gives only a note.
 */
public record FineGridTheories(ShardableStudy study, Table computed, Execution execution, Terminal terminal)
        implements FineCurves {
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

    @Override
    public Optional<String> varied() {
        return study.varied();
    }

    @Override
    public Rows details(String key, boolean log) {
        try {
            List<Supplier<Table>> parts = study.plotDetails(key, log, computed);
            Answer answer = parts.isEmpty()
                    ? Answer.of(Table.of(List.of()))
                    : execution.run(new PartsStudy(parts, study.maxThreads()));
            if (!answer.failures().isEmpty()) {
                terminal.say("the plot lacks some detail between the table's rows: "
                        + answer.failures().getFirst());
            }
            return Rows.of(answer.table());
        } catch (InputException | ConvergenceException e) {
            terminal.say("the plot joins the table's rows, with no detail between them: " + e.getMessage());
            return new Rows(List.of());
        }
    }
}
