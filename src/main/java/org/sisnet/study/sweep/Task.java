package org.sisnet.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sisnet.InputException;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.StoredOrder;
import org.sisnet.table.Numbers;
import org.sisnet.table.Table;

/**
 * The work of one method at one point.
 *
 * @param simulated whether its answer is a mean over random runs
 */
record Task(String method, boolean simulated, Point point, Job job) {
    /** Plans the work. A method that came with {@code --method all} and does not apply gets an empty row and a note. */
    static Task of(String method, Solver solver, Point point, Selection selection) {
        boolean optional = selection.optional().contains(method);
        try {
            new AbilityCheck(selection).require(point, method, solver);
            Optional<String> slow = optional ? solver.tooSlowUnasked(point) : Optional.empty();
            if (slow.isPresent()) {
                throw new InputException(slow.get());
            }
            return new Task(method, solver.isSimulated(), point, solver.job(point));
        } catch (InputException e) {
            if (!optional) {
                throw e;
            }
            Table empty = Answer.failed(point, "").table();
            Answer leftOut = new Answer(empty, List.of("left out: " + e.getMessage()), List.of());
            return new Task(method, false, point, new Job(empty.size(), 0, () -> leftOut));
        }
    }

    /** What a message calls it, such as {@code rna at omega=1, lambda=0.3}. */
    String description() {
        List<String> values = new ArrayList<>();
        point.values().forEach((option, value) -> {
            if (point.request().has(option)) {
                values.add(option.column() + "="
                        + (option.cell(value) instanceof String word ? word : Numbers.exact(value)));
            }
        });
        point.parameters().forEach((name, value) -> values.add(ModelChoice.column(name) + "=" + Numbers.exact(value)));
        return (method.isEmpty() ? point.request().question().command() : method)
                + (values.isEmpty() ? "" : " at " + String.join(", ", values));
    }

    /**
     * Returns this task's line in the sweep's plan. Stored shards hold a checksum of those lines, so their text must
     * never change. Options that were not given are left out, so that a later release can add new ones.
     */
    String planLine() {
        StringBuilder text = new StringBuilder(method).append(' ').append(job.parts());
        for (Option option : StoredOrder.of(point.values().keySet())) {
            if (point.request().has(option)) {
                text.append(option.flag()).append(' ').append(Double.doubleToLongBits(point.given(option)));
            }
        }
        point.parameters()
                .forEach((name, value) -> text.append(name).append('=').append(Double.doubleToLongBits(value)));
        return text.append('\n').toString();
    }
}
