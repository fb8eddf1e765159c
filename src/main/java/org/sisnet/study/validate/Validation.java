package org.sisnet.study.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.sisnet.InputException;
import org.sisnet.study.method.Answer;
import org.sisnet.study.request.Inputs;
import org.sisnet.study.sweep.Study;
import org.sisnet.table.Column;
import org.sisnet.table.Table;

/**
 * Runs stored checks, and gives a row for each. A command line runs just as a user's would, and only once even if
 * several checks share it.
 */
public final class Validation implements Study {
    private record StudyPiece(Study study, int index) {}

    private final List<Check> checks = new ArrayList<>();
    private final Map<String, Study> studies = new LinkedHashMap<>();
    private final List<StudyPiece> pieces = new ArrayList<>();

    /**
     * Reads the check files, and refuses a malformed check or command before any work starts.
     *
     * @param parser turns a check's command line into its study
     */
    public Validation(List<String> files, Inputs inputs, Function<String, Study> parser) {
        for (String file : files) {
            for (Check check : Check.all(file, inputs.table(file))) {
                checks.add(check);
                studies.computeIfAbsent(check.command(), command -> study(file, command, parser));
            }
        }
        for (Study study : studies.values()) {
            for (int i = 0; i < study.size(); i++) {
                pieces.add(new StudyPiece(study, i));
            }
        }
    }

    private static Study study(String file, String command, Function<String, Study> parser) {
        try {
            return parser.apply(command);
        } catch (InputException e) {
            throw new InputException(file + ", '" + command + "': " + e.getMessage(), e);
        }
    }

    @Override
    public int size() {
        return pieces.size();
    }

    @Override
    public int maxThreads() {
        // The study that allows the fewest threads sets the limit. One that can run all its pieces at once sets none.
        return studies.values().stream()
                .filter(study -> study.maxThreads() < study.size())
                .mapToInt(Study::maxThreads)
                .min()
                .orElse(size());
    }

    @Override
    public Answer compute(int piece) {
        return pieces.get(piece).study().compute(pieces.get(piece).index());
    }

    @Override
    public Answer assemble(List<Answer> computed) {
        Map<String, Table> tables = new HashMap<>();
        List<String> notes = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        int next = 0;
        for (Map.Entry<String, Study> study : studies.entrySet()) {
            int size = study.getValue().size();
            Answer answer = study.getValue().assemble(computed.subList(next, next + size));
            next += size;
            tables.put(study.getKey(), answer.table());
            answer.notes().forEach(note -> notes.add(study.getKey() + ": " + note));
            answer.failures().forEach(failure -> failures.add(study.getKey() + ": " + failure));
        }
        int unsolved = failures.size();
        Table table = new Table(columns());
        for (Check check : checks) {
            Check.Outcome outcome = check.judge(Objects.requireNonNull(tables.get(check.command())));
            boolean passes = outcome.fault().isEmpty();
            table.add(
                    check.command(),
                    check.where().isEmpty() ? null : check.where(),
                    check.quantity(),
                    check.source(),
                    check.expected(),
                    outcome.actual(),
                    outcome.tolerance(),
                    passes ? "pass" : "FAIL");
            if (!passes) {
                failures.add("FAIL " + check.command() + (check.where().isEmpty() ? "" : " [" + check.where() + "]")
                        + ": " + outcome.fault());
            }
        }
        int passed = checks.size() - (failures.size() - unsolved);
        notes.add(
                0,
                passed + " of " + checks.size() + " checks pass"
                        + (unsolved == 0 ? "" : "; points that did not converge: " + unsolved));
        return new Answer(table, notes, failures);
    }

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (String key : List.of("command", "where", "quantity", "source")) {
            columns.add(Column.key(key));
        }
        for (String result : List.of("expected", "actual", "tolerance", "verdict")) {
            columns.add(Column.result(result));
        }
        return columns;
    }
}
