package org.sisnet.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sisnet.study.advice.ModelAdvice;
import org.sisnet.study.advice.WiringAdvice;
import org.sisnet.study.method.simulated.Coupling;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Point;
import org.sisnet.table.Table;

/** Gathers the notes that are about a sweep as a whole, and not about one of its points. */
final class SweepAdvice {
    private final List<Point> points;
    private final Selection selection;
    private final boolean ignoresWiring;
    private Optional<String> onCoupling = Optional.empty();

    /** @param ignoresWiring whether one of the methods sees only the degrees */
    SweepAdvice(List<Point> points, Selection selection, boolean ignoresWiring) {
        this.points = points;
        this.selection = selection;
        this.ignoresWiring = ignoresWiring;
    }

    /** Looks at the rows of a finished task. */
    void see(Task task, Table rows) {
        if (onCoupling.isEmpty() && task.simulated() && !isGeneral()) {
            onCoupling = Coupling.advice(task.point(), rows);
        }
    }

    /** The notes, once the whole table is known. */
    List<String> notes(Table table) {
        List<String> notes = new ArrayList<>();
        onCoupling.ifPresent(notes::add);
        if (ignoresWiring) {
            points.stream()
                    .filter(WiringAdvice::concerns)
                    .findFirst()
                    .flatMap(WiringAdvice::on)
                    .ifPresent(notes::add);
        }
        if (isGeneral()) {
            notes.addAll(ModelAdvice.notes(points, table));
        }
        for (String method : selection.newer()) {
            notes.add(method + ": left out: --method all did not include it when this sweep began");
        }
        return notes;
    }

    private boolean isGeneral() {
        return ModelChoice.isGeneral(points.get(0).request());
    }
}
