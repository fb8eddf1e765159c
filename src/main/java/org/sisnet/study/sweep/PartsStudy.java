package org.sisnet.study.sweep;

import java.util.List;
import java.util.function.Supplier;
import org.sisnet.ConvergenceException;
import org.sisnet.study.method.Answer;
import org.sisnet.table.Column;
import org.sisnet.table.Table;

/** A study whose pieces each give some rows with the same columns. A piece that fails gives none. */
public record PartsStudy(List<Supplier<Table>> parts, int maxThreads) implements Study {
    /** They are known only once a piece has been computed. */
    @Override
    public List<Column> columns() {
        return List.of();
    }

    @Override
    public int size() {
        return parts.size();
    }

    @Override
    public Answer compute(int piece) {
        try {
            return Answer.of(parts.get(piece).get());
        } catch (ConvergenceException e) {
            return new Answer(new Table(List.of()), List.of(), List.of(String.valueOf(e.getMessage())));
        }
    }

    @Override
    public Answer assemble(List<Answer> pieces) {
        Table all = new Table(pieces.stream()
                .flatMap(piece -> piece.table().columns().stream())
                .distinct()
                .toList());
        pieces.forEach(piece -> all.row().addEach(piece.table()));
        return new Answer(
                all,
                List.of(),
                pieces.stream().flatMap(piece -> piece.failures().stream()).toList());
    }
}
